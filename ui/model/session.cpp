#include "ui/model/session.h"

#include "core/base/system.h"
#include "core/document/project_file.h"
#include "core/edit/recipe.h"
#include "ui/text.h"

namespace ab {
namespace {

/// Editing goes on when the journal cannot be written, with a warning.
void journalOrWarn(WorkingCopy* copy, const Document& document, bool saved, std::vector<std::string>& warnings) {
    try {
        if (copy != nullptr) {
            copy->record(document, saved);
        }
    } catch (const Error& cause) {
        warnings.push_back(
            Text::tr("This work could not be recovered after a crash, so save it soon. %1").with(cause.what()));
    }
}

} // namespace

Session::Session(Path recoveryFolder)
    : recoveryFolder_(std::move(recoveryFolder)), document_{History({.audio = Snapshot({.channels = 1})})},
      kept_(document_.history.current()) {
    tellFailuresOf(jobs_);
}

void Session::tellFailuresOf(const JobQueue& queue) {
    connect(&queue, &JobQueue::failed, this, [this](const QString& message) { tell(Severity::Failure, message); });
}

bool Session::hasUnsavedWork() const {
    return !kept_ || !kept_->audio.sameState(audio()) || *kept_->labels != document_.labels() ||
           kept_->templates != document_.templates();
}

void Session::warn(const std::vector<std::string>& warnings) {
    QStringList lines;
    for (const std::string& warning : warnings) {
        lines << qString(warning);
    }
    if (!lines.isEmpty()) {
        tell(Severity::Warning, lines.join('\n'));
    }
}

void Session::replace(const QString& title, std::function<OpenedDocument(Home&, Progress&)> load, bool saved,
                      Done done) {
    auto home = std::make_shared<Home>();
    auto opened = std::make_shared<std::optional<OpenedDocument>>();
    jobs_.add({title,
               {},
               [home, opened, saved, load = std::move(load)](Progress& progress) {
                   lowerThreadPriority();
                   opened->emplace(load(*home, progress));
                   journalOrWarn(home->copy.get(), (*opened)->document, saved, (*opened)->warnings);
               },
               [this, home, opened, saved, done = std::move(done)](bool succeeded) {
                   if (succeeded) {
                       discard();
                       home_ = *home;
                       ++opened_;
                       openedWithLosses_ = !saved || !(*opened)->warnings.empty();
                       document_ = std::move((*opened)->document);
                       kept_ = saved ? std::optional(document_.history.current()) : std::nullopt;
                       emit replaced();
                       emit changed();
                       warn((*opened)->warnings);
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
    replace(title, load, true, std::move(done));
}

void Session::open(const Path& path, Done done) {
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
    replace(tr("Recovering"), load, false, std::move(done));
}

std::function<void()> Session::wayBack(const std::string& view) {
    const Path file = document_.project.empty() ? document_.source : document_.project;
    if (file.empty()) {
        return {};
    }
    if (hasUnsavedWork()) {
        return [this, file] { open(file); };
    }
    Document document = document_;
    document.view = view;
    const auto load = [document, earlier = home_](Home& home, Progress&) {
        home = earlier;
        return OpenedDocument{document};
    };
    return [this, load, title = tr("Opening %1").arg(qString(document.name()))] { replace(title, load, true, {}); };
}

void Session::discard() {
    if (home_.copy) {
        home_.copy->discard();
    }
}

void Session::transact(const QString& title, std::function<void(Draft&, Progress&)> work, Done done) {
    struct State {
        Home home;
        std::optional<Draft> draft;
        bool changed = false;
    };
    auto state = std::make_shared<State>();
    jobs_.add({title,
               [this, state, asked = opened_] {
                   if (isOpen() && asked == opened_) {
                       state->home = home_;
                       state->draft.emplace(Draft{document_, *home_.store});
                   }
               },
               [state, work = std::move(work)](Progress& progress) {
                   if (!state->draft) {
                       throw Cancelled();
                   }
                   lowerThreadPriority();
                   Draft& draft = *state->draft;
                   const History before = draft.document.history;
                   work(draft, progress);
                   state->changed = draft.saved || draft.document.history != before;
                   if (state->changed) {
                       journalOrWarn(state->home.copy.get(), draft.document, draft.saved, draft.warnings);
                   }
               },
               [this, state, done = std::move(done)](bool succeeded) {
                   if (succeeded && state->changed) {
                       const auto splices = state->draft->document.history.splicesSince(document_.history);
                       if (!splices.empty()) {
                           emit aboutToSplice();
                       }
                       document_ = state->draft->document;
                       openedWithLosses_ = openedWithLosses_ && !state->draft->saved;
                       kept_ = state->draft->saved ? document_.history.current() : kept_;
                       if (const auto copy = home_.copy; copy && !state->draft->saved) {
                           flusher_.cancel();
                           flusher_.add({{}, {}, [copy](Progress&) { copy->flush(); }});
                       }
                       emit changed();
                       if (!splices.empty()) {
                           emit spliced(splices);
                       }
                   }
                   if (succeeded) {
                       for (const std::string& note : state->draft->notes) {
                           tell(Severity::Note, qString(note));
                       }
                       warn(state->draft->warnings);
                       emit marked(state->draft->marks);
                   }
                   if (done) {
                       done(succeeded);
                   }
               }});
}

void Session::apply(const Edit& edit, Done done) {
    apply(
        qString(edit.title()), [edit] { return std::vector{edit}; }, std::move(done));
}

void Session::applyAll(const std::vector<Edit>& edits, Draft& draft, Progress& progress) {
    const Snapshot before = draft.document.audio();
    bool rebuiltPeaks = false;
    forEachEdit(edits, edits.size() > 1, progress, [&](const Edit& edit, Progress& part) {
        Outcome outcome = draft.document.apply(edit, draft.store, part);
        draft.marks = std::move(outcome.marks);
        rebuiltPeaks = rebuiltPeaks || outcome.rebuiltPeaks;
        std::ranges::move(outcome.warnings, std::back_inserter(draft.warnings));
        if (!outcome.summary.empty()) {
            draft.notes = {std::move(outcome.summary)};
        }
    });
    if (rebuiltPeaks) {
        std::ranges::move(overloadWarnings(draft.document.audio()), std::back_inserter(draft.warnings));
    }
    if (draft.notes.empty() && draft.document.audio().sameState(before)) {
        draft.notes = {Text::tr("There was nothing to change there.").str()};
    }
}

void Session::apply(const QString& title, std::function<std::vector<Edit>()> edits, Done done) {
    transact(
        title, [list = std::move(edits)](Draft& draft, Progress& progress) { applyAll(list(), draft, progress); },
        std::move(done));
}

void Session::amend(const QString& title, std::function<std::optional<Amendment>(const StepPtr&)> decide, Done done) {
    const auto work = [decision = std::move(decide)](Draft& draft, Progress& progress) {
        History& history = draft.document.history;
        if (const std::optional<Amendment> amendment = decision(history.steps()[history.position()])) {
            history.moveTo(history.position() - (amendment->replaces ? 1 : 0));
            applyAll({amendment->edit}, draft, progress);
        }
    };
    transact(title, work, std::move(done));
}

void Session::changeLabels(const QString& title, std::function<void(std::vector<Label>&)> change, Done done) {
    transact(
        title,
        [name = title.toStdString(), change = std::move(change)](Draft& draft, Progress&) {
            std::vector<Label> labels = draft.document.labels();
            change(labels);
            if (labels != draft.document.labels()) {
                draft.document.setLabels(std::move(labels), name);
            }
        },
        std::move(done));
}

void Session::change(const QString& title, std::function<void(Document&)> change, Done done) {
    transact(
        title, [run = std::move(change)](Draft& draft, Progress&) { run(draft.document); }, std::move(done));
}

void Session::undo() {
    transact(tr("Undo"),
             [](Draft& draft, Progress&) { draft.document.history.moveTo(draft.document.history.position() - 1); });
}

void Session::redo() {
    transact(tr("Redo"),
             [](Draft& draft, Progress&) { draft.document.history.moveTo(draft.document.history.position() + 1); });
}

void Session::moveTo(int position) {
    transact(tr("Undo"), [position](Draft& draft, Progress&) { draft.document.history.moveTo(position); });
}

void Session::save(const Path& path, const std::string& view, Done done) {
    const auto work = [path, view](Draft& draft, Progress& progress) {
        draft.document.view = view;
        saveProject(path, draft.document, progress);
        draft.document.project = std::filesystem::absolute(path);
        draft.saved = true;
        draft.notes = {Text::tr("Saved “%1”.").with(path.filename())};
    };
    transact(tr("Saving %1").arg(qString(path.filename())), work, std::move(done));
}

void Session::exportTo(const Path& path, const ExportOptions& options, Done done) {
    auto report = std::make_shared<ExportReport>();
    const auto work = [path, options, report](Draft& draft, Progress& progress) {
        *report = draft.document.exportTo(path, options, progress);
        draft.notes = {Text::tr("Exported “%1” as %2.").with(path.filename(), encodingTitle(report->encoding))};
    };
    transact(tr("Exporting %1").arg(qString(path.filename())), work,
             [this, report, done = std::move(done)](bool succeeded) {
                 if (succeeded && report->holdsSound && document_.project.empty()) {
                     const History& history = document_.history;
                     kept_ = {.audio = audio(),
                              .labels = (report->holdsLabels ? history.current() : *history.steps().front()).labels};
                     emit keptChanged();
                 }
                 warn(report->warnings);
                 if (done) {
                     done(succeeded);
                 }
             });
}

void Session::write(const Path& path, std::function<void(const Document&, Progress&)> write) {
    transact(tr("Exporting %1").arg(qString(path.filename())),
             [path, write = std::move(write)](Draft& draft, Progress& progress) {
                 write(draft.document, progress);
                 draft.notes = {Text::tr("Exported “%1”.").with(path.filename())};
             });
}

} // namespace ab
