// An ALSA capture device for the tests, paced by the clock like a sound card. Its settings name a folder, which holds:
//   signal   interleaved 32-bit floats, given again and again from the moment that the device is started
//   running  made while the device runs, with the time of its start in nanoseconds of the steady clock
//   gone     makes the device fail as an unplugged one does, once it exists
// A reader that falls a whole buffer behind gets an overrun, and has lost what came meanwhile.
#include <alsa/asoundlib.h>
#include <alsa/pcm_external.h>
#include <sys/timerfd.h>

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <fstream>
#include <memory>
#include <vector>

namespace {

using SteadyClock = std::chrono::steady_clock;

struct ClockedInput {
    snd_pcm_ioplug_t io{};
    std::filesystem::path folder;
    long channels = 2;
    std::vector<float> signal;
    SteadyClock::time_point firstStart;
    int64_t startFrame = -1; ///< in the signal, of the last start

    int64_t framesDue() const {
        return static_cast<int64_t>(std::chrono::duration<double>(SteadyClock::now() - firstStart).count() * io.rate);
    }
    bool gone() const { return std::filesystem::exists(folder / "gone"); }
};

ClockedInput& inputOf(snd_pcm_ioplug_t* io) {
    return *static_cast<ClockedInput*>(io->private_data);
}

int startInput(snd_pcm_ioplug_t* io) {
    ClockedInput& input = inputOf(io);
    if (input.gone()) {
        return -ENODEV;
    }
    const bool first = input.startFrame < 0;
    if (first) {
        std::ifstream file(input.folder / "signal", std::ios::binary);
        input.signal.resize(std::filesystem::file_size(input.folder / "signal") / sizeof(float));
        file.read(reinterpret_cast<char*>(input.signal.data()), std::ssize(input.signal) * std::streamsize{4});
        input.firstStart = SteadyClock::now();
        std::ofstream(input.folder / "running") << input.firstStart.time_since_epoch().count();
    }
    input.startFrame = first ? 0 : input.framesDue();
    const auto period = static_cast<long>(1e9 * static_cast<double>(io->period_size) / io->rate) + 1000;
    const timespec each{period / 1'000'000'000, period % 1'000'000'000};
    const itimerspec ticks{each, each};
    return timerfd_settime(io->poll_fd, 0, &ticks, nullptr);
}

int stopInput(snd_pcm_ioplug_t* io) {
    const itimerspec never{};
    return timerfd_settime(io->poll_fd, 0, &never, nullptr);
}

snd_pcm_sframes_t pointerOfInput(snd_pcm_ioplug_t* io) {
    const ClockedInput& input = inputOf(io);
    if (io->state != SND_PCM_STATE_RUNNING) {
        return 0;
    }
    const int64_t frames = input.framesDue() - input.startFrame;
    const auto buffer = static_cast<int64_t>(io->buffer_size);
    return frames - static_cast<int64_t>(io->appl_ptr) >= buffer ? -EPIPE : frames % buffer;
}

snd_pcm_sframes_t transferInput(snd_pcm_ioplug_t* io, const snd_pcm_channel_area_t* areas, snd_pcm_uframes_t offset,
                                snd_pcm_uframes_t frames) {
    ClockedInput& input = inputOf(io);
    float* samples = static_cast<float*>(areas->addr) + offset * io->channels;
    for (size_t frame = 0; frame < frames; ++frame) {
        const size_t source = (input.startFrame + io->appl_ptr + frame) * input.channels % input.signal.size();
        std::copy_n(&input.signal[source], io->channels, samples + frame * io->channels);
    }
    return static_cast<snd_pcm_sframes_t>(frames);
}

int eventsOfInput(snd_pcm_ioplug_t* io, pollfd* /*descriptors*/, unsigned /*count*/, unsigned short* events) {
    const ClockedInput& input = inputOf(io);
    if (input.gone()) {
        snd_pcm_ioplug_set_state(io, SND_PCM_STATE_DISCONNECTED);
        *events = POLLERR;
        return 0;
    }
    uint64_t ticks = 0;
    *events = read(io->poll_fd, &ticks, sizeof ticks) > 0 ? POLLIN : 0;
    return 0;
}

int closeInput(snd_pcm_ioplug_t* io) {
    const std::unique_ptr<ClockedInput> input(&inputOf(io));
    if (input->startFrame >= 0) {
        std::error_code ignored;
        std::filesystem::remove(input->folder / "running", ignored);
    }
    return close(io->poll_fd);
}

const snd_pcm_ioplug_callback_t kCallbacks{.start = startInput,
                                           .stop = stopInput,
                                           .pointer = pointerOfInput,
                                           .transfer = transferInput,
                                           .close = closeInput,
                                           .poll_revents = eventsOfInput};

void limit(snd_pcm_ioplug_t& io, unsigned rate, unsigned channels) {
    const unsigned access = SND_PCM_ACCESS_MMAP_INTERLEAVED;
    const unsigned format = SND_PCM_FORMAT_FLOAT_LE;
    snd_pcm_ioplug_set_param_list(&io, SND_PCM_IOPLUG_HW_ACCESS, 1, &access);
    snd_pcm_ioplug_set_param_list(&io, SND_PCM_IOPLUG_HW_FORMAT, 1, &format);
    snd_pcm_ioplug_set_param_list(&io, SND_PCM_IOPLUG_HW_RATE, 1, &rate);
    snd_pcm_ioplug_set_param_minmax(&io, SND_PCM_IOPLUG_HW_CHANNELS, 1, channels);
    snd_pcm_ioplug_set_param_minmax(&io, SND_PCM_IOPLUG_HW_PERIOD_BYTES, 128, 1U << 20U);
    snd_pcm_ioplug_set_param_minmax(&io, SND_PCM_IOPLUG_HW_PERIODS, 2, 1024);
}

} // namespace

// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming,misc-unused-parameters): ALSA sets the names.
extern "C" {

SND_PCM_PLUGIN_DEFINE_FUNC(clocked) {
    auto input = std::make_unique<ClockedInput>();
    const auto setting = [conf](const char* key) {
        snd_config_t* found = nullptr;
        snd_config_search(conf, key, &found);
        return found;
    };
    const char* folder = nullptr;
    long rate = 0;
    snd_config_get_string(setting("folder"), &folder);
    snd_config_get_integer(setting("rate"), &rate);
    snd_config_get_integer(setting("channels"), &input->channels);
    input->folder = folder;
    if (stream != SND_PCM_STREAM_CAPTURE || input->gone()) {
        return -ENODEV;
    }
    input->io = {.version = SND_PCM_IOPLUG_VERSION,
                 .name = "Clocked input",
                 .poll_fd = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK | TFD_CLOEXEC),
                 .poll_events = POLLIN,
                 .callback = &kCallbacks,
                 .private_data = input.get()};
    if (const int status = snd_pcm_ioplug_create(&input->io, name, stream, mode); status < 0) {
        return status;
    }
    limit(input->io, rate, input->channels);
    *pcmp = input.release()->io.pcm;
    return 0;
}

SND_PCM_PLUGIN_SYMBOL(clocked)
}
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming,misc-unused-parameters)
