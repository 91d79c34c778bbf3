#include "core/base/json.h"
#include "core/edit/region_arguments.h"
#include "ui/model/viewport.h"
#include "ui/text.h"

#include <QSettings>

// The colours, rulers and waveform of a viewport, and how settings and projects keep them.
namespace ab {
namespace {

constexpr Range<double> kWaveformShares{0.08, 0.8};

} // namespace

void Viewport::takeColouring(const Colouring& colouring) {
    const bool known = std::ranges::count(colourMapKinds(), colouring.map, &ColourMapKind::name) > 0;
    const auto within = [](Decibels level, Range<Decibels> range) { return qBound(range.begin, level, range.end); };
    colouring_ = {known ? colouring.map : Colouring().map, within(colouring.floor, Colouring::kFloors),
                  within(colouring.range, Colouring::kRanges), within(colouring.tilt, Colouring::kTilts),
                  colouring.evenNoise};
    colouring_ = automaticContrast_ ? withContrast(colouring_, suitedContrast_) : colouring_;
}

void Viewport::recallColouring() {
    const QSettings settings;
    const Colouring usual;
    const Colouring stored{
        settings.value("display/map").toString().toStdString(), settings.value("display/floor", usual.floor).toDouble(),
        settings.value("display/range", usual.range).toDouble(), settings.value("display/tilt").toDouble(), true};
    // Settings that lack the key have levels of the user's own only if those are not the defaults.
    automaticContrast_ =
        settings.value("display/automatic", stored.floor == usual.floor && stored.range == usual.range).toBool();
    takeColouring(stored);
}

void Viewport::recallLook() {
    recallColouring();
    const QSettings settings;
    waveformShown_ = settings.value("display/waveform", true).toBool();
    waveformShare_ = qBound(kWaveformShares.begin, settings.value("display/waveformShare", waveformShare_).toDouble(),
                            kWaveformShares.end);
    notes_ = settings.value("display/notes").toBool();
    const std::string format = settings.value("display/times").toString().toStdString();
    timeFormat_ =
        std::ranges::count(timeFormatParameter().choices, format, &Choice::name) > 0 ? format : Clock().format;
    useClock({timeFormat_});
}

void Viewport::setColouring(const Colouring& colouring) {
    automaticContrast_ = automaticContrast_ && colouring.floor == colouring_.floor &&
                         colouring.range == colouring_.range && colouring.tilt == colouring_.tilt;
    takeColouring(colouring);
    QSettings settings;
    settings.setValue("display/map", qString(colouring_.map));
    settings.setValue("display/floor", colouring_.floor);
    settings.setValue("display/range", colouring_.range);
    settings.setValue("display/tilt", colouring_.tilt);
    settings.setValue("display/automatic", automaticContrast_);
    emit changed();
}

void Viewport::setAutomaticContrast(bool automatic) {
    automaticContrast_ = automatic;
    setColouring(colouring_);
}

void Viewport::setSuitedContrast(const std::optional<Contrast>& contrast) {
    suitedContrast_ = contrast;
    takeColouring(colouring_);
    emit changed();
}

void Viewport::setWaveformShare(double share) {
    waveformShare_ = std::clamp(share, kWaveformShares.begin, kWaveformShares.end);
    QSettings().setValue("display/waveformShare", waveformShare_);
    emit changed();
}

void Viewport::setWaveformShown(bool shown) {
    QSettings().setValue("display/waveform", waveformShown_ = shown);
    setPlain(false);
}

void Viewport::setShowsNotes(bool notes) {
    QSettings().setValue("display/notes", notes_ = notes);
    setPlain(false);
}

void Viewport::setTimeFormat(const std::string& format) {
    QSettings().setValue("display/times", qString(timeFormat_ = format));
    setPlain(false);
}

void Viewport::setPlain(bool plain) {
    plain_ = plain;
    useClock({plain ? Clock().format : timeFormat_, shape_.rate});
    emit clockChanged();
    emit changed();
}

Json Viewport::save() const {
    Json view{{"from", goal_.time.begin},
              {"to", goal_.time.end},
              {"low", goal_.band.begin},
              {"high", goal_.band.end},
              {"scale", nameOf(goal_.scale)},
              {"lanes", laneChoice_},
              {"map", colouring_.map},
              {"floor", colouring_.floor},
              {"range", colouring_.range},
              {"tilt", colouring_.tilt},
              {"even_noise", colouring_.evenNoise},
              {"auto_contrast", automaticContrast_}};
    if (!levelIsAutomatic()) {
        view["band"] = band();
    }
    if (paneCount_ > 1) {
        for (const Pane& pane : std::span(panes_).first(paneCount_)) {
            view["panes"].push_back(pane.level ? Json(bandOfLevel(*pane.level)) : Json());
        }
    }
    return view;
}

void Viewport::restore(const Json& view) {
    if (!view.is_object() || view.empty()) {
        return;
    }
    // A project may hold anything here. What is missing or of another type counts as not given.
    const auto member = [&](const char* key) { return view.value(key, Json()); };
    const auto numberIn = [](const Json& value, double absent) {
        return value.is_number() ? value.get<double>() : absent;
    };
    const auto word = [&](const char* key) { return member(key).is_string() ? member(key).get<std::string>() : ""; };
    goal_.scale = scaleNamed(word("scale"));
    setPlain(member("plain") == true);
    automaticContrast_ = member("auto_contrast") == true;
    takeColouring({word("map"), numberIn(member("floor"), colouring_.floor),
                   numberIn(member("range"), colouring_.range), numberIn(member("tilt"), 0),
                   member("even_noise") == true});
    const Json split = member("panes");
    const Json bands = split.is_array() && !split.empty() ? split : Json::array({member("band")});
    std::vector<std::optional<int>> levels;
    for (size_t pane = 0; pane < std::min<size_t>(bands.size(), kMostPanes); ++pane) {
        const double band = numberIn(bands[pane], 0);
        levels.push_back(band > 0 ? std::optional(levelOfBand(band)) : std::nullopt);
    }
    setPanes(levels);
    const auto range = [&](const char* begin, const char* end, Range<double> whole) {
        const Range<double> read = whole.within({numberIn(member(begin), 0), numberIn(member(end), 0)});
        return read.empty() ? whole : read;
    };
    show(range("from", "to", wholeTime()), range("low", "high", wholeBand()));
    setLaneChoice(member("lanes").is_number_integer() ? member("lanes").get<int>() : kLanePerChannel);
}

} // namespace ab
