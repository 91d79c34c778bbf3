#pragma once

#include "core/edit/parameter.h"

#include <QWidget>

#include <functional>

namespace ab {

/// Asks how long a pause is to be and what fills it, and later calls `chosen` with those arguments of "insert".
void askForPause(QWidget& window, const std::function<void(const Arguments&)>& chosen);

} // namespace ab
