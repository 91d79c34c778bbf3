#include "app/commands/output.h"

#include "core/document/project_file.h"
#include "core/io/audio_export.h"

namespace ab {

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

ExportOptions exportOptions(const Arguments& arguments, std::optional<FrameRange> range) {
    return {arguments.has("encoding") ? arguments.word("encoding") : "", arguments.flag("dither"), range};
}

void checkWritable(const Path& path) {
    const StagedFile trial(path);
}

void checkIsNotRecording(const Invocation& invocation, const Path& path) {

    const auto isInput = [&](const Path& input) {
        std::error_code ignored;
        return std::filesystem::equivalent(input, path, ignored);
    };
    if (canBeWritten(path) || std::ranges::any_of(invocation.files(), isInput)) {
        throw UsageError(
            Text::tr("This writes a text file, which must not take the place of “%1”. Choose another name.")
                .with(path));
    }
}

void checkSoundOutput(const Invocation& invocation, const Path& path) {
    checkOutputOptions(path, exportOptions(invocation.arguments()));
    checkWritable(path);
}

void writeOutput(Invocation& invocation, const Document& document, Progress& progress,
                 std::optional<FrameRange> range) {
    const Arguments& arguments = invocation.arguments();
    const Json written = writeDocument(arguments.word("output"), document, exportOptions(arguments, range),
                                       invocation.remarks(), progress);
    invocation.result().update(written);
}

} // namespace ab
