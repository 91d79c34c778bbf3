#pragma once

#include "core/base/error.h"

#include <QString>

namespace ab::test {

/// The message of the `Kind` that `action` throws, or an empty string if it throws none.
template <typename Kind = Error, typename Action>
QString failureOf(Action action) {
    try {
        action();
    } catch (const Kind& failure) {
        return QString::fromUtf8(failure.what());
    }
    return {};
}

} // namespace ab::test
