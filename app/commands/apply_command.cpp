#include "app/commands/apply_command.h"

#include "app/command_line.h"
#include "app/commands/edit_commands.h"
#include "app/commands/output.h"
#include "app/terminal.h"
#include "core/batch/batch_report.h"
#include "core/document/project_file.h"
#include "core/document/recipe_file.h"
#include "core/edit/recipe.h"

namespace ab {
namespace {

Parameters batchParameters() {
    std::vector<Choice> formats;
    for (const ExportFormat& format : exportFormats()) {
        formats.push_back({format.extensions.front()});
    }
    formats.push_back({std::string(kProjectExtension.substr(1))});
    return {{.key = "out_dir",
             .help = Text::tr("In place of -o, for many files or folders: the folder for the results. Run it again to "
                              "resume."),
             .type = Parameter::Type::File},
            {.key = "base_dir",
             .help = Text::tr("Place the results in --out-dir as the inputs lie in this folder."),
             .type = Parameter::Type::File},
            {.key = "format",
             .help = Text::tr("The format of the results in --out-dir. By default each input’s own, or WAV for M4A, "
                              "video and formats that cannot be written."),
             .type = Parameter::Type::Choice,
             .choices = formats},
            {.key = "jobs",
             .help = Text::tr("How many files to work on at once. By default one for each core, up to four."),
             .type = Parameter::Type::Integer,
             .minimum = 1,
             .maximum = kMostJobs},
            {.key = "overwrite",
             .help = Text::tr("Also replace files in --out-dir that are not earlier results of the same inputs."),
             .type = Parameter::Type::Flag}};
}

/// It also names each file that the recipe will read, since a recipe may come from anyone.
std::vector<Edit> readRecipe(Invocation& invocation) {
    const std::string& given = invocation.arguments().word("recipe");
    std::error_code ignored;
    const bool literal = given.starts_with('{') && !std::filesystem::exists(given, ignored);
    std::vector<Edit> edits = literal ? parseRecipe(given) : readRecipeFile(given);
    invocation.result()["files_read"] = Json::array();
    for (const Path& file : filesReadBy(edits)) {
        invocation.result()["files_read"].push_back(file.string());
        if (literal || liesWithin(file, Path(given).parent_path())) {
            invocation.say(Text::tr("The recipe reads “%1”.").with(file));
        } else {
            invocation.warn({Text::tr("The recipe reads “%1”, which lies outside its folder.").with(file)});
        }
    }
    return edits;
}

void applyToOne(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    if (std::error_code ignored;
        invocation.files().size() > 1 || std::filesystem::is_directory(invocation.files().front(), ignored)) {
        throw UsageError(Text::tr("-o is for one file. For several, give --out-dir."));
    }
    for (const Parameter& parameter : batchParameters()) {
        if (arguments.has(parameter.key)) {
            throw UsageError(Text::tr("%1 goes with --out-dir, not with -o.").with(optionOf(parameter)));
        }
    }
    Json reports = runEdits(invocation, readRecipe(invocation));
    invocation.result()["edits"] = std::move(reports);
}

void applyToMany(Invocation& invocation) {
    const Arguments& arguments = invocation.arguments();
    if (arguments.has("removed")) {
        throw UsageError(Text::tr("--removed goes with -o, not with --out-dir."));
    }
    const auto word = [&](ArgumentName key) { return arguments.has(key) ? arguments.word(key) : ""; };
    const BatchRequest request{invocation.files(),
                               word("out_dir"),
                               word("base_dir"),
                               word("format"),
                               exportOptionsOf(arguments),
                               arguments.flag("overwrite"),
                               arguments.has("jobs") ? arguments.integer("jobs") : usualJobs()};
    const std::vector<Edit> edits = readRecipe(invocation);
    std::vector<BatchFile> files = planBatch(request, invocation.progress());
    if (countIn(files, BatchFile::State::Skipped) == std::ssize(files)) {
        invocation.warn({Text::tr("No sound file was found to work on.").str()});
    }
    const auto tellFailure = [](size_t /*index*/, const BatchFile& file) {
        if (file.state == BatchFile::State::Failed) {
            printError("audiobrush: " + file.input.string() + ": " + file.message);
        }
    };
    std::ranges::for_each(files, std::bind_front(tellFailure, 0));
    runBatch(request, edits, files, invocation.progress(), tellFailure);

    invocation.result().update(batchReportJson(request.outDir, files));
    for (const std::string& line : batchReportLines(request.outDir, files)) {
        invocation.say(line);
    }
    const bool stopped = countIn(files, BatchFile::State::Pending) > 0;
    if (stopped) {
        invocation.warn({Text::tr("The batch was stopped. Run the same command again to resume.").str()});
    }
    if (stopped || countIn(files, BatchFile::State::Failed) > 0) {
        invocation.fail();
    }
}

void applyRecipe(Invocation& invocation) {
    const bool many = invocation.arguments().has("out_dir");
    if (many == invocation.arguments().has("output")) {
        throw UsageError(Text::tr("Give either -o, for one file, or --out-dir, for many."));
    }
    many ? applyToMany(invocation) : applyToOne(invocation);
}

} // namespace

Command applyCommand() {
    Parameters parameters = Parameters{{.key = "recipe",
                                        .help = Text::tr("The recipe: a JSON file, or the JSON itself."),
                                        .type = Parameter::Type::File,
                                        .required = true}} +
                            editOutputParameters() + batchParameters();
    std::ranges::find(parameters, "output", &Parameter::key)->required = false;
    return {"apply",    Text::tr("Runs the edits of a recipe on a file, or on many files and folders."),
            parameters, applyRecipe,
            1,          INT32_MAX};
}

} // namespace ab
