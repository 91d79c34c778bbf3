#include "core/dsp/sinusoids/ridge_map.h"

#include "core/base/numbers.h"
#include "core/base/parallel.h"
#include "core/base/quick_math.h"
#include "core/dsp/power_ranks.h"
#include "core/transform/spectra.h"

namespace ab {
namespace {

constexpr int kDefaultSlope = 3;
constexpr int kSteepestSlope = 24;
/// The bins that share one reading of the floor. Fewer follow a sloping spectrum better; more see past wide partials.
constexpr int kFloorGroup = 32;
/// The floor is this one of a group, counted from its quietest, so that dense harmonics do not raise it.
constexpr int kFloorRank = 11;
/// Nothing counts that is 100 dB below its column's peak or 130 dB below full scale: that is rounding.
constexpr float kFloorBelowPeak = 1e-5F;
constexpr float kLowestFloor = 3e-7F;
constexpr int64_t kRunSteps = 32;
constexpr int64_t kMostCellsKept = 12'000'000;
/// A quickly moving partial is wider than a steady one, and is carved out to where it stops falling, up to this far.
constexpr int kWidestLobe = 12;

} // namespace

Decibels RidgeMap::Column::contrast(int bin) const {
    const auto last = static_cast<float>(floors.size() - 1);
    const float place = std::clamp((static_cast<float>(bin) + 0.5F) / kFloorGroup - 0.5F, 0.0F, last);
    const auto below = static_cast<size_t>(place);
    const float share = place - static_cast<float>(below);
    return level(bin) - floors[below] - share * (floors[std::min(below + 1, floors.size() - 1)] - floors[below]);
}

void RidgeMap::Column::markPeaks(Range<int> bins, Decibels leastContrast, std::span<int32_t> marks) const {
    constexpr float kRounding = 0.01F;
    vectorised([=, cells = magnitude.data(), levels = std::span(floors)] {
        // From the middle of one group to that of the next, the floor is no lower than both of theirs.
        for (int bin = bins.begin; bin < bins.end;) {
            const int next = (bin + kFloorGroup / 2) / kFloorGroup;
            const float floor =
                std::min(levels[std::max(next - 1, 0)], levels[std::min<size_t>(next, levels.size() - 1)]);
            const float least = quickExp2((floor + static_cast<float>(leastContrast) - kRounding) / 6.0206F);
            const int end = std::min(bins.end, next * kFloorGroup + kFloorGroup / 2);
            for (; bin < end; ++bin) {
                marks[bin - bins.begin] =
                    cells[bin] >= std::max(std::max(cells[bin - 1], cells[bin + 1]), least) ? 1 : 0;
            }
        }
    });
}

RidgeMap::RidgeMap(const Snapshot& audio, SeamScope scope, const Progress& progress)
    : audio_(audio), scope_(std::move(scope)), progress_(progress), frame_(audio.rate(), scope_.resolution),
      analysers_(makeAnalysers()) {
    if (hasCorridor()) {
        const auto [lowest, highest] = std::ranges::minmax(scope_.corridor, {}, &TrackPoint::frequency);
        scope_.time = scope_.time.within({scope_.corridor.front().time, scope_.corridor.back().time});
        scope_.band = scope_.band.within(FrequencyRange{lowest.frequency, highest.frequency}.widened(
            std::max(scope_.corridorRadius, frame_.band())));
    }
    const Cell cell = frame_.cell();
    const auto binOf = [&](Hertz frequency) {
        return static_cast<int>(std::round(std::clamp(frequency / cell.height, 1.0, frame_.bins() - 2.0)));
    };
    const Range<int> wanted{binOf(scope_.band.begin), binOf(scope_.band.end) + 1};
    firstBin_ = std::max(0, wanted.begin / kFloorGroup - 1) * kFloorGroup;
    width_ = std::min(frame_.bins(), (wanted.end / kFloorGroup + 2) * kFloorGroup) - firstBin_;
    bins_ = {wanted.begin - firstBin_, wanted.end - firstBin_};
    const FrameRange frames = audio.framesIn(scope_.time);
    if (!frames.empty() && !scope_.band.empty()) {
        steps_ = {ceilDiv(frames.begin, frame_.hop()), ceilDiv(frames.end, frame_.hop())};
    }
    slope_ =
        scope_.slope > 0
            ? static_cast<int>(std::min<double>(std::ceil(scope_.slope * cell.duration / cell.height), kSteepestSlope))
            : kDefaultSlope;
    runs_.resize(std::max<int64_t>(2, kMostCellsKept / (kRunSteps * (std::max(width_, 0) + kFloorGroup))));
}

int64_t RidgeMap::stepAt(Seconds time) const {
    return std::llround(time / frame_.cell().duration);
}

RidgeMap::Analysers RidgeMap::makeAnalysers() const {
    Analysers analysers;
    for (const int channel : scope_.channels) {
        analysers.emplace_back(frame_, audio_, channel);
    }
    return analysers;
}

RidgeMap::Column RidgeMap::analyse(int64_t step, Analysers& analysers) const {
    Column column{std::vector<float>(width_), {}};
    std::vector<float>& magnitude = column.magnitude;
    for (GaborAnalyser<float>& analyser : analysers) {
        foldPower(&analyser.at(step)[firstBin_], magnitude, std::plus());
    }
    vectorisedFor(width_, [cells = magnitude.data(), share = 1 / static_cast<float>(analysers.size())](int bin) {
        cells[bin] = std::sqrt(std::min(cells[bin], 1e30F) * share);
    });

    const float least = std::max(kLowestFloor, kFloorBelowPeak * greatestPower(magnitude));
    column.floors.reserve(ceilDiv(width_, kFloorGroup));
    for (int first = 0; first < width_; first += kFloorGroup) {
        const int count = std::min(kFloorGroup, width_);
        const float floor = powerAtRank(std::span(magnitude).subspan(std::min(first, width_ - count), count),
                                        kFloorRank * count / kFloorGroup);
        column.floors.push_back(20 * std::log10(std::max(floor, least)));
    }
    if (hasCorridor()) {
        const double centre = binAt(pointAt(scope_.corridor, frame_.timeOf(step)).frequency);
        const double radius = std::max(scope_.corridorRadius, frame_.band()) / frame_.cell().height;
        for (int bin = 0; bin < width_; ++bin) {
            magnitude[bin] = std::abs(bin - centre) <= radius ? magnitude[bin] : 0;
        }
    }
    return column;
}

void RidgeMap::analyseRun(int64_t run, Analysers& analysers, std::vector<Column>& columns) const {
    const FrameRange heard = frame_.reachOf({run * kRunSteps, (run + 1) * kRunSteps});
    const bool silent =
        std::ranges::all_of(scope_.channels, [&](int channel) { return audio_.peakBound(channel, heard) == 0; });
    columns.resize(kRunSteps);
    for (int64_t i = 0; i < kRunSteps; ++i) {
        columns[i] = silent && i > 0 ? columns.front() : analyse(run * kRunSteps + i, analysers);
    }
}

void RidgeMap::prepare(StepRange steps) {
    constexpr int64_t kRunsInTask = 4;
    const int64_t first = steps.begin / kRunSteps;
    const Range<int64_t> wanted{first, std::min(ceilDiv(steps.end, kRunSteps), first + std::ssize(runs_))};
    states_.resize(std::max<size_t>(states_.size(), wanted.end));
    Progress unwatched;
    parallelFor(ceilDiv(wanted.size(), kRunsInTask), unwatched, [&](int64_t task) {
        progress_.throwIfCancelled();
        Analysers analysers = makeAnalysers();
        const int64_t begin = first + task * kRunsInTask;
        for (int64_t run = begin; run < std::min(begin + kRunsInTask, wanted.end); ++run) {
            if (states_[run] == RunState::Unseen) {
                auto& [held, columns] = runs_[run % std::ssize(runs_)];
                analyseRun(run, analysers, columns);
                carveAll(run, columns);
                held = run;
                states_[run] = RunState::Seen;
            }
        }
    });
}

void RidgeMap::load(int64_t run, std::vector<Column>& columns) {
    const int64_t groups = ceilDiv(width_, kFloorGroup);
    const int64_t runCells = kRunSteps * (width_ + groups);
    const int64_t position = run * runCells * int64_t{sizeof(float)};
    columns.resize(kRunSteps);
    states_.resize(std::max<size_t>(states_.size(), run + 1));
    RunState& state = states_[run];
    if (shelf_ && state == RunState::Shelved) {
        shelved_.resize(runCells);
        shelf_->read(position, std::as_writable_bytes(std::span(shelved_)));
        for (auto next = shelved_.begin(); Column & column : columns) {
            column.magnitude.assign(next, next + width_);
            column.floors.assign(next + width_, next + width_ + groups);
            next += width_ + groups;
        }
        return;
    }
    analyseRun(run, analysers_, columns);
    // A single pass writes nothing. A track as long as the recording takes many, and reading is far quicker.
    if (std::exchange(state, RunState::Seen) == RunState::Seen && shelving_) {
        try {
            shelved_.clear();
            for (const Column& column : columns) {
                shelved_.insert(shelved_.end(), column.magnitude.begin(), column.magnitude.end());
                shelved_.insert(shelved_.end(), column.floors.begin(), column.floors.end());
            }
            (shelf_ ? *shelf_ : shelf_.emplace(File::scratch())).write(position, std::as_bytes(std::span(shelved_)));
            state = RunState::Shelved;
        } catch (const Error&) {
            // The edit itself may need the room.
            shelving_ = false;
            shelf_.reset();
        }
    }
}

const RidgeMap::Column& RidgeMap::column(int64_t step) {
    const int64_t index = step / kRunSteps;
    auto& [held, columns] = runs_[index % std::ssize(runs_)];
    if (held != index || columns.empty()) {
        progress_.throwIfCancelled();
        held = index;
        load(index, columns);
        carveAll(index, columns);
    }
    return columns[step % kRunSteps];
}

TrackPoint RidgeMap::peakAt(int64_t step, int bin) {
    const Column& cells = column(step);
    TrackPoint point{frame_.timeOf(step), frame_.frequencyOf(firstBin_ + bin), cells.level(bin)};
    if (cells.isPeak(bin)) {
        const Vertex top = vertexThrough(cells.level(bin - 1), point.level, cells.level(bin + 1));
        point.frequency += top.offset * frame_.cell().height;
        point.level += std::min(top.rise, 1.5); // a steady tone half a bin away loses 1.4 dB
    }
    return point;
}

void RidgeMap::carve(const Carving& track, int64_t step, Column& column) const {
    const int64_t index = step - track.firstStep;
    if (index < 0 || index >= std::ssize(track.bins) || track.bins[index] < 0) {
        return;
    }
    std::vector<float>& magnitude = column.magnitude;
    const int centre = track.bins[index];
    const auto edge = [&](int direction) {
        int bin = centre;
        for (int next = bin + direction; next >= 0 && next < width_ && std::abs(next - centre) <= kWidestLobe &&
                                         (bin == centre || magnitude[next] < magnitude[bin]);
             next += direction) {
            bin = next;
        }
        return bin;
    };
    const int low = edge(-1);
    std::fill(magnitude.begin() + low, magnitude.begin() + edge(1) + 1, 0.0F);
}

void RidgeMap::carveAll(int64_t run, std::vector<Column>& columns) const {
    for (const Carving& track : carved_) {
        for (int64_t i = 0; i < kRunSteps; ++i) {
            carve(track, run * kRunSteps + i, columns[i]);
        }
    }
}

void RidgeMap::carve(const std::vector<TrackPoint>& track) {
    Carving& carving = carved_.emplace_back(Carving{stepAt(track.front().time), std::vector<int>(track.size())});
    std::ranges::transform(track, carving.bins.begin(), [this](const TrackPoint& point) {
        return point.bridged ? -1 : std::clamp(static_cast<int>(std::lround(binAt(point.frequency))), 0, width_ - 1);
    });
    for (auto& [index, columns] : runs_) {
        for (int64_t i = 0; i < std::ssize(columns); ++i) {
            carve(carving, index * kRunSteps + i, columns[i]);
        }
    }
}

} // namespace ab
