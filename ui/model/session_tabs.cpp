#include "core/base/system.h"
#include "ui/model/session.h"
#include "ui/text.h"

/// The part of `Session` that opens, orders and closes recordings.
namespace ab {

bool Session::Tab::hasUnsavedWork() const {
    return !kept || !kept->audio.sameState(document.audio()) || *kept->labels != document.labels() ||
           kept->templates != document.templates();
}

Session::TabPtr Session::blankTab() {
    const Step nothing{.audio = Snapshot({.channels = 1})};
    return std::make_shared<Tab>(Tab{0, {History(nothing)}, {}, nothing});
}

std::vector<Session::TabSummary> Session::tabs() const {
    std::vector<TabSummary> all(tabs_.size());
    std::ranges::transform(tabs_, all.begin(), [](const TabPtr& tab) {
        const Document& document = tab->document;
        return TabSummary{tab->id, document.name(), document.project.empty() ? document.source : document.project,
                          tab->hasUnsavedWork()};
    });
    return all;
}

void Session::show(const TabPtr& tab) {
    emit aboutToLeave();
    front_ = tab;
    front_->lastInFront = ++turns_;
    announceFront();
}

void Session::announceFront() {
    emit replaced();
    emit changed();
    emit arrived();
    emit tabsChanged();
}

void Session::bringForward(TabId id) {
    if (const auto tab = std::ranges::find(tabs_, id, &Tab::id); tab != tabs_.end() && *tab != front_) {
        show(*tab);
    }
}

void Session::close(TabId id) {
    const auto found = std::ranges::find(tabs_, id, &Tab::id);
    if (found == tabs_.end()) {
        return;
    }
    const TabPtr closed = *found;
    tabs_.erase(found);
    if (closed->home.copy) {
        closed->home.copy->discard();
    }
    if (closed == front_) {
        show(tabs_.empty() ? blankTab() : std::ranges::max(tabs_, {}, &Tab::lastInFront));
    } else {
        emit tabsChanged();
    }
}

void Session::discardAll() {
    for (const TabPtr& tab : tabs_) {
        if (tab->home.copy) {
            tab->home.copy->discard();
        }
    }
}

void Session::addTab(const QString& title, std::function<OpenedDocument(Home&, Progress&)> load, bool saved,
                     Done done) {
    auto home = std::make_shared<Home>();
    auto opened = std::make_shared<std::optional<OpenedDocument>>();
    jobs_.add({title,
               {},
               [home, opened, saved, load = std::move(load)](Progress& progress) {
                   lowerThreadPriority();
                   opened->emplace(load(*home, progress));
                   home->journalOrWarn((*opened)->document, saved, (*opened)->warnings);
               },
               [this, home, opened, saved, done = std::move(done)](bool succeeded) {
                   if (succeeded) {
                       const auto& [document, warnings] = **opened;
                       tabs_.push_back(std::make_shared<Tab>(Tab{
                           ++lastId_, document, *home, saved ? std::optional(document.history.current()) : std::nullopt,
                           !saved || !warnings.empty()}));
                       show(tabs_.back());
                       warn(warnings);
                   }
                   if (done) {
                       done(succeeded);
                   }
               }});
}

void Session::openMade(const QString& title, std::function<OpenedDocument(BlockStore&, Progress&)> make, Done done) {
    const auto load = [folder = recoveryFolder_, make = std::move(make)](Home& home, Progress& progress) {
        std::string warning;
        try {
            home.copy = std::make_shared<WorkingCopy>(folder);
            home.store = {home.copy, &home.copy->store()};
        } catch (const Error& cause) {
            home.store = std::make_shared<BlockStore>();
            warning =
                Text::tr("This work could not be recovered after a crash, so save it soon. %1").with(cause.what());
        }
        OpenedDocument opened = make(*home.store, progress);
        if (!warning.empty()) {
            opened.warnings.push_back(warning);
        }
        return opened;
    };
    addTab(title, load, true, std::move(done));
}

void Session::open(const Path& path, Done done) {
    for (const TabPtr& tab : tabs_) { // two copies of a project would be saved over each other
        if (std::error_code ignored; std::filesystem::equivalent(tab->document.project, path, ignored)) {
            bringForward(tab->id);
            return done ? done(true) : void();
        }
    }
    emit opening(path);
    openMade(
        tr("Opening %1").arg(qString(path.filename())),
        [path](BlockStore& store, Progress& progress) { return openDocument(path, store, progress); }, std::move(done));
}

void Session::recover(const std::shared_ptr<WorkingCopy>& copy, Done done) {
    const auto load = [copy](Home& home, Progress& progress) {
        OpenedDocument opened = copy->recover(progress);
        home = {copy, {copy, &copy->store()}};
        return opened;
    };
    addTab(tr("Recovering"), load, false, std::move(done));
}

} // namespace ab
