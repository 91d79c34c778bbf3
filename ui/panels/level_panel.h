#pragma once

#include "ui/panels/panel.h"

namespace ab {

/// The plain edits of a selection: turning it up or down, erasing, keeping, blending and restoring it.
class LevelPanel final : public Panel {
    Q_OBJECT

public:
    explicit LevelPanel(const Workbench& workbench);
};

} // namespace ab
