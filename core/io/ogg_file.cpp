#include "core/io/ogg_file.h"

#include <ogg/ogg.h>

namespace ab::io {
namespace {

constexpr std::string_view kVorbisCommentMagic = "\3vorbis";
constexpr std::string_view kOpusCommentMagic = "OpusTags";

/// The intact pages of part of a file, in order.
class OggPages {
public:
    OggPages(const File& file, ByteRange range, Progress& progress)
        : file_(file), progress_(progress), unread_(range), end_(range.begin) {
        ogg_sync_init(&sync_);
    }
    OggPages(const OggPages&) = delete;
    OggPages& operator=(const OggPages&) = delete;
    ~OggPages() { ogg_sync_clear(&sync_); }

    /// Null at the end. Valid until the next call.
    ogg_page* next() {
        constexpr int64_t kReadBytes = 64 << 10;
        for (;;) {
            const long length = ogg_sync_pageseek(&sync_, &page_); // negative for bytes that it skipped
            end_ += std::abs(length);
            if (length > 0) {
                return &page_;
            }
            if (length == 0) {
                const int64_t count = std::min(kReadBytes, unread_.size());
                if (count == 0) {
                    return nullptr;
                }
                file_.read(unread_.begin, std::as_writable_bytes(std::span(ogg_sync_buffer(&sync_, count), count)));
                ogg_sync_wrote(&sync_, count);
                unread_.begin += count;
                progress_.throwIfCancelled();
            }
        }
    }

    /// Where the last page lies.
    ByteRange place() const { return {end_ - page_.header_len - page_.body_len, end_}; }

private:
    const File& file_;
    Progress& progress_;
    ByteRange unread_;
    int64_t end_;
    ogg_sync_state sync_{};
    ogg_page page_{};
};

/// Turns one stream's pages into packets, or packets into pages.
class OggStream {
public:
    explicit OggStream(int serial) { ogg_stream_init(&state_, serial); }
    OggStream(const OggStream&) = delete;
    OggStream& operator=(const OggStream&) = delete;
    ~OggStream() { ogg_stream_clear(&state_); }

    /// Adds the packets that end on this page. A page of another stream has none.
    void unpack(ogg_page& page, std::vector<Bytes>& packets) {
        ogg_stream_pagein(&state_, &page);
        for (ogg_packet packet{}; ogg_stream_packetout(&state_, &packet) == 1;) {
            packets.push_back(copyOf(std::as_bytes(std::span(packet.packet, packet.bytes))));
        }
    }

    void add(Bytes& header) {
        ogg_packet packet{reinterpret_cast<unsigned char*>(header.data()), std::ssize(header)};
        ogg_stream_packetin(&state_, &packet);
    }

    bool flush(ogg_page& page) { return ogg_stream_flush(&state_, &page) != 0; }

private:
    ogg_stream_state state_{};
};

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
    bool surround = true; ///< its channels are speakers in Vorbis order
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
            const bool speakers = !textAt(body).starts_with("OpusHead") || kBig.get(body, 18, 1) == 1;
            links.push_back({pages.place(), speakers});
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

} // namespace

std::optional<DecodedAudio> decodeOgg(const File& file, FileSurvey& survey, BlockStore& store, Progress& progress) {
    std::optional<SnapshotBuilder<double>> builder;
    AudioShape shape;
    std::string encoding;
    for (const OggLink& link : surveyOgg(file, survey, progress)) {
        SoundFile sound(file, link.bytes);
        if (!builder && sound.isOpen()) {
            shape = sound.shape();
            checkLimits(shape);
            builder.emplace(shape.rate, shape.channels, store);
            encoding = sound.encoding();
        }
        if (!sound.isOpen()) {
            survey.fault = Fault::Damaged;
        } else if (sound.shape().rate != shape.rate || sound.shape().channels != shape.channels) {
            survey.fault = Fault::PartsLeftOut;
        } else {
            const bool reordered = link.surround && isAmong(encoding, {"vorbis", "opus"});
            const auto share = [&](int64_t position) { return static_cast<double>(position) / survey.body.end; };
            Progress stage(progress, share(link.bytes.begin), share(link.bytes.end));
            const bool clean =
                sound.decodeInto(*builder, reordered ? vorbisChannelOrder(shape.channels) : ChannelOrder(),
                                 builder->frames() + sound.shape().frames, stage);
            survey.fault = clean || survey.fault != Fault::None ? survey.fault : Fault::Damaged;
        }
    }
    if (!builder) {
        return {};
    }
    return DecodedAudio{builder->finish(), encoding == "opus" ? "opus" : "ogg", encoding};
}

ChannelOrder vorbisChannelOrder(int channels) {
    switch (channels) {
    case 3:
        return {0, 2, 1};
    case 5:
        return {0, 2, 1, 3, 4};
    case 6:
        return {0, 2, 1, 4, 5, 3};
    case 7:
        return {0, 2, 1, 5, 6, 4, 3};
    case 8:
        return {0, 2, 1, 6, 7, 4, 5, 3};
    default:
        return {};
    }
}

void rewriteOgg(const File& encoded, const MetadataItem* comment, uint32_t serial, File& target, Progress& progress) {
    const bool opus = textAt(readBytes(encoded, 0, 64)).find("OpusHead") != std::string_view::npos;
    OggPages pages(encoded, {0, encoded.size()}, progress);
    std::vector<Bytes> headers = headerPackets(pages, opus ? 2 : 3);
    if (comment != nullptr) {
        Bytes& packet = headers.at(1) = copyOf(viewOf(opus ? kOpusCommentMagic : kVorbisCommentMagic));
        append(packet, comment->bytes);
        append(packet, opus ? "" : "\1");
    }
    int64_t position = target.size();
    uint32_t sequence = 0;
    const auto write = [&](ogg_page& page) {
        Bytes numbers;
        kLittle.add(numbers, 4, serial);
        kLittle.add(numbers, 4, sequence++);
        std::ranges::copy(numbers, reinterpret_cast<std::byte*>(page.header) + 14);
        ogg_page_checksum_set(&page);
        for (const std::span piece : {std::span(page.header, page.header_len), std::span(page.body, page.body_len)}) {
            target.write(position, std::as_bytes(piece));
            position += std::ssize(piece);
        }
    };
    OggStream stream(0);
    for (Bytes& header : headers) {
        stream.add(header);
    }
    for (ogg_page page{}; stream.flush(page);) {
        write(page);
    }
    while (ogg_page* page = pages.next()) {
        write(*page);
    }
}

} // namespace ab::io
