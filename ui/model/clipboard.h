#pragma once

#include "core/features/clone/clone.h"

#include <QObject>

namespace ab {

/// What was copied last. It lasts from one recording to the next.
class Clipboard : public QObject {
    Q_OBJECT

public:
    const std::optional<Copy>& copy() const { return copy_; }
    void set(Copy copy) {
        copy_ = std::move(copy);
        emit filled();
    }

signals:
    void filled();

private:
    std::optional<Copy> copy_;
};

} // namespace ab
