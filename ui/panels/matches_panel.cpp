#include "ui/panels/matches_panel.h"

#include "core/document/template_library.h"
#include "core/io/label_file.h"
#include "ui/canvas/clip_picture.h"
#include "ui/canvas/overlays.h"
#include "ui/canvas/rulers.h"
#include "ui/files/file_dialogs.h"
#include "ui/text.h"

#include <QKeyEvent>
#include <QPainter>
#include <QTreeWidget>

#include <map>

namespace ab {
namespace {

constexpr QRgb kMatchColour = 0xff5fe0f0;
constexpr QSize kMatchThumbnail(56, 34);
/// Sound that is heard before and after a match.
constexpr Seconds kMatchContext = 0.3;

} // namespace

MatchesPanel::MatchesPanel(const Workbench& workbench)
    : FindingPanel(workbench, "matchesPanel", tr("Matches"), {tr("Time"), tr("Score"), tr("Speed"), tr("dB")}),
      model_(*editor.templates), thumbnail_(new QLabel), name_(plainLabel()), status_(explanation({})),
      threshold_(new ParameterForm(parametersNamed(searchParameters(), {"threshold"}), Qt::Vertical)),
      treatment_(new ParameterForm(
          parametersNamed(editKind("remove").parameters, {"action", "method", "fill", "db", "eq_hz", "eq_octaves"}),
          Qt::Vertical)),
      replacement_(new QPushButton) {
    addActions();
    status_->setObjectName("matchStatus");
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    replacement_->setObjectName("replacementButton");
    replacement_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    replacement_->setFocusPolicy(Qt::TabFocus);
    list->installEventFilter(this);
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
    connect(&model_, &TemplateModel::ticksChanged, this, &MatchesPanel::showTicks);
    connect(&model_, &TemplateModel::settingsChanged, this, &MatchesPanel::showSettings);
    connect(list, &QTreeWidget::currentItemChanged, this, &MatchesPanel::goToCurrent);
    connect(list, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        model_.setTicked({model_.matches()[list->indexOfTopLevelItem(item)]}, item->checkState(0) == Qt::Checked);
    });
    connect(&editor.monitor.previewJobs(), &JobQueue::busyChanged, this, [this] {
        if (!editor.monitor.previewJobs().busy() && std::exchange(playWhenPreviewed_, false) &&
            editor.monitor.previewing()) {
            editor.transport.play();
        }
    });
    bench.canvas.addOverlay([this](QPainter& painter, const Lane& lane) { paintMatches(painter, lane); });
    showTemplate();
    showSettings();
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
    addCommand(menu, {"tickAll", tr("&Tick All"), tr("Ticks every match in the list.")},
               [this] { model_.setTicked(model_.matches(), true); });
    addCommand(menu, {"tickNone", tr("&Untick All"), tr("Unticks every match in the list.")},
               [this] { model_.setTicked(model_.matches(), false); });
    menu.addSeparator();
    addCommand(menu,
               {"exportMatches", tr("&Save List…"), tr("Writes the ticked matches as labels, for Audacity or Raven.")},
               [this] { exportLabels(); });
    addPreview(menu, {"previewMatches", tr("Pre&view"),
                      tr("Shows and plays the result for all ticked matches. Hold C to compare.")});
    addCommand(
        menu,
        {"applyMatches", tr("&Apply"), tr("Treats all ticked matches, as one undo step."), {Qt::CTRL | Qt::Key_R}},
        [this] { apply(); });
}

bool MatchesPanel::eventFilter(QObject* watched, QEvent* event) {
    // In the list, Delete unticks the match and does not erase the sound that it selects.
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (key == nullptr || current() == nullptr || (key->key() != Qt::Key_Delete && key->key() != Qt::Key_Backspace)) {
        return FindingPanel::eventFilter(watched, event);
    }
    if (event->type() == QEvent::KeyPress) {
        model_.setTicked({*current()}, !model_.isTicked(*current()));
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
        name_->setText(qString(model_.clip().name));
    }
}

