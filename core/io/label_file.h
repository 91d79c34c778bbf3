#pragma once

#include "core/audio/label.h"
#include "core/base/file.h"

#include <vector>

namespace ab {

enum class LabelFormat { Audacity, Raven };

struct LabelList {
    std::vector<Label> labels;
    std::vector<std::string> warnings;
};

/// Reads an Audacity label file or a Raven selection table; the content decides which. Of a table over several files it
/// takes the rows of `recording`, if one is named. Throws `Error` naming the file, the line and the cause.
LabelList readLabelFile(const Path& path, const Path& recording = {});

/// The same for text in memory. An `Error` gives only the line and the cause.
LabelList parseLabels(std::string_view text, const Path& recording = {});

/// `nyquist` is the upper edge given to labels that have no band, where the format needs one. A .csv file has commas
/// in place of tabs.
void writeLabelFile(const Path& path, const std::vector<Label>& labels, LabelFormat format, Hertz nyquist);

/// What `writeLabelFile` writes. Tabs and line ends in a name become spaces, and a name that a spreadsheet would run as
/// a formula gets an apostrophe, which reading takes off again.
std::string formatLabels(const std::vector<Label>& labels, LabelFormat format, Hertz nyquist, char separator = '\t');

} // namespace ab
