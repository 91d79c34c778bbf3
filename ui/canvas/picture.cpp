#include "ui/canvas/picture.h"

#include "core/display/views/views.h"
#include "core/dsp/onsets.h"
#include "core/edit/region_arguments.h"
#include "ui/canvas/rulers.h"
#include "ui/canvas/view_marks.h"
#include "ui/canvas/waveform_painting.h"
#include "ui/text.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPaintEngine>
#include <QPainter>
#include <QSvgGenerator>

namespace ab {
namespace {

QFont pictureFont(const Figure& figure) {
    QFont font("Inter");
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(figure.typePixels > 0
                          ? figure.typePixels
                          : std::clamp(std::min(figure.size.width() / 130, figure.size.height() / 75), 11, 48));
    return font;
}

PlotLayout pictureLayout(const Figure& figure, int pane) {
    const auto keyed = std::ranges::count(figure.panes, true, &Figure::Pane::pianoKeys);
    return {figure.size,
            static_cast<int>(figure.panes.front().scene.lanes.size()),
            1,
            QFontMetricsF(pictureFont(figure)),
            pane,
            static_cast<int>(figure.panes.size()),
            keyed > 0 && keyed < std::ssize(figure.panes),
            figure.waveformShare};
}

/// A raster picture takes a lane in strips, as a large one has no room for a second copy; an SVG takes it whole, so
/// that no seams show when it is scaled.
void paintShades(QPainter& painter, QPointF corner, const ShadeImage& shades, const ColourMap& colours,
                 const std::vector<int>& raisings) {
    constexpr int kStripRows = 256;
    const int rows = painter.paintEngine()->type() == QPaintEngine::Raster ? kStripRows : shades.height;
    for (int top = 0; top < shades.height; top += rows) {
        QImage strip(shades.width, std::min(rows, shades.height - top), QImage::Format_RGB32);
        for (int y = 0; y < strip.height(); ++y) {
            colours.colour({shades.row(top + y), static_cast<size_t>(strip.width())},
                           reinterpret_cast<uint32_t*>(strip.scanLine(y)), raisings[top + y]);
        }
        painter.drawImage(QRectF(corner + QPointF(0, top), strip.size()), strip);
    }
}

void paintLaneWindows(QPainter& painter, QPointF corner, const Scene& scene, int channel, const AdaptiveFrame& frame) {
    const FrameRange near = scene.audio.framesIn(scene.raster.time).widened(2 * frame.reach());
    painter.translate(corner);
    paintWindows(painter, scene.raster, frame,
                 windowsShow(frame, scene.raster) ? onsetsIn(scene.audio, channel, near) : std::vector<Frames>());
    painter.translate(-corner);
}

WaveTrace traceFor(const Scene& scene, Progress& progress) {
    std::vector<int> channels;
    for (const std::vector<int>& lane : scene.lanes) {
        channels.insert(channels.end(), lane.begin(), lane.end());
    }
    const auto [range, step] = traceNeededFor(scene.raster, scene.audio);
    Progress unseen(progress, progress.fraction(), progress.fraction());
    return traceOf(scene.audio, {channels, range, step}, {}, unseen);
}

void paintFigure(QPaintDevice& device, const Figure& figure, Progress& progress) {
    const QPalette palette = paletteOf(figure.theme);
    const ColourMap colours(figure.colouring);
    QPainter painter(&device);
    painter.fillRect(QRect({}, figure.size), palette.shadow());
    painter.setFont(pictureFont(figure));
    const auto count = static_cast<int>(figure.panes.size());
    for (int pane = 0; pane < count; ++pane) {
        const PlotLayout layout = pictureLayout(figure, pane);
        Scene scene = figure.panes[pane].scene;
        scene.raster = figure.laneRaster();
        Progress part(progress, static_cast<double>(pane) / count, (pane + 1.0) / count);
        const std::vector<ShadeImage> lanes = renderScene(scene, part);
        const std::vector<int> raisings = rowRaisings(figure.colouring, *scene.view, scene.raster);
        for (size_t lane = 0; lane < lanes.size(); ++lane) {
            paintShades(painter, layout.lanes[lane].topLeft(), lanes[lane], colours, raisings);
            if (const std::optional<GaborFrame>& level = figure.panes[pane].windowsOf) {
                paintLaneWindows(painter, layout.lanes[lane].topLeft(), scene, scene.lanes[lane].front(),
                                 AdaptiveFrame(*level));
            }
            paintLaneName(painter, layout.lanes[lane], laneName(scene.lanes[lane], figure.channelNames));
        }
        paintRulers(painter, layout, scene.raster, figure.colouring, colours, palette,
                    {figure.clock, figure.panes[pane].pianoKeys, middleRaisingOf(raisings)});
        if (!layout.waveforms.empty() && !scene.draft) {
            paintWaveforms(painter, layout, scene.raster, scene.lanes, traceFor(scene, progress), figure.waveformReach,
                           palette);
        }
        if (count > 1) {
            paintPaneCaption(painter, layout, figure.panes[pane].caption, false, palette);
        }
    }
}

} // namespace

Parameters displayParameters() {
    const Colouring usual;
    Parameter map{.key = "map",
                  .title = Text::tr("Colours"),
                  .help = Text::tr("The colour map."),
                  .type = Parameter::Type::Choice,
                  .fallback = usual.map};
    for (const ColourMapKind& kind : colourMapKinds()) {
        map.choices.push_back({kind.name, kind.title});
    }
    return {scaleParameter(Text::tr("The frequency axis.")),
            map,
            {"floor", Text::tr("Floor"), Text::tr("The level of the darkest colour."), Parameter::Type::Number,
             Unit::Level, Colouring::kFloors.begin, Colouring::kFloors.end, usual.floor},
            {"range", Text::tr("Range"), Text::tr("How far the brightest colour lies above the floor."),
             Parameter::Type::Number, Unit::Level, Colouring::kRanges.begin, Colouring::kRanges.end, usual.range},
            {"tilt", Text::tr("Tilt"),
             Text::tr("How much brighter each octave is drawn than the one below, to bring out the highs."),
             Parameter::Type::Number, Unit::Level, Colouring::kTilts.begin, Colouring::kTilts.end, usual.tilt}};
}

Colouring colouringOf(const Arguments& arguments) {
    return {arguments.word("map"), arguments.numberOr("floor", Colouring().floor),
            arguments.numberOr("range", Colouring().range), arguments.numberOr("tilt", 0)};
}

QString atomText(Hertz band) {
    const auto rounded = [](double value) { return decimalText(value, value < 9.95 ? 1 : 0); };
    return QCoreApplication::translate("Units", "%1 Hz × %2 ms").arg(rounded(band), rounded(1000 / band));
}

Hertz roundBandOf(Hertz band, int rate) {
    const Hertz named = bandOfLevel(levelOfBand(band));
    return GaborFrame(rate, named).band() == band ? named : band;
}

QString paneCaption(const Arguments& chosen, const GaborFrame& frame) {
    static const std::vector<Choice> views = parameterNamed(viewParameters(), "view").choices;
    QString title = qString(std::ranges::find(views, chosen.word("view"), &Choice::name)->title);
    if (chosen.word("view") == "multi") {
        return title;
    }
    if (chosen.word("view") == "constant-q") {
        return QCoreApplication::translate("Lanes", "%1: %2 bins an octave")
            .arg(title)
            .arg(binsPerOctaveOf(chosen, frame.band()));
    }
    return QCoreApplication::translate("Lanes", "%1: %2").arg(title, atomText(roundBandOf(frame.band(), frame.rate())));
}

bool hasPianoKeys(const Arguments& chosen, const Raster& raster) {
    return chosen.word("view") == "constant-q" && raster.scale == FrequencyScale::Log;
}

Figure::Pane Figure::paneOf(const Scene& scene, const Arguments& chosen, const GaborFrame& level) {
    return {scene, paneCaption(chosen, level), hasPianoKeys(chosen, scene.raster),
            showsWindows(chosen) ? std::optional(level) : std::nullopt};
}

Raster Figure::laneRaster() const {
    const QSize lane = pictureLayout(*this, 0).lanePixels;
    Raster raster = panes.front().scene.raster;
    raster.width = lane.width();
    raster.height = lane.height();
    return raster;
}

QImage imageOf(const Figure& figure, Progress& progress) {
    QImage picture(figure.size, QImage::Format_RGB32);
    paintFigure(picture, figure, progress);
    return picture;
}

void writePicture(const Path& path, const Figure& figure, Progress& progress) {
    StagedFile staged(path);
    QBuffer encoded;
    if (lowerCase(path.extension().string()) == ".svg") {
        QSvgGenerator drawing;
        drawing.setOutputDevice(&encoded);
        drawing.setSize(figure.size);
        drawing.setViewBox(QRect({}, figure.size));
        drawing.setResolution(96); // that of CSS, so that its pixels are a browser's
        drawing.setTitle(QCoreApplication::translate("Lanes", "Spectrogram"));
        drawing.setDescription("Audio Brush");
        paintFigure(drawing, figure, progress);
        encoded.buffer().replace(R"(font-family="Inter")", R"(font-family="Inter, sans-serif")"); // Qt names only one
    } else {
        constexpr int kQuickCompression = 80;
        if (!imageOf(figure, progress).save(&encoded, "PNG", kQuickCompression)) {
            throw Error(Text::tr("Cannot write “%1”: %2.").with(path, Text::tr("the picture could not be encoded")));
        }
    }
    staged.file().write(0, std::as_bytes(std::span(encoded.data().data(), encoded.data().size())));
    staged.commit();
}

} // namespace ab