void MatchesPanel::showMatches() {
    if (model_.searching() && model_.matches().empty()) {
        emit wanted();
    }
    const QSignalBlocker quiet(list);
    const QVariant chosen = list->currentItem() != nullptr ? list->currentItem()->data(0, Qt::UserRole) : QVariant();
    list->clear();
    const bool transposed = model_.settings().number("semitones") > 0;
    list->headerItem()->setText(2, transposed ? tr("Pitch") : tr("Speed"));
    for (const Match& match : model_.matches()) {
        addRow({timeText(std::max(match.placement.from, 0.0)), decimalText(match.score, 2),
                transposed ? decimalText(12 * std::log2(frequencyFactor(match.placement)), 1)
                           : decimalText(match.placement.speed, 3),
                decimalText(match.level, 0)});
        QTreeWidgetItem* row = list->topLevelItem(list->topLevelItemCount() - 1);
        row->setData(0, Qt::UserRole, match.placement.from);
        if (chosen == match.placement.from) {
            list->setCurrentItem(row);
        }
    }
    showTicks();
}

void MatchesPanel::showTicks() {
    const QSignalBlocker quiet(list);
    const std::vector<Match>& matches = model_.matches();
    for (int row = 0; row < list->topLevelItemCount(); ++row) {
        list->topLevelItem(row)->setCheckState(0, model_.isTicked(matches[row]) ? Qt::Checked : Qt::Unchecked);
    }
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
    for (const char* name : {"previousMatch", "nextMatch", "hearBefore", "tickAll", "tickNone"}) {
        bench.action(name)->setEnabled(!matches.empty());
    }
    bench.action("hearAfter")->setEnabled(!matches.empty() && ready);
    bench.action("exportMatches")->setEnabled(ticked > 0);
    bench.action("previewMatches")->setEnabled(ticked > 0 && ready);
    bench.action("applyMatches")->setEnabled(ticked > 0 && ready);
    refreshPreview();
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
    showTicks();
}

const Match* MatchesPanel::current() const {
    const int row = list->indexOfTopLevelItem(list->currentItem());
    return row < 0 ? nullptr : &model_.matches()[row];
}

void MatchesPanel::step(int direction) {
    emit wanted();
    const int count = list->topLevelItemCount();
    const int row = list->indexOfTopLevelItem(list->currentItem());
    list->setCurrentItem(
        list->topLevelItem(row < 0 ? (direction > 0 ? 0 : count - 1) : (row + direction + count) % count));
    goToCurrent();
}

void MatchesPanel::goToCurrent() {
    if (const Match* match = current()) {
        // In a view this much longer than the match, it could not be made out.
        constexpr double kMostInView = 40;
        const TimeRange time = match->time().widened(kMatchContext);
        editor.reveal({time});
        if (const Raster& view = editor.viewport.goal(); view.time.size() > kMostInView * time.size()) {
            editor.viewport.show(time.widened(3 * time.size()), view.band, Viewport::Motion::Glide);
        }
    }
}

void MatchesPanel::hear(bool after) {
    editor.transport.stop();
    current() == nullptr ? step(1) : goToCurrent();
    editor.monitor.endPreview();
    playWhenPreviewed_ = after;
    after ? editor.monitor.preview(model_.editOf({*current()})) : editor.transport.play();
}

void MatchesPanel::apply() {
    editor.monitor.endPreview();
    editor.session.apply(edit(), [this, before = editor.session.audio()](bool done) {
        if (done) {
            model_.putAway(before);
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

void MatchesPanel::paintMatches(QPainter& painter, const Lane& lane) const {
    if (!isVisible()) {
        return;
    }
    struct Tag {
        QPointF corner;
        QColor colour;
    };
    std::multimap<double, Tag, std::greater<>> tags;
    for (const Match& match : model_.matches()) {
        if (match.time().within(lane.raster.time).empty()) {
            continue;
        }
        const bool ticked = model_.isTicked(match);
        const QColor colour = &match == current() ? QColor(Qt::white)
                              : ticked            ? QColor(kMatchColour)
                                                  : QColor(190, 190, 190, 170);
        const QRectF box = lane.rectOf({match.time(), match.band});
        QPainterPath outline;
        outline.addRect(box);
        paintOutline(painter, outline, colour, ticked ? Qt::SolidLine : Qt::DashLine);
        if (lane.index == 0) {
            const QPointF corner(std::max(box.left(), 0.0),
                                 std::max(box.top() - painter.fontMetrics().height() - 6, 2.0));
            tags.emplace(match.score, Tag{corner, colour});
        }
    }
    // Where tags would overlap, that of the better match shows.
    std::vector<QRectF> drawn;
    for (const auto& [score, tag] : tags) {
        if (std::ranges::none_of(drawn, [x = tag.corner.x()](const QRectF& other) {
                return std::abs(other.left() - x) <= other.width();
            })) {
            drawn.push_back(paintTag(painter, tag.corner, decimalText(score, 2), tag.colour));
        }
    }
}

} // namespace ab
