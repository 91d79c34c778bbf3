#include "core/document/document.h"

#include "core/document/earlier_sound.h"
#include "core/document/project_file.h"
#include "core/document/template_library.h"
#include "core/edit/recipe.h"
#include "core/io/audio_import.h"
#include "core/io/unicode.h"

namespace ab {
namespace {

Labels sortedLabels(std::vector<Label> labels) {
    std::ranges::stable_sort(labels, {}, [](const Label& label) { return label.time.begin; });
    return std::make_shared<const std::vector<Label>>(std::move(labels));
}

/// The encoding that holds the samples of the current step.
const std::string& encodingOf(const Document& document) {
    const std::string& joined = document.history.current().encoding;
    return joined.empty() ? document.format->encoding : joined;
}

std::string songNameOf(const Document& document) {
    return document.source.empty() ? document.name() : io::chunkText(document.source.stem().string());
}

/// With the files that it names given by their whole paths, so that its recipe entry runs from any folder.
Arguments withWholePaths(const Parameters& parameters, Arguments arguments) {
    for (const Parameter& parameter : parameters) {
        if (parameter.type == Parameter::Type::Files && arguments.has(parameter.key)) {
            auto names = arguments.get<std::vector<std::string>>(parameter.key);
            for (std::string& name : names) {
                name = name.empty() ? name : std::filesystem::absolute(name).string();
            }
            arguments.set(parameter.key, std::move(names));
        }
    }
    return arguments;
}

} // namespace

std::string Document::name() const {
    const Path& path = project.empty() ? source : project;
    const std::string& first = history.steps().front()->title; // a made sound is named by its first step
    return !path.empty() ? path.filename().string()
           : first.empty() || first == "Original" || first == Text::tr("Original").str()
               ? Text::tr("Demonstration").str()
               : first;
}

SourceFormat Document::currentFormat() const {
    return {format->container, encodingOf(*this), format->metadata};
}

ExportReport Document::exportTo(const Path& path, ExportOptions options, Progress& progress) const {
    options.splices = history.splices();
    options.labels = labels();
    return exportAudio(path, audio(), currentFormat(), options, progress);
}

Document::Trial Document::tryOut(const Edit& edit, BlockStore& store, Progress& progress) const {
    const Parameters& parameters = edit.kind().parameters;
    const EditContext context{
        audio(),           history.original(), store,    progress,
        songNameOf(*this), labels(),           readSong, [this](int edits) { return soundAfter(history, edits); }};
    const Arguments arguments = withWholePaths(parameters, withSoundsLoaded(parameters, edit.arguments(), templates()));
    const Edit loaded(edit.kind(), edit.kind().settle ? edit.kind().settle(arguments, context) : arguments);
    return {loaded, loaded.run(context)};
}

Outcome Document::apply(const Edit& edit, BlockStore& store, Progress& progress) {
    const auto [loaded, outcome] = tryOut(edit, store, progress);
    if (outcome.audio.sameState(audio())) {
        return outcome;
    }
    Step step = history.current().next(loaded.title());
    step.recipeEntry = recipeEntry(loaded);
    step.audio = outcome.audio;
    if (const std::optional<Rearrangement>& change = outcome.rearrangement) {
        step.splice = change->splice;
        step.original = change->original;
        step.labels = sortedLabels(change->labels);
        for (const std::string& added : change->encodings) {
            step.encoding = encodingForBoth(step.encoding.empty() ? format->encoding : step.encoding, added);
        }
    }
    history.push(std::move(step));
    return outcome;
}

void Document::setLabels(std::vector<Label> labels, const std::string& title) {
    Step step = history.current().next(title);
    step.labels = sortedLabels(std::move(labels));
    history.push(std::move(step));
}

void Document::storeTemplate(const Clip& clip) {
    Step step = history.current().next(Text::tr("Store template “%1”").with(clip.name));
    std::erase_if(step.templates, [&](const Clip& other) { return other.name == clip.name; });
    step.templates.push_back(clip);
    history.push(std::move(step));
}

void Document::dropTemplate(const std::string& name) {
    Step step = history.current().next(Text::tr("Drop template “%1”").with(name));
    if (std::erase_if(step.templates, [&](const Clip& other) { return other.name == name; }) > 0) {
        history.push(std::move(step));
    }
}

OpenedDocument openDocument(const Path& path, BlockStore& store, Progress& progress) {
    if (const File file = File::open(path); isProject(file)) {
        return loadProject(file, store, progress);
    }
    ImportedAudio imported = importAudio(path, store, progress);
    return {{History({Text::tr("Original").str(), {}, imported.audio, sortedLabels(std::move(imported.labels))}),
             std::make_shared<const SourceFormat>(std::move(imported.format)), std::filesystem::absolute(path)},
            std::move(imported.warnings)};
}

Song readSong(const std::string& file, BlockStore& store, Progress& progress) {
    OpenedDocument opened = openDocument(file, store, progress);
    const Document& document = opened.document;
    return {songNameOf(document), document.audio(), document.labels(), encodingOf(document),
            std::move(opened.warnings)};
}

} // namespace ab
