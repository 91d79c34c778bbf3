#include "ui/panels/matches_panel.h"

#include "core/document/template_library.h"
#include "core/io/label_file.h"
#include "ui/canvas/clip_picture.h"
#include "ui/canvas/rulers.h"
#include "ui/files/file_dialogs.h"
#include "ui/panels/match_overlay.h"
#include "ui/text.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QTreeWidget>

namespace ab {
namespace {

constexpr QSize kMatchThumbnail(56, 34);
/// Sound that is heard before and after a match.
constexpr Seconds kMatchContext = 0.3;

auto findChosen(const std::vector<Match>& matches, const std::optional<Placement>& chosen) {
    return std::ranges::find_if(matches, [&](const Match& match) { return match.placement == chosen; });
}

} // namespace

MatchesPanel::MatchesPanel(const Workbench& workbench)
    : FindingPanel(workbench, "matchesPanel", tr("Matches"), {tr("Time"), tr("Score"), tr("Speed"), tr("dB")}),
      model_(*editor.templates), thumbnail_(new QLabel), name_(plainLabel()), status_(explanation({})),
      threshold_(new ParameterForm(parametersNamed(searchParameters(), {"threshold"}), Qt::Vertical)),
      treatment_(new ParameterForm(
          parametersNamed(editKind("remove").parameters, {"action", "method", "fill", "db", "eq_hz", "eq_octaves"}),
          Qt::Vertical)),
      replacement_(new QPushButton), borderline_(figureList("borderlineList", tr("Borderline"), {{}, {}, {}, {}})) {
    addActions();
    status_->setObjectName("matchStatus");
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    replacement_->setObjectName("replacementButton");
    replacement_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    replacement_->setFocusPolicy(Qt::TabFocus);
    list->setContextMenuPolicy(Qt::ActionsContextMenu);
    list->addActions({bench.action("tickAll"), bench.action("tickNone"), bench.action("findAgain")});

    QBoxLayout* words = tightLayout(QBoxLayout::TopToBottom, 0);
    words->addWidget(name_);
    words->addWidget(status_);
    QBoxLayout* head = tightLayout(QBoxLayout::LeftToRight, 8);
    head->addWidget(thumbnail_);
    head->addLayout(words, 1);
    QBoxLayout* listening = tightLayout(QBoxLayout::LeftToRight, 2);
    for (const char* name : {"previousMatch", "nextMatch", "hearBefore", "hearAfter"}) {
        QToolButton* button = toolButton(bench.action(name));
        button->setObjectName(QString(name) + "Button");
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        listening->addWidget(button);
    }
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 5, this);
    column->addLayout(head);
    column->addWidget(threshold_);
    column->addWidget(list, 1);
    column->addWidget(borderlineSection_ = makeBorderlineSection());
    column->addLayout(listening);
    column->addWidget(treatment_);
    column->addWidget(replacement_);
    column->addLayout(
        buttonRow({bench.action("exportMatches"), bench.action("previewMatches"), bench.action("applyMatches")}));

    alignTitles(*this);

    bench.jobs.watch(model_.jobs(), [this] { model_.jobs().cancel(); });
    for (ParameterForm* form : {threshold_, treatment_}) {
        connect(form, &ParameterForm::edited, this, [this, form] { model_.set(form->arguments()); });
    }
    connect(replacement_, &QPushButton::clicked, this, [this] {
        askFileToOpen(
            *this, tr("Replacement"), folderOf(editor.session.document()), {soundFilter()}, [this](const Path& path) {
                jobs.replace(
                    tr("Opening %1").arg(qString(path.filename())), [path](Progress&) { return readClip(path); },
                    [this](const Clip& clip) {
                        model_.set({{"replacement", clip}});
                    });
            });
    });
    connect(&model_, &TemplateModel::templateChanged, this, &MatchesPanel::showTemplate);
    connect(&model_, &TemplateModel::matchesChanged, this, &MatchesPanel::showMatches);
    connect(&model_, &TemplateModel::settingsChanged, this, &MatchesPanel::showSettings);
    connectLists();
    connect(&editor.viewport, &Viewport::clockChanged, this, &MatchesPanel::showMatches);
    bench.canvas.addOverlay([this](QPainter& painter, const Lane& lane) {
        if (isVisible()) {
            paintMatches(painter, lane, model_, current());
        }
    });
    showTemplate();
    showSettings();
}

