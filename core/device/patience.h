#pragma once

#include "core/base/error.h"
#include "core/base/system.h"
#include "core/device/sound_system.h"

#include <future>
#include <optional>

/// PortAudio waits without limit for a stalled device, so whatever may wait has a thread that can be left behind.
namespace ab {

[[noreturn]] inline void failOnStall(Direction direction) {
    throw Error(direction == Direction::Input
                    ? Text::tr("The input device stopped answering. It may have been unplugged.")
                    : Text::tr("The sound device stopped answering, so playback has stopped. Editing and export work "
                               "as usual."));
}

/// None if `work` was left behind.
template <typename Work>
std::optional<std::invoke_result_t<Work>> resultWithin(std::chrono::seconds patience, Work work) {
    const QuietStandardError quiet; // ALSA and JACK print a line for each device that they lack
    std::packaged_task task(std::move(work));
    auto result = task.get_future();
    std::thread worker(std::move(task));
    if (result.wait_for(patience) != std::future_status::ready) {
        worker.detach();
        return std::nullopt;
    }
    worker.join();
    return result.get();
}

/// For finding or opening a device. Throws `Error` if that takes too long.
template <typename Work>
std::invoke_result_t<Work> resultInTime(Direction direction, Work work) {
    auto result = resultWithin(std::chrono::seconds(10), std::move(work));
    if (!result) {
        failOnStall(direction);
    }
    return std::move(*result);
}

/// Opens an `InputStream` or `OutputStream` in that way, and closes it so too.
template <typename Opened, typename... Inputs>
std::shared_ptr<Opened> openedInTime(SoundSystem::Search search, Inputs... inputs) {
    const auto open = [=] { return std::make_unique<Opened>(SoundSystem::shared(search), inputs...); };
    const auto close = [](Opened* stream) {
        resultWithin(std::chrono::seconds(1), [stream] {
            delete stream;
            return true;
        });
    };
    return {resultInTime(Opened::kDirection, open).release(), close};
}

} // namespace ab
