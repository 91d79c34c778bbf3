#include "ui/panels/hum_panel.h"

#include "core/edit/region_arguments.h"
#include "core/features/hum/dehum.h"
#include "ui/canvas/seam_overlay.h"
#include "ui/text.h"

#include <QMouseEvent>
#include <QPainter>
#include <QTreeWidget>

namespace ab {
namespace {

/// A click picks the clearest line within this many pixels, at a resolution that parts lines 10 Hz apart.
constexpr double kPickReach = 6;
constexpr Hertz kPickBand = 4;

} // namespace

HumPanel::HumPanel(const Workbench& workbench)
    : FindingPanel(workbench, "humPanel", tr("Hum"), {tr("Line"), tr("Harmonic"), tr("Level")}),
      fundamental_(new ParameterForm(parametersNamed(editKind("dehum").parameters, {"mains"}), Qt::Vertical)),
      hint_(explanation({})) {
    QMenu& menu = *bench.repairMenu.addMenu(tr("&Hum"));
    QAction* remove = addApply(menu, {"removeHum", tr("&Remove Hum"), qString(editKind("dehum").help)});
    QAction* preview =
        addPreview(menu, {"previewHum", tr("&Preview"), tr("Shows and plays the sound without the ticked lines.")});
    QAction* look = bench.needsRecording(addCommand(
        menu, {"findHum", tr("&Find Lines"), tr("Lists the lines of the hum in the selection.")}, [this] { find(); }));
    pick_ = bench.needsRecording(
        addSwitch(menu, {"pickHum", tr("P&ick"), tr("Takes the fundamental from the next click on the spectrogram.")},
                  [this](bool on) {
                      if (on) {
                          editor.session.tell(Severity::Note, tr("Click the lowest line of the hum."));
                      }
                  }));
    needingLines_ = {addCommand(menu, {"tickAllLines", tr("Tick &All"), tr("Marks every line for removal.")},
                                [this] { tickAll(Qt::Checked); }),
                     addCommand(menu, {"tickNoLines", tr("Tick &None"), tr("Leaves every line in.")},
                                [this] { tickAll(Qt::Unchecked); })};
    needingTicks_ = {preview, remove};

    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 6, this);
    column->addWidget(fundamental_);
    column->addLayout(buttonRow({look, pick_}));
    column->addWidget(hint_);
    column->addWidget(list, 1);
    column->addLayout(buttonRow(needingLines_));
    column->addLayout(buttonRow(needingTicks_));

    // The lines belong to one region and fundamental.
    const auto startOver = [this] {
        jobs.cancel();
        forget();
    };
    connect(fundamental_, &ParameterForm::edited, this, startOver);
    connect(&editor.selection, &SelectionModel::changed, this, startOver);
    connect(list, &QTreeWidget::itemChanged, this, &HumPanel::followTicks);
    connect(list, &QTreeWidget::currentItemChanged, this, [this] { bench.canvas.update(); });
    bench.canvas.addOverlay([this](QPainter& painter, const Lane& lane) { paintLines(painter, lane); });
    bench.canvas.installEventFilter(this);
    showLines({});
}

Edit HumPanel::edit() const {
    Arguments arguments = editor.selection.boxArguments();
    arguments.merge(fundamental_->arguments());
    const std::vector<Hertz> ticked = frequencies(Qt::Checked);
    const std::vector<Hertz> spared = frequencies(Qt::Unchecked);
    if (!spared.empty()) {
        const bool few = !ticked.empty() && ticked.size() < spared.size();
        arguments.set(few ? ArgumentName("only") : ArgumentName("spare"), frequencyListText(few ? ticked : spared));
    }
    return {editKind("dehum"), arguments};
}

bool HumPanel::eventFilter(QObject* watched, QEvent* event) {
    const bool pressed = event->type() == QEvent::MouseButtonPress || event->type() == QEvent::TabletPress;
    if (!pressed || !pick_->isChecked()) {
        return FindingPanel::eventFilter(watched, event);
    }
    const auto& press = *static_cast<QSinglePointEvent*>(event);
    if (press.button() != Qt::LeftButton || !bench.canvas.plotLayout().plot.contains(press.position())) {
        return false;
    }
    pick_->setChecked(false);
    pickAt(press.position());
    event->accept();
    return true;
}

