#include "core/io/metadata_transfer.h"

#include "core/base/hash.h"
#include "core/io/flac_file.h"
#include "core/io/format_chunk.h"
#include "core/io/markers.h"
#include "core/io/tags.h"
#include "core/io/unicode.h"

#include <array>
#include <charconv>

namespace ab::io {
namespace {

/// The layout tag by which CAF and AIFF say that a WAV channel mask follows.
constexpr uint32_t kLayoutIsMask = 0x10000;

/// The speakers that FLAC and Ogg imply by their channel count.
uint32_t impliedChannelMask(int channels) {
    constexpr auto kMasks = std::to_array<uint32_t>({0, 0x4, 0x3, 0x7, 0x33, 0x607, 0x60f, 0x70f, 0x63f});
    return channels < std::ssize(kMasks) ? kMasks[channels] : 0;
}

bool isChannelLayout(const MetadataItem& item) {
    return (item.kind == kind::kCaf && item.name == "chan") || (item.kind == kind::kAiff && item.name == "CHAN");
}

/// What such a chunk says as a mask, if it can be said so.
uint32_t maskOfLayout(const MetadataItem& chunk) {
    constexpr auto kLayouts = std::to_array<std::pair<uint64_t, uint32_t>>(
        {{100, 0x4}, {101, 0x3}, {108, 0x33}, {113, 0x7}, {115, 0x107}, {117, 0x37}, {121, 0x3f}});
    if (kBig.get(chunk.bytes, 0, 4) == kLayoutIsMask) {
        return kBig.get(chunk.bytes, 4, 4);
    }
    const auto* found = std::ranges::find(kLayouts, kBig.get(chunk.bytes, 0, 2), [](auto row) { return row.first; });
    return found == kLayouts.end() ? 0 : found->second;
}

uint32_t channelMaskOf(const SourceFormat& source, const Tags& tags, int channels) {
    uint32_t mask =
        channels > 2 && isAmong(source.container, {"flac", "ogg", "opus"}) ? impliedChannelMask(channels) : 0;
    if (const auto tag = tags.fields.find(kChannelMaskTag); tag != tags.fields.end()) {
        const std::string_view digits = textAt(viewOf(tag->second.front()), 2);
        std::from_chars(digits.data(), digits.data() + digits.size(), mask, 16);
    }
    for (const MetadataItem& item : source.metadata) {
        if (isRiffChunk(item) && item.name == "fmt ") {
            mask = waveChannelMask(item);
        } else if (isChannelLayout(item)) {
            mask = maskOfLayout(item);
        }
    }
    return mask;
}

/// Waveform pictures and peak values, which programs work out again when they find none.
bool isDrawnFromSamples(const MetadataItem& item) {
    return isAmong(item.name, {"PEAK", "peak", "levl", "ovwf", "ovvw"});
}

/// What no export should repeat: it belongs to a codec that is not written, or makes other programs refuse the file.
bool isUnfit(const MetadataItem& item, int channels) {
    return (item.kind == kind::kCaf && isAmong(item.name, {"kuki", "pakt"})) ||
           (item.name == "PEAK" && std::ssize(item.bytes) != 8 + 8 * channels) ||
           (item.name == "LIST" && allZero(item.bytes)) || item.kind == kind::kForm || item.kind == kind::kFingerprint;
}

/// Whether leaving it out of another container loses nothing.
bool saysNothing(const MetadataItem& item) {
    return isAmong(item.name, {"fmt ", "fact", "data", "COMM", "SSND", "FVER", "desc"}) ||
           isAmong(lowerCase(item.name), {"junk", "pad ", "fllr", "free"}) || isDrawnFromSamples(item) ||
           allZero(item.bytes) || (isChannelLayout(item) && maskOfLayout(item) != 0);
}

std::string itemTitle(const MetadataItem& item) {
    if (isAmong(item.name, {"cue ", "MARK", "mark"}) || isRiffList(item, "adtl")) {
        return Text::tr("cues and markers").str();
    }
    if (item.kind == kind::kFlac) {
        return item.name == "5" ? Text::tr("the cue sheet").str() : Text::tr("a FLAC block of type %1").with(item.name);
    }
    if (item.name == "_PMX") {
        return "XMP";
    }
    return holdsTags(item) ? Text::tr("the tags").str() : Text::tr("the “%1” chunk").with(trimmed(item.name));
}

bool staysAsItIs(const MetadataItem& item, const SourceFormat& source, const TransferTarget& target) {
    const std::string& container = target.format.container;
    if (target.form != nullptr && item.kind == target.form->kind) {
        return item.name.size() == 4 || container == "w64";
    }
    if (source.container != container) {
        return false;
    }
    if (container == "ogg" || container == "opus") {
        return item.kind == kind::kVorbisComment;
    }
    return isAmong(item.kind, {kind::kId3v1, kind::kApe}) || (item.kind == kind::kId3v2 && target.form == nullptr) ||
           (container == "flac" && isAmong(item.kind, {kind::kFlac, kind::kVorbisComment, kind::kPicture}));
}

class Transfer {
public:
    Transfer(const SourceFormat& source, const TransferTarget& target) : source_(source), target_(target) {}

