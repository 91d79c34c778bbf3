#include "core/display/pyramid/pyramid.h"

#include "core/base/failure_message.h"
#include "core/base/hash.h"

namespace ab {
namespace {

/// What the caches of all panes hold beyond their scenes: enough for some fifteen recent views at 1920 x 1080.
constexpr size_t kSpareBytes = size_t{96} << 20U;
/// From this many spectra a column, a draft is worth showing first.
constexpr int kDraftFromPower = 3;
/// Each new picture takes a core from the tiles, so it waits for this many. Fewer show progress more smoothly.
constexpr int kTilesToldAtOnce = 8;

std::atomic<size_t> livePyramids = 0;

/// How poorly a tile stands in for one of `wanted`: in octaves of resolution, with penalties for other differences.
double mismatch(const TilePlace& place, const TilePlace& wanted) {
    return std::abs(std::log2(place.columnFrames() / wanted.columnFrames())) +
           std::abs(place.rowPower - wanted.rowPower) + (place.view->key() == wanted.view->key() ? 0 : 0.25) +
           (place.scale == wanted.scale ? 0 : 2) + (place.draft ? 2.5 : 0);
}

/// What a tile is computed from, and its key. A view with long atoms would have seconds of tiles on both sides of a
/// live edge change with every picture. So those ahead of it stay silent, and those behind it are renewed only each
/// time that their age doubles, until nothing new reaches them.
std::pair<Snapshot, uint64_t> sourceOf(const TilePlace& place, const Snapshot& audio, std::optional<Frames> liveEdge) {
    constexpr Seconds kFresh = 0.1;
    if (liveEdge) {
        const auto edgeOf = [&](int64_t index) {
            return static_cast<Frames>(static_cast<double>(index * kTileColumns) * place.columnFrames());
        };
        const FrameRange span{edgeOf(place.index), edgeOf(place.index + 1)};
        if (span.begin > *liveEdge) {
            const Snapshot silence(audio.shape());
            return {silence, place.contentKey(silence)};
        }
        const double age = static_cast<double>(*liveEdge - span.end) / (kFresh * place.rate);
        if (age >= 1 && span.end + place.view->reach() + 2 * kBlockFrames > *liveEdge) {
            const uint64_t start = audio.contentKey(place.channel, {span.begin, span.begin + 1});
            return {audio, mix(mix(place.key(), start), std::ilogb(age))};
        }
    }
    return {audio, place.contentKey(audio)};
}

} // namespace

Pyramid::Pyramid(std::function<void()> tileReady) : tileReady_(std::move(tileReady)) {
    ++livePyramids;
}

Pyramid::~Pyramid() {
    schedule({}, 0);
    --livePyramids;
}

std::vector<TilePtr> Pyramid::collect(const Scene& scene, int channel, const TilePainter& painter,
                                      std::optional<Frames> liveEdge, std::vector<Job>& jobs) {
    std::vector<TilePtr> found;
    for (const TilePlace& place : tilesCovering(scene.raster, scene.view, scene.audio, channel, 2)) {
        const auto [audio, key] = sourceOf(place, scene.audio, liveEdge);
        const auto urgency = painter.columnsOf(place).empty() ? Job::Urgency::Nearby : Job::Urgency::Visible;
        const std::scoped_lock lock(guard_);
        if (TilePtr tile = cache_.find(key)) {
            found.push_back(std::move(tile));
        } else {
            jobs.push_back({key, place, audio, cache_.latestAt(place), urgency});
        }
    }
    return found;
}

void Pyramid::standIn(const Scene& scene, const TilePainter& painter, std::vector<Job>& missing,
                      std::vector<Coat>& coats) {
    const TilePlace wanted = missing.front().place;
    std::unique_lock lock(guard_);
    std::vector<TilePtr> candidates = cache_.tilesOf(wanted.channel);
    lock.unlock();
    std::erase_if(candidates, [&](const TilePtr& tile) {
        const auto first = static_cast<double>(tile->place.index * kTileColumns);
        return tile->place.columnAt(scene.raster.time.end) < first ||
               tile->place.columnAt(scene.raster.time.begin) > first + kTileColumns;
    });
    std::multimap<double, TilePtr> bestFirst;
    for (const TilePtr& tile : candidates) {
        bestFirst.emplace(mismatch(tile->place, wanted), tile);
    }

    const Range<int> allRows{0, static_cast<int>(scene.raster.height)};
    std::vector<Range<int>> painted(static_cast<size_t>(scene.raster.width), allRows);
    for (const Job& job : missing) {
        const Range<int> columns = painter.columnsOf(job.place);
        std::fill_n(painted.begin() + columns.begin, columns.size(), Range<int>{});
    }
    const auto paintedIn = [&](const TilePlace& place) {
        const Range<int> columns = painter.columnsOf(place);
        return std::span(painted).subspan(columns.begin, columns.size());
    };
    for (const auto& [fit, tile] : bestFirst) {
        Range<int> columns = painter.columnsOf(tile->place);
        const auto trimTo = [&](Range<int> rows) {
            while (!columns.empty() && painted[columns.begin].covers(rows)) {
                ++columns.begin;
            }
            while (!columns.empty() && painted[columns.end - 1].covers(rows)) {
                --columns.end;
            }
            return !columns.empty() && !rows.empty();
        };
        if (const Range<int> rows = trimTo(allRows) ? painter.rowsOf(tile->place) : Range<int>(); trimTo(rows)) {
            coats.push_back(painter.coatOf(tile, TilePainter::Mode::Gaps, columns));
            for (Range<int>& done : std::span(painted).subspan(columns.begin, columns.size())) {
                done = done.empty() || !done.widened(1).within(rows).empty() ? done.joined(rows) : done;
            }
        }
    }
    for (size_t i = 0, count = missing.size(); i < count && wanted.columnPower >= kDraftFromPower; ++i) {
        TilePlace draft = missing[i].place;
        draft.draft = true;
        if (!std::ranges::all_of(paintedIn(draft), [&](const Range<int>& done) { return done == allRows; })) {
            missing.push_back({draft.contentKey(scene.audio), draft, scene.audio, nullptr, Job::Urgency::Draft});
        }
    }
}

Pyramid::Picture Pyramid::compose(const Scene& scene, bool wholeOnly, std::optional<Frames> liveEdge) {
    const auto lacksVisible = [](const std::vector<Job>& missing) {
        return std::ranges::count(missing, Job::Urgency::Visible, &Job::urgency) > 0;
    };
    const TilePainter painter(scene.raster);
    Picture picture;
    std::vector<Job> jobs;
    size_t sceneBytes = 0;
    std::vector<std::vector<Coat>> coatsOfLanes(scene.lanes.size());
    std::vector<std::vector<TilePtr>> tilesOfLanes(scene.lanes.size());
    std::vector<std::pair<size_t, std::vector<Job>>> missing;
    for (size_t lane = 0; lane < scene.lanes.size(); ++lane) {
        for (const int channel : scene.lanes[lane]) {
            std::vector<Job>& ofChannel = missing.emplace_back(lane, std::vector<Job>()).second;
            for (TilePtr& tile : collect(scene, channel, painter, liveEdge, ofChannel)) {
                sceneBytes += TileCache::bytesOf(tile->place);
                tilesOfLanes[lane].push_back(std::move(tile));
            }
            picture.exact = picture.exact && !lacksVisible(ofChannel);
        }
    }
    const bool paints = picture.exact || !wholeOnly;
    for (size_t lane = 0; paints && lane < scene.lanes.size(); ++lane) {
        for (const TilePtr& tile : tilesOfLanes[lane]) {
            coatsOfLanes[lane].push_back(
                painter.coatOf(tile, TilePainter::Mode::Louder, painter.columnsOf(tile->place)));
        }
    }
    for (auto& [lane, ofChannel] : missing) {
        if (paints && lacksVisible(ofChannel)) {
            standIn(scene, painter, ofChannel, coatsOfLanes[lane]);
        }
        std::ranges::move(ofChannel, std::back_inserter(jobs));
    }
    {
        const std::scoped_lock lock(guard_);
        std::erase_if(jobs, [&](const Job& job) {
            const auto failure = failures_.find(job.key);
            picture.failure = failure == failures_.end() ? picture.failure : failure->second;
            return failure != failures_.end();
        });
    }
    for (const Job& job : jobs) {
        sceneBytes += TileCache::bytesOf(job.place);
    }
    schedule(std::move(jobs), sceneBytes, wholeOnly);
    if (!paints) {
        return picture;
    }

    // In strips, which stay in the processor's cache.
    constexpr int kStripRows = 160;
    for (size_t lane = 0; lane < coatsOfLanes.size(); ++lane) {
        picture.lanes.emplace_back(static_cast<int>(scene.raster.width), static_cast<int>(scene.raster.height));
        for (int top = 0; top < picture.lanes[lane].height; top += kStripRows) {
            for (const Coat& coat : coatsOfLanes[lane]) {
                painter.paint(coat, {top, top + kStripRows}, picture.lanes[lane]);
            }
        }
    }
    return picture;
}

void Pyramid::schedule(std::vector<Job> jobs, size_t sceneBytes, bool wholeOnly) {
    std::ranges::stable_sort(jobs, {}, [](const Job& job) { return std::pair(job.urgency, job.place.index); });
    std::set<uint64_t> wanted;
    std::ranges::transform(jobs, std::inserter(wanted, wanted.end()), &Job::key);
    const std::scoped_lock lock(guard_);
    budget_ = sceneBytes + kSpareBytes / livePyramids;
    wholeOnly_ = wholeOnly;
    awaited_.clear();
    for (const Job& job : jobs) {
        if (job.urgency == Job::Urgency::Visible) {
            awaited_.insert(job.key);
        }
    }
    for (const auto& [key, progress] : running_) {
        if (!wanted.contains(key)) {
            progress->cancel();
        } else if (!progress->cancelled()) {
            std::erase_if(jobs, [key = key](const Job& job) { return job.key == key; });
        }
    }
    queue_.assign(std::make_move_iterator(jobs.begin()), std::make_move_iterator(jobs.end()));
    workers_.start(std::min(workerCount(), static_cast<int>(queue_.size())));
}

void Pyramid::clear() {
    schedule({}, 0);
    const std::scoped_lock lock(guard_);
    cache_ = {};
    failures_.clear();
}

bool Pyramid::runNextJob() {
    std::unique_lock lock(guard_);
    if (queue_.empty()) {
        return false;
    }
    const Job job = std::move(queue_.front());
    queue_.pop_front();
    TilePtr tile = cache_.find(job.key); // it may have come in while the scene was being composed
    Progress progress;
    const auto entry = running_.emplace(job.key, &progress);
    lock.unlock();
    std::string failure;
    try {
        tile = tile ? tile : std::make_shared<Tile>(computeTile(job.place, job.audio, job.earlier.get(), progress));
    } catch (const std::exception& cause) {
        failure = messageOf(cause);
    }
    lock.lock();
    running_.erase(entry);
    if (progress.cancelled()) {
        return true;
    }
    if (tile) {
        cache_.insert(job.key, tile, budget_);
    } else {
        failures_[job.key] = failure;
    }
    const bool lastOfItsKind = queue_.empty() || queue_.front().urgency != job.urgency;
    if ((awaited_.erase(job.key) > 0 && awaited_.empty()) ||
        (!wholeOnly_ && (++untold_ >= kTilesToldAtOnce || lastOfItsKind))) {
        untold_ = 0;
        tileReady_();
    }
    return true;
}

} // namespace ab
