#include "app/commands/output.h"

#include "core/document/project_file.h"
#include "core/io/audio_export.h"

namespace ab {

Parameter outputParameter(Text help) {
    return {.key = "output", .help = help, .type = Parameter::Type::File, .required = true};
}

Parameters soundOutputParameters() {
    return Parameters{outputParameter(Text::tr(
               "The file to write. Its extension picks the format; .abrush is a project. It may be the input."))} +
           exportParameters();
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
    checkOutputOptions(path, exportOptionsOf(invocation.arguments()));
    checkWritable(path);
}

void writeOutput(Invocation& invocation, const Document& document, Progress& progress,
                 std::optional<FrameRange> range) {
    const Arguments& arguments = invocation.arguments();
    ExportOptions options = exportOptionsOf(arguments);
    options.range = range;
    const Json written = writeDocument(arguments.word("output"), document, options, invocation.remarks(), progress);
    invocation.result().update(written);
}

} // namespace ab
