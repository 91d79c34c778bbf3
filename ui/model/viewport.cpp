#include "ui/model/viewport.h"

#include "core/display/views/multi_view.h"
#include "core/edit/region_arguments.h"
#include "ui/text.h"

#include <QSettings>

#include <numeric>

namespace ab {
namespace {

constexpr Seconds kShortestView = 0.002;
/// At high rates it goes on until single samples can be told apart.
constexpr double kFewestSamplesInView = 96;
constexpr Hertz kNarrowestView = 4;
/// Each frame of a glide covers this share of what is left, so that it settles in about 130 ms.
constexpr double kGlideShare = 0.45;

/// `range`, at least `least` long, moved into `whole`.
Range<double> confined(Range<double> range, Range<double> whole, double least) {
    const double length = std::min(std::max(range.size(), least), whole.size());
    const double begin = std::clamp((range.begin + range.end - length) / 2, whole.begin, whole.end - length);
    return {begin, begin + length};
}

/// `range` shrunk by `factor`, to no less than `least`, about the point at `share` of its length.
Range<double> zoomed(Range<double> range, double factor, double share, double least) {
    const double length = std::max(range.size() / factor, std::min(least, range.size()));
    const double begin = range.begin + share * (range.size() - length);
    return {begin, begin + length};
}

std::optional<int> validLevel(std::optional<int> level) {
    return level ? std::optional(std::clamp(*level, 0, kLevelCount - 1)) : std::nullopt;
}

} // namespace

Range<double> warped(FrequencyScale scale, FrequencyRange band) {
    return {warp(scale, band.begin), warp(scale, band.end)};
}

FrequencyRange unwarped(FrequencyScale scale, Range<double> range) {
    return {unwarp(scale, range.begin), unwarp(scale, range.end)};
}

Viewport::Viewport() {
    const QSettings settings;
    recallLook();
    shown_.scale = goal_.scale = scaleNamed(settings.value("display/scale", "mel").toString().toStdString());
    laneChoice_ = settings.value("display/merged").toBool() ? kMergedLane : kLanePerChannel;
    glider_.setInterval(16);
    glider_.setTimerType(Qt::PreciseTimer);
    connect(&glider_, &QTimer::timeout, this, &Viewport::glide);
}

Seconds Viewport::shortestView() const {
    return std::min(kShortestView, kFewestSamplesInView / shape_.rate);
}

TimeRange Viewport::wholeTime() const {
    return {0, std::max(static_cast<Seconds>(shape_.frames) / shape_.rate, shortestView())};
}

Box Viewport::openAtEnds(const Box& box) const {
    const auto opened = [](Range<double> range, Range<double> whole) {
        const double slack = 1e-12 * whole.size(); // a way through a warped axis and back is not exact
        return Range<double>{range.begin <= whole.begin + slack ? -kEndless : range.begin,
                             range.end >= whole.end - slack ? kEndless : range.end};
    };
    return {opened(box.time, wholeTime()), opened(box.band, wholeBand())};
}

void Viewport::reset(const AudioShape& shape) {
    constexpr int kMostLanesUnasked = 32; // more would be a few pixels high
    const bool mergedByChoice = laneChoice_ == kMergedLane && shape_.channels <= kMostLanesUnasked;
    laneChoice_ = mergedByChoice || shape.channels > kMostLanesUnasked ? kMergedLane : kLanePerChannel;
    shape_ = shape;
    suitedContrast_.reset();
    recallColouring();
    setPlain(false);
    show(wholeTime(), wholeBand());
}

void Viewport::setShape(const AudioShape& shape) {
    if (std::exchange(shape_, shape) != shape) {
        show(goal_.time, goal_.band);
    }
}

void Viewport::scroll(const AudioShape& shape, TimeRange time) {
    shape_ = shape;
    const bool zooms = std::abs(shown_.time.size() - time.size()) > goal_.secondsPerPixel() / 2;
    shown_.time = goal_.time = time;
    if (zooms) {
        emit changed();
    }
}

void Viewport::setLaneSize(QSizeF size) {
    if (size != QSizeF(goal_.width, goal_.height)) {
        shown_.width = goal_.width = size.width();
        shown_.height = goal_.height = size.height();
        emit changed();
    }
}

void Viewport::show(TimeRange time, FrequencyRange band, Motion motion) {
    const FrequencyScale scale = goal_.scale;
    const double narrowest = kNarrowestView / hertzPerUnit(scale, std::min(band.begin, wholeBand().end));
    goal_.time = confined(time, wholeTime(), shortestView());
    goal_.band =
        unwarped(scale, confined(warped(scale, band), warped(scale, wholeBand()), narrowest)).within(wholeBand());
    if (motion == Motion::Glide) {
        if (!glider_.isActive()) {
            glider_.start();
            glide();
        }
        return;
    }
    glider_.stop();
    shown_ = goal_;
    emit changed();
}

void Viewport::glide() {
    const auto towards = [](Range<double> from, Range<double> to) {
        return Range<double>{std::lerp(from.begin, to.begin, kGlideShare), std::lerp(from.end, to.end, kGlideShare)};
    };
    const FrequencyScale scale = goal_.scale;
    shown_.time = towards(shown_.time, goal_.time);
    shown_.band = unwarped(scale, towards(warped(scale, shown_.band), warped(scale, goal_.band)));
    const double pixelsLeft =
        std::abs(goal_.xOf(shown_.time.begin)) + std::abs(goal_.xOf(shown_.time.end) - goal_.width) +
        std::abs(goal_.yOf(shown_.band.end)) + std::abs(goal_.yOf(shown_.band.begin) - goal_.height);
    if (pixelsLeft < 2) {
        glider_.stop();
        shown_ = goal_;
    }
    emit changed();
}

void Viewport::zoomTime(double factor, double x, Motion motion) {
    show(zoomed(goal_.time, factor, x / goal_.width, shortestView()), goal_.band, motion);
}

void Viewport::zoomFrequency(double factor, double y, Motion motion) {
    const FrequencyScale scale = goal_.scale;
    const double narrowest = kNarrowestView / hertzPerUnit(scale, goal_.frequencyAt(y));
    show(goal_.time, unwarped(scale, zoomed(warped(scale, goal_.band), factor, 1 - y / goal_.height, narrowest)),
         motion);
}

void Viewport::pan(double x, double y, Motion motion) {
    show({goal_.timeAt(x), goal_.timeAt(x + goal_.width)}, {goal_.frequencyAt(y + goal_.height), goal_.frequencyAt(y)},
         motion);
}

void Viewport::setScale(FrequencyScale scale) {
    goal_.scale = scale;
    QSettings().setValue("display/scale", qString(nameOf(scale)));
    show(goal_.time, goal_.band);
}

void Viewport::setPaneCount(int count) {
    count = std::clamp(count, 1, kMostPanes);
    if (count == paneCount_) {
        return;
    }
    if (paneCount_ == 1) {
        unsplit_ = panes_.front();
    }
    if (unsplit_) {
        // From sharp in time to sharp in frequency, about the level that there was.
        const int step = 2 + 2 * (kMostPanes + 1 - count);
        const int span = step * (count - 1);
        const int first = std::clamp(unsplit_->level.value_or(roundestLevel(goal_)) + span / 2, span, kLevelCount - 1);
        for (int pane = 0; pane < count; ++pane) {
            panes_[pane].level = count == 1 ? unsplit_->level : first - step * pane;
        }
    }
    for (int pane = paneCount_; pane < count && !unsplit_; ++pane) {
        constexpr int kLevelsApart = 4;
        const int last = level(pane - 1);
        panes_[pane].level = last >= kLevelsApart ? last - kLevelsApart : kLevelCount - 1 - kLevelsApart;
    }
    paneCount_ = count;
    active_ = std::min(active_, count - 1);
    emit changed();
    emit panesChanged();
}

void Viewport::setPanes(const std::vector<std::optional<int>>& levels) {
    paneCount_ = static_cast<int>(levels.size());
    for (int pane = 0; pane < paneCount_; ++pane) {
        panes_.at(pane).level = validLevel(levels[pane]);
    }
    active_ = 0;
    unsplit_.reset();
    emit changed();
    emit panesChanged();
}

void Viewport::setActivePane(int pane) {
    pane = std::clamp(pane, 0, paneCount_ - 1);
    if (std::exchange(active_, pane) != pane) {
        emit changed();
        emit panesChanged();
    }
}

void Viewport::setLevel(std::optional<int> level) {
    panes_[active_].level = validLevel(level);
    unsplit_.reset();
    emit changed();
}

void Viewport::setZoned(int pane, bool zoned) {
    if (std::exchange(panes_[pane].zoned, zoned) != zoned) {
        emit changed();
    }
}

std::optional<Zones> Viewport::zones(int pane) const {
    return panes_[pane].zoned && !panes_[pane].level ? std::optional(Zones(goal_, shape_.rate)) : std::nullopt;
}

Hertz Viewport::bandAt(Hertz frequency) const {
    const std::optional<Zones> shown = zones(active_);
    return shown ? shown->bandAt(frequency) : band();
}

ViewPtr Viewport::view(int pane) const {
    const std::optional<Zones> shown = zones(pane);
    return shown ? multiView(*shown) : viewAt(pane, level(pane));
}

void Viewport::setViewMaker(int pane, ViewMaker maker) {
    panes_[pane].viewMaker = std::move(maker);
    emit changed();
}

void Viewport::setLensLevel(std::optional<int> level) {
    lensLevel_ = validLevel(level);
    emit changed();
}

void Viewport::setLaneChoice(int choice) {
    laneChoice_ = choice >= kLanePerChannel && choice < shape_.channels ? choice : kLanePerChannel;
    emit changed();
}

std::vector<std::vector<int>> Viewport::lanes() const {
    std::vector<int> all(shape_.channels);
    std::iota(all.begin(), all.end(), 0);
    if (laneChoice_ != kLanePerChannel) {
        return {laneChoice_ == kMergedLane ? all : std::vector{laneChoice_}};
    }
    std::vector<std::vector<int>> lanes(all.size());
    std::ranges::transform(all, lanes.begin(), [](int channel) { return std::vector{channel}; });
    return lanes;
}

} // namespace ab