QWidget* MatchesPanel::makeBorderlineSection() {
    constexpr int kRowsShown = 2;
    borderline_->setHeaderHidden(true);
    borderline_->setFixedHeight(kRowsShown * (fontMetrics().height() + 4) + 6);
    // Its columns stand under the titles of the list above.
    for (int column = 1; column < borderline_->columnCount(); ++column) {
        borderline_->header()->setSectionResizeMode(column, QHeaderView::Fixed);
    }
    connect(list->header(), &QHeaderView::sectionResized, this,
            [this](int column, int, int width) { borderline_->setColumnWidth(column, width); });
    QLabel* title = plainLabel();
    title->setText(tr("Borderline"));
    QPalette amber = title->palette();
    amber.setColor(QPalette::WindowText,
                   QColor(kBorderlineColour).darker(palette().window().color().lightness() > 128 ? 200 : 100));
    title->setPalette(amber);
    QBoxLayout* head = tightLayout(QBoxLayout::LeftToRight, 2);
    head->addWidget(title, 1);
    for (const char* name : {"reviewMatches", "acceptMatch", "rejectMatch"}) {
        QToolButton* button = toolButton(bench.action(name));
        button->setObjectName(QString(name) + "Button");
        head->addWidget(button);
    }
    auto* section = new QWidget;
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 2, section);
    column->addLayout(head);
    column->addWidget(borderline_);
    return section;
}

void MatchesPanel::connectLists() {
    for (QTreeWidget* rows : {list, borderline_}) {
        rows->installEventFilter(this);
        const auto chooseRow = [this, rows](QTreeWidgetItem* item) {
            if (item != nullptr) {
                choose((rows == list ? model_.matches() : model_.borderline())[rows->indexOfTopLevelItem(item)]);
            }
        };
        connect(rows, &QTreeWidget::currentItemChanged, this, chooseRow);
        connect(rows, &QTreeWidget::itemClicked, this, chooseRow);
    }
    connect(list, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        // Deciding may take rows away, so it waits until the list has done with this one.
        QTimer::singleShot(0, this,
                           [this, match = model_.matches()[list->indexOfTopLevelItem(item)],
                            right = item->checkState(0) == Qt::Checked] {
                               if (std::ranges::count(model_.matches(), match.placement, &Match::placement) > 0) {
                                   model_.decide(match, right);
                               }
                           });
    });
}

void MatchesPanel::addBorderlineActions(QMenu& menu) {
    addCommand(
        menu,
        {"reviewMatches",
         tr("&Review Borderline"),
         tr("Plays the best candidate under the threshold. Y takes it and N turns it down, and the next one plays."),
         {Qt::Key_F2}},
        [this] { review(); })
        ->setIconText(tr("▸ Review"));
    addCommand(menu,
               {"acceptMatch", tr("&Yes, It Is the Sound"),
                tr("Ticks the chosen match, and favours those like it. In the lists, its key is Y.")},
               [this] { decide(true); })
        ->setIconText(tr("Yes"));
    addCommand(menu,
               {"rejectMatch", tr("No, It Is Something &Else"),
                tr("Unticks the chosen match, and doubts those like it. In the lists, its key is N.")},
               [this] { decide(false); })
        ->setIconText(tr("No"));
}

void MatchesPanel::addActions() {
    QMenu& menu = *bench.repairMenu.addMenu(tr("&Matches"));
    addCommand(menu,
               {"findAgain",
                tr("Find A&gain"),
                tr("Searches the recording as it is now for the template."),
                {Qt::CTRL | Qt::SHIFT | Qt::Key_F}},
               [this] { model_.search(); });
    addCommand(menu, {"previousMatch", tr("&Previous"), tr("Goes to the match before."), {Qt::SHIFT | Qt::Key_F3}},
               [this] { step(-1); });
    addCommand(menu, {"nextMatch", tr("&Next"), tr("Goes to the next match."), {Qt::Key_F3}}, [this] { step(1); });
    addCommand(menu, {"hearBefore", tr("Hear &Before"), tr("Plays the chosen match as it is."), {Qt::Key_F5}}, [this] {
        hear(false);
    })->setIconText(tr("▸ Before"));
    addCommand(menu,
               {"hearAfter", tr("Hear A&fter"), tr("Plays the chosen match as Apply would leave it."), {Qt::Key_F6}},
               [this] { hear(true); })
        ->setIconText(tr("▸ After"));
    menu.addSeparator();
    addBorderlineActions(menu);
    addCommand(menu, {"tickAll", tr("&Tick All"), tr("Ticks every match in the list.")},
               [this] { model_.tickAll(true); });
    addCommand(menu, {"tickNone", tr("&Untick All"), tr("Unticks every match in the list.")},
               [this] { model_.tickAll(false); });
    menu.addSeparator();
    addCommand(menu,
               {"exportMatches", tr("&Save List…"), tr("Writes the ticked matches as labels, for Audacity or Raven.")},
               [this] { exportLabels(); });
    addPreview(menu, {"previewMatches", tr("Pre&view"),
                      tr("Shows and plays the result for all ticked matches. Hold C to compare.")});
    setApplying(addCommand(
        menu,
        {"applyMatches", tr("&Apply"), tr("Treats all ticked matches, as one undo step."), {Qt::CTRL | Qt::Key_R}},
        [this] { apply(); }));
}

