#pragma once

#include "core/io/metadata.h"

#include <functional>
#include <optional>

namespace ab::io {

/// Is given a field's name in capitals and its text, and returns the text that it is to have, or none to drop it.
/// An ID3 frame that is not text has its identifier as its name, and its bytes as its text, and can only be dropped.
using FieldEditor = std::function<std::optional<std::string>(const std::string& name, const std::string& text)>;

/// Edits a Vorbis comment, an ID3v2 or APE tag, or CAF's "info". One that needs no change keeps its bytes.
void editFields(MetadataItem& item, const FieldEditor& edit);

} // namespace ab::io
