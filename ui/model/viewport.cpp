#include "ui/model/viewport.h"

#include "core/edit/region_arguments.h"
#include "ui/text.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QSettings>

#include <numeric>

namespace ab {
namespace {

constexpr Seconds kShortestView = 0.002;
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

Range<double> warped(FrequencyScale scale, FrequencyRange band) {
    return {warp(scale, band.begin), warp(scale, band.end)};
}

FrequencyRange unwarped(FrequencyScale scale, Range<double> range) {
    return {unwarp(scale, range.begin), unwarp(scale, range.end)};
}

Colouring validColouring(const QString& map, double floor, double range) {
    const bool known = std::ranges::count(colourMapKinds(), map.toStdString(), &ColourMapKind::name) > 0;
    return {known ? map.toStdString() : Colouring().map,
            qBound(Colouring::kFloors.begin, floor, Colouring::kFloors.end),
            qBound(Colouring::kRanges.begin, range, Colouring::kRanges.end)};
}

} // namespace

Viewport::Viewport() {
    const QSettings settings;
    colouring_ = validColouring(settings.value("display/map").toString(),
                                settings.value("display/floor", colouring_.floor).toDouble(),
                                settings.value("display/range", colouring_.range).toDouble());
    shown_.scale = goal_.scale = scaleNamed(settings.value("display/scale", "mel").toString().toStdString());
    glider_.setInterval(16);
    glider_.setTimerType(Qt::PreciseTimer);
    connect(&glider_, &QTimer::timeout, this, &Viewport::glide);
}

TimeRange Viewport::wholeTime() const {
    return {0, std::max(static_cast<Seconds>(shape_.frames) / shape_.rate, kShortestView)};
}

void Viewport::reset(const AudioShape& shape) {
    shape_ = shape;
    laneChoice_ = laneChoice_ == kMergedLane ? kMergedLane : kLanePerChannel;
    show(wholeTime(), wholeBand());
}

void Viewport::setShape(const AudioShape& shape) {
    if (std::exchange(shape_, shape) != shape) {
        show(goal_.time, goal_.band);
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
    goal_.time = confined(time, wholeTime(), kShortestView);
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
    show(zoomed(goal_.time, factor, x / goal_.width, kShortestView), goal_.band, motion);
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

void Viewport::setLevel(std::optional<int> level) {
    chosenLevel_ = level ? std::optional(std::clamp(*level, 0, kLevelCount - 1)) : std::nullopt;
    emit changed();
}

void Viewport::setViewMaker(ViewMaker maker) {
    viewMaker_ = std::move(maker);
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

void Viewport::setColouring(const Colouring& colouring) {
    colouring_ = validColouring(qString(colouring.map), colouring.floor, colouring.range);
    QSettings settings;
    settings.setValue("display/map", qString(colouring_.map));
    settings.setValue("display/floor", colouring_.floor);
    settings.setValue("display/range", colouring_.range);
    emit changed();
}

std::string Viewport::save() const {
    QJsonObject view{{"from", goal_.time.begin},
                     {"to", goal_.time.end},
                     {"low", goal_.band.begin},
                     {"high", goal_.band.end},
                     {"scale", qString(nameOf(goal_.scale))},
                     {"lanes", laneChoice_},
                     {"map", qString(colouring_.map)},
                     {"floor", colouring_.floor},
                     {"range", colouring_.range}};
    if (chosenLevel_) {
        view["band"] = band();
    }
    return QJsonDocument(view).toJson(QJsonDocument::Compact).toStdString();
}

void Viewport::restore(const std::string& saved) {
    const QJsonObject view = QJsonDocument::fromJson(QByteArray::fromStdString(saved)).object();
    if (view.isEmpty()) {
        return;
    }
    goal_.scale = scaleNamed(view["scale"].toString().toStdString());
    colouring_ = validColouring(view["map"].toString(), view["floor"].toDouble(colouring_.floor),
                                view["range"].toDouble(colouring_.range));
    const double band = view["band"].toDouble();
    chosenLevel_ = band > 0 ? std::optional(levelOfBand(band)) : std::nullopt;
    const auto range = [&](const char* begin, const char* end, Range<double> whole) {
        const Range<double> read = whole.within({view[begin].toDouble(), view[end].toDouble()});
        return read.empty() ? whole : read;
    };
    show(range("from", "to", wholeTime()), range("low", "high", wholeBand()));
    setLaneChoice(view["lanes"].toInt(kLanePerChannel));
}

} // namespace ab
