#include "core/io/metadata_transfer.h"

#include "core/base/hash.h"
#include "core/io/channel_layout.h"
#include "core/io/chapters.h"
#include "core/io/flac_file.h"
#include "core/io/format_chunk.h"
#include "core/io/markers.h"
#include "core/io/tag_editing.h"
#include "core/io/tags.h"
#include "core/io/unicode.h"

namespace ab::io {
namespace {

/// Waveform pictures and peak values, which programs work out again when they find none.
bool isDrawnFromSamples(const MetadataItem& item) {
    return isAmong(item.name, {"PEAK", "peak", "levl", "ovwf", "ovvw"});
}

/// What no export should repeat: it belongs to a codec that is not written, or makes other programs refuse the file.
bool isUnfit(const MetadataItem& item, int channels) {
    return (item.kind == kind::kCaf && isAmong(item.name, {"kuki", "pakt"})) ||
           (item.name == "PEAK" && std::ssize(item.bytes) != 8 + 8 * channels) ||
           (item.name == "LIST" && allZero(item.bytes)) ||
           isAmong(item.kind,
                   {kind::kForm, kind::kFingerprint, kind::kSeparateTracks, kind::kChaptersRead, kind::kHasPicture});
}

/// Whether leaving it out of another container loses nothing.
bool saysNothing(const MetadataItem& item) {
    return isAmong(item.name, {"fmt ", "fact", "data", "COMM", "SSND", "FVER", "desc"}) ||
           isAmong(lowerCase(item.name), {"junk", "pad ", "fllr", "free"}) || isDrawnFromSamples(item) ||
           allZero(item.bytes) || speakersOfChunk(item) != 0;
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

/// What counts the frames or bytes of one encoder's output would cut or seek wrongly in any other's.
void dropEncoderFields(MetadataItem& item) {
    editFields(item, [](const std::string& name, const std::string& text) {
        const bool stale = name.ends_with("ITUNSMPB") || isAmong(name, {"MLLT", "ASPI", "TSIZ", "SEEK", "TDLY"});
        return stale ? std::nullopt : std::optional(text);
    });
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
        const bool asOpened = chaptersAreAsOpened();
        const std::vector<Label> chapters = currentChapters();
        for (MetadataItem& item : currentItems()) {
            const bool stays = staysAsItIs(item, source_, target_);
            if (!(stays && asOpened) && !chaptersOf({item}, 0).empty()) {
                setChapters(item, stays ? chapters : std::vector<Label>(), target_.retiming.newLength());
            }
            // Changed tags are gathered and written anew, so that no older kind of tag says otherwise.
            const bool retagged = holdsTags(item) && !target_.tagChanges.empty();
            (stays && !retagged ? result_.items : foreign).push_back(std::move(item));
        }
        for (const MetadataItem& item : foreign) {
            if (!holdsTags(item) && !saysNothing(item)) {
                lost_.push_back(itemTitle(item));
            }
        }
        Tags tags = readTags(foreign);
        result_.channelMask = speakersOf(source_, target_.channels);
        if (!target_.tagChanges.empty()) {
            target_.tagChanges.applyTo(tags);
        }
        if (source_.container != target_.format.container) {
            tags.fields.erase(kChannelMaskTag);
            addChannelMask(tags);
        }
        if (!tags.empty()) {
            addTags(tags);
        }
        if (target_.form == nullptr) {
            addChapters(chapters);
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
        if (!target_.untouched || target_.form == nullptr) {
            std::ranges::for_each(items, dropEncoderFields);
        }
        const RetimingLosses losses = retime(items, target_.retiming);
        std::vector<std::string> names;
        std::ranges::transform(losses.items, std::back_inserter(names), itemTitle);
        std::ranges::transform(losses.fields, std::back_inserter(names),
                               [](const std::string& name) { return Text::tr("the “%1” tag").with(name); });
        warn(Text::tr("The times in this metadata could not follow the sound, so it was left out: %1."), names);
        addMarkers(items);
        return items;
    }

    AudioShape sourceShape() const {
        return {target_.retiming.rate, target_.channels, target_.retiming.sourceFrames()};
    }

    std::vector<Label> spliced(std::vector<Label> labels) const {
        for (const Splice& splice : target_.retiming.splices) {
            labels = splicedLabels(std::move(labels), splice, target_.retiming.rate);
        }
        return labels;
    }

    /// Those given, or else the source's, as they lie in the export.
    std::vector<Label> currentLabels() const {
        std::vector<Label> labels =
            target_.labels ? *target_.labels : spliced(labelsIn(source_.metadata, sourceShape()));
        // An earlier release opened a file without making labels of its chapters, and its projects still have none.
        if (findItem(source_.metadata, kind::kChaptersRead) == nullptr &&
            markerLabels(source_.metadata, target_.retiming.rate).empty()) {
            const Seconds length = static_cast<Seconds>(sourceShape().frames) / target_.retiming.rate;
            std::ranges::copy(spliced(chaptersOf(source_.metadata, length)), std::back_inserter(labels));
        }
        return target_.retiming.excerpt.size() == target_.retiming.frames ? labels
                                                                          : target_.retiming.withinExcerpt(labels);
    }

    /// A box marks a sound, and not a part of the programme.
    std::vector<Label> currentChapters() const {
        std::vector<Label> labels = currentLabels();
        std::erase_if(labels, [](const Label& label) { return label.band.has_value(); });
        return labels;
    }

    bool chaptersAreAsOpened() const {
        return !target_.retiming.moves() &&
               (!target_.labels || *target_.labels == labelsIn(source_.metadata, sourceShape()));
    }

    void warnOfLostLabels() {
        result_.warnings.push_back(Text::tr("Some labels do not fit the markers of %1, and lost their end or part "
                                            "of their name or were left out. A project or a label file keeps them.")
                                       .with(target_.format.title));
    }

    void addMarkers(Metadata& items) {
        const std::vector<Label> labels = currentLabels();
        if (target_.form == nullptr || target_.format.container == "caf") {
            dropMarkers(items);
            if (target_.form != nullptr && !labels.empty()) {
                result_.warnings.push_back(Text::tr("Labels, cues and markers have no place in %1 and were left out. "
                                                    "WAV, AIFF, a project or a label file keeps them.")
                                               .with(target_.format.title));
            }
            return;
        }
        const bool whole = setMarkers(items, labels, target_.retiming.newRate, target_.form->kind);
        result_.holdsLabels =
            whole && std::ranges::none_of(labels, [](const Label& label) { return label.band || label.channel > 0; });
        if (!whole) {
            warnOfLostLabels();
        }
    }

    void addChapters(const std::vector<Label>& chapters) {
        Metadata& items = result_.items;
        const Seconds length = target_.retiming.newLength();
        const bool written =
            std::ranges::any_of(items, [&](const MetadataItem& item) { return !chaptersOf({item}, length).empty(); });
        if (!written && !chapters.empty()) {
            const char* tagKind = target_.format.container == "mp3" ? kind::kId3v2 : kind::kVorbisComment;
            const auto tag = std::ranges::find(items, tagKind, &MetadataItem::kind);
            setChapters(tag != items.end() ? *tag : items.emplace_back(MetadataItem{tagKind}), chapters, length);
        }
        const std::vector<Label> labels = currentLabels();
        const std::vector<Label> held = chaptersOf(items, length);
        result_.holdsLabels = held == labels && !target_.format.external;
        if (held.size() < labels.size()) {
            warnOfLostLabels();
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
        const bool implied = mask == impliedSpeakers(target_.channels);
        if ((mask == 0 && (target_.form != nullptr || target_.channels <= 2)) ||
            (implied && (target_.form == nullptr || target_.channels <= 2))) {
            result_.channelMask = 0;
        } else if (container == "flac" || (mask == 0 && container == "ogg")) { // 0 denies the layout that they imply
            tags.fields[kChannelMaskTag] = {channelMaskText(mask)};
        } else if (container == "aiff" || container == "caf") {
            result_.items.push_back(layoutChunk(target_.form->kind, mask));
        } else if (target_.form == nullptr && !target_.format.external && mask != 0 &&
                   !fitsOggLayout(mask, target_.channels)) {
            lost_.push_back(Text::tr("the speaker positions").str());
            if (container == "ogg") {
                tags.fields[kChannelMaskTag] = {channelMaskText(mask)};
            }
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