void HumPanel::pickAt(QPointF position) {
    const PlotLayout& layout = bench.canvas.plotLayout();
    const int lane = layout.laneAt(position.y());
    position -= layout.lanes[lane].topLeft();
    const Raster& raster = editor.viewport.raster();
    const TrackPoint point{raster.timeAt(position.x()), raster.frequencyAt(position.y())};
    jobs.replace(
        tr("Looking for hum"),
        [point, audio = editor.session.audio(), reach = kPickReach * raster.hertzPerPixel(point.frequency),
         scope = SeamScope{Box().time, Box().band, editor.viewport.lanes()[lane], kPickBand}](Progress&) {
            return ridgeNear(audio, scope, point, reach).value_or(point).frequency;
        },
        [this](Hertz frequency) {
            fundamental_->setValue("mains", frequency);
            QMetaObject::invokeMethod(this, &HumPanel::find, Qt::QueuedConnection);
        });
}

void HumPanel::find() {
    emit wanted();
    jobs.replace(tr("Looking for hum"), std::bind_front(surveyHum, edit().arguments(), editor.session.audio()),
                 [this](const HumSurvey& survey) {
                     showLines(survey);
                     if (lines_.empty()) {
                         hint_->setText(tr("No hum was found. If you see one, pick its lowest line."));
                     }
                 });
}

void HumPanel::showLines(const HumSurvey& survey) {
    {
        const QSignalBlocker quiet(list);
        list->clear();
        lines_ = survey.lines();
        for (const HumLine& line : lines_) {
            addRow({tr("%1 Hz").arg(decimalText(line.frequency, 1)),
                    line.harmonic > 0 ? QString::number(line.harmonic) : QString("–"),
                    tr("%1 dB").arg(decimalText(line.level, 0))});
            list->topLevelItem(list->topLevelItemCount() - 1)->setCheckState(0, Qt::Checked);
        }
    }
    hint_->setText(lines_.empty()
                       ? tr("Remove Hum needs no settings. Find Lines lets you choose which to remove.")
                       : tr("Hum at %1 Hz. Ticked lines are removed.").arg(decimalText(survey.fundamental(), 2)));
    for (QAction* action : needingLines_) {
        action->setEnabled(!lines_.empty());
    }
    followTicks();
}

std::vector<Hertz> HumPanel::frequencies(Qt::CheckState state) const {
    std::vector<Hertz> matching;
    for (int i = 0; i < std::ssize(lines_); ++i) {
        if (list->topLevelItem(i)->checkState(0) == state) {
            matching.push_back(lines_[i].frequency);
        }
    }
    return matching;
}

void HumPanel::tickAll(Qt::CheckState state) {
    {
        const QSignalBlocker quiet(list);
        for (int i = 0; i < list->topLevelItemCount(); ++i) {
            list->topLevelItem(i)->setCheckState(0, state);
        }
    }
    followTicks();
}

void HumPanel::followTicks() {
    for (QAction* action : needingTicks_) {
        action->setEnabled(editor.session.isOpen() && (lines_.empty() || !frequencies(Qt::Checked).empty()));
    }
    refreshPreview();
    bench.canvas.update();
}

/// A mark at the lane's edge for each line, which leaves the line itself to be seen; the chosen one runs across.
void HumPanel::paintLines(QPainter& painter, const Lane& lane) const {
    constexpr double kMark = 14;
    for (int i = 0; i < std::ssize(lines_) && isVisible(); ++i) {
        if (lane.raster.band.contains(lines_[i].frequency)) {
            const bool chosen = list->topLevelItem(i) == list->currentItem();
            const double y = lane.raster.yOf(lines_[i].frequency);
            QPainterPath mark({0, y});
            mark.lineTo(chosen ? lane.raster.width : kMark, y);
            paintOutline(painter, mark,
                         list->topLevelItem(i)->checkState(0) == Qt::Checked ? kSeamColour : QColor(Qt::gray),
                         chosen ? Qt::DashLine : Qt::SolidLine);
        }
    }
}

} // namespace ab
