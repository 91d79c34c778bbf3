#include "core/document/document.h"

#include "core/document/project_file.h"
#include "core/document/template_library.h"
#include "core/edit/recipe.h"
#include "core/io/audio_import.h"

namespace ab {
namespace {

Labels sortedLabels(std::vector<Label> labels) {
    std::ranges::stable_sort(labels, {}, [](const Label& label) { return label.time.begin; });
    return std::make_shared<const std::vector<Label>>(std::move(labels));
}

} // namespace

std::string Document::name() const {
    const Path& path = project.empty() ? source : project;
    const std::string& first = history.steps().front()->title; // a made sound is named by its first step
    return !path.empty()                                          ? path.filename().string()
           : first.empty() || first == Text::tr("Original").str() ? Text::tr("Demonstration").str()
                                                                  : first;
}

Outcome Document::apply(const Edit& edit, BlockStore& store, Progress& progress) {
    const Edit loaded(edit.kind(), withSoundsLoaded(edit.kind().parameters, edit.arguments(), templates()));
    Outcome outcome = loaded.run({audio(), history.original(), store, progress});
    if (!outcome.audio.sameState(audio())) {
        history.push({loaded.title(), recipeEntry(loaded), outcome.audio, history.current().labels, templates()});
    }
    return outcome;
}

void Document::setLabels(std::vector<Label> labels, const std::string& title) {
    history.push({title, {}, audio(), sortedLabels(std::move(labels)), templates()});
}

void Document::storeTemplate(const Clip& clip) {
    Step step{Text::tr("Store template “%1”").with(clip.name), {}, audio(), history.current().labels, templates()};
    std::erase_if(step.templates, [&](const Clip& other) { return other.name == clip.name; });
    step.templates.push_back(clip);
    history.push(std::move(step));
}

void Document::dropTemplate(const std::string& name) {
    Step step{Text::tr("Drop template “%1”").with(name), {}, audio(), history.current().labels, templates()};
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

} // namespace ab
