#include "ui/panels/library_panel.h"

#include "ui/canvas/clip_picture.h"
#include "ui/files/file_dialogs.h"
#include "ui/text.h"

#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>

namespace ab {
namespace {

constexpr QSize kLibraryThumbnail(64, 36);

/// `clip` with a number after its name if another sound has that name, so that keeping never loses one.
Clip withFreeName(Clip clip, const std::vector<Clip>& others) {
    const std::string name = clip.name;
    for (int number = 2;
         std::ranges::any_of(others, [&](const Clip& other) { return other.name == clip.name && other != clip; });
         ++number) {
        clip.name = name + " " + std::to_string(number);
    }
    return clip;
}

} // namespace

LibraryPanel::LibraryPanel(const Workbench& workbench)
    : Panel(workbench, "libraryPanel", tr("Templates")), model_(*editor.templates), name_(new QLineEdit),
      list_(new QListWidget) {
    addActions();
    name_->setObjectName("templateName");
    name_->setAccessibleName(tr("The template’s name"));
    name_->setPlaceholderText(tr("No template yet"));
    name_->setMaxLength(100);
    list_->setObjectName("templateList");
    list_->setAccessibleName(tr("Kept templates"));
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    list_->addActions({bench.action("findKept"), bench.action("addKeptExample"), bench.action("replaceWithKept"),
                       bench.action("dropKept")});
    list_->setIconSize(kLibraryThumbnail);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    list_->setMinimumHeight(2 * kLibraryThumbnail.height() + 16);

    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 6, this);
    const auto addButtons = [&](std::initializer_list<const char*> names) {
        QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 6);
        for (const char* name : names) {
            row->addWidget(pushButton(bench.action(name)));
        }
        column->addLayout(row);
    };
    addButtons({"findSelection", "findFile"});
    column->addWidget(name_);
    addButtons({"keepInLibrary", "keepInProject"});
    column->addWidget(list_, 1);
    addButtons({"findKept", "replaceWithKept", "dropKept"});

    editor.session.tellFailuresOf(jobs_);
    bench.jobs.watch(jobs_, [] {});
    connect(name_, &QLineEdit::editingFinished, this, [this] {
        const QString typed = name_->text().simplified();
        if (model_.hasTemplate()) {
            model_.rename(typed.isEmpty() ? model_.clip().name : typed.toStdString());
        }
    });
    connect(name_, &QLineEdit::returnPressed, &bench.canvas, qOverload<>(&QWidget::setFocus));
    connect(&model_, &TemplateModel::templateChanged, this, [this] {
        name_->setText(qString(model_.clip().name));
        enable();
    });
    connect(list_, &QListWidget::currentRowChanged, this, &LibraryPanel::enable);
    connect(list_, &QListWidget::itemActivated, bench.action("findKept"), &QAction::trigger);
    connect(&editor.session, &Session::changed, this, [this] {
        if (isVisible() && stored_ != editor.session.document().templates()) {
            reload();
        }
    });
    enable();
}

void LibraryPanel::addActions() {
    QMenu& menu = *bench.repairMenu.addMenu(tr("Tem&plates"));
    bench
        .needsSelection(addCommand(menu,
                                   {"findSelection",
                                    tr("Find the &Selection"),
                                    tr("Makes the selection the template, and finds it everywhere."),
                                    {Qt::CTRL | Qt::Key_F}},
                                   [this] { model_.takeSelection(); }))
        ->setIconText(tr("From Selection"));
    bench
        .needsRecording(addCommand(
            menu, {"findFile", tr("Find a &File…"), tr("Makes a sound file the template, and finds it everywhere.")},
            [this] {
                askFileToOpen(*this, tr("Template"), folderOf(editor.session.document()), {soundFilter()},
                              [this](const Path& path) { model_.takeFile(path); });
            }))
        ->setIconText(tr("From File…"));
    bench.needsSelection(
        addCommand(menu,
                   {"addExample", tr("&Add the Selection as an Example"),
                    tr("Makes the selection a further example of the template’s sound, and adds what it finds.")},
                   [this] { model_.addSelection(); }));
    menu.addSeparator();
    addCommand(menu, {"keepInLibrary", tr("Keep in &Library"), tr("Keeps the template for all recordings.")},
               [this] { keep(false); });
    addCommand(menu,
               {"keepInProject", tr("Keep in &Project"), tr("Keeps the template with this recording, in its project.")},
               [this] { keep(true); });
    menu.addSeparator();
    addCommand(menu, {"findKept", tr("F&ind"), tr("Finds the chosen template everywhere.")},
               [this] { model_.takeClip(chosen()->clip); });
    addCommand(menu,
               {"addKeptExample", tr("Add as an &Example"),
                tr("Makes the chosen template a further example of the sound that is sought.")},
               [this] { model_.addClip(chosen()->clip); });
    addCommand(
        menu, {"replaceWithKept", tr("&Replace With"), tr("Makes the chosen sound the one that replaces the matches.")},
        [this] {
            model_.set({{"action", std::string("replace")}, {"replacement", chosen()->clip}});
            bench.action("matchesPanelTab")->trigger();
        });
    addCommand(menu, {"dropKept", tr("&Delete"), tr("Deletes the chosen template.")}, [this] { dropChosen(); });
}

