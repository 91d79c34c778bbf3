#include "ui/panels/checkup_panel.h"

#include "core/edit/region_arguments.h"
#include "core/features/checkup/checkup.h"
#include "core/features/checkup/remedies.h"
#include "ui/canvas/seam_overlay.h"
#include "ui/text.h"

#include <QHeaderView>
#include <QPainter>
#include <QPointer>
#include <QShowEvent>
#include <QStyledItemDelegate>
#include <QTreeWidget>

namespace ab {
namespace {

/// A finding is played from so long before it to so long after, but for no longer than this.
constexpr Seconds kHeardAround = 0.7;
constexpr Seconds kLongestHeard = 8;
/// It is shown with this share of its size around it, and at least so much.
constexpr double kShownAround = 0.15;
constexpr Seconds kLeastShownTime = 0.15;
constexpr Hertz kLeastShownBand = 400;

/// Two lines: what was found, and more quietly where. Both are quiet while the findings are out of date.
class FindingRows final : public QStyledItemDelegate {
public:
    FindingRows(std::function<bool()> current, QObject* parent)
        : QStyledItemDelegate(parent), current_(std::move(current)) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        constexpr QMargins kMargins(7, 3, 4, 3);
        const bool chosen = option.state.testFlag(QStyle::State_Selected);
        if (chosen) {
            painter->fillRect(option.rect, option.palette.highlight());
        }
        const QStringList lines = index.data().toString().split('\n');
        const QRect inside = option.rect - kMargins;
        for (const bool first : {true, false}) {
            painter->setPen(option.palette.color(chosen && current_()  ? QPalette::HighlightedText
                                                 : first && current_() ? QPalette::Text
                                                                       : QPalette::Light));
            painter->drawText(
                inside, Qt::AlignLeft | (first ? Qt::AlignTop : Qt::AlignBottom),
                option.fontMetrics.elidedText(first ? lines.front() : lines.back(), Qt::ElideRight, inside.width()));
        }
    }

private:
    std::function<bool()> current_;
};

QString placeText(const Finding& finding, const Snapshot& audio) {
    const TimeRange time = finding.time;
    QString place = time.covers({0, audio.duration()}) ? CheckupPanel::tr("Throughout")
                    : finding.spots.size() == 1 || timeText(time.begin, 1) == timeText(time.end, 1)
                        ? CheckupPanel::tr("At %1").arg(timeText(time.begin))
                        : CheckupPanel::tr("%1 to %2").arg(timeText(time.begin, 1), timeText(time.end, 1));
    if (std::ssize(finding.channels) == audio.channels()) {
        return place;
    }
    QStringList numbers;
    for (const int channel : finding.channels) {
        numbers << QString::number(channel + 1);
    }
    //: Where a fault is, such as "At 0:01.500, channel 2".
    return CheckupPanel::tr("%1, channel %2").arg(place, numbers.join(", "));
}

QString remedyText(FaultKind kind) {
    switch (kind) {
    case FaultKind::Clipping:
        return CheckupPanel::tr("Peaks were cut off. Repair them first, as other edits hide them.");
    case FaultKind::Dropout:
        return CheckupPanel::tr("The sound stops dead. Repair rebuilds it from both sides.");
    case FaultKind::Clicks:
        return CheckupPanel::tr("Repair takes out each click and keeps the sound under it.");
    case FaultKind::Hum:
        return CheckupPanel::tr("Repair follows the hum and its harmonics, and subtracts them.");
    case FaultKind::Whistle:
        return CheckupPanel::tr("Repair subtracts this tone. Listen first: it may belong there.");
    case FaultKind::Rumble:
        return CheckupPanel::tr(
            "Repair filters out everything below this frequency. Listen first: it may belong there.");
    case FaultKind::Reverberation:
        return CheckupPanel::tr("Repair takes the room off the voice. Repair All leaves it, as it may be wanted.");
    case FaultKind::Noise:
        break;
    }
    return CheckupPanel::tr("Repair turns the noise down. The Repair panel has finer controls.");
}

} // namespace

