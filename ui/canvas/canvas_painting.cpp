#include "ui/canvas/canvas.h"
#include "ui/canvas/overlays.h"
#include "ui/canvas/picture.h"
#include "ui/canvas/rulers.h"
#include "ui/model/live_input.h"
#include "ui/model/view_state.h"

#include <QPainter>

namespace ab {
namespace {

/// In heights of the type, so that it grows for a presentation.
constexpr double kLensRadius = 6.5;
constexpr int kLongestPauseMilliseconds = 50;
constexpr int kLongestLivePauseMilliseconds = 120;

} // namespace

Scene Canvas::sceneOf(ViewPtr view) const {
    Raster raster = editor_.viewport.raster();
    raster.width = layout_.lanePixels.width();
    raster.height = layout_.lanePixels.height();
    return {editor_.monitor.audio(), std::move(view), raster, editor_.viewport.lanes()};
}

QString Canvas::captionOf(int pane) const {
    const Viewport& viewport = editor_.viewport;
    return paneCaption(editor_.viewChoice.shown(pane), viewport.frame(pane));
}

Figure Canvas::figure() const {
    Figure figure{.colouring = editor_.viewport.colouring(),
                  .size = size() * devicePixelRatioF(),
                  .theme = currentTheme(),
                  .typePixels = qRound(QFontInfo(rulerFont(font())).pixelSize() * devicePixelRatioF()),
                  .clock = currentClock(),
                  .channelNames = switches_.channelNames(),
                  .waveformShare = layout_.waveforms.empty() ? 0 : editor_.viewport.waveformShare(),
                  .waveformReach = waveform_.reach()};
    for (int pane = 0; pane < std::ssize(panes_); ++pane) {
        figure.panes.push_back(Figure::paneOf(sceneOf(editor_.viewport.view(pane)), editor_.viewChoice.shown(pane),
                                              editor_.viewport.frame(pane)));
        figure.panes.back().pianoKeys = showsKeys(pane);
    }
    return figure;
}

void Canvas::refreshPictures() {
    const Viewport& viewport = editor_.viewport;
    const std::optional<LiveSound>& live = editor_.monitor.live();
    const std::optional<Frames> liveEdge = live ? std::optional(live->held.end) : std::nullopt;
    sweep_.setStepwise(live.has_value());
    for (int pane = 0; pane < std::ssize(panes_); ++pane) {
        PanePicture& picture = layer_.picture(pane);
        Scene shown = sceneOf(viewport.view(pane));
        if (sweeps(pane)) {
            shown.view = viewport.viewAt(pane, sweep_.wantedFor(shown));
        }
        picture.refresh(shown, viewport.colouring(), liveEdge);
        if (sweeps(pane) && picture.exact()) {
            sweep_.offer(picture.shades(), picture.raisings());
        }
    }
    // The lens's picture covers the whole pane, so that moving it computes nothing.
    if (const std::optional<int> level = viewport.lensLevel()) {
        layer_.picture(viewport.paneCount())
            .refresh(sceneOf(viewport.viewAt(pointedPane_, *level)), viewport.colouring(), liveEdge);
    }
}

// Until the new tiles come, a repaint would show nothing new and take a core from them.
void Canvas::followSound() {
    if (showsSound() && isVisible() && layer_.exact()) {
        refreshPictures();
        if (layer_.holding()) {
            setUpdatesEnabled(false);
            pause_.start(editor_.monitor.live() ? kLongestLivePauseMilliseconds : kLongestPauseMilliseconds);
        }
    }
    update();
}

// Newer sound cancels the tiles at the live edge, so it waits for them: ever longer, if they are slow.
void Canvas::followInput() {
    constexpr Range<int> kPatience{kLongestLivePauseMilliseconds, 2000};
    constexpr int kShortestFrame = 22;
    const bool ready = !sinceAdvance_.isValid() || (layer_.exact() && sinceAdvance_.hasExpired(kShortestFrame));
    if (editor_.input->inFront() && (ready || sinceAdvance_.hasExpired(patience_))) {
        patience_ = ready ? kPatience.begin : std::min(2 * patience_, kPatience.end);
        sinceAdvance_.start();
        editor_.input->advance();
        followSound();
    }
}

void Canvas::followPictures() {
    if (pause_.isActive()) {
        refreshPictures();
        if (!layer_.holding()) {
            pause_.stop();
            setUpdatesEnabled(true);
        }
    }
    update();
}

void Canvas::paintEvent(QPaintEvent*) {
    if (pixelRatio_ != devicePixelRatioF()) {
        layOut();
    }
    QPainter painter(this);
    QRegion around(rect());
    for (const PlotLayout& pane : showsSound() ? panes_ : std::vector<PlotLayout>()) {
        for (const QRectF& area : pane.lanes) {
            around -= area.toAlignedRect().adjusted(1, 1, -1, -1);
        }
    }
    for (const QRect& part : around) {
        painter.fillRect(part, palette().shadow());
    }
    if (!showsSound()) {
        painter.setPen(palette().light().color());
        painter.drawText(rect(), Qt::AlignCenter,
                         editor_.session.jobs().busy() ? tr("Opening…")
                                                       : tr("Drop a recording here, or open one from the File menu."));
        return;
    }
    refreshPictures();
    waveform_.refresh(pixelRatio_);
    const Viewport& viewport = editor_.viewport;
    painter.setFont(rulerFont(font()));
    for (int pane = 0; pane < std::ssize(panes_); ++pane) {
        painter.save();
        const PlotLayout& layout = panes_[pane];
        for (int index = 0; index < std::ssize(layout.lanes); ++index) {
            paintLane(painter, pane, index);
        }
        paintRulers(painter, layout, viewport.raster(), viewport.colouring(), layer_.picture(pane).colours(), palette(),
                    {currentClock(), showsKeys(pane), middleRaisingOf(layer_.picture(pane).raisings())});
        waveform_.paint(painter, layout, palette());
        if (panes_.size() > 1) {
            paintPaneCaption(painter, layout, captionOf(pane), pane == viewport.activePane(), palette());
        }
        paintPlayhead(painter, layout);
        if (sweeps(pane)) {
            paintTag(painter, layout.plot.bottomLeft() + QPointF(8, -10 - painter.fontMetrics().height()),
                     tr("Sweeping: %1").arg(atomText(sweep_.band())), Qt::white);
        }
        painter.restore();
    }
    paintCaption(painter);
    emit pointed();
}

void Canvas::paintLane(QPainter& painter, int pane, int index) {
    const QRectF area = panes_[pane].lanes[index];
    const Lane shown = lane(pane, index);
    const PanePicture& picture = layer_.picture(pane);
    const bool swept = sweeps(pane) && sweep_.hasPicture();
    painter.drawImage(area, swept ? sweep_.image(index, picture.colours()) : picture.image(index));
    switches_.paint(painter, area, shown.channels);
    painter.save();
    painter.setClipRect(area);
    painter.translate(area.topLeft());
    painter.setRenderHint(QPainter::Antialiasing);
    const std::optional<Pointer> over = pointer();
    const bool level = over && over->lane.index == index;
    const Pointer* here = level && over->lane.pane == pane ? &*over : nullptr;
    if (here != nullptr && editor_.viewport.lensLevel()) {
        paintLens(painter, *here);
    }
    for (const Overlay& overlay : overlays_) {
        painter.save();
        overlay(painter, shown);
        painter.restore();
    }
    paintSelection(painter, shown, editor_.selection);
    if (level) {
        if (here == nullptr) {
            paintCrosshair(painter, *over);
        }
        const std::optional<int> lens = here != nullptr ? editor_.viewport.lensLevel() : std::nullopt;
        const Hertz band =
            swept ? sweep_.band() : bandUnder(editor_, pane, shown.channels, over->time(), over->frequency());
        paintAtom(painter, *over, lens ? bandOfLevel(*lens) : band, palette().link().color());
        if (presenting_ && !lens && !swept) { // a sweep has a caption of its own
            paintMagnifiedAtom(painter, *over, band, editor_.monitor.audio().rate(), palette().link().color());
        }
    }
    if (usableTool() != nullptr) {
        tool_->paint(painter, shown, here);
    }
    painter.restore();
}

void Canvas::paintLens(QPainter& painter, const Pointer& pointer) {
    const Raster& raster = pointer.lane.raster;
    const double radius = kLensRadius * painter.fontMetrics().height();
    QPainterPath glass;
    glass.addEllipse(pointer.position, radius, radius);
    painter.save();
    painter.setClipPath(glass, Qt::IntersectClip);
    painter.drawImage(QRectF(0, 0, raster.width, raster.height),
                      layer_.picture(editor_.viewport.paneCount()).image(pointer.lane.index));
    painter.restore();
    painter.strokePath(glass, QPen(QColor(0, 0, 0, 140), 5));
    painter.strokePath(glass, QPen(Qt::white, 2));

    const QString text = atomText(bandOfLevel(*editor_.viewport.lensLevel()));
    const QSizeF plate(painter.fontMetrics().horizontalAdvance(text) + 10, painter.fontMetrics().height() + 2);
    const double below = pointer.position.y() + radius + 6;
    const double above = std::max(0.0, pointer.position.y() - radius - 6 - plate.height());
    paintTag(painter,
             {qBound(0.0, pointer.position.x() - plate.width() / 2, std::max(0.0, raster.width - plate.width())),
              below + plate.height() < raster.height ? below : above},
             text, Qt::white);
}

void Canvas::paintPlayhead(QPainter& painter, const PlotLayout& layout) {
    const Transport& transport = editor_.transport;
    const double offset = editor_.viewport.raster().xOf(transport.position());
    if (editor_.monitor.live() || offset < 0 || offset > layout.plot.width()) {
        return;
    }
    const double x = std::round((layout.plot.left() + offset) * pixelRatio_) / pixelRatio_;
    const double top = layout.timeRuler.bottom();
    QColor colour = palette().link().color();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({{x - 4.5, top - 7}, {x + 5.5, top - 7}, {x + 0.5, top}}));
    colour.setAlpha(transport.playing() ? 255 : 150);
    painter.fillRect(QRectF(x, top, std::round(pixelRatio_) / pixelRatio_, layout.plot.bottom() - top), colour);
}

void Canvas::paintCaption(QPainter& painter) {
    if (const QString caption = editor_.monitor.caption(); !caption.isEmpty()) {
        const QColor amber(0xf2c14e);
        QFont bold = font();
        bold.setWeight(QFont::DemiBold);
        painter.setFont(bold);
        painter.setPen(QPen(amber, 2));
        painter.setBrush(Qt::NoBrush);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.drawRect(plots().adjusted(1, 1, -1, -1));
        // In the middle, as the corners hold the first label's name and the channel's switches.
        const double left = plots().center().x() - painter.fontMetrics().horizontalAdvance(caption) / 2.0;
        paintTag(painter, {std::max(left, plots().left() + 8), plots().top() + 8}, caption, amber);
    }
}

} // namespace ab