void LibraryPanel::showEvent(QShowEvent*) {
    reload();
}

void LibraryPanel::reload(const std::function<void(const TemplateLibrary&)>& change) {
    stored_ = editor.session.document().templates();
    auto entries = std::make_shared<std::vector<Entry>>();
    auto warnings = std::make_shared<std::vector<std::string>>();
    jobs_.add({tr("Reading the library"),
               {},
               [=, stored = stored_, size = kLibraryThumbnail * devicePixelRatioF()](Progress&) {
                   const TemplateLibrary library;
                   if (change) {
                       change(library);
                   }
                   for (const bool inProject : {true, false}) {
                       for (const Clip& clip : inProject ? stored : library.list(*warnings)) {
                           entries->push_back({clip, inProject, ClipPicture(clip).thumbnail(size)});
                       }
                   }
               },
               [this, entries, warnings](bool done) {
                   if (done) {
                       list_->clear();
                       entries_ = std::move(*entries);
                       showEntries();
                       editor.session.warn(*warnings);
                   }
               }});
}

void LibraryPanel::showEntries() {
    for (const Entry& entry : entries_) {
        const QString where = entry.inProject ? tr("%1 s, in the project") : tr("%1 s, in the library");
        QIcon icon(QPixmap::fromImage(entry.thumbnail));
        icon.addPixmap(QPixmap::fromImage(entry.thumbnail), QIcon::Selected);
        list_->addItem(new QListWidgetItem(icon, qString(entry.clip.name).simplified() + '\n' +
                                                     where.arg(decimalText(entry.clip.duration(), 2))));
    }
    enable();
}

const LibraryPanel::Entry* LibraryPanel::chosen() const {
    return list_->currentRow() < 0 ? nullptr : &entries_[list_->currentRow()];
}

void LibraryPanel::enable() {
    name_->setEnabled(model_.hasTemplate());
    for (const char* name : {"keepInLibrary", "keepInProject"}) {
        bench.action(name)->setEnabled(model_.hasTemplate());
    }
    for (const char* name : {"findKept", "addKeptExample", "replaceWithKept", "dropKept"}) {
        bench.action(name)->setEnabled(chosen() != nullptr && editor.session.isOpen());
    }
}

void LibraryPanel::keep(bool inProject) {
    bench.canvas.setFocus(); // takes in a name that is still being typed
    emit wanted();
    if (inProject) {
        editor.session.change(tr("Keeping the template"), [clip = model_.clip()](Document& document) {
            document.storeTemplate(withFreeName(clip, document.templates()));
        });
    } else {
        reload([clip = model_.clip()](const TemplateLibrary& library) {
            std::vector<std::string> ignored;
            library.keep(withFreeName(clip, library.list(ignored)));
        });
    }
}

void LibraryPanel::dropChosen() {
    const std::string name = chosen()->clip.name;
    if (chosen()->inProject) {
        editor.session.change(tr("Deleting the template"), [name](Document& document) { document.dropTemplate(name); });
        return;
    }
    auto* question =
        new QMessageBox(QMessageBox::Question, tr("Delete Template"), {}, QMessageBox::Yes | QMessageBox::Cancel, this);
    question->setTextFormat(Qt::PlainText);
    question->setText(tr("Delete “%1” from the library? This cannot be undone.").arg(qString(name)));
    question->setAttribute(Qt::WA_DeleteOnClose);
    connect(question->button(QMessageBox::Yes), &QAbstractButton::clicked, this,
            [this, name] { reload([name](const TemplateLibrary& library) { library.drop(name); }); });
    question->open();
}

} // namespace ab
