#include "core/level/loudness.h"

#include "core/base/parallel.h"

#include <ebur128.h>

#include <mutex>

namespace ab {
namespace {

/// A long sound is shared out among so many meters at most, each of which holds a block of its samples.
constexpr int64_t kMostMeters = 8;
constexpr int64_t kFewestSecondsPerMeter = 60;

struct MeterRelease {
    void operator()(ebur128_state* meter) const { ebur128_destroy(&meter); }
};
using Meter = std::unique_ptr<ebur128_state, MeterRelease>;

int meteredPositionOf(Speakers speaker, Speakers all) {
    constexpr Speakers kBacks = 0x30;
    constexpr Speakers kSides = 0x600;
    // Without a pair at the sides, the one at the back is the surrounds.
    const Speakers surrounds = (all & kSides) != 0 ? kSides : kBacks;
    return speaker == kLowFrequencySpeaker ? EBUR128_UNUSED
           : (speaker & surrounds) != 0    ? EBUR128_LEFT_SURROUND
                                           : EBUR128_CENTER;
}

Meter makeMeter(const AudioShape& shape, Speakers speakers, int mode) {
    static std::mutex guard; // making one writes the library's constants anew
    const std::scoped_lock lock(guard);
    Meter meter(ebur128_init(shape.channels, shape.rate, mode));
    if (!meter) {
        throw std::bad_alloc();
    }
    for (int channel = 0; channel < shape.channels; ++channel) {
        ebur128_set_channel(meter.get(), channel,
                            shape.channels > 2 ? meteredPositionOf(speakerOf(channel, speakers), speakers)
                                               : EBUR128_CENTER);
    }
    return meter;
}

void feed(ebur128_state& meter, const Planes& planes) {
    const size_t frames = planes.front().size();
    std::vector<float> interleaved(frames * planes.size());
    for (size_t channel = 0; channel < planes.size(); ++channel) {
        for (size_t i = 0; i < frames; ++i) {
            interleaved[i * planes.size() + channel] = planes[channel][i];
        }
    }
    if (ebur128_add_frames_float(&meter, interleaved.data(), frames) != EBUR128_SUCCESS) {
        throw std::bad_alloc();
    }
}

struct Measure {
    int mode;
    int overlapTenths; ///< of a second, between its blocks
    int (*gather)(ebur128_state** meters, size_t count, double* result);
};

/// The meters overlap as the blocks do, so that together they see each block once.
double metered(const Measure& measure, const PlaneSource& read, const AudioShape& shape, Speakers speakers,
               FrameRange range, Progress& progress) {
    const Frames tenth = (shape.rate + 5) / 10;
    const Frames share = 10 * tenth * std::max(kFewestSecondsPerMeter, ceilDiv(range.size(), kMostMeters * 10 * tenth));
    std::vector<Meter> meters(std::max<int64_t>(ceilDiv(range.size(), share), 1));
    std::ranges::generate(meters, [&] { return makeMeter(shape, speakers, measure.mode); });
    const Frames stride = std::max<Frames>(kBlockFrames, 16 * kBlockFrames / shape.channels);
    parallelFor(std::ssize(meters), progress, [&](int64_t index) {
        const Frames start = range.begin + index * share;
        const FrameRange own = range.within({start, start + share + measure.overlapTenths * tenth});
        for (Frames at = own.begin; at < own.end; at += stride) {
            progress.throwIfCancelled();
            feed(*meters[index], read(own.within({at, at + stride})));
        }
    });
    std::vector<ebur128_state*> states(meters.size());
    std::ranges::transform(meters, states.begin(), &Meter::get);
    double result = 0;
    if (measure.gather(states.data(), states.size(), &result) != EBUR128_SUCCESS) {
        throw std::bad_alloc();
    }
    return result;
}

} // namespace

bool canBeMetered(const AudioShape& shape) {
    return shape.rate >= kLowestMeteredRate && shape.channels <= kMostMeteredChannels;
}

Decibels loudnessOf(const PlaneSource& read, const AudioShape& shape, Speakers speakers, FrameRange range,
                    Progress& progress) {
    return canBeMetered(shape)
               ? metered({EBUR128_MODE_I, 3, ebur128_loudness_global_multiple}, read, shape, speakers, range, progress)
               : -std::numeric_limits<Decibels>::infinity();
}

Decibels loudnessOf(const Snapshot& audio, Speakers speakers, FrameRange range, Progress& progress) {
    return loudnessOf(std::bind_front(planesOf, audio), audio.shape(), speakers, range, progress);
}

Decibels loudnessRangeOf(const Snapshot& audio, Speakers speakers, FrameRange range, Progress& progress) {
    return canBeMetered(audio.shape())
               ? metered({EBUR128_MODE_LRA, 20, ebur128_loudness_range_multiple}, std::bind_front(planesOf, audio),
                         audio.shape(), speakers, range, progress)
               : 0;
}

} // namespace ab
