#include "core/display/views/views.h"

#include "core/display/views/adaptive_views.h"
#include "core/display/views/weighted_views.h"
#include "core/dsp/onsets.h"
#include "core/edit/region_arguments.h"
#include "core/features/denoise/denoise.h"

#include <sstream>

namespace ab {

const std::vector<Choice>& featureChoices() {
    static const std::vector<Choice> choices = {
        {"act", Text::tr("Amplitude continuity")}, {"fct", Text::tr("Frequency continuity")},
        {"fd", Text::tr("Frequency deviation")},   {"fc", Text::tr("Frequency coherence")},
        {"at", Text::tr("Amplitude threshold")},   {"pk", Text::tr("Peakiness")},
        {"epk", Text::tr("Extended peakiness")},   {"tcg", Text::tr("Centre of gravity")}};
    return choices;
}

Parameters tonalnessParameters() {
    std::string usual;
    for (const Feature feature : TonalnessMeasure().features) {
        usual += (usual.empty() ? "" : ",") + featureChoices()[static_cast<int>(feature)].name;
    }
    return {{.key = "features",
             .title = Text::tr("Features"),
             .help = Text::tr("The features of tonalness: any of act, fct, fd, fc, at, pk, epk and tcg."),
             .type = Parameter::Type::Word,
             .fallback = usual},
            {.key = "geometric_mean",
             .title = Text::tr("Geometric mean"),
             .help = Text::tr("Combine the features by their geometric mean, which is milder than their product."),
             .type = Parameter::Type::Flag}};
}

TonalnessMeasure tonalnessMeasureOf(const Arguments& arguments) {
    TonalnessMeasure measure{{}, arguments.flag("geometric_mean")};
    std::istringstream names(lowerCase(arguments.word("features")));
    for (std::string name; std::getline(names, name, ',');) {
        const auto found = std::ranges::find(featureChoices(), name, &Choice::name);
        if (found == featureChoices().end()) {
            throw UsageError(
                Text::tr("There is no feature “%1”. %2").with(shortened(name), tonalnessParameters().front().help));
        }
        measure.features.push_back(static_cast<Feature>(found - featureChoices().begin()));
    }
    return measure;
}

Parameters viewParameters() {
    const Parameters own = {
        {.key = "view",
         .title = Text::tr("View"),
         .help = Text::tr(
             "The sharpest windows for each frequency at this zoom, one window for all, longer ones for lower notes, "
             "shorter ones at onsets, thin lines, only what is tonal, or only what survives denoising."),
         .type = Parameter::Type::Choice,
         .fallback = std::string("gabor"),
         .choices = {{"multi", Text::tr("Multiresolution")},
                     {"gabor", Text::tr("Standard (Gabor)")},
                     {"constant-q", Text::tr("Constant-Q")},
                     {"adaptive", Text::tr("Adaptive")},
                     {"reassigned", Text::tr("Reassigned")},
                     {"tonalness", Text::tr("Tonalness")},
                     {"sparse", Text::tr("Sparse")}}},
        binsPerOctaveParameter(),
        {.key = "windows",
         .title = Text::tr("Show windows"),
         .help = Text::tr("Draw the windows that the adaptive view has chosen."),
         .type = Parameter::Type::Flag}};
    return own +
           parametersNamed(editKind("denoise").parameters,
                           {"neighbourhood", "threshold", "noise_from", "noise_to", "profile"}) +
           tonalnessParameters();
}

ViewMaker prepareView(const Arguments& arguments, const Snapshot& audio, Progress& progress) {
    if (arguments.word("view") == "constant-q") {
        return [arguments](const GaborFrame& frame) {
            return constantQView({frame.rate(), binsPerOctaveOf(arguments, frame.band())});
        };
    }
    if (arguments.word("view") == "adaptive") {
        return [](const GaborFrame& frame) { return adaptiveView(AdaptiveFrame(frame)); };
    }
    if (arguments.word("view") == "reassigned") {
        return reassignedView;
    }
    if (arguments.word("view") == "tonalness") {
        return [measure = tonalnessMeasureOf(arguments)](const GaborFrame& frame) {
            return tonalnessView(frame, measure);
        };
    }
    if (arguments.word("view") == "sparse") {
        const Arguments denoising = completed(editKind("denoise").parameters, arguments);
        return [profile = noiseProfileOf(denoising, audio, progress), settings = shrinkageOf(denoising)](
                   const GaborFrame& frame) { return sparseView(frame, profile, settings); };
    }
    return gaborView;
}

Arguments frameArgumentsOf(const Arguments& arguments) {
    const std::string& view = arguments.word("view");
    if (view == "constant-q" && arguments.has("bins_per_octave")) {
        return {{"frame", view}, {"bins_per_octave", arguments.number("bins_per_octave")}};
    }
    return view == "constant-q" || view == "adaptive" ? Arguments{{"frame", view}} : Arguments();
}

bool showsWindows(const Arguments& arguments) {
    return arguments.word("view") == "adaptive" && arguments.flag("windows");
}

Hertz atomBandAt(const Arguments& arguments, const GaborFrame& level, const Snapshot& audio, int channel,
                 PathPoint point) {
    if (arguments.word("view") == "constant-q") {
        return ConstantQFrame(level.rate(), binsPerOctaveOf(arguments, level.band())).bandAt(point.frequency);
    }
    if (arguments.word("view") == "adaptive") {
        const AdaptiveFrame frame(level);
        const Frames at = audio.framesIn({point.time, point.time}).begin;
        return frame.level(windowsOver({at, at + 1}, frame, audio, channel).front().size).band();
    }
    return level.band();
}

} // namespace ab
