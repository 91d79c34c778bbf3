#include "ui/model/session.h"

#include "core/base/numbers.h"
#include "core/base/system.h"
#include "core/document/project_file.h"
#include "core/edit/recipe.h"
#include "core/revision/revision.h"
#include "ui/text.h"

namespace ab {

void Session::Home::journalOrWarn(const Document& document, bool saved, std::vector<std::string>& warnings) const {
    try {
        if (copy) {
            copy->record(document, saved);
        }
    } catch (const Error& cause) {
        warnings.push_back(
            Text::tr("This work could not be recovered after a crash, so save it soon. %1").with(cause.what()));
    }
}

Session::Session(Path recoveryFolder) : recoveryFolder_(std::move(recoveryFolder)) {
    tellFailuresOf(jobs_);
}

void Session::tellFailuresOf(const JobQueue& queue) {
    connect(&queue, &JobQueue::failed, this, [this](const QString& message) { tell(Severity::Failure, message); });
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

void Session::adopt(Tab& tab, const Draft& draft) {
    const bool inFront = &tab == front_.get();
    const std::vector<Splice> splices = draft.document.history.splicesSince(tab.document.history);
    if (inFront && !splices.empty()) {
        emit aboutToSplice();
    }
    tab.document = draft.document;
    tab.openedWithLosses = tab.openedWithLosses && !draft.saved;
    tab.kept = draft.saved ? tab.document.history.current() : tab.kept;
    if (const auto copy = tab.home.copy; copy && !draft.saved && !std::exchange(tab.awaitsFlush, true)) {
        const auto begin = [this, id = tab.id] {
            if (const auto own = std::ranges::find(tabs_, id, &Tab::id); own != tabs_.end()) {
                (*own)->awaitsFlush = false;
            }
        };
        flusher_.add({{}, begin, [copy](Progress&) { copy->flush(); }});
    }
    if (inFront) {
        emit changed();
    }
    if (inFront && !splices.empty()) {
        emit spliced(splices);
    }
    emit tabsChanged();
}

void Session::transact(const QString& title, Work work, Done done) {
    struct State {
        std::optional<Draft> draft;
        bool changed = false;
    };
    auto state = std::make_shared<State>();
    jobs_.add({title,
               [this, state, tab = front_] {
                   if (std::ranges::count(tabs_, tab) > 0 && tab->home.store) {
                       state->draft.emplace(Draft{tab->document, *tab->home.store});
                   }
               },
               [state, home = front_->home, work = std::move(work)](Progress& progress) {
                   if (!state->draft || !home.store) { // its tab has gone, or had no sound when this was asked for
                       throw Cancelled();
                   }
                   lowerThreadPriority();
                   Draft& draft = *state->draft;
                   const History before = draft.document.history;
                   work(draft, progress);
                   state->changed = draft.saved || draft.document.history != before;
                   if (state->changed) {
                       home.journalOrWarn(draft.document, draft.saved, draft.warnings);
                   }
               },
               [this, state, tab = front_, done = std::move(done)](bool succeeded) {
                   if (succeeded) {
                       Draft& draft = *state->draft;
                       if (state->changed) {
                           adopt(*tab, draft);
                       }
                       for (std::vector<std::string>* sentences : {&draft.notes, &draft.warnings}) {
                           for (std::string& sentence : *sentences) {
                               sentence.insert(0, tab == front_ ? "" : tab->document.name() + ": ");
                           }
                       }
                       for (const std::string& note : draft.notes) {
                           tell(Severity::Note, qString(note));
                       }
                       warn(draft.warnings);
                       if (tab == front_) {
                           emit marked(draft.marks);
                       }
                   }
                   if (done) {
                       done(succeeded);
                   }
               }});
}

void Session::transactInFront(const QString& title, Work work, Done done) {
    transact(title, std::move(work), [this, id = frontTab(), own = std::move(done)](bool succeeded) {
        if (own) {
            own(succeeded && id == frontTab());
        }
    });
}

void Session::apply(const Edit& edit, Done done) {
    apply(
        qString(edit.title()), [edit] { return std::vector{edit}; }, std::move(done));
}

void Session::applyAll(const std::vector<Edit>& edits, Draft& draft, Progress& progress) {
    const Snapshot before = draft.document.audio();
    forEachEdit(edits, edits.size() > 1, progress, [&](const Edit& edit, Progress& part) {
        Outcome outcome = draft.document.apply(edit, draft.store, part);
        draft.marks = std::move(outcome.marks);
        std::ranges::move(outcome.warnings, std::back_inserter(draft.warnings));
        if (!outcome.summary.empty()) {
            draft.notes = {std::move(outcome.summary)};
        }
    });
    std::ranges::move(overloadWarnings(draft.document.audio(), before), std::back_inserter(draft.warnings));
    if (draft.notes.empty() && draft.document.audio().sameState(before)) {
        draft.notes = {Text::tr("There was nothing to change there.").str()};
    }
}

void Session::apply(const QString& title, std::function<std::vector<Edit>()> edits, Done done) {
    transactInFront(
        title, [list = std::move(edits)](Draft& draft, Progress& progress) { applyAll(list(), draft, progress); },
        std::move(done));
}

void Session::applyInTurn(const QString& title, std::function<Edit(const Document&)> edit) {
    transact(title, [make = std::move(edit)](Draft& draft, Progress& progress) {
        applyAll({make(draft.document)}, draft, progress);
    });
}

void Session::amend(const QString& title, std::function<std::optional<Amendment>(const StepPtr&)> decide, Done done) {
    const auto work = [decision = std::move(decide)](Draft& draft, Progress& progress) {
        History& history = draft.document.history;
        if (const std::optional<Amendment> amendment = decision(history.steps()[history.position()])) {
            history.moveTo(history.position() - (amendment->replaces ? 1 : 0));
            applyAll({amendment->edit}, draft, progress);
        }
    };
    transactInFront(title, work, std::move(done));
}

void Session::changeLabels(const QString& title, std::function<void(std::vector<Label>&)> change, Done done) {
    transactInFront(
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
    transactInFront(
        title, [run = std::move(change)](Draft& draft, Progress&) { run(draft.document); }, std::move(done));
}

void Session::revise(int id, const Revision& revision, Done done) {
    const auto work = [id, revision](Draft& draft, Progress& progress) {
        if (const std::optional<int> position = draft.document.history.positionOf(id)) {
            const Snapshot before = draft.document.audio();
            Revision placed = revision;
            placed.step = *position;
            draft.warnings = ab::revise(draft.document, placed, draft.store, progress).warnings;
            std::ranges::move(overloadWarnings(draft.document.audio(), before), std::back_inserter(draft.warnings));
        }
    };
    transactInFront(tr("Redoing the later steps"), work, std::move(done));
}

// The list looks much the same after a revision is undone or redone, so a note names it.
void Session::undo() {
    transact(tr("Undo"), [](Draft& draft, Progress&) {
        History& history = draft.document.history;
        if (history.undoesRevision()) {
            draft.notes = {Text::tr("Undone: %1.").with(history.editions()[history.edition()]->title)};
        }
        history.undo();
    });
}

void Session::redo() {
    transact(tr("Redo"), [](Draft& draft, Progress&) {
        History& history = draft.document.history;
        if (history.redoesRevision()) {
            draft.notes = {Text::tr("Redone: %1.").with(history.editions()[history.edition() + 1]->title)};
        }
        history.redo();
    });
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
        const Path first = report->files.front().filename();
        draft.notes = {
            report->files.size() > 1 ? Text::tr("Exported %1 files, from “%2” to “%3”.")
                                           .with(report->files.size(), first, report->files.back().filename())
            : report->loudness ? Text::tr("Exported “%1” as %2, at %3 LUFS.")
                                     .with(first, encodingTitle(report->encoding), roundedTo(1, *report->loudness))
                               : Text::tr("Exported “%1” as %2.").with(first, encodingTitle(report->encoding))};
        draft.warnings = report->warnings;
    };
    transact(tr("Exporting %1").arg(qString(path.filename())), work,
             [this, tab = front_, report, path, options, done = std::move(done)](bool succeeded) {
                 if (succeeded) {
                     tab->exports[options.range ? 1 : 0] = {path, options};
                 }
                 if (succeeded && report->holdsSound && tab->document.project.empty()) {
                     const History& history = tab->document.history;
                     tab->kept = {.audio = history.current().audio,
                                  .labels =
                                      (report->holdsLabels ? history.current() : *history.steps().front()).labels};
                     emit tabsChanged();
                 }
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
