#include "core/io/sound_file.h"

#include "core/base/system.h"
#include "core/io/callback_guard.h"
#include "core/io/unicode.h"

#include <sndfile.h>

#include <mutex>

namespace ab::io {
namespace {

/// Frames in one call.
constexpr Frames kSoundFileStride = 4096;

/// libsndfile's opening routines share global state.
std::mutex soundFileOpening;

} // namespace

struct SoundFile::Window {
    const File* source = nullptr;
    ByteRange range;
    Bytes head;
    int64_t position = 0;
    CallbackGuard guard;

    static Window& of(void* self) { return *static_cast<Window*>(self); }
    static sf_count_t length(void* self) { return std::ssize(of(self).head) + of(self).range.size(); }
    static sf_count_t tell(void* self) { return of(self).position; }

    static sf_count_t seek(sf_count_t offset, int whence, void* self) {
        const int64_t origin = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? tell(self) : length(self);
        if (offset < -origin || offset > INT64_MAX / 2 - origin) {
            return -1;
        }
        return of(self).position = origin + offset;
    }

    static sf_count_t read(void* buffer, sf_count_t count, void* self) {
        Window& window = of(self);
        const std::span bytes(static_cast<std::byte*>(buffer),
                              std::max<int64_t>(0, std::min(count, length(self) - tell(self))));
        const ByteView fromHead = part(window.head, window.position, bytes.size());
        std::ranges::copy(fromHead, bytes.begin());
        const int64_t start = window.range.begin + std::max<int64_t>(0, window.position - std::ssize(window.head));
        if (!window.guard.attempt([&] { window.source->read(start, bytes.subspan(fromHead.size())); })) {
            return 0;
        }
        window.position += std::ssize(bytes);
        return std::ssize(bytes);
    }
};

SoundFile::SoundFile(const File& file, ByteRange range, Bytes head)
    : window_(new Window{&file, range, std::move(head)}) {
    open(-1);
}

SoundFile::SoundFile(int pipe) : window_(new Window) {
    open(pipe);
}

SoundFile::~SoundFile() = default;

void SoundFile::open(int pipe) {
    static SF_VIRTUAL_IO callbacks{Window::length, Window::seek, Window::read, nullptr, Window::tell};
    SF_INFO info{};
    const std::lock_guard lock(soundFileOpening);
    // libsndfile closes a descriptor that it fails to open, whatever it is told, so it gets a copy.
    handle_ = {pipe >= 0 ? sf_open_fd(duplicateDescriptor(pipe), SFM_READ, &info, SF_TRUE)
                         : sf_open_virtual(&callbacks, SFM_READ, &info, window_.get()),
               sf_close};
    window_->guard.rethrow();
    shape_ = {info.samplerate, info.channels, pipe >= 0 || info.frames == SF_COUNT_MAX ? 0 : info.frames};
    format_ = info.format;
}

std::string SoundFile::container() const {
    SF_FORMAT_INFO info{format_ & SF_FORMAT_TYPEMASK};
    sf_command(nullptr, SFC_GET_FORMAT_INFO, &info, sizeof info);
    const std::string_view title = info.name == nullptr ? "" : info.name; // such as "AU (Sun/NeXT)"
    return lowerCase(title.substr(0, title.find(' ')));
}

std::string SoundFile::encoding() const {
    switch (format_ & SF_FORMAT_SUBMASK) {
    case SF_FORMAT_PCM_S8:
    case SF_FORMAT_PCM_U8:
    case SF_FORMAT_DPCM_8:
        return "pcm8";
    case SF_FORMAT_PCM_16:
    case SF_FORMAT_DPCM_16:
    case SF_FORMAT_DWVW_12:
    case SF_FORMAT_DWVW_16:
    case SF_FORMAT_ALAC_16:
        return "pcm16";
    case SF_FORMAT_PCM_24:
    case SF_FORMAT_DWVW_24:
    case SF_FORMAT_ALAC_20:
    case SF_FORMAT_ALAC_24:
        return "pcm24";
    case SF_FORMAT_PCM_32:
    case SF_FORMAT_ALAC_32:
        return "pcm32";
    case SF_FORMAT_FLOAT:
        return "float32";
    case SF_FORMAT_DOUBLE:
        return "float64";
    case SF_FORMAT_ALAW:
        return "alaw";
    case SF_FORMAT_ULAW:
        return "mulaw";
    case SF_FORMAT_GSM610:
        return "gsm";
    case SF_FORMAT_VORBIS:
        return "vorbis";
    case SF_FORMAT_OPUS:
        return "opus";
    case SF_FORMAT_MPEG_LAYER_I:
    case SF_FORMAT_MPEG_LAYER_II:
    case SF_FORMAT_MPEG_LAYER_III:
        return "mp3";
    default:
        return "adpcm";
    }
}

bool SoundFile::isCutShort() const {
    // libsndfile mends the size and says so only in its log, as "Data Size : 800 (should be 400)".
    std::string log(4096, '\0');
    sf_command(handle_.get(), SFC_GET_LOG_INFO, log.data(), static_cast<int>(log.size()));
    const size_t remark = log.find("(should be ");
    return remark != std::string::npos &&
           std::strtod(&log[log.rfind(':', remark) + 1], nullptr) > std::strtod(&log[remark + 11], nullptr);
}

bool SoundFile::decode(const std::function<void(std::span<const double>)>& take, Frames expectedFrames,
                       Progress& progress) {
    std::vector<double> samples(kSoundFileStride * shape_.channels);
    Frames done = 0;
    for (bool clean = true;;) {
        const Frames count = sf_readf_double(handle_.get(), samples.data(), kSoundFileStride);
        window_->guard.rethrow();
        clean = clean && sf_error(handle_.get()) == SF_ERR_NO_ERROR;
        if (count <= 0) {
            return clean;
        }
        take(std::span(samples).first(count * shape_.channels));
        done += count;
        progress.report(expectedFrames > 0 ? std::min(1.0, static_cast<double>(done) / expectedFrames) : 0);
    }
}

} // namespace ab::io
