#include "app/commands/spectrogram_command.h"

#include "app/commands/output.h"
#include "core/base/limits.h"
#include "core/edit/region_arguments.h"
#include "core/views/views.h"
#include "ui/canvas/picture.h"

#include <QRegularExpression>

namespace ab {
namespace {

QSize pictureSize(const std::string& text) {
    const QRegularExpressionMatch match =
        QRegularExpression(R"(^(\d+)[xX×](\d+)$)").match(QString::fromStdString(text));
    if (!match.hasMatch()) {
        throw UsageError(
            Text::tr("--size must be a width and a height such as 1600x900, not “%1”.").with(shortened(text)));
    }
    const QSize size(match.captured(1).toInt(), match.captured(2).toInt());
    if (std::min(size.width(), size.height()) < limits::kMinPictureSide ||
        std::max(size.width(), size.height()) > limits::kMaxPictureSide ||
        int64_t{size.width()} * size.height() > limits::kMaxPicturePixels) {
        throw UsageError(
            Text::tr("A picture’s sides must be from %1 to %2 pixels, with at most %3 pixels in all; not %4.")
                .with(limits::kMinPictureSide, limits::kMaxPictureSide, limits::kMaxPicturePixels, shortened(text)));
    }
    return size;
}

void drawSpectrogram(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    const Path path = arguments.word("output");
    const QSize size = pictureSize(arguments.word("size"));
    if (lowerCase(path.extension().string()) != ".png") {
        throw UsageError(Text::tr("The picture is a PNG, so its name must end in .png, unlike “%1”.").with(path));
    }
    checkWritable(path);
    Progress opening(invocation.progress(), 0, 0.2);
    Scene scene{invocation.open(invocation.files().front(), opening).audio()};
    const Snapshot& audio = scene.audio;
    for (const int channel : channelsOf(arguments, audio)) {
        if (scene.lanes.empty() || !arguments.flag("merge")) {
            scene.lanes.emplace_back();
        }
        scene.lanes.back().push_back(channel);
    }
    const Box box = boxOf(arguments, audio);
    Raster region{box.time.within({0, audio.duration()}), box.band.within({0, audio.nyquist()}),
                  scaleNamed(arguments.word("scale"))};
    region.time.end = std::max(region.time.end, region.time.begin + 1.0 / audio.rate());
    region.band = region.band.joined({std::max(0.0, region.band.end - 0.01), std::max(region.band.end, 0.01)});
    scene.raster = rasterInPicture(region, size, static_cast<int>(scene.lanes.size()));
    const GaborFrame frame(audio.rate(), arguments.numberOr("band", bandOfLevel(roundestLevel(scene.raster))));
    Progress preparing(invocation.progress(), 0.2, 0.2);
    scene.view = prepareView(arguments, audio, preparing)(frame);

    Progress drawing(invocation.progress(), 0.2, 1);
    writePicture(path, scene, colouringOf(arguments), size, drawing);
    invocation.result().update(
        {{"output", path.string()}, {"width", size.width()}, {"height", size.height()}, {"band", frame.band()}});
}

} // namespace

Command spectrogramCommand() {
    Parameter band = bandParameter();
    band.fallback.reset();
    band.help = Text::tr("The resolution. By default, the one whose atom is roundest in the picture.");
    const Parameters own = {
        outputParameter(Text::tr("The PNG file to write.")),
        {.key = "size",
         .help = Text::tr("The picture’s width and height in pixels."),
         .type = Parameter::Type::Word,
         .fallback = std::string("1600x900")},

        band,
        {.key = "merge", .help = Text::tr("Draw the channels in one lane."), .type = Parameter::Type::Flag}};
    return {.name = "spectrogram",
            .help = Text::tr("Draws a spectrogram with its axes."),
            .parameters = own + viewParameters() + displayParameters() + boxParameters(),
            .run = drawSpectrogram,
            .draws = true};
}

} // namespace ab
