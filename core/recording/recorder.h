#pragma once

#include "core/device/input_stream.h"
#include "core/recording/overruns.h"
#include "core/recording/take.h"

#include <array>

namespace ab {

struct TakeOrder {
    std::string title;
    Path folder; ///< for its working copy
    /// It ends by itself after this long, or at the longest that a recording may be.
    std::optional<Seconds> length;
};

/// One opening of an input. It listens, keeping only the last minute, until a take is ordered. Every call returns at
/// once: a thread of its own opens the device and empties its ring.
class Recorder {
public:
    /// With an `order`, the take begins with the device's first frame.
    explicit Recorder(InputChoice choice, std::optional<TakeOrder> order = {});

    /// The first order is the only one that counts.
    void beginTake(TakeOrder order);
    /// Closes the device. A take is finished; the last minute of listening becomes one if `freezing` is given.
    void stop(std::optional<TakeOrder> freezing = {});

    enum class State { Opening, Listening, Recording, Closed };
    struct Status {
        State state = State::Opening;
        LiveSound sound;              ///< without channels until the device is open
        std::array<float, 2> peaks{}; ///< of the odd and the even channels, since the last poll
        /// These two come once, with `Closed`. After a failure there may be both.
        std::optional<Recording> recording;
        std::string failure;
    };
    Status poll();

private:
    void run(const InputChoice& choice, const std::stop_token& stop);
    void capture(InputStream& input, const std::stop_token& stop);
    /// Returns whether the take has reached its length.
    bool drain(InputStream& input);

    std::mutex guard_;
    std::optional<TakeOrder> order_;
    std::optional<TakeOrder> freezing_;
    Status status_;
    /// The thread's own.
    std::optional<LastMinute> lastMinute_;
    std::optional<Take> take_;
    std::optional<OverrunFinder> overruns_;
    Frames longest_ = 0;
    std::jthread thread_;
};

} // namespace ab
