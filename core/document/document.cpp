#include "core/document/document.h"

#include "core/audio/watch.h"
#include "core/base/numbers.h"
#include "core/document/earlier_sound.h"
#include "core/document/imported_document.h"
#include "core/document/project_file.h"
#include "core/document/template_library.h"
#include "core/edit/recipe.h"
#include "core/edit/value_format.h"
#include "core/io/audio_import.h"
#include "core/io/channel_layout.h"
#include "core/io/unicode.h"

namespace ab {
namespace {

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
        } else if (parameter.type == Parameter::Type::Recording && namesFile(parameter, arguments)) {
            arguments.set(parameter.key, std::filesystem::absolute(arguments.word(parameter.key)).string());
        }
    }
    return arguments;
}

/// A pasted sound that is too long for the edit's entry is stored, so that a revision can run the edit again.
SongPtr copyLeftOutOf(const Edit& edit, BlockStore& store, Progress& progress) {
    const auto* copy = edit.arguments().has("sound") ? std::get_if<SongPtr>(&edit.arguments().value("sound")) : nullptr;
    if (copy == nullptr || !isLeftOut(**copy)) {
        return nullptr;
    }
    Song stored = **copy;
    Progress storing = progress.unseen();
    stored.audio = copiedInto(store, stored.audio, stored.audio.whole(), storing);
    return std::make_shared<const Song>(std::move(stored));
}

ExportOptions completedFor(const Document& document, ExportOptions options) {
    options.splices = document.history.splices();
    options.labels = document.labels();
    options.level = levelTargetOf(document.history);
    options.video = document.source;
    return options;
}

} // namespace

Labels sortedLabels(std::vector<Label> labels) {
    std::ranges::stable_sort(labels, {}, [](const Label& label) { return label.time.begin; });
    return std::make_shared<const std::vector<Label>>(std::move(labels));
}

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

Song Document::song() const {
    return {songNameOf(*this), audio(), labels(), encodingOf(*this)};
}

ExportReport Document::exportTo(const Path& path, const ExportOptions& options, Progress& progress) const {
    return exportAudio(path, audio(), currentFormat(), completedFor(*this, options), progress);
}

std::vector<Path> Document::checkExportTo(const Path& path, const ExportOptions& options) const {
    return checkExport(path, audio(), currentFormat(), completedFor(*this, options));
}

std::string Document::warningOfDrift(const Path& path) const {
    const ExportFormat* target = findExportFormat(path);
    const Seconds growth = roundedTo(3, audio().duration() - history.steps().front()->audio.duration());
    if (target == nullptr || !target->video || (growth == 0 && history.splices().empty())) {
        return {};
    }
    return (growth > 0   ? Text::tr("The sound is %1 s longer than it was, and may be out of step with the picture.")
            : growth < 0 ? Text::tr("The sound is %1 s shorter than it was, and may be out of step with the picture.")
                         : Text::tr("Sound has been moved, and may be out of step with the picture."))
        .with(std::abs(growth));
}

Document::Trial Document::tryOut(const Edit& edit, BlockStore& store, Progress& progress,
                                 std::shared_ptr<Watch> watch) const {
    const Parameters& parameters = edit.kind().parameters;
    std::atomic<bool> looksBack = false;
    EditContext context{audio(),
                        history.original(),
                        store,
                        progress,
                        songNameOf(*this),
                        labels(),
                        readSong,
                        [&](int edits) {
                            looksBack = true;
                            return soundAfter(history, edits);
                        },
                        [&](int editsAgo) {
                            looksBack = true;
                            return stateBefore(history, editsAgo);
                        },
                        speakersOf(*format, audio().channels())};
    const Arguments arguments = withWholePaths(parameters, withSoundsLoaded(parameters, edit.arguments(), templates()));
    const Edit loaded(edit.kind(), edit.kind().settle ? edit.kind().settle(arguments, context) : arguments);

    watch = watch ? watch : std::make_shared<Watch>();
    context.audio = context.audio.under(watch);
    context.original = context.original.under(watch);
    Outcome outcome = loaded.run(context);
    outcome.audio = outcome.audio.under({});
    if (outcome.rearrangement) {
        outcome.rearrangement->original = outcome.rearrangement->original.under({});
    }
    const Reliance reliance{outcome.heard ? audio().blocksIn(*outcome.heard) : watch->blocksRead(), looksBack};
    return {loaded, std::move(outcome), reliance};
}

Step Document::stepOf(const Trial& trial) const {
    Step step = history.current().next(trial.edit.title());
    step.recipeEntry = recipeEntry(trial.edit);
    step.audio = trial.outcome.audio;
    step.standing.reliance = trial.reliance;
    if (const std::optional<Rearrangement>& change = trial.outcome.rearrangement) {
        step.splices = change->splices;
        step.source = change->source;
        step.original = change->original;
        step.labels = sortedLabels(change->labels);
        for (const std::string& added : change->encodings) {
            step.encoding = encodingForBoth(step.encoding.empty() ? format->encoding : step.encoding, added);
        }
    }
    return step;
}

Outcome Document::apply(const Edit& edit, BlockStore& store, Progress& progress) {
    const Trial trial = tryOut(edit, store, progress);
    if (!trial.outcome.audio.sameState(audio())) {
        Step step = stepOf(trial);
        step.standing.copy = copyLeftOutOf(trial.edit, store, progress);
        history.push(std::move(step));
    }
    return trial.outcome;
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
    return importedDocument(importAudio(path, store, progress), path);
}

Song readSong(const std::string& file, BlockStore& store, Progress& progress) {
    OpenedDocument opened = openDocument(file, store, progress);
    Song song = opened.document.song();
    song.warnings = std::move(opened.warnings);
    return song;
}

} // namespace ab
