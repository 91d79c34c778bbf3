#include "app/commands/output.h"

#include "core/document/project_file.h"
#include "core/io/audio_export.h"

namespace ab {

namespace {

ExportOptions exportOptions(const Arguments& arguments, std::optional<FrameRange> range = std::nullopt) {
    return {arguments.has("encoding") ? arguments.word("encoding") : "", arguments.flag("dither"), range};
}

} // namespace

Parameter outputParameter(Text help) {
    return {.key = "output", .help = help, .type = Parameter::Type::File, .required = true};
}

Parameters soundOutputParameters() {
    return {outputParameter(Text::tr(
                "The file to write. Its extension picks the format; .abrush is a project. It may be the input.")),
            {.key = "encoding",
             .help = Text::tr("The sample format, such as pcm16, pcm24 or float32. The source’s by default."),
             .type = Parameter::Type::Word},
            {.key = "dither", .help = Text::tr("Add dither if the depth is reduced."), .type = Parameter::Type::Flag}};
}

void checkWritable(const Path& path) {
    const StagedFile trial(path);
}

void checkIsNotRecording(const Invocation& invocation, const Path& path) {
    const std::string extension = lowerCase(path.extension().string());
    const auto isInput = [&](const Path& input) {
        std::error_code ignored;
        return std::filesystem::equivalent(input, path, ignored);
    };
    const auto isSound = [&](const ExportFormat& format) {
        return !extension.empty() && std::ranges::count(format.extensions, extension.substr(1)) > 0;
    };
    if (hasProjectExtension(path) || std::ranges::any_of(exportFormats(), isSound) ||
        std::ranges::any_of(invocation.files(), isInput)) {
        throw UsageError(
            Text::tr("This writes a text file, which must not take the place of “%1”. Choose another name.")
                .with(path));
    }
}

void checkSoundOutput(const Invocation& invocation, const Path& path) {
    const Arguments& arguments = invocation.arguments();
    if (hasProjectExtension(path)) {
        if (arguments.has("encoding") || arguments.flag("dither")) {
            throw UsageError(
                Text::tr("A project keeps the samples as they are, so --encoding and --dither do not apply."));
        }
        checkWritable(path);
        return;
    }
    const ExportFormat& format = exportFormatFor(path);
    if (arguments.has("encoding") && std::ranges::count(format.encodings, arguments.word("encoding")) == 0) {
        throw UsageError(Text::tr("%1 cannot hold “%2”. It takes %3.")
                             .with(format.title, arguments.word("encoding"), listText(format.encodings)));
    }
    checkWritable(path);
}

void checkOutputHolds(const Invocation& invocation, const Document& document) {
    if (const Path path = invocation.arguments().word("output"); !hasProjectExtension(path)) {
        checkExport(path, document.audio(), document.currentFormat(), exportOptions(invocation.arguments()));
    }
}

void writeOutput(Invocation& invocation, const Document& document, Progress& progress,
                 std::optional<FrameRange> range) {
    const Arguments& arguments = invocation.arguments();
    const Path path = arguments.word("output");
    if (hasProjectExtension(path)) {
        if (range) {
            throw UsageError(Text::tr("A project holds the whole recording, so --from and --to do not apply."));
        }
        saveProject(path, document, progress);
        invocation.result()["output"] = path.string();
        return;
    }

    const ExportReport report = document.exportTo(path, exportOptions(arguments, range), progress);
    invocation.warn(report.warnings);
    invocation.result().update(
        {{"output", path.string()}, {"encoding", report.encoding}, {"clamped_samples", report.clampedSamples}});
}

} // namespace ab
