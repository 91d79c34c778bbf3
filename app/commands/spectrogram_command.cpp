#include "app/commands/spectrogram_command.h"

#include "app/commands/output.h"
#include "core/base/limits.h"
#include "core/display/pyramid/contrast.h"
#include "core/display/views/multi_view.h"
#include "core/display/views/views.h"
#include "core/edit/region_arguments.h"
#include "core/edit/value_format.h"
#include "core/io/audio_import.h"
#include "core/io/channel_layout.h"
#include "ui/canvas/picture.h"
#include "ui/canvas/waveform_painting.h"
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
    std::vector<Arguments> panes = panesOf(arguments);
    for (Arguments& pane : panes) {
        if (pane.word("view") == "multi" && pane.has("band")) { // as in the window, one band means one level
            pane.set("view", std::string("gabor"));
        }
    }
    checkWritable(path);
    Progress opening(invocation.progress(), 0, 0.2);
    // A picture changes nothing, so it can do without a copy of the sound, unless it needs the peaks.
    SourceFormat format;
    std::optional<Snapshot> sound =
        arguments.flag("waveform") ? std::nullopt : glimpseAudio(invocation.files().front(), true, &format);
    if (!sound) {
        const Document document = invocation.open(invocation.files().front(), opening);
        sound = document.audio();
        format = *document.format;
    }
    Scene scene{*sound};
    const Snapshot& audio = scene.audio;
    for (const int channel : channelsOf(arguments, audio)) {
        if (scene.lanes.empty() || !arguments.flag("merge")) {
            scene.lanes.emplace_back();
        }
        scene.lanes.back().push_back(channel);
    }
    const Box box = boxOf(arguments, audio);
    const auto shows = [&panes](const char* view) {
        return std::ranges::any_of(panes, [view](const Arguments& pane) { return pane.word("view") == view; });
    };
    Raster region{box.time.within({0, audio.duration()}), box.band.within({0, audio.nyquist()}),
                  arguments.has("scale") ? scaleNamed(arguments.word("scale"))
                  : shows("constant-q")  ? FrequencyScale::Log
                  : shows("multi")       ? FrequencyScale::Mel
                                         : FrequencyScale::Linear};
    region.time.end = std::max(region.time.end, region.time.begin + 1.0 / audio.rate());
    region.band = region.band.joined({std::max(0.0, region.band.end - 0.01), std::max(region.band.end, 0.01)});
    scene.raster = region;
    Figure figure{std::vector(panes.size(), Figure::Pane{scene}), colouringOf(arguments), size,
                  arguments.word("theme") == "light" ? Theme::Light : Theme::Dark};
    figure.clock = {arguments.word("time_format"), audio.rate()};
    figure.channelNames = channelNamesOf(format, audio.channels());
    if (arguments.flag("waveform")) {
        constexpr double kWaveformShare = 0.18;
        figure.waveformShare = kWaveformShare;
        figure.waveformReach = waveformReachOf(audio);
    }
    if (arguments.flag("auto_contrast") || (shows("multi") && !arguments.has("floor"))) {
        figure.colouring = withContrast(figure.colouring, contrastOf(audio, invocation.progress()));
        figure.colouring.floor = arguments.numberOr("floor", figure.colouring.floor);
        figure.colouring.range = arguments.numberOr("range", figure.colouring.range);
        figure.colouring.tilt = arguments.numberOr("tilt", figure.colouring.tilt);
    }
    std::vector<Hertz> bands;
    for (size_t pane = 0; pane < panes.size(); ++pane) {
        const GaborFrame frame(audio.rate(),
                               panes[pane].numberOr("band", bandOfLevel(roundestLevel(figure.laneRaster()))));
        Progress preparing(invocation.progress(), 0.2, 0.2);
        scene.view = panes[pane].word("view") == "multi" ? multiView(Zones(figure.laneRaster(), audio.rate()))
                                                         : prepareView(panes[pane], audio, preparing)(frame);
        figure.panes[pane] = Figure::paneOf(scene, panes[pane], frame);
        figure.panes[pane].pianoKeys = figure.panes[pane].pianoKeys || arguments.flag("notes");
        bands.push_back(frame.band());
    }

    Progress drawing(invocation.progress(), 0.2, 1);
    writePicture(path, figure, drawing);
    invocation.result().update({{"output", path.string()},
                                {"width", size.width()},
                                {"height", size.height()},
                                {"band", bands.front()},
                                {"bands", bands},
                                {"floor", figure.colouring.floor},
                                {"range", figure.colouring.range},
                                {"tilt", figure.colouring.tilt}});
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
        {.key = "merge", .help = Text::tr("Draw the channels in one lane."), .type = Parameter::Type::Flag},
        {.key = "waveform",
         .help = Text::tr("Draw the waveform above the spectrogram."),
         .type = Parameter::Type::Flag},
        {.key = "notes", .help = Text::tr("Name the notes on the frequency axis."), .type = Parameter::Type::Flag},
        {.key = "auto_contrast",
         .help = Text::tr("Take the floor, the range and the tilt from the recording. The view multi always does, "
                          "unless a floor is given."),
         .type = Parameter::Type::Flag},
        timeFormatParameter()};
    Parameters display = displayParameters();
    Parameter& scale = *std::ranges::find(display, "scale", &Parameter::key);
    scale.fallback.reset();
    scale.help = Text::tr("The frequency axis. By default log for constant-q, mel for multi, and otherwise linear.");
    for (const char* key : {"floor", "range", "tilt"}) {
        std::ranges::find(display, key, &Parameter::key)->fallback.reset();
    }
    return {.name = "spectrogram",
            .help = Text::tr("Draws a spectrogram with its axes."),
            .parameters = own + viewParameters() + display + boxParameters(),
            .run = drawSpectrogram,
            .draws = true};
}

} // namespace ab
