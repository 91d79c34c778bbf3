#include "app/commands/analysis_commands.h"

#include "app/commands/output.h"
#include "core/display/views/views.h"
#include "core/edit/region_arguments.h"
#include "core/features/denoise/denoise.h"
#include "core/features/key/key.h"

namespace ab {
namespace {

void tellKey(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    const std::optional<TonalnessMeasure> weighting =
        arguments.flag("unweighted") ? std::nullopt : std::optional(tonalnessMeasureOf(arguments));
    Progress opening(invocation.progress(), 0, 0.3);
    const Snapshot audio = invocation.open(invocation.files().front(), opening).audio();
    const Box box = boxOf(arguments, audio);
    Progress listening(invocation.progress(), 0.3, 1);
    const KeyEstimate estimate =
        estimateKey(audio, channelsOf(arguments, audio), audio.framesIn(box.time), box.band, weighting, listening);
    invocation.result().update({{"key", estimate.key.name()},
                                {"runner_up", estimate.runnerUp.name()},
                                {"fit", estimate.fit},
                                {"chroma", estimate.chroma}});
    invocation.say(estimate.key.name());
}

void writeProfile(Invocation& invocation) {
    const Path path = invocation.arguments().word("output");
    checkIsNotRecording(invocation, path);
    Progress opening(invocation.progress(), 0, 0.7);
    const Snapshot audio = invocation.open(invocation.files().front(), opening).audio();
    Progress learning(invocation.progress(), 0.7, 1);
    const std::string text = profileText(noiseProfileOf(
                                 completed(editKind("denoise").parameters, invocation.arguments()), audio, learning)) +
                             '\n';
    writeWholeFile(path, std::as_bytes(std::span(text)));
    invocation.result()["output"] = path.string();
}

} // namespace

Command keyCommand() {
    const Parameter unweighted{.key = "unweighted",
                               .help = Text::tr("Do not weight the spectrum by its tonalness."),
                               .type = Parameter::Type::Flag};
    return {"key", Text::tr("Estimates the musical key."),
            Parameters{unweighted} + tonalnessParameters() + boxParameters(), tellKey};
}

Command profileCommand() {
    const Parameters& denoising = editKind("denoise").parameters;
    return {"profile",
            Text::tr("Saves a noise profile for “denoise”."),
            {outputParameter(Text::tr("The JSON file to write.")), parameterNamed(denoising, "noise_from"),
             parameterNamed(denoising, "noise_to")},
            writeProfile};
}

} // namespace ab