CheckupPanel::CheckupPanel(const Workbench& workbench)
    : FindingPanel(workbench, "checkupPanel", tr("Check-up"), {tr("Finding")}), checkup_(std::make_shared<Checkup>()),
      hint_(explanation({})) {
    list->header()->hide();
    list->setItemDelegate(new FindingRows([this] { return state_ == State::Current; }, list));
    addActions(*tightLayout(QBoxLayout::TopToBottom, 6, this));

    connect(list, &QTreeWidget::currentItemChanged, this, [this] {
        showState();
        zoomToChosen();
    });
    connect(list, &QTreeWidget::itemClicked, this, &CheckupPanel::zoomToChosen);
    connect(list, &QTreeWidget::itemActivated, this, &CheckupPanel::playChosen);
    connect(&jobs, &JobQueue::busyChanged, this, &CheckupPanel::showState);
    connect(&editor.session, &Session::replaced, this, [this] {
        jobs.cancel();
        showFindings({});
        state_ = State::Unasked;
        showState();
    });
    connect(&editor.transport, &Transport::moved, this, [this] {
        Transport& transport = editor.transport;
        if (!transport.playing() || transport.cursor() != played_.begin) {
            played_ = {};
        } else if (!played_.empty() && transport.position() >= played_.end) {
            transport.looping() ? transport.play() : transport.stop();
        }
    });
    connect(&editor.viewport, &Viewport::clockChanged, this, [this] {
        if (!findings_.empty()) {
            showFindings(findings_);
        }
    });
    bench.canvas.addOverlay([this](QPainter& painter, const Lane& lane) { paintChosen(painter, lane); });
    showState();
}

void CheckupPanel::addActions(QBoxLayout& column) {

    QAction* start = bench.needsRecording(
        addCommand(bench.repairMenu,
                   {"checkRecording",
                    tr("&Check Recording"),
                    tr("Looks for clipping, dropouts, clicks, hum, whistles, rumble, noise and echo."),
                    {Qt::CTRL | Qt::Key_U}},
                   [this] {
                       check();
                       emit wanted();
                   }));
    QMenu& menu = *bench.repairMenu.addMenu(tr("Chec&k-up"));
    bench.repairMenu.addSeparator();
    QAction* play = addCommand(menu, {"playFinding", tr("P&lay"), tr("Plays the place of the chosen finding.")},
                               [this] { playChosen(); });
    QAction* preview = addPreview(
        menu, {"previewFinding", tr("&Preview"), tr("Shows and plays the sound with the chosen finding repaired.")});
    QAction* one =
        addCommand(menu, {"repairFinding", tr("&Repair"), tr("Repairs the chosen finding, as one undo step.")},
                   [this] { repair({edit()}, qString(edit().title())); });
    repairAll_ = addCommand(
        menu, {"repairAllFindings", tr("Repair &All"), tr("Repairs every finding in turn, each as one undo step.")},
        [this] {
            editor.endReveal();
            std::vector<Edit> edits;
            for (const Finding& finding : findings_) {
                if (isRepairedUnasked(finding.kind)) {
                    edits.push_back(repairFor(finding));
                }
            }
            repair(std::move(edits), tr("Repairing"));
        });
    needingChoice_ = {play, preview, one};

    column.addLayout(buttonRow({start}));
    column.addWidget(list, 1);
    column.addWidget(hint_);
    column.addLayout(buttonRow({play, preview}));
    column.addLayout(buttonRow({one, repairAll_}));
}

void CheckupPanel::forget() {
    if (state_ != State::Unasked) {
        state_ = State::Stale;
        isVisible() ? check() : showState();
    }
}

void CheckupPanel::showEvent(QShowEvent* event) {
    FindingPanel::showEvent(event);
    if (state_ == State::Stale && !jobs.busy() && !event->spontaneous()) {
        check();
    }
}

void CheckupPanel::check() {
    state_ = State::Stale;
    jobs.replace(
        tr("Checking the recording"),
        [checkup = checkup_, audio = editor.session.audio()](Progress& progress) {
            return checkup->findingsIn(audio, channelsOf({}, audio), audio.whole(), progress);
        },
        [this](std::vector<Finding> findings) {
            showFindings(std::move(findings));
            state_ = State::Current;
            showState();
        });
    showState();
}

/// The choice stays on its fault if that is still there, and otherwise passes to the one that took its row.
void CheckupPanel::showFindings(std::vector<Finding> findings) {
    const QSignalBlocker quiet(list);
    const int row = list->indexOfTopLevelItem(list->currentItem());
    const std::optional<Finding> before = row < 0 ? std::nullopt : std::optional(findings_[row]);
    list->clear();
    findings_ = std::move(findings);
    for (const Finding& finding : findings_) {
        const QString text = qString(titleOf(finding)) + '\n' + placeText(finding, editor.session.audio());
        auto* item = new QTreeWidgetItem(list, {text});
        item->setToolTip(0, plainToolTip(text));
        if (before && before->kind == finding.kind && !before->time.within(finding.time).empty() &&
            !before->band.within(finding.band).empty()) {
            list->setCurrentItem(item);
        }
    }
    if (before && list->currentItem() == nullptr && !findings_.empty()) {
        list->setCurrentItem(list->topLevelItem(std::min(row, list->topLevelItemCount() - 1)));
    }
}

