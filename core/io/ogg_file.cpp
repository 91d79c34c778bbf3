#include "core/io/ogg_file.h"

#include "core/io/ogg_pages.h"
#include "core/io/opus_stream.h"
#include "core/io/sound_file.h"

namespace ab::io {
namespace {

/// The first `count` packets, or as many as there are within the limit on metadata.
std::vector<Bytes> headerPackets(OggPages& pages, size_t count) {
    std::vector<Bytes> packets;
    std::optional<OggStream> stream;
    while (packets.size() < count) {
        ogg_page* page = pages.next();
        if (page == nullptr || pages.place().begin > kMaxMetadataBytes) {
            break;
        }
        if (!stream) {
            stream.emplace(ogg_page_serialno(page));
        }
        stream->unpack(*page, packets);
    }
    return packets;
}

void surveyOggComment(const File& file, FileSurvey& survey, Progress& progress) {
    OggPages pages(file, survey.body, progress);
    const std::vector<Bytes> packets = headerPackets(pages, 2);
    if (packets.size() < 2) {
        survey.metadataLost = true;
    } else if (textAt(packets[1]).starts_with(kOpusCommentMagic)) {
        survey.metadata.push_back({kind::kVorbisComment, {}, copyOf(part(packets[1], kOpusCommentMagic.size()))});
    } else if (textAt(packets[1]).starts_with(kVorbisCommentMagic)) {
        // The last byte is the framing bit, or padding after it.
        const ByteView comment = part(packets[1], 0, packets[1].size() - 1);
        survey.metadata.push_back({kind::kVorbisComment, {}, copyOf(part(comment, kVorbisCommentMagic.size()))});
    }
}

/// One of the streams that follow each other in a file, as in a recording of a radio station.
struct OggLink {
    ByteRange bytes;
    bool opus = false;
    bool separateTracks = false;
};

/// Checks every page, and adds the first link's comments to the survey.
std::vector<OggLink> surveyOgg(const File& file, FileSurvey& survey, Progress& progress) {
    surveyOggComment(file, survey, progress);
    std::vector<OggLink> links;
    bool amongFirstPages = false;
    bool ended = false;
    for (OggPages pages(file, survey.body, progress); const ogg_page* page = pages.next();) {
        const bool first = ogg_page_bos(page) != 0;
        if (links.empty() || (first && !amongFirstPages)) {
            const ByteView body = std::as_bytes(std::span(page->body, page->body_len));
            const bool opus = textAt(body).starts_with("OpusHead");
            links.push_back({pages.place(), opus, opus && kBig.get(body, 18, 1) > 1});
        } else if (pages.place().begin != links.back().bytes.end) {
            survey.fault = Fault::Damaged;
        }
        links.back().bytes.end = pages.place().end;
        amongFirstPages = first;
        ended = ogg_page_eos(page) != 0;
    }
    if (!ended && survey.fault == Fault::None) {
        survey.fault = Fault::Truncated;
    }
    return links;
}

Fault decodeVorbisLink(const File& file, ByteRange link, JoinedSound& sound, Progress& progress) {
    SoundFile vorbis(file, link);
    const AudioShape& shape = vorbis.shape();
    if (!vorbis.isOpen() || vorbis.encoding() != "vorbis") {
        return Fault::Damaged;
    }
    checkLimits(shape);
    if (!sound.beginPart(shape.rate, shape.channels, vorbisChannelOrder(shape.channels))) {
        return Fault::PartsLeftOut;
    }
    const auto add = [&](std::span<const double> samples) {
        sound.append(std::vector<float>(samples.begin(), samples.end()));
    };
    return vorbis.decode(add, shape.frames, progress) ? Fault::None : Fault::Damaged;
}

} // namespace

std::optional<DecodedAudio> decodeOgg(const File& file, FileSurvey& survey, BlockStore& store, Progress& progress) {
    JoinedSound sound(store);
    std::string encoding;
    for (const OggLink& link : surveyOgg(file, survey, progress)) {
        const auto share = [&](int64_t position) { return static_cast<double>(position) / survey.body.end; };
        Progress stage(progress, share(link.bytes.begin), share(link.bytes.end));
        const bool first = !sound.begun();
        const Fault fault = link.opus ? decodeOpusLink(file, link.bytes, sound, stage)
                                      : decodeVorbisLink(file, link.bytes, sound, stage);
        survey.fault = survey.fault == Fault::None || fault == Fault::PartsLeftOut ? fault : survey.fault;
        if (first && sound.begun()) {
            encoding = link.opus ? "opus" : "vorbis";
            if (link.separateTracks) {
                survey.metadata.push_back({kind::kSeparateTracks});
            }
        }
    }
    if (!sound.begun()) {
        return {};
    }
    survey.fault = survey.fault == Fault::None && sound.converted() ? Fault::PartsConverted : survey.fault;
    return DecodedAudio{sound.finish(), encoding == "opus" ? "opus" : "ogg", encoding};
}

} // namespace ab::io