bool MatchesPanel::eventFilter(QObject* watched, QEvent* event) {
    // In the lists, these keys decide on a match. They do not erase the sound that it selects, or change the tool.
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    const int code = key != nullptr && key->modifiers() == Qt::NoModifier ? key->key() : 0;
    const bool toggles = code == Qt::Key_Delete || code == Qt::Key_Backspace;
    if (!toggles && code != Qt::Key_Y && code != Qt::Key_N) {
        return FindingPanel::eventFilter(watched, event);
    }
    if (event->type() == QEvent::KeyPress && current() != nullptr) {
        decide(toggles ? !model_.isTicked(*current()) : code == Qt::Key_Y);
    }
    event->accept();
    return true;
}

void MatchesPanel::showTemplate() {
    thumbnail_->setVisible(model_.hasTemplate());
    name_->setVisible(model_.hasTemplate());
    if (model_.hasTemplate()) {
        QImage picture = ClipPicture(model_.clip()).thumbnail(kMatchThumbnail * devicePixelRatioF());
        picture.setDevicePixelRatio(devicePixelRatioF());
        thumbnail_->setPixmap(QPixmap::fromImage(picture));
        const QString name = qString(model_.clip().name);
        name_->setText(model_.exampleCount() == 1
                           ? name
                           : tr("%1 and %2 more").arg(name, QString::number(model_.exampleCount() - 1)));
    }
}

void MatchesPanel::showMatches() {
    if (model_.searching() && model_.matches().empty()) {
        emit wanted();
    }
    list->headerItem()->setText(2, model_.settings().number("semitones") > 0 ? tr("Pitch") : tr("Speed"));
    showIn(*list, model_.matches());
    showIn(*borderline_, model_.borderline());
    showState();
    refreshPreview();
}

void MatchesPanel::showIn(QTreeWidget& rows, const std::vector<Match>& matches) {
    // The rows are kept and rewritten, so that a list stays where it was scrolled to.
    const QSignalBlocker quiet(&rows);
    while (rows.topLevelItemCount() > std::ssize(matches)) {
        delete rows.topLevelItem(rows.topLevelItemCount() - 1);
    }
    rows.selectionModel()->clear();
    const bool transposed = model_.settings().number("semitones") > 0;
    for (int row = 0; row < std::ssize(matches); ++row) {
        const Match& match = matches[row];
        QTreeWidgetItem* item = row < rows.topLevelItemCount() ? rows.topLevelItem(row) : new QTreeWidgetItem(&rows);
        setFigures(*item, {timeText(std::max(match.placement.from, 0.0)), decimalText(match.score, 2),
                           transposed ? decimalText(12 * std::log2(frequencyFactor(match.placement)), 1)
                                      : decimalText(match.placement.speed, 3),
                           decimalText(match.level, 0)});
        if (&rows == list) {
            item->setCheckState(0, model_.isTicked(match) ? Qt::Checked : Qt::Unchecked);
        }
        if (match.placement == chosen_) {
            rows.setCurrentItem(item);
        }
    }
}

void MatchesPanel::showState() {
    const std::vector<Match>& matches = model_.matches();
    const bool doubts = !model_.borderline().empty();
    if (!doubts && borderline_->hasFocus()) {
        list->setFocus();
    }
    borderlineSection_->setVisible(doubts);
    const size_t ticked = model_.ticked().size();
    status_->setText(!model_.hasTemplate()
                         ? tr("Drag a box around one occurrence of a sound with the template tool (T).")
                     : model_.searching() ? tr("Searching… %1 so far").arg(matches.size())
                     : !model_.searched() ? tr("%1 finds it again.").arg(keyText(*bench.action("findAgain")))
                     : matches.empty()    ? tr("Not found at this threshold")
                                          : tr("%1 found, %2 ticked").arg(matches.size()).arg(ticked));
    const bool ready =
        !model_.searching() && (model_.settings().word("action") != "replace" || model_.settings().has("replacement"));
    bench.action("findAgain")->setEnabled(model_.hasTemplate());
    for (const char* name : {"previousMatch", "nextMatch", "tickAll", "tickNone"}) {
        bench.action(name)->setEnabled(!matches.empty());
    }
    bench.action("reviewMatches")->setEnabled(model_.searched());
    bench.action("acceptMatch")->setEnabled(current() != nullptr);
    bench.action("rejectMatch")->setEnabled(current() != nullptr);
    bench.action("hearBefore")->setEnabled(!matches.empty() || current() != nullptr);
    bench.action("hearAfter")->setEnabled(bench.action("hearBefore")->isEnabled() && ready);
    bench.action("exportMatches")->setEnabled(ticked > 0);
    bench.action("previewMatches")->setEnabled(ticked > 0 && ready);
    bench.action("applyMatches")->setEnabled(ticked > 0 && ready);
    bench.canvas.update();
}

