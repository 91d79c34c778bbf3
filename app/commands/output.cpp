#include "app/commands/output.h"

#include "core/io/audio_export.h"

namespace ab {

Parameter outputParameter(Text help) {
    return {.key = "output", .help = help, .type = Parameter::Type::File, .required = true};
}

Parameters soundOutputParameters() {
    return {outputParameter(Text::tr("The file to write. Its extension picks the format. It may be the input.")),
            {.key = "encoding",
             .help = Text::tr("The sample format, such as pcm16, pcm24 or float32. The source’s by default."),
             .type = Parameter::Type::Word},
            {.key = "dither", .help = Text::tr("Add dither if the depth is reduced."), .type = Parameter::Type::Flag}};
}

void checkSoundOutput(const Invocation& invocation, const Path& path) {
    const ExportFormat& format = exportFormatFor(path);
    const Arguments& arguments = invocation.arguments();
    if (arguments.has("encoding") && std::ranges::count(format.encodings, arguments.word("encoding")) == 0) {
        throw UsageError(Text::tr("%1 cannot hold “%2”. It takes %3.")
                             .with(format.title, arguments.word("encoding"), listText(format.encodings)));
    }
    const StagedFile trial(path);
}

void writeOutput(Invocation& invocation, const Document& document, Progress& progress,
                 std::optional<FrameRange> range) {
    const Arguments& arguments = invocation.arguments();
    const Path path = arguments.word("output");
    const ExportOptions options{arguments.has("encoding") ? arguments.word("encoding") : "", arguments.flag("dither"),
                                range};
    const ExportReport report = exportAudio(path, document.audio(), *document.format, options, progress);
    invocation.warn(report.warnings);
    invocation.result().update(
        {{"output", path.string()}, {"encoding", report.encoding}, {"clamped_samples", report.clampedSamples}});
}

} // namespace ab
