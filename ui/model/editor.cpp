#include "ui/model/editor.h"

#include "core/display/views/views.h"
#include "ui/model/clipboard.h"
#include "ui/model/live_input.h"
#include "ui/model/template_model.h"
#include "ui/model/view_state.h"

#include <QSettings>

namespace ab {
namespace {

/// The usual feather. One that settings of format 1 hold serves for a single recording, and is then forgotten.
Feather takeStoredFeather() {
    QSettings settings;
    const auto take = [&settings](const char* key, double usual, double most) {
        const double stored = settings.value(key, usual).toDouble();
        settings.remove(key);
        return qBound(0.0, stored, most);
    };
    const Feather usual = SelectionModel().feather();
    return {take("selection/feather_s", usual.time, 10), take("selection/feather_hz", usual.band, 10000)};
}

} // namespace

Editor::Editor(const Path& recovery)
    : session(recovery), templates(std::make_unique<TemplateModel>(session, selection)),
      clipboard(std::make_unique<Clipboard>(*this)), input(std::make_unique<LiveInput>(*this)) {
    QObject::connect(&session, &Session::replaced, &viewport, [this] {
        selection.clear();
        selection.setFeather(takeStoredFeather());
        viewport.reset(session.audio().shape());
        restoreView(*this, ownView());
    });
    QObject::connect(&session, &Session::changed, &viewport, [this] { viewport.setShape(session.audio().shape()); });
    keepPlaces();
}

void Editor::keepPlaces() {
    QObject::connect(&session, &Session::aboutToLeave, &viewport, [this] {
        places_[session.frontTab()] = {savedView(*this), selection.shapes(), selection.channels(), selection.feather(),
                                       transport.cursor()};
        std::erase_if(places_, [tabs = session.tabs()](const auto& entry) {
            return std::ranges::count(tabs, entry.first, &Session::TabSummary::id) == 0;
        });
    });
    QObject::connect(&session, &Session::arrived, &viewport, [this] {
        if (const auto found = places_.find(session.frontTab()); found != places_.end()) {
            const Place& place = found->second;
            selection.setFeather(place.feather);
            selection.set(place.shapes, place.channels);
            transport.seek(place.cursor);
        }
    });
}

const std::string& Editor::ownView() const {
    const auto found = places_.find(session.frontTab());
    return found != places_.end() ? found->second.view : session.document().view;
}

Editor::~Editor() = default;

Edit Editor::editOfSelection(std::string_view kind, const Arguments& own) const {
    // An edit that takes no shapes works on the box around them.
    Arguments arguments = findParameter(editKind(kind).parameters, "shapes") != nullptr ? selection.arguments()
                                                                                        : selection.boxArguments();
    arguments.merge(frameArgumentsOf(viewChoice.chosen()));
    if (!viewport.levelIsAutomatic() || arguments.has("frame")) {
        arguments.set("band", viewport.band());
    }
    arguments.set("step", static_cast<double>(monitor.reference())); // for restoring
    arguments.merge(own);
    return {editKind(kind), arguments};
}

std::optional<TimeRange> Editor::selectedStretch() const {
    const Box box = selection.bounds();
    const bool allChannels =
        selection.channels().empty() || std::ssize(selection.channels()) == session.audio().channels();
    const TimeRange time = box.time.within(viewport.wholeTime());
    return selection.isBox() && box.band.covers(viewport.wholeBand()) && allChannels && selection.affected() == "all" &&
                   !time.empty()
               ? std::optional(time)
               : std::nullopt;
}

Arguments Editor::selectedSpan() const {
    if (selection.empty()) {
        return {};
    }
    const TimeRange time = selection.bounds().time.within(viewport.wholeTime());
    Arguments arguments{{"from", time.begin}, {"to", time.end}};
    setChannels(arguments, selection.channels());
    return arguments;
}

bool Editor::setEdge(Qt::Edge edge, double value) {
    Box box = selection.empty() ? Box() : selection.bounds();
    const bool inTime = edge == Qt::LeftEdge || edge == Qt::RightEdge;
    Range<double>& range = inTime ? box.time : box.band;
    if (edge == Qt::LeftEdge || edge == Qt::BottomEdge) {
        range = {value, value < range.end ? range.end : kEndless};
    } else {
        range = {value > range.begin ? range.begin : -kEndless, value};
    }
    if (range.within(inTime ? viewport.wholeTime() : viewport.wholeBand()).empty()) {
        session.tell(Severity::Note, Session::tr("That would leave nothing of the recording selected."));
        return false;
    }
    selection.set({Shape{box}}, selection.channels());
    return true;
}

void Editor::reveal(const Box& box) {
    const TimeRange time = box.time.within(viewport.wholeTime());
    const FrequencyRange band = box.band.within(viewport.wholeBand());
    selection.set(time.empty() || band.empty() ? std::vector<Shape>() : std::vector{Shape{box}}, {});
    revealed_ = selection.shapes();
    transport.seek(time.begin);
    const Raster& view = viewport.goal();
    const double margin = std::max(0.1 * time.size(), (view.time.size() - time.size()) / 2);
    viewport.show(view.time.covers(time) ? view.time : time.widened(margin),
                  view.band.covers(band) || box.band == Box().band ? view.band : viewport.wholeBand(),
                  Viewport::Motion::Glide);
}

void Editor::endReveal() {
    if (selection.shapes() == std::exchange(revealed_, {})) {
        selection.clear();
    }
}

} // namespace ab
