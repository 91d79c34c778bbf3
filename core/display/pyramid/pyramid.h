#pragma once

#include "core/base/worker_pool.h"
#include "core/display/pyramid/scene.h"
#include "core/display/pyramid/tile_cache.h"
#include "core/display/pyramid/tile_painter.h"

#include <deque>
#include <map>
#include <mutex>
#include <optional>
#include <set>

namespace ab {

/// The pictures of one recording for one canvas: cached tiles, and the work of computing the missing ones.
/// `compose` and `clear` are for one thread, and never wait for analysis.
class Pyramid {
public:
    /// `tileReady` is called on a worker, under a lock, when composing again may give a better picture.
    explicit Pyramid(std::function<void()> tileReady);
    Pyramid(const Pyramid&) = delete;
    Pyramid& operator=(const Pyramid&) = delete;
    ~Pyramid();

    struct Picture {
        std::vector<ShadeImage> lanes;
        bool exact = true;   ///< false while coarse or old tiles stand in for some
        std::string failure; ///< why a tile could not be computed, if one could not
    };

    /// Paints what is cached, queues what is missing, and drops the work that the scene no longer needs.
    /// With `wholeOnly`, a picture that is not exact has no lanes, and `tileReady` waits for the last visible tile.
    /// `liveEdge` is where sound that is still arriving ends so far; tiles away from it may then lag behind.
    Picture compose(const Scene& scene, bool wholeOnly = false, std::optional<Frames> liveEdge = {});

    /// Forgets all tiles, so that those of another recording do not stand in.
    void clear();

private:
    struct Job {
        enum class Urgency { Draft, Visible, Nearby };
        uint64_t key = 0;
        TilePlace place;
        Snapshot audio;
        TilePtr earlier;
        Urgency urgency = Urgency::Visible;
    };

    using Coat = TilePainter::Coat;

    /// Returns the tiles found, and adds a job for each of the others.
    std::vector<TilePtr> collect(const Scene& scene, int channel, const TilePainter& painter,
                                 std::optional<Frames> liveEdge, std::vector<Job>& jobs);
    void standIn(const Scene& scene, const TilePainter& painter, std::vector<Job>& missing, std::vector<Coat>& coats);
    void schedule(std::vector<Job> jobs, size_t sceneBytes, bool wholeOnly = false);
    /// Returns whether there was a job.
    bool runNextJob();

    std::function<void()> tileReady_;
    std::mutex guard_;
    TileCache cache_;
    size_t budget_ = 0;
    int untold_ = 0; ///< tiles since the last call of `tileReady_`
    bool wholeOnly_ = false;
    std::set<uint64_t> awaited_; ///< the visible tiles that are still to come
    std::deque<Job> queue_;
    std::multimap<uint64_t, Progress*> running_;
    std::map<uint64_t, std::string> failures_;
    TaskGroup workers_{[this] { return runNextJob(); }};
};

} // namespace ab