void CheckupPanel::showState() {
    const bool current = state_ == State::Current;
    const Finding* finding = chosen();
    list->viewport()->update();
    for (QAction* action : needingChoice_) {
        action->setEnabled(finding != nullptr && !repairing_);
    }
    repairAll_->setEnabled(current && std::ranges::any_of(findings_, isRepairedUnasked, &Finding::kind) && !repairing_);
    hint_->setText(
        state_ == State::Unasked  ? tr("Looks for clipping, dropouts, clicks, hum, whistles, rumble, noise and echo.")
        : !current && jobs.busy() ? tr("Checking…")
        : !current                ? tr("The check was stopped. Check Recording goes on with it.")
        : finding != nullptr      ? remedyText(finding->kind)
        : findings_.empty() && editor.session.document().history.canUndo()
            ? qString(nothingFoundText()) + '\n' + tr("Ctrl+0 shows the whole recording, and Ctrl+E exports it.")
        : findings_.empty() ? qString(nothingFoundText())
                            : tr("Choose a finding to see and hear it. Repair works best from the top down."));
    refreshPreview();
    bench.canvas.update();
}

const Finding* CheckupPanel::chosen() const {
    const int row = list->indexOfTopLevelItem(list->currentItem());
    return state_ == State::Current && row >= 0 ? &findings_[row] : nullptr;
}

Edit CheckupPanel::repairFor(const Finding& finding) const {
    const Snapshot& audio = editor.session.audio();
    return repairOf(finding, audio, channelsOf({}, audio));
}

void CheckupPanel::repair(std::vector<Edit> edits, const QString& title) {
    // A change that is under way, such as a cut, would leave these edits aiming at the wrong place.
    if (editor.session.jobs().busy()) {
        editor.session.tell(Severity::Note, tr("Wait until the work in progress is done, then repair."));
        return;
    }
    editor.monitor.endPreview();
    editor.monitor.setRemovedOnly(false);
    repairing_ = true;
    showState();
    editor.session.apply(
        title, [edits = std::move(edits)] { return edits; },
        [panel = QPointer(this)](bool) {
            if (panel) {
                panel->repairing_ = false;
                panel->showState();
            }
        });
}

void CheckupPanel::zoomToChosen() {
    if (const Finding* finding = chosen()) {
        Viewport& viewport = editor.viewport;
        const Hertz around = std::max(kLeastShownBand, kShownAround * finding->band.size());
        viewport.show(finding->time.widened(std::max(kLeastShownTime, kShownAround * finding->time.size()))
                          .within(viewport.wholeTime()),
                      finding->band.widened(around).within(viewport.wholeBand()), Viewport::Motion::Glide);
    }
}

void CheckupPanel::playChosen() {
    if (const Finding* finding = chosen()) {
        TimeRange time = finding->time.widened(kHeardAround);
        if (time.size() > kLongestHeard) {
            time.begin = std::clamp(finding->clearest - kHeardAround, time.begin, time.end - kLongestHeard);
            time.end = time.begin + kLongestHeard;
        }
        // Playback would end with a selection, or be filtered through it.
        editor.selection.clear();
        editor.transport.stop();
        editor.transport.seek(time.begin);
        editor.transport.play();
        played_ = {editor.transport.cursor(), time.end};
    }
}

/// A frame around the finding or around each of its spots, which leaves the fault itself to be seen.
void CheckupPanel::paintChosen(QPainter& painter, const Lane& lane) const {
    constexpr double kClearance = 4;
    const Finding* finding = chosen();
    if (finding == nullptr || !isVisible() || !lane.shows(finding->channels)) {
        return;
    }
    const QRectF inside = QRectF(0, 0, lane.raster.width, lane.raster.height).adjusted(1, 1, -1, -1);
    const std::span<const TimeRange> spots =
        finding->spots.empty() ? std::span(&finding->time, 1) : std::span(finding->spots);
    std::vector<QRectF> frames;
    for (auto spot = std::ranges::lower_bound(spots, lane.raster.time.begin, {}, &TimeRange::end);
         spot != spots.end() && spot->begin < lane.raster.time.end; ++spot) {
        const QRectF frame =
            lane.rectOf({*spot, finding->band}).adjusted(-kClearance, -kClearance, kClearance, kClearance) & inside;
        if (!frames.empty() && frame.left() <= frames.back().right()) {
            frames.back() |= frame;
        } else if (!frame.isEmpty()) {
            frames.push_back(frame);
        }
    }
    QPainterPath path;
    for (const QRectF& frame : frames) {
        path.addRect(frame);
    }
    paintOutline(painter, path, kSeamColour);
}

} // namespace ab
