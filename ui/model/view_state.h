#pragma once

#include "ui/model/editor.h"

namespace ab {

/// The viewport and each pane's view, for a project. `restoreView` ignores what it cannot use.
std::string savedView(const Editor& editor);
void restoreView(Editor& editor, const std::string& saved);

/// The band of the atom that a pane has at a point, in the first of `channels`.
Hertz bandUnder(const Editor& editor, int pane, const std::vector<int>& channels, Seconds time, Hertz frequency);
/// The finest detail that a mask has there.
Cell cellUnder(const Editor& editor, int pane, const std::vector<int>& channels, Seconds time, Hertz frequency);

} // namespace ab
