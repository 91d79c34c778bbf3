#pragma once

#include "core/audio/label.h"
#include "core/base/file.h"

#include <vector>

namespace ab {

enum class LabelFormat { Audacity, Raven };

/// Reads an Audacity label file or a Raven selection table; the content decides which.
/// Throws `Error` naming the file, the line and the cause.
std::vector<Label> readLabelFile(const Path& path);

/// The same for text in memory. An `Error` gives only the line and the cause.
std::vector<Label> parseLabels(std::string_view text);

/// `nyquist` is the upper edge given to labels that have no band, where the format needs one.
void writeLabelFile(const Path& path, const std::vector<Label>& labels, LabelFormat format, Hertz nyquist);

/// What `writeLabelFile` writes. Tabs and line ends in a name become spaces, and a name that a spreadsheet would run as
/// a formula gets an apostrophe, which reading takes off again.
std::string formatLabels(const std::vector<Label>& labels, LabelFormat format, Hertz nyquist);

} // namespace ab
