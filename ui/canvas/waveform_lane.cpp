#include "ui/canvas/waveform_lane.h"

#include "ui/canvas/lane.h"
#include "ui/canvas/navigator.h"
#include "ui/canvas/waveform_painting.h"

#include <QPainter>
#include <QPalette>
#include <QWheelEvent>

namespace ab {
namespace {

constexpr double kEdgeReach = 5;
/// A press that wanders less than this is a click.
constexpr double kWaveformClickSlack = 3;
constexpr int kMostMagnified = 14;
/// The pencil's click zooms in until samples are so many pixels apart.
constexpr double kPencilSpacing = 7;

} // namespace

WaveformLane::WaveformLane(Editor& editor, const PlotLayout& layout) : editor_(editor), layout_(layout) {
    editor.session.tellFailuresOf(jobs_);
    connect(&editor.session, &Session::replaced, this, [this] {
        dragging_ = Drag::None;
        fades_.cancel();
        jobs_.cancel();
        trace_ = std::make_shared<const WaveTrace>();
        asked_ = {};
        magnified_ = 0;
    });
    connect(&editor.session, &Session::changed, this,
            [this] { // Taking out a loud sound does not magnify the rest. A recording that was made here starts silent.
                const Snapshot& opened = editor_.session.document().history.original();
                suitedReach_ = std::max(editor_.session.document().source.empty() ? 0 : waveformReachOf(opened),
                                        waveformReachOf(editor_.session.audio()));
            });
}

void WaveformLane::refresh(double pixelRatio) {
    const Snapshot& audio = editor_.monitor.audio();
    Raster raster = editor_.viewport.goal();
    raster.width *= pixelRatio;
    const auto [range, step] = traceNeededFor(raster, audio);
    const std::vector<std::vector<int>> lanes = editor_.viewport.lanes();
    if (layout_.waveforms.empty() || (asked_.audio.sameState(audio) && asked_.step == step &&
                                      asked_.range().covers(range) && askedLanes_ == lanes)) {
        return;
    }
    if (editor_.monitor.live() && jobs_.busy()) { // or each newer sound would cancel the last
        return;
    }
    const bool inPlace = asked_.step == step && asked_.range().covers(range);
    const FrameRange wider = inPlace ? asked_.range() : range.widened(range.size() / 3);
    asked_ = {step, {floorDiv(wider.begin, step), ceilDiv(wider.end, step)}, {}, audio};
    askedLanes_ = lanes;
    std::vector<int> channels;
    for (const std::vector<int>& lane : lanes) {
        channels.insert(channels.end(), lane.begin(), lane.end());
    }
    jobs_.replace(
        {},
        [audio, channels, wider, each = step, earlier = trace_](Progress& progress) {
            return std::make_shared<const WaveTrace>(traceOf(audio, {channels, wider, each}, *earlier, progress));
        },
        [this](std::shared_ptr<const WaveTrace> trace) {
            trace_ = std::move(trace);
            emit outdated();
        });
}

void WaveformLane::paint(QPainter& painter, const PlotLayout& layout, const QPalette& palette) const {
    const Raster& raster = editor_.viewport.raster();
    const std::vector<std::vector<int>> lanes = editor_.viewport.lanes();
    paintWaveforms(painter, layout, raster, lanes, *trace_, reach(), palette);
    const SelectionModel& selection = editor_.selection;
    const TimeRange selected = selection.empty() ? TimeRange() : selection.bounds().time.within(raster.time);
    QColor tint = palette.link().color();
    tint.setAlpha(60);
    QColor veil = palette.base().color();
    veil.setAlpha(170);
    const std::vector<std::vector<int>> channels = waveformChannels(layout, lanes);
    for (size_t strip = 0; strip < channels.size(); ++strip) {
        const QRectF& area = layout.waveforms[strip];
        if (std::ranges::none_of(channels[strip], [&](int channel) { return editor_.transport.audible(channel); })) {
            painter.fillRect(area, veil);
        }
        if (!selected.empty() && Lane{.channels = channels[strip]}.shows(selection.channels())) {
            painter.fillRect(QRectF(area.left() + raster.xOf(selected.begin), area.top(),
                                    std::max(selected.size() / raster.secondsPerPixel(), 1.0), area.height()),
                             tint);
        }
        if (dragging_ == Drag::Pencil && strip == strip_) {
            QPolygonF line;
            for (const auto& [at, value] : drawn_) {
                line << QPointF(area.left() + raster.xOf(static_cast<double>(at) / editor_.session.audio().rate()),
                                area.center().y() - value / reach() * area.height() / 2);
            }
            painter.save();
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(QPen(QColor(0xf2c14e), 2, Qt::SolidLine, Qt::RoundCap));
            line.size() > 1 ? painter.drawPolyline(line) : painter.drawPoints(line);
            painter.restore();
        }
    }
    if (!pencil_) {
        fades_.paint(painter, layout, palette);
    }
}

WaveformLane::Drag WaveformLane::zoneAt(QPointF position) const {
    const QRectF& area = layout_.waveform;
    if (area.isEmpty() || position.x() < area.left() || position.x() > area.right() || position.y() < area.top() ||
        position.y() >= layout_.plot.top()) {
        return Drag::None;
    }
    return position.y() >= area.bottom() - 1    ? Drag::Border
           : pencil_                            ? Drag::Pencil
           : fades_.handleAt(position, layout_) ? Drag::Fade
                                                : Drag::Selection;
}

bool WaveformLane::onRuler(QPointF position) const {
    return QRectF(layout_.frequencyRuler.left(), layout_.waveform.top(), layout_.frequencyRuler.width(),
                  layout_.waveform.height())
        .contains(position);
}

Seconds WaveformLane::timeAt(QPointF position) const {
    return editor_.viewport.raster().timeAt(position.x() - layout_.plot.left());
}

std::optional<Seconds> WaveformLane::anchorAt(QPointF position) const {
    if (!editor_.selection.isBox()) {
        return std::nullopt;
    }
    const TimeRange time = editor_.selection.bounds().time.within(editor_.viewport.wholeTime());
    const bool early = timeAt(position) < std::midpoint(time.begin, time.end);
    const bool near = std::abs(timeAt(position) - (early ? time.begin : time.end)) <
                      kEdgeReach * editor_.viewport.raster().secondsPerPixel();
    return near ? std::optional(early ? time.end : time.begin) : std::nullopt;
}

bool WaveformLane::press(QPointF position, Qt::KeyboardModifiers modifiers) {
    dragging_ = zoneAt(position);
    if (!dragging()) {
        return false;
    }
    Viewport& viewport = editor_.viewport;
    pressed_ = position;
    shareAtPress_ = viewport.waveformShare();
    strip_ = std::ranges::count_if(layout_.waveforms.begin(), layout_.waveforms.end() - 1,
                                   [&](const QRectF& area) { return area.bottom() < position.y(); });
    shapesBefore_ = editor_.selection.shapes();
    channelsBefore_ = editor_.selection.channels();
    const int rate = editor_.session.audio().rate();
    if (dragging_ == Drag::Pencil && !showsSamples(viewport.goal(), rate)) {
        dragging_ = Drag::None;
        viewport.zoomTime(kPencilSpacing * viewport.goal().secondsPerPixel() * rate,
                          position.x() - layout_.plot.left());
    } else if (dragging_ == Drag::Pencil) {
        drawn_.clear();
        draw(position);
    } else if (dragging_ == Drag::Fade) {
        fades_.press(*fades_.handleAt(position, layout_), timeAt(position));
    } else if (dragging_ == Drag::Selection) {
        std::optional<Seconds> anchor = anchorAt(position);
        if (!anchor && modifiers.testFlag(Qt::ShiftModifier)) {
            const Seconds cursor = editor_.transport.cursor();
            const TimeRange time = shapesBefore_.empty() ? TimeRange{cursor, cursor}
                                                         : editor_.selection.bounds().time.within(viewport.wholeTime());
            anchor = timeAt(position) < std::midpoint(time.begin, time.end) ? time.end : time.begin;
        }
        anchor_ = anchor.value_or(timeAt(position));
        moved_ = anchor.has_value();
        if (modifiers.testFlag(Qt::ShiftModifier)) {
            select(timeAt(position));
        }
    }
    return true;
}

void WaveformLane::select(Seconds time) {
    // It holds the very samples that lie between its ends.
    const Snapshot& audio = editor_.session.audio();
    const auto snapped = [&](Seconds edge) { return std::ceil(edge * audio.rate() - 1e-4) / audio.rate(); };
    const TimeRange span{snapped(std::min(anchor_, time)), snapped(std::max(anchor_, time))};
    if (!span.within({0, audio.duration()}).empty()) {
        const std::vector<int> own = waveformChannels(layout_, editor_.viewport.lanes()).at(strip_);
        const bool all = editor_.selection.linked() || std::ssize(own) == audio.channels();
        editor_.selection.set({Shape{editor_.viewport.openAtEnds({span})}}, all ? std::vector<int>() : own);
    }
}

void WaveformLane::draw(QPointF position) {
    const Snapshot& audio = editor_.session.audio();
    const QRectF& area = layout_.waveforms.at(strip_);
    position.setX(std::clamp(position.x(), area.left(), area.right()));
    const Frames at = std::clamp<Frames>(std::llround(timeAt(position) * audio.rate()), 0, audio.frames() - 1);
    // What the pencil goes over again is drawn anew.
    if (!drawn_.empty() && at != lastDrawn_) {
        drawn_.erase(drawn_.upper_bound(std::min(at, lastDrawn_)), drawn_.lower_bound(std::max(at, lastDrawn_)));
    }
    const double most = std::min(reach(), 1.0);
    drawn_[lastDrawn_ = at] = std::clamp(2 * (area.center().y() - position.y()) / area.height() * reach(), -most, most);
}

void WaveformLane::drag(QPointF position) {
    if (dragging_ == Drag::Border) {
        editor_.viewport.setWaveformShare(shareAtPress_ + (position.y() - pressed_.y()) / layout_.plot.bottom());
    } else if (strip_ >= layout_.waveforms.size()) { // the lanes have changed meanwhile
        cancel();
    } else if (dragging_ == Drag::Pencil) {
        draw(position);
    } else if (dragging_ == Drag::Fade) {
        fades_.drag(timeAt(position));
    } else if (moved_ || std::abs(position.x() - pressed_.x()) > kWaveformClickSlack) {
        moved_ = true;
        select(timeAt(position));
    }
}

void WaveformLane::release() {
    const Drag ended = std::exchange(dragging_, Drag::None);
    if (ended == Drag::Selection && !moved_) {
        editor_.selection.clear();
        editor_.transport.seek(anchor_);
    } else if (ended == Drag::Fade) {
        fades_.release();
    } else if (ended == Drag::Pencil && strip_ < layout_.waveforms.size()) {
        std::vector<PathPoint> points;
        points.reserve(drawn_.size());
        for (const auto& [at, value] : drawn_) {
            points.push_back({static_cast<double>(at) / editor_.session.audio().rate(), value});
        }
        // Each channel has its own curve, so one that is drawn belongs to its lane alone, linked or not.
        Arguments arguments{{"points", points}};
        setChannels(arguments, waveformChannels(layout_, editor_.viewport.lanes())[strip_]);
        editor_.session.apply(Edit(editKind("redraw"), arguments));
    }
}

bool WaveformLane::cancel() {
    const Drag ended = std::exchange(dragging_, Drag::None);
    fades_.cancel();
    if (ended == Drag::Selection) {
        editor_.selection.set(shapesBefore_, channelsBefore_);
    }
    return ended != Drag::None;
}

bool WaveformLane::wheel(const QWheelEvent& event) {
    if (!onRuler(event.position())) {
        return false;
    }
    const double zoom = zoomOfWheel(event);
    magnified_ = std::clamp(magnified_ + (zoom > 1 ? 1 : zoom < 1 ? -1 : 0), 0, kMostMagnified);
    emit outdated();
    return true;
}

void WaveformLane::reset(QPointF position) {
    magnified_ = onRuler(position) ? 0 : magnified_;
}

std::optional<QCursor> WaveformLane::cursorAt(QPointF position) const {
    switch (zoneAt(position)) {
    case Drag::Border:
        return Qt::SplitVCursor;
    case Drag::Selection:
        return anchorAt(position) ? Qt::SizeHorCursor : Qt::IBeamCursor;
    case Drag::Fade:
        return Qt::PointingHandCursor;
    case Drag::Pencil:
        return Qt::CrossCursor;
    default:
        return std::nullopt;
    }
}

QString WaveformLane::hintAt(QPointF position) const {
    switch (zoneAt(position)) {
    case Drag::Border:
        return tr("Drag to make the waveform higher or lower.");
    case Drag::Fade:
        return tr("Drag inwards to fade. Edit ▸ Fade chooses the curve.");
    case Drag::Selection:
        return tr("Drag to select time. A click moves the playhead; Shift extends.");
    default:
        return onRuler(position) ? tr("The wheel magnifies the waveform; a double click takes that back.") : QString();
    }
}

} // namespace ab
