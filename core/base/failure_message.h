#pragma once

#include "core/base/error.h"

namespace ab {

/// What to tell the user about any exception.
inline std::string messageOf(const std::exception& failure) {
    if (dynamic_cast<const Error*>(&failure) != nullptr) {
        return failure.what();
    }
    if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr) {
        return Text::tr("There is not enough memory.").str();
    }
    return Text::tr("Something went wrong inside Audio Brush: %1").with(failure.what());
}

} // namespace ab
