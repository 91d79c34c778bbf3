#include "core/edit/song.h"
#include "ui/model/session.h"
#include "ui/text.h"

/// The part of `Session` that gives an input its tab, and takes in what was recorded.
namespace ab {

void Session::refill(Tab filled) {
    const auto found = std::ranges::find(tabs_, filled.id, &Tab::id);
    if (found == tabs_.end()) {
        filled.id = ++lastId_;
        show(tabs_.emplace_back(std::make_shared<Tab>(std::move(filled))));
        return;
    }
    const TabPtr tab = *found;
    const bool renewed = tab == front_ && filled.document.audio().shape() != tab->document.audio().shape();
    if (renewed) {
        emit aboutToLeave();
    }
    filled.lastInFront = tab->lastInFront;
    *tab = std::move(filled);
    renewed ? announceFront() : emit tabsChanged();
}

TabId Session::showLive(TabId id, const std::string& title, const AudioShape& shape) {
    const Step nothing{.title = title, .audio = Snapshot(shape)};
    const bool known = hasTab(id);
    refill({id, {History(nothing)}, {}, nothing});
    return known ? id : lastId_;
}

void Session::keepTake(TabId id, const Document& take, const std::shared_ptr<WorkingCopy>& copy) {
    refill({id, take, {copy, {copy, &copy->store()}}});
}

void Session::insertTake(const Song& take, TimeRange place, Done done) {
    const QString title = tr("Record “%1”").arg(qString(take.name));
    const auto work = [take, place, name = title.toStdString()](Draft& draft, Progress& progress) {
        const Seconds end = draft.document.audio().duration(); // it may have been shortened meanwhile
        const Arguments arguments{{"at", std::min(place.begin, end)},
                                  {"to", std::min(place.end, end)},
                                  {"sound", std::make_shared<const Song>(take)}};
        applyAll({{editKind("insert"), arguments}}, draft, progress);
        History& history = draft.document.history;
        Step step = history.current();
        step.title = name;
        step.standing.named = true;
        history.moveTo(history.position() - 1);
        history.push(std::move(step));
    };
    transact(title, work, std::move(done));
}

} // namespace ab