    TransferredMetadata run() {
        Metadata foreign;
        for (MetadataItem& item : currentItems()) {
            (staysAsItIs(item, source_, target_) ? result_.items : foreign).push_back(std::move(item));
        }
        for (const MetadataItem& item : foreign) {
            if (!holdsTags(item) && !saysNothing(item)) {
                lost_.push_back(itemTitle(item));
            }
        }
        Tags tags = readTags(foreign);
        result_.channelMask = channelMaskOf(source_, tags, target_.channels);
        tags.fields.erase(kChannelMaskTag);
        if (source_.container != target_.format.container) {
            addChannelMask(tags);
        }
        if (!tags.empty()) {
            addTags(tags);
        }
        if (target_.format.container == "w64" && source_.container != "w64") {
            suitWave64();
        }
        warn(Text::tr("This metadata has no place in %2 and was left out: %1."), lost_);
        return std::move(result_);
    }

private:
    void warn(const Text& message, const std::vector<std::string>& names) {
        std::vector<std::string> distinct = names;
        std::ranges::sort(distinct);
        distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
        const std::string sentence = message.with(listText(distinct), target_.format.title);
        if (!distinct.empty() && std::ranges::count(result_.warnings, sentence) == 0) {
            result_.warnings.push_back(sentence);
        }
    }

    void warn(const Text& message, const Metadata& items) {
        std::vector<std::string> names;
        std::ranges::transform(items, std::back_inserter(names), itemTitle);
        warn(message, names);
    }

    /// The source's items, less what edits or an excerpt have made untrue.
    Metadata currentItems() {
        Metadata items;
        Metadata checksums;
        for (const MetadataItem& item : source_.metadata) {
            if (!isUnfit(item, target_.channels) && (target_.untouched || !isDrawnFromSamples(item))) {
                (item.name == "MD5 " && !target_.untouched ? checksums : items).push_back(item);
            }
        }
        warn(Text::tr("The checksum of the original samples no longer holds and was left out: %1."), checksums);
        for (const Splice& splice : target_.options.splices) {
            const CropLosses losses = spliceMetadata(items, splice);
            warn(Text::tr("This metadata does not fit the new length and was left out: %1."), losses.removed);
            warn(Text::tr("Times in this metadata were not moved with the sound: %1."), losses.unmoved);
        }
        if (target_.options.labels) {
            addLabels(items, *target_.options.labels);
        }
        if (target_.excerpt) {
            const CropLosses losses = cropMetadata(items, *target_.excerpt);
            warn(Text::tr("This metadata describes the whole recording and was left out: %1."), losses.removed);
            warn(Text::tr("Times in this metadata still count from the start of the whole recording: %1."),
                 losses.unmoved);
        }
        return items;
    }

    void addLabels(Metadata& items, const std::vector<Label>& labels) {
        if (target_.form == nullptr || target_.format.container == "caf") {
            dropMarkers(items);
            if (!labels.empty()) {
                result_.warnings.push_back(Text::tr("Labels, cues and markers have no place in %1 and were left out. "
                                                    "WAV, AIFF, a project or a label file keeps them.")
                                               .with(target_.format.title));
            }
            return;
        }
        const bool whole = setMarkers(items, labels, target_.rate, target_.form->kind);
        result_.holdsLabels = whole && std::ranges::none_of(labels, [](const Label& label) { return !!label.band; });
        if (!whole) {
            result_.warnings.push_back(Text::tr("Some labels do not fit the markers of %1, and lost their end or part "
                                                "of their name or were left out. A project or a label file keeps them.")
                                           .with(target_.format.title));
        }
    }

