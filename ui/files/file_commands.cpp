#include "ui/files/file_commands.h"

#include "core/base/failure_message.h"
#include "core/document/demo.h"
#include "core/document/project_file.h"
#include "core/document/recipe_file.h"
#include "ui/canvas/picture.h"
#include "ui/files/export_dialog.h"
#include "ui/files/recipe_consent.h"
#include "ui/files/recovery_dialog.h"
#include "ui/model/view_state.h"
#include "ui/text.h"

#include <QMessageBox>
#include <QSettings>

namespace ab {
namespace {

constexpr int kRecentFiles = 10;
constexpr const char* kRecentKey = "files/recent";

void rememberRecent(const Path& path) {
    QSettings settings;
    QStringList recent = settings.value(kRecentKey).toStringList();
    recent.prepend(QFileInfo(qString(path)).absoluteFilePath());
    recent.removeDuplicates();
    settings.setValue(kRecentKey, recent.mid(0, kRecentFiles));
}

} // namespace

FileCommands::FileCommands(const Workbench& bench, QObject* parent)
    : QObject(parent), bench_(bench), session_(bench.editor.session), window_(*bench.canvas.window()) {
    addOpening();
    bench.fileMenu.addSeparator();
    addSaving();
    bench.fileMenu.addSeparator();
    bench.needsRecording(addCommand(
        bench.fileMenu, {"close", tr("&Close"), tr("Closes the recording in front."), {Qt::CTRL | Qt::Key_W}},
        [this] { close(session_.frontTab()); }));
    addCommand(bench.fileMenu, {"quit", tr("&Quit"), tr("Closes Audio Brush."), {Qt::CTRL | Qt::Key_Q}},
               [this] { window_.close(); });
}

void FileCommands::addOpening() {
    QMenu& menu = bench_.fileMenu;
    addCommand(
        menu,
        {"open", tr("&Open…"), tr("Opens a sound file, a video’s sound track or a project."), {Qt::CTRL | Qt::Key_O}},
        [this] {
            askFilesToOpen(window_, tr("Open"), folderOf(session_.document()), {soundFilter(true)},
                           [this](const std::vector<Path>& paths) {
                               std::ranges::for_each(paths, [this](const Path& path) { open(path); });
                           });
        });
    QMenu* recent = menu.addMenu(tr("Open &Recent"));
    recent->setObjectName("recentMenu");
    recent->setToolTipsVisible(true);
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecent(*recent); });
    addCommand(menu,
               {"openDemo", tr("Open the &Demonstration"),
                tr("Opens a piece with barks, a whistle, hum, clicks and beeps to practise on.")},
               [this] { openDemo(); });
    addCommand(menu, {"recover", tr("Reco&ver Unsaved Work…"), tr("Looks for work that a crash left behind.")},
               [this] { offerRecovery(true); });
}

void FileCommands::addSaving() {
    QMenu& menu = bench_.fileMenu;
    const auto add = [&](const ActionSpec& spec, const std::function<void()>& run) {
        bench_.needsRecording(addCommand(menu, spec, run));
    };
    add({"save", tr("&Save Project"), tr("Saves the sound with its history, labels and view."), {Qt::CTRL | Qt::Key_S}},
        [this] { save(false); });
    add({"saveAs",
         tr("Save Project &As…"),
         tr("Saves the project under another name."),
         {Qt::CTRL | Qt::SHIFT | Qt::Key_S}},
        [this] { save(true); });
    menu.addSeparator();
    add({"export", tr("&Export…"), tr("Writes the edited sound to a file."), {Qt::CTRL | Qt::Key_E}},
        [this] { askToExport(window_, bench_.editor, ExportScope::Whole); });
    bench_.needsSelection(addCommand(menu,
                                     {"exportSelection",
                                      tr("Export Se&lection…"),
                                      tr("Writes the stretch of time that the selection spans."),
                                      {Qt::CTRL | Qt::SHIFT | Qt::Key_E}},
                                     [this] { askToExport(window_, bench_.editor, ExportScope::Selection); }));
    add({"exportPicture", tr("Export &Picture…"), tr("Writes the view, with its rulers, as a PNG or SVG.")},
        [this] { exportPicture(); });
    menu.addSeparator();
    add({"exportRecipe", tr("Export Re&cipe…"), tr("Writes the edits so far as a recipe, to run on other files.")},
        [this] { exportRecipe(); });
    add({"applyRecipe", tr("Apply Rec&ipe…"), tr("Runs the edits of a recipe on this recording.")}, [this] {
        askFileToOpen(window_, tr("Apply Recipe"), folderOf(session_.document()), {tr("Recipes (*.json)")},
                      [this](const Path& path) { applyRecipe(path); });
    });
}

void FileCommands::applyRecipe(const Path& path) {
    try {
        askToUseRecipe(window_, path, [this, path](const std::vector<Edit>& edits) {
            if (const std::vector<Path> files = filesReadBy(edits); !files.empty()) {
                session_.tell(Severity::Note,
                              qString(Text::tr("The recipe reads “%1”.")
                                          .with(listText(std::vector<std::string>(files.begin(), files.end())))));
            }
            session_.apply(qString(path.filename()), [edits] { return edits; });
        });
    } catch (const std::exception& failure) {
        session_.tell(Severity::Failure, qString(messageOf(failure)));
    }
}

