#pragma once

#include "core/audio/units.h"
#include "core/io/source_format.h"

#include <optional>
#include <string_view>

/// The little of a recorder's iXML chunk that is read or rewritten.
namespace ab::io {

/// Where the text of the first element of that name lies.
std::optional<Range<size_t>> elementIn(std::string_view xml, const std::string& name);

/// The name of each channel's track, as UTF-8; empty where it has none.
std::vector<std::string> trackNamesOf(const SourceFormat& source, int channels);

/// With only these tracks in its list, counted from 0, in their new places.
std::string withTracksPicked(std::string xml, const std::vector<int>& picked);

} // namespace ab::io
