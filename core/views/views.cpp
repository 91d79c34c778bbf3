#include "core/views/views.h"

#include "core/edit/repairs/repairs.h"
#include "core/views/weighted_views.h"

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
    Parameters parameters = {
        {.key = "view",
         .title = Text::tr("View"),
         .help = Text::tr("The plain spectrogram, only what is tonal, or only what survives denoising."),
         .type = Parameter::Type::Choice,
         .fallback = std::string("gabor"),
         .choices = {
             {"gabor", Text::tr("Gabor")}, {"tonalness", Text::tr("Tonalness")}, {"sparse", Text::tr("Sparse")}}}};
    for (const char* key : {"neighbourhood", "threshold", "noise_from", "noise_to", "profile"}) {
        parameters.push_back(*findParameter(editKind("denoise").parameters, key));
    }
    return parameters + tonalnessParameters();
}

ViewMaker prepareView(const Arguments& arguments, const Snapshot& audio, Progress& progress) {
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

} // namespace ab