void MatchesPanel::showSettings() {
    const Arguments& settings = model_.settings();
    const std::string& action = settings.word("action");
    threshold_->setValue("threshold", settings.value("threshold"));
    treatment_->setValue("action", action);
    treatment_->setShown("fill", settings.word("method") == "stamp" && (action == "remove" || action == "replace"));
    treatment_->setShown("db", action == "gain" || action == "equalise");
    treatment_->setShown("eq_hz", action == "equalise");
    treatment_->setShown("eq_octaves", action == "equalise");
    replacement_->setVisible(action == "replace");
    replacement_->setText(settings.has("replacement")
                              ? plainMenuText(tr("With “%1”").arg(qString(settings.get<Clip>("replacement").name)))
                              : tr("Choose the Replacement…"));
    showState();
    refreshPreview();
}

const Match* MatchesPanel::current() const {
    for (const std::vector<Match>* matches : {&model_.matches(), &model_.borderline()}) {
        if (const auto match = findChosen(*matches, chosen_); match != matches->end()) {
            return &*match;
        }
    }
    return nullptr;
}

void MatchesPanel::step(int direction) {
    emit wanted();
    const std::vector<Match>& matches = model_.matches();
    const auto count = std::ssize(matches);
    const auto row = findChosen(matches, chosen_) - matches.begin();
    choose(matches[row == count ? (direction > 0 ? 0 : count - 1) : (row + direction + count) % count]);
}

void MatchesPanel::choose(const Match& match) {
    // In a view this much longer than the match, it could not be made out.
    constexpr double kMostInView = 40;
    chosen_ = match.placement;
    for (QTreeWidget* rows : {list, borderline_}) {
        const std::vector<Match>& matches = rows == list ? model_.matches() : model_.borderline();
        const QSignalBlocker quiet(rows);
        rows->setCurrentItem(rows->topLevelItem(static_cast<int>(findChosen(matches, chosen_) - matches.begin())));
    }
    const TimeRange time = match.time().widened(kMatchContext);
    editor.reveal({time});
    if (const Raster& view = editor.viewport.goal(); view.time.size() > kMostInView * time.size()) {
        editor.viewport.show(time.widened(3 * time.size()), view.band, Viewport::Motion::Glide);
    }
    showState();
}

void MatchesPanel::review() {
    if (model_.borderline().empty()) {
        editor.session.tell(Severity::Note, tr("There are no borderline candidates to review."));
        return;
    }
    emit wanted();
    borderline_->setFocus();
    choose(model_.borderline().front());
    hear(false);
}

void MatchesPanel::decide(bool right) {
    const Match match = *current();
    const bool reviewing = std::ranges::count(model_.borderline(), match) > 0;
    model_.decide(match, right);
    if (reviewing) {
        model_.borderline().empty() ? editor.transport.stop() : review();
    }
}

void MatchesPanel::hear(bool after) {
    editor.transport.stop();
    current() == nullptr ? step(1) : choose(*current());
    editor.monitor.endPreview();
    after ? editor.monitor.preview(model_.editOf({*current()})) : editor.transport.play();
}

void MatchesPanel::apply() {
    editor.monitor.endPreview();
    editor.session.apply(edit(), [this, before = editor.session.audio()](bool done) {
        if (done) {
            model_.putAway(before);
            editor.endReveal();
        }
    });
}

void MatchesPanel::exportLabels() {
    askLabelsToWrite(
        *this, besideDocument(editor.session.document(), tr(" matches") + ".txt"),
        [this, labels = labelsOf(model_.ticked(), model_.clip().name)](const Path& path, LabelFormat format) {
            editor.session.write(path, [=](const Document& document, Progress&) {
                writeLabelFile(path, labels, format, document.audio().nyquist());
            });
        });
}

} // namespace ab
