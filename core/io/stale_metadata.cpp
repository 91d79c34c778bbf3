#include "core/io/stale_metadata.h"

#include "core/io/channel_layout.h"
#include "core/io/ixml.h"
#include "core/io/tag_editing.h"

namespace ab::io {

void dropChannelMetadata(SourceFormat& source, const std::vector<int>& picked) {
    // A format chunk that is left empty is written anew, in its place.
    for (MetadataItem& item : source.metadata) {
        if (isRiffChunk(item) && item.name == "fmt ") {
            item.bytes.clear();
        } else if (item.name == "iXML") {
            item.bytes = copyOf(viewOf(withTracksPicked(std::string(textAt(item.bytes)), picked)));
        } else {
            editFields(item, [](const std::string& name, const std::string& text) {
                return name == kChannelMaskTag ? std::nullopt : std::optional(text);
            });
        }
    }
    std::erase_if(source.metadata, [](const MetadataItem& item) {
        return isAmong(item.name, {"chan", "CHAN", "chna"});
    });
    source.metadata.push_back({kind::kSeparateTracks});
}

void dropLoudnessMetadata(SourceFormat& source) {
    constexpr size_t kBroadcastVersion = 346;
    constexpr Range<size_t> kBroadcastLoudness{412, 422};
    constexpr uint64_t kNotMeasured = 0x7fff;
    for (MetadataItem& item : source.metadata) {
        if (isRiffChunk(item) && item.name == "bext" && orderOf(item).get(item.bytes, kBroadcastVersion, 2) >= 2) {
            for (size_t offset = kBroadcastLoudness.begin; offset < kBroadcastLoudness.end; offset += 2) {
                orderOf(item).set(item.bytes, offset, 2, kNotMeasured);
            }
        }
        editFields(item, [](const std::string& name, const std::string& text) {
            const bool stale = name.starts_with("REPLAYGAIN_") || name.starts_with("R128_") ||
                               name.ends_with("ITUNNORM") || name == "RVA2";
            return stale ? std::nullopt : std::optional(text);
        });
    }
}

} // namespace ab::io
