#pragma once

#include "core/audio/label.h"
#include "core/base/file.h"

#include <vector>

namespace ab {

enum class LabelFormat { Audacity, Raven };

/// Reads an Audacity label file or a Raven selection table; the content decides which.
/// Throws `Error` naming the file, the line and the cause.
std::vector<Label> readLabelFile(const Path& path);

/// `nyquist` is the upper edge given to labels that have no band, where the format needs one.
void writeLabelFile(const Path& path, const std::vector<Label>& labels, LabelFormat format, Hertz nyquist);

} // namespace ab
