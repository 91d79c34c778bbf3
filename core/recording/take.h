#pragma once

#include "core/document/working_copy.h"
#include "core/recording/live_sound.h"

#include <thread>

namespace ab {

/// A finished take, and where its blocks lie. Until that is discarded, the next start offers to recover it.
struct Recording {
    Document document;
    std::shared_ptr<WorkingCopy> copy;
};

/// Where the frames of an input go. It is for one thread.
class Capture {
public:
    Capture(int rate, int channels) : sound_(rate, channels) {}
    Capture(const Capture&) = delete;
    Capture& operator=(const Capture&) = delete;
    virtual ~Capture() = default;

    void append(std::span<const float> interleaved);
    /// Labels frames within which sound is missing. Call it in order of time.
    void markOverrun(FrameRange range);
    Frames frames() const { return sound_.frames(); }
    LiveSound live(bool faded = true) const;

protected:
    /// Deals with what has just been added.
    virtual void keep(std::span<const float> added) = 0;

    GrowingSound& sound() { return sound_; }
    std::vector<Label>& labels() { return labels_; }

private:
    GrowingSound sound_;
    std::vector<Label> labels_;
};

/// Holds the last minute in memory, and writes nothing.
class LastMinute final : public Capture {
public:
    static constexpr Seconds kLength = 60;

    using Capture::Capture;

private:
    void keep(std::span<const float> added) override;
};

/// Goes to disk as it comes. If `append` throws, as on a full disk, `finish` still gives all but the last second.
class Take final : public Capture {
public:
    /// In a new working copy in `folder`.
    Take(int rate, int channels, const std::string& title, const Path& folder);

    /// None if no sound was stored.
    std::optional<Recording> finish();

private:
    void keep(std::span<const float> added) override;
    std::vector<BlockPtr> storeNext();

    std::shared_ptr<WorkingCopy> copy_;
    StoredTake stored_;
    size_t storedLabels_ = 0;
    bool fitsIntegers_ = true;
    std::jthread flusher_;
};

/// Gives `take`, which is new, what `live` holds of the last minute.
void freezeInto(Take& take, const LiveSound& live);

/// What its user must know of a take: the `failure` that ended it, if any, and any overruns, overload or silence.
std::vector<std::string> warningsOfTake(const Document& take, const std::string& failure);

} // namespace ab
