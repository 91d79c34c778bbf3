#include "ui/canvas/picture.h"

#include "core/edit/region_arguments.h"
#include "ui/canvas/rulers.h"
#include "ui/widgets/theme.h"

#include <QBuffer>
#include <QPainter>

namespace ab {
namespace {

QFont pictureFont(QSize size) {
    QFont font("Inter");
    font.setPixelSize(std::clamp(std::min(size.width() / 130, size.height() / 75), 11, 48));
    return font;
}

PlotLayout pictureLayout(QSize size, int laneCount) {
    return {size, laneCount, 1, QFontMetricsF(pictureFont(size))};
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
             Parameter::Type::Number, Unit::Level, Colouring::kRanges.begin, Colouring::kRanges.end, usual.range}};
}

Colouring colouringOf(const Arguments& arguments) {
    return {arguments.word("map"), arguments.number("floor"), arguments.number("range")};
}

Raster rasterInPicture(Raster raster, QSize size, int laneCount) {
    const QSize lane = pictureLayout(size, laneCount).lanePixels;
    raster.width = lane.width();
    raster.height = lane.height();
    return raster;
}

void writePicture(const Path& path, Scene scene, const Colouring& colouring, QSize size, Progress& progress) {
    StagedFile staged(path);
    const int laneCount = static_cast<int>(scene.lanes.size());
    const PlotLayout layout = pictureLayout(size, laneCount);
    scene.raster = rasterInPicture(scene.raster, size, laneCount);
    const ColourMap colours(colouring);
    const std::vector<ShadeImage> lanes = renderScene(scene, progress);

    QImage picture(size, QImage::Format_RGB32);
    picture.fill(darkPalette().shadow().color());
    QPainter painter(&picture);
    painter.setFont(pictureFont(size));
    for (int lane = 0; lane < laneCount; ++lane) {
        // Coloured in place, as a large picture has no room for a second copy.
        const QPoint corner = layout.lanes[lane].topLeft().toPoint();
        for (int y = 0; y < lanes[lane].height && corner.y() + y < size.height(); ++y) {
            colours.colour({lanes[lane].row(y), static_cast<size_t>(lanes[lane].width)},
                           reinterpret_cast<uint32_t*>(picture.scanLine(corner.y() + y)) + corner.x());
        }
        paintLaneName(painter, layout.lanes[lane], scene.lanes[lane], scene.audio.channels());
    }
    paintRulers(painter, layout, scene.raster, colouring, colours, darkPalette());
    painter.end();

    constexpr int kQuickCompression = 80;
    QBuffer png;
    if (!picture.save(&png, "PNG", kQuickCompression)) {
        throw Error(Text::tr("Cannot write “%1”: %2.").with(path, Text::tr("the picture could not be encoded")));
    }
    staged.file().write(0, std::as_bytes(std::span(png.data().data(), png.data().size())));
    staged.commit();
}

} // namespace ab
