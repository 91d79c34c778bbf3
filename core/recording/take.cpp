#include "core/recording/take.h"

#include "core/audio/memory_block.h"
#include "core/audio/peak_level.h"
#include "core/audio/splice.h"
#include "core/base/numbers.h"

#include <condition_variable>

namespace ab {
namespace {

/// A block that takes longer than this to fill is stored before it is full, and again later.
constexpr Seconds kLongestUnstored = 0.5;
constexpr auto kFlushInterval = std::chrono::seconds(1);

bool fitsIn24Bits(float sample) {
    const float scaled = sample * 0x1p23F;
    return scaled == std::trunc(scaled) && sample >= -1 && sample < 1;
}

/// Against a power cut. It has a thread of its own, as the disk may take seconds to answer.
void keepFlushing(const std::stop_token& stop, const std::shared_ptr<WorkingCopy>& copy) {
    std::mutex guard;
    std::unique_lock lock(guard);
    std::condition_variable_any sleeper;
    while (!sleeper.wait_for(lock, stop, kFlushInterval, [&] { return stop.stop_requested(); })) {
        try {
            copy->flush();
        } catch (const Error&) {
            return; // the next write tells the cause
        }
    }
}

} // namespace

void Capture::append(std::span<const float> interleaved) {
    sound_.append(interleaved);
    keep(interleaved);
}

void Capture::markOverrun(FrameRange range) {
    const auto timeOf = [this](Frames frame) { return static_cast<Seconds>(frame) / sound_.rate(); };
    labels_.push_back({Text::tr("Overrun: sound is missing here").str(), {timeOf(range.begin), timeOf(range.end)}});
}

LiveSound Capture::live(bool faded) const {
    LiveSound live = sound_.live(faded);
    live.labels = labels_;
    return live;
}

void LastMinute::keep(std::span<const float> /*added*/) {
    while (sound().nextIsReady()) {
        std::vector<BlockPtr> blocks(sound().channels());
        for (int channel = 0; channel < sound().channels(); ++channel) {
            blocks[channel] = blockInMemory(sound().nextSamples(channel));
        }
        sound().placeNext(blocks);
    }
    const Seconds oldest = static_cast<Seconds>(frames()) / sound().rate() - kLength;
    sound().forgetBefore(static_cast<Frames>(oldest * sound().rate()));
    std::erase_if(labels(), [oldest](const Label& label) { return label.time.end < oldest; });
}

Take::Take(int rate, int channels, const std::string& title, const Path& folder)
    : Capture(rate, channels), copy_(std::make_shared<WorkingCopy>(folder)), stored_(title) {
    copy_->beginTake(stored_);
    flusher_ = std::jthread(keepFlushing, copy_);
}

void Take::keep(std::span<const float> added) {
    fitsIntegers_ = fitsIntegers_ && std::ranges::all_of(added, fitsIn24Bits);
    while (sound().nextIsReady()) {
        sound().placeNext(storeNext());
    }
    if (static_cast<Seconds>(frames() - stored_.frames()) > kLongestUnstored * sound().rate()) {
        storeNext();
    }
}

std::vector<BlockPtr> Take::storeNext() {
    const int64_t index = sound().nextIndex();
    TakeGrowth growth{
        .shape = {sound().rate(), sound().channels(), index * kBlockFrames + std::ssize(sound().nextSamples(0))},
        .encoding = fitsIntegers_ ? "pcm24" : "float32"};
    std::vector<BlockPtr> blocks;
    for (int channel = 0; channel < sound().channels(); ++channel) {
        blocks.push_back(copy_->store().add(sound().nextSamples(channel)));
        growth.blocks.push_back({channel, index, blocks.back()});
    }
    const Seconds end = static_cast<Seconds>(growth.shape.frames) / sound().rate();
    std::ranges::copy_if(std::span(labels()).subspan(storedLabels_), std::back_inserter(growth.labels),
                         [end](const Label& label) { return label.time.end < end; });
    copy_->recordTake(growth);
    stored_.add(growth);
    storedLabels_ += growth.labels.size();
    return blocks;
}

std::optional<Recording> Take::finish() {
    flusher_ = {};
    try {
        while (stored_.frames() < frames()) {
            if (const std::vector<BlockPtr> blocks = storeNext(); stored_.frames() < frames()) {
                sound().placeNext(blocks);
            }
        }
        if (stored_.frames() > 0) {
            const Document document = stored_.document();
            copy_->record(document, false);
            return Recording{document, copy_};
        }
    } catch (const Error&) {
        // The disk is full. What it holds is the take, and the take's log goes on standing in for the journal.
    }
    return stored_.frames() > 0 ? std::optional(Recording{stored_.document(), copy_}) : std::nullopt;
}

void freezeInto(Take& take, const LiveSound& live) {
    const Snapshot& audio = live.audio;
    const FrameRange range =
        live.held.within({live.held.end - static_cast<Frames>(LastMinute::kLength * audio.rate()), live.held.end});
    for (const Label& label : live.labels) {
        if (const FrameRange frames = framesOf(label, audio.rate()); frames.end > range.begin) {
            take.markOverrun({std::max(frames.begin, range.begin) - range.begin, frames.end - range.begin});
        }
    }
    for (Frames start = range.begin; start < range.end; start += kBlockFrames) {
        std::vector<float> plane(std::min(kBlockFrames, range.end - start));
        std::vector<float> interleaved(plane.size() * audio.channels());
        for (int channel = 0; channel < audio.channels(); ++channel) {
            audio.read(channel, start, plane);
            for (size_t i = 0; i < plane.size(); ++i) {
                interleaved[i * audio.channels() + channel] = plane[i];
            }
        }
        take.append(interleaved);
    }
}

std::vector<std::string> warningsOfTake(const Document& take, const std::string& failure) {
    std::vector<std::string> warnings;
    if (!failure.empty()) {
        warnings.push_back(
            Text::tr("%1 The take ends after %2 s.").with(failure, roundedTo(1, take.audio().duration())));
    }
    if (!take.labels().empty()) {
        warnings.push_back(Text::tr("The computer did not keep up, so sound is missing from the take. Places marked "
                                    "with a label: %1.")
                               .with(take.labels().size()));
    }
    if (const float peak = peakBoundOf(take.audio()); peak >= kFullScale || peak == 0) {
        warnings.push_back((peak == 0 ? Text::tr("The take is silent. The input may be muted.")
                                      : Text::tr("The take reaches full scale, so it may be clipped."))
                               .str());
    }
    return warnings;
}

} // namespace ab
