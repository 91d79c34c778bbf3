#pragma once

#include "core/document/history.h"
#include "core/edit/edit.h"
#include "core/io/audio_export.h"

namespace ab {

/// A recording with its history. It is a value: a job takes a copy, and needs no lock.
struct Document {
    History history;
    std::shared_ptr<const SourceFormat> format = std::make_shared<const SourceFormat>();
    Path source;      ///< the sound file that it came from; empty if the program made the sound
    Path project;     ///< the project file that it was last opened from or saved to, if any
    std::string view; ///< the window's zoom and position, as JSON that only the window reads

    /// What a title bar calls it.
    std::string name() const;
    const Snapshot& audio() const { return history.current().audio; }
    const std::vector<Label>& labels() const { return *history.current().labels; }
    const std::vector<Clip>& templates() const { return history.current().templates; }

    /// The current sound, to go into another recording.
    Song song() const;
    /// `format`, with an encoding that also holds any sound that was joined on.
    SourceFormat currentFormat() const;
    /// Writes the current sound, with the labels as its cues.
    ExportReport exportTo(const Path& path, const ExportOptions& options, Progress& progress) const;
    /// Throws what `exportTo` would for an impossible request, or returns the files that it would write.
    std::vector<Path> checkExportTo(const Path& path, const ExportOptions& options) const;
    /// What to say before the sound is put back beside its picture at `path`, if it has moved against that.
    std::string warningOfDrift(const Path& path) const;

    struct Trial {
        Edit edit; ///< settled, and with the sounds that it names loaded, so that its recipe entry needs no other file
        Outcome outcome;
        Reliance reliance;
    };
    /// Runs `edit` on the current audio, and leaves the history alone. This is a preview, and the first half of
    /// `apply`. `watch` is optional.
    Trial tryOut(const Edit& edit, BlockStore& store, Progress& progress, std::shared_ptr<Watch> watch = {}) const;
    /// The step that holds a trial's result, to follow the current one.
    Step stepOf(const Trial& trial) const;
    /// Runs `edit` and, if that changed anything, adds a step.
    Outcome apply(const Edit& edit, BlockStore& store, Progress& progress);
    /// Adds a step with these labels, sorted by time.
    void setLabels(std::vector<Label> labels, const std::string& title);
    /// Adds a step that stores `clip`, in place of any template of its name, or that only drops that one.
    void storeTemplate(const Clip& clip);
    void dropTemplate(const std::string& name);
};

/// In order of time, as a step holds them.
Labels sortedLabels(std::vector<Label> labels);

struct OpenedDocument {
    Document document;
    std::vector<std::string> warnings;
};

/// Copies a sound file or a project into `store`; the content decides which it is. Throws `Error` naming the cause.
OpenedDocument openDocument(const Path& path, BlockStore& store, Progress& progress);

/// A `SongReader`.
Song readSong(const std::string& file, BlockStore& store, Progress& progress);

} // namespace ab
