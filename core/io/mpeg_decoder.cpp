#include "core/io/mpeg_decoder.h"

#include "core/io/joined_sound.h"

#include <mpg123.h>

namespace ab::io {
namespace {

constexpr int64_t kMpegFeedBytes = 32 << 10;
/// Room for an encoder's header and skipped lead-in. A first frame beyond it is a chance match in other data.
constexpr int64_t kLatestFirstFrame = 8 << 10;
constexpr Frames kMpegFrameLength = 1152;

using MpegHandle = std::unique_ptr<mpg123_handle, void (*)(mpg123_handle*)>;

MpegHandle openMpegFeed() {
    MpegHandle handle(mpg123_new(nullptr, nullptr), mpg123_delete);
    mpg123_param(handle.get(), MPG123_ADD_FLAGS, MPG123_QUIET | MPG123_GAPLESS | MPG123_SKIP_ID3V2, 0);
    mpg123_param(handle.get(), MPG123_RESYNC_LIMIT, -1, 0);
    mpg123_format_none(handle.get());
    mpg123_format2(handle.get(), 0, MPG123_MONO | MPG123_STEREO, MPG123_ENC_FLOAT_32);
    mpg123_open_feed(handle.get());
    return handle;
}

/// Of the frames from here on, with the length that a header declares.
AudioShape mpegShapeOf(mpg123_handle* handle) {
    long rate = 0;
    int channels = 0;
    int encoding = 0;
    mpg123_getformat(handle, &rate, &channels, &encoding);
    return {static_cast<int>(rate), channels, std::max<Frames>(mpg123_length(handle), 0)};
}

} // namespace

bool beginsMpegFrame(ByteView head) {
    const uint64_t bits = kBig.get(head, 0, 4);
    const auto field = [&](unsigned shift, unsigned mask) { return (bits >> shift) & mask; };
    // The sync word, then a version, layer, bit rate and sample rate that are not reserved.
    return field(21, 0x7ff) == 0x7ff && field(19, 3) != 1 && field(17, 3) != 0 && field(12, 15) != 15 &&
           field(10, 3) != 3;
}

std::optional<DecodedAudio> decodeMpeg(const File& file, ByteRange range, Fault& fault, BlockStore& store,
                                       Progress& progress) {
    const MpegHandle handle = openMpegFeed();
    JoinedSound sound(store);
    AudioShape declared;
    mpg123_frameinfo info{};
    int64_t fed = range.begin;
    std::optional<int64_t> frameEnd;
    for (;;) {
        unsigned char* decoded = nullptr;
        size_t size = 0;
        const int status = mpg123_decode_frame(handle.get(), nullptr, &decoded, &size);
        if (status == MPG123_NEED_MORE && fed < range.end) {
            Bytes bytes(std::min(kMpegFeedBytes, range.end - fed));
            file.read(fed, bytes);
            mpg123_feed(handle.get(), reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
            fed += std::ssize(bytes);
            progress.report(static_cast<double>(fed - range.begin) / static_cast<double>(range.size()));
        } else if (status == MPG123_NEW_FORMAT) {
            if (!sound.begun() && mpg123_framepos(handle.get()) > kLatestFirstFrame) {
                return {};
            }
            const AudioShape shape = mpegShapeOf(handle.get());
            declared = sound.begun() ? declared : shape;
            sound.beginPart(shape.rate, shape.channels);
        } else if (status == MPG123_OK && sound.begun()) {
            sound.append({reinterpret_cast<const float*>(decoded), size / sizeof(float)});
            const int64_t frameStart = range.begin + mpg123_framepos(handle.get());
            if (frameEnd && frameStart > *frameEnd &&
                !isAmong(textAt(readBytes(file, *frameEnd, 3)), {"ID3", "TAG", "APE"})) {
                fault = Fault::Damaged;
            }
            mpg123_info(handle.get(), &info);
            frameEnd = frameStart + info.framesize;
        } else {
            fault = status == MPG123_NEED_MORE || status == MPG123_DONE ? fault : Fault::Damaged;
            break;
        }
    }
    if (!frameEnd) {
        return {};
    }
    fault = sound.converted() ? Fault::PartsConverted : fault;
    const bool cutInFrame = *frameEnd < range.end && beginsMpegFrame(readBytes(file, *frameEnd, 4));
    if (fault == Fault::None && (cutInFrame || sound.frames() + kMpegFrameLength < declared.frames)) {
        fault = Fault::Truncated;
    }
    const std::string name = "mp" + std::to_string(info.layer);
    return DecodedAudio{sound.finish(), name, name};
}

} // namespace ab::io
