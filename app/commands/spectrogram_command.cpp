#include "app/commands/spectrogram_command.h"

#include "app/commands/output.h"
#include "core/base/limits.h"
#include "core/display/views/views.h"
#include "core/edit/region_arguments.h"
#include "core/edit/value_format.h"
#include "core/io/audio_import.h"
#include "ui/canvas/picture.h"
#include "ui/model/viewport.h"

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

/// The arguments for each pane: those of the command, with the view and band that --panes gives it.
std::vector<Arguments> panesOf(const Arguments& arguments) {
    if (!arguments.has("panes")) {
        return {arguments};
    }
    const Parameters settable = {bandParameter(), parameterNamed(viewParameters(), "view")};
    std::vector<Arguments> panes;
    for (const QString& pane : QString::fromStdString(arguments.word("panes")).split(',')) {
        Arguments& own = panes.emplace_back(arguments);
        for (const QString& part : pane.split(':')) {
            const Parameter& parameter = settable[part.contains(QRegularExpression(R"(^\s*[-+.\d])")) ? 0 : 1];
            own.merge(
                completed({parameter}, {{parameter.key, valueFromText(parameter, part.trimmed().toStdString())}}));
        }
    }
    if (std::ssize(panes) > Viewport::kMostPanes) {
        throw UsageError(Text::tr("--panes takes at most %1 panes, not %2.").with(Viewport::kMostPanes, panes.size()));
    }
    return panes;
}

void drawSpectrogram(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    const Path path = arguments.word("output");
    const QSize size = pictureSize(arguments.word("size"));
    if (const std::string ending = lowerCase(path.extension().string()); ending != ".png" && ending != ".svg") {
        throw UsageError(Text::tr("The picture’s name must end in .png or .svg, unlike “%1”.").with(path));
    }
    const std::vector<Arguments> panes = panesOf(arguments);
    checkWritable(path);
    Progress opening(invocation.progress(), 0, 0.2);
    // A picture changes nothing, so it can do without a copy of the sound.
    const std::optional<Snapshot> inPlace = glimpseAudio(invocation.files().front(), true);
    Scene scene{inPlace ? *inPlace : invocation.open(invocation.files().front(), opening).audio()};
    const Snapshot& audio = scene.audio;
    for (const int channel : channelsOf(arguments, audio)) {
        if (scene.lanes.empty() || !arguments.flag("merge")) {
            scene.lanes.emplace_back();
        }
        scene.lanes.back().push_back(channel);
    }
    const Box box = boxOf(arguments, audio);
    const bool musical =
        std::ranges::any_of(panes, [](const Arguments& pane) { return pane.word("view") == "constant-q"; });
    Raster region{box.time.within({0, audio.duration()}), box.band.within({0, audio.nyquist()}),
                  arguments.has("scale") ? scaleNamed(arguments.word("scale"))
                  : musical              ? FrequencyScale::Log
                                         : FrequencyScale::Linear};
    region.time.end = std::max(region.time.end, region.time.begin + 1.0 / audio.rate());
    region.band = region.band.joined({std::max(0.0, region.band.end - 0.01), std::max(region.band.end, 0.01)});
    scene.raster = region;
    Figure figure{std::vector(panes.size(), Figure::Pane{scene}), colouringOf(arguments), size,
                  arguments.word("theme") == "light" ? Theme::Light : Theme::Dark};
    std::vector<Hertz> bands;
    for (size_t pane = 0; pane < panes.size(); ++pane) {
        const GaborFrame frame(audio.rate(),
                               panes[pane].numberOr("band", bandOfLevel(roundestLevel(figure.laneRaster()))));
        Progress preparing(invocation.progress(), 0.2, 0.2);
        figure.panes[pane] = Figure::paneOf(scene, panes[pane], prepareView(panes[pane], audio, preparing), frame);
        bands.push_back(frame.band());
    }

    Progress drawing(invocation.progress(), 0.2, 1);
    writePicture(path, figure, drawing);
    invocation.result().update({{"output", path.string()},
                                {"width", size.width()},
                                {"height", size.height()},
                                {"band", bands.front()},
                                {"bands", bands}});
}

} // namespace

Command spectrogramCommand() {
    Parameter band = bandParameter();
    band.fallback.reset();
    band.help = Text::tr("The resolution. By default, the one whose atom is roundest in the picture.");
    const Parameters own = {
        outputParameter(Text::tr("The PNG or SVG file to write.")),
        {.key = "size",
         .help = Text::tr("The picture’s width and height in pixels."),
         .type = Parameter::Type::Word,
         .fallback = std::string("1600x900")},
        band,
        {.key = "panes",
         .help = Text::tr("Up to four panes side by side, each a band, a view or both: 512,64,tonalness:8."),
         .type = Parameter::Type::Word},
        {.key = "theme",
         .help = Text::tr("The colours around the picture."),
         .type = Parameter::Type::Choice,
         .fallback = std::string("dark"),
         .choices = {{"dark", Text::tr("Dark")}, {"light", Text::tr("Light")}}},
        {.key = "merge", .help = Text::tr("Draw the channels in one lane."), .type = Parameter::Type::Flag}};
    Parameters display = displayParameters();
    Parameter& scale = *std::ranges::find(display, "scale", &Parameter::key);
    scale.fallback.reset();
    scale.help = Text::tr("The frequency axis. By default log for constant-q, and otherwise linear.");
    return {.name = "spectrogram",
            .help = Text::tr("Draws a spectrogram with its axes."),
            .parameters = own + viewParameters() + display + boxParameters(),
            .run = drawSpectrogram,
            .draws = true};
}

} // namespace ab
