#pragma once

#include "core/base/progress.h"
#include "core/io/bytes.h"

#include <ogg/ogg.h>

/// Ogg's pages and packets, through libogg.
namespace ab::io {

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
        ogg_packet packet{};
        for (int status = 0; (status = ogg_stream_packetout(&state_, &packet)) != 0;) {
            if (status > 0) { // and not a hole
                packets.push_back(copyOf(std::as_bytes(std::span(packet.packet, packet.bytes))));
            }
        }
    }

    /// `granule` is the count of samples up to the packet's end.
    void add(Bytes packet, int64_t granule = 0, bool last = false) {
        ogg_packet view{reinterpret_cast<unsigned char*>(packet.data()), std::ssize(packet), 0, last ? 1 : 0, granule};
        ogg_stream_packetin(&state_, &view);
    }

    /// Appends the pages that are full, or with `all` every packet so far.
    void writeTo(File& file, bool all) {
        for (ogg_page page{}; (all ? ogg_stream_flush : ogg_stream_pageout)(&state_, &page) != 0;) {
            file.write(file.size(), std::as_bytes(std::span(page.header, page.header_len)));
            file.write(file.size(), std::as_bytes(std::span(page.body, page.body_len)));
        }
    }

private:
    ogg_stream_state state_{};
};

} // namespace ab::io