void FileCommands::listRecent(QMenu& menu) {
    menu.clear();
    for (const QString& name : QSettings().value(kRecentKey).toStringList()) {
        addCommand(menu, {"recentFile", plainMenuText(QFileInfo(name).fileName()), name},
                   [this, name] { open(pathOf(name)); });
    }
    menu.addSeparator();
    addCommand(menu, {"clearRecent", tr("&Clear the List"), tr("Forgets the recent files.")}, [] {
        QSettings().remove(kRecentKey);
    })->setEnabled(QSettings().contains(kRecentKey));
}

void FileCommands::open(const Path& path) {
    session_.open(path, [path](bool done) {
        if (done) {
            rememberRecent(path);
        }
    });
}

void FileCommands::openDemo() {
    for (const Session::TabSummary& tab : session_.tabs()) {
        if (tab.name == Text::tr("Demonstration").str() && tab.file.empty() && !tab.unsaved) {
            session_.bringForward(tab.id);
            return;
        }
    }
    session_.openMade(tr("Making the demonstration"),
                      [](BlockStore& store, Progress&) { return OpenedDocument{demoDocument(store)}; });
}

void FileCommands::close(TabId tab) {
    whenSafe([tab](TabId other) { return other == tab; }, [this, tab] { session_.close(tab); });
}

void FileCommands::offerRecovery(bool askedFor) {
    auto found = std::make_shared<std::vector<std::shared_ptr<WorkingCopy>>>();
    session_.jobs().add(
        {tr("Looking for unsaved work"),
         {},
         [found, folder = session_.recoveryFolder()](Progress&) { *found = WorkingCopy::abandoned(folder); },
         [this, found, askedFor](bool) {
             if (!found->empty()) {
                 auto* dialog = new RecoveryDialog(window_, std::move(*found));
                 connect(dialog, &QDialog::accepted, this, [this, dialog] {
                     std::ranges::for_each(dialog->chosen(), [this](const auto& copy) { session_.recover(copy); });
                 });
                 dialog->open();
             } else if (askedFor) {
                 session_.tell(Severity::Note, tr("There is no unsaved work to recover."));
             }
         }});
}

void FileCommands::whenSafe(const std::function<bool(TabId)>& atStake, const std::function<void()>& proceed) {
    if (session_.jobs().busy()) {
        // Queued, so that the job queue is idle again by then.
        session_.jobs().add({{},
                             {},
                             [](Progress&) {},
                             [this, atStake, proceed](bool done) {
                                 if (done) {
                                     QTimer::singleShot(0, this,
                                                        [this, atStake, proceed] { whenSafe(atStake, proceed); });
                                 }
                             }});
        return;
    }
    for (const Session::TabSummary& tab : session_.tabs()) {
        if (tab.unsaved && atStake(tab.id)) {
            session_.bringForward(tab.id);
            const auto others = [atStake, settled = tab.id](TabId other) { return other != settled && atStake(other); };
            askAboutUnsaved([this, others, proceed] { whenSafe(others, proceed); });
            return;
        }
    }
    proceed();
}

void FileCommands::askAboutUnsaved(const std::function<void()>& proceed) {
    if (std::exchange(asking_, true)) {
        return;
    }
    auto* box = new QMessageBox(QMessageBox::NoIcon, tr("Unsaved Work"), {}, QMessageBox::Cancel, &window_);
    box->setTextFormat(Qt::PlainText);
    box->setText(tr("“%1” has work that is not saved.\n\nA project keeps the history and labels; an export keeps the "
                    "sound but no history.")
                     .arg(qString(session_.document().name())));
    box->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* saveButton = box->addButton(tr("&Save Project"), QMessageBox::AcceptRole);
    QPushButton* exportButton = box->addButton(tr("&Export…"), QMessageBox::AcceptRole);
    QPushButton* discardButton = box->addButton(tr("&Discard"), QMessageBox::DestructiveRole);
    saveButton->setObjectName("save");
    discardButton->setObjectName("discard");
    box->setDefaultButton(saveButton);
    connect(box, &QDialog::finished, this, [=, this] {
        asking_ = false;
        if (box->clickedButton() == saveButton) {
            save(false, proceed);
        } else if (box->clickedButton() == exportButton) {
            askToExport(window_, bench_.editor, ExportScope::Whole, proceed);
        } else if (box->clickedButton() == discardButton) {
            proceed();
        }
    });
    box->open();
}

void FileCommands::save(bool askName, const std::function<void()>& then) {
    const auto saveTo = [this, then](const Path& path, int /*filter*/) {
        session_.save(path, savedView(bench_.editor), [path, then](bool done) {
            if (done) {
                rememberRecent(path);
            }
            if (done && then) {
                then();
            }
        });
    };
    const Document& document = session_.document();
    if (askName || document.project.empty() || session_.openedWithLosses()) {
        askFileToWrite(window_, tr("Save Project"), besideDocument(document, qString(std::string(kProjectExtension))),
                       {tr("Audio Brush project (*.abrush)")}, saveTo);
    } else {
        saveTo(document.project, 0);
    }
}

void FileCommands::exportPicture() {
    askFileToWrite(window_, tr("Export Picture"), besideDocument(session_.document(), ".png"),
                   {tr("PNG picture (*.png)"), tr("SVG drawing (*.svg)")}, [this](const Path& path, int) {
                       session_.write(path,
                                      [path, figure = bench_.canvas.figure()](const Document&, Progress& progress) {
                                          writePicture(path, figure, progress);
                                      });
                   });
}

void FileCommands::exportRecipe() {
    askFileToWrite(window_, tr("Export Recipe"), besideDocument(session_.document(), ".json"), {tr("Recipes (*.json)")},
                   [this](const Path& path, int) {
                       session_.write(path, [path](const Document& document, Progress&) {
                           writeRecipeFile(path, document.history);
                       });
                   });
}

} // namespace ab