    void suitWave64() {
        // libsndfile loses its place after a chunk of some 50 kB or more that needs padding. Zeros at the end are
        // allowed in what grows so large: pictures and text.
        for (MetadataItem& item : result_.items) {
            if (item.bytes.size() > 32 << 10) {
                item.bytes.resize(ceilDiv(std::ssize(item.bytes), 8) * 8);
            }
        }
        if (std::ranges::any_of(result_.items, holdsTags)) {
            result_.warnings.push_back(
                Text::tr("The tags were stored as in WAV. Few other programs look for them in Wave64.").str());
        }
    }

    void addChannelMask(Tags& tags) {
        const std::string& container = target_.format.container;
        const uint32_t mask = result_.channelMask;
        const bool implied = mask == impliedChannelMask(target_.channels);
        if (mask == 0 || (implied && (target_.form == nullptr || target_.channels <= 2))) {
            result_.channelMask = 0;
        } else if (container == "flac") {
            tags.fields[kChannelMaskTag] = {channelMaskText(mask)};
        } else if (container == "aiff" || container == "caf") {
            MetadataItem chunk{target_.form->kind, container == "aiff" ? "CHAN" : "chan", Bytes(12)};
            kBig.set(chunk.bytes, 0, 4, kLayoutIsMask);
            kBig.set(chunk.bytes, 4, 4, mask);
            result_.items.push_back(chunk);
        } else if (target_.form == nullptr && mask != 0x37 && mask != 0x3f) { // Ogg's surrounds may be at the back
            lost_.push_back(Text::tr("the speaker positions").str());
        }
    }

    void addTags(const Tags& tags) {
        const std::string& container = target_.format.container;
        Metadata& items = result_.items;
        const bool takesId3 = isAmong(container, {"wav", "w64", "aiff", "mp3"});
        std::vector<std::string> names = takesId3 && !tags.id3.empty() ? std::vector<std::string>() : tags.unmapped;
        if (container == "mp3") {
            items.push_back({kind::kId3v2, {}, id3v2Tag(tags)});
        } else if (takesId3) {
            const char* chunkKind = target_.form->kind;
            const bool hasInfo = std::ranges::any_of(items, [](const auto& item) { return isRiffList(item, "INFO"); });
            if (const auto list = infoList(tags, chunkKind); list && !hasInfo && container != "aiff") {
                items.push_back(*list);
            }
            items.push_back({chunkKind, container == "aiff" ? "ID3 " : "id3 ", id3v2Tag(tags)});
        } else if (container == "caf") {
            if (!tags.fields.empty()) { // libsndfile refuses an empty list
                items.push_back({kind::kCaf, "info", cafInfo(tags)});
            }
        } else if (findItem(items, kind::kVorbisComment) == nullptr) {
            items.push_back({kind::kVorbisComment, {}, vorbisComment(tags, container != "flac", names)});
        } else if (!tags.pictures.empty()) {
            lost_.push_back(Text::tr("cover art").str());
        }
        for (const Bytes& picture : tags.pictures) {
            if (container == "flac" && picture.size() <= kMaxFlacBlockBytes) {
                items.push_back({kind::kPicture, {}, picture});
            } else if (container == "flac" || container == "caf") {
                lost_.push_back(Text::tr("cover art").str());
            }
        }
        for (const std::string& name : names) {
            lost_.push_back(Text::tr("the “%1” tag").with(name));
        }
    }

    const SourceFormat& source_;
    const TransferTarget& target_;
    TransferredMetadata result_;
    std::vector<std::string> lost_;
};

} // namespace

std::string channelMaskText(uint32_t mask) {
    std::array<char, 8> digits{};
    const char* end = std::to_chars(digits.begin(), digits.end(), mask, 16).ptr;
    return "0x" + upperCase({digits.data(), end});
}

MetadataItem fingerprintOf(const Snapshot& audio) {
    uint64_t key = mix(audio.rate(), audio.frames());
    for (int channel = 0; channel < audio.channels(); ++channel) {
        key = mix(key, audio.contentKey(channel, audio.whole()));
    }
    MetadataItem item{kind::kFingerprint, {}, {}};
    kLittle.add(item.bytes, 8, key);
    return item;
}

TransferredMetadata transferMetadata(const SourceFormat& source, const TransferTarget& target) {
    return Transfer(source, target).run();
}

} // namespace ab::io
