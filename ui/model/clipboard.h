#pragma once

#include "core/features/clone/clone.h"

#include <QObject>

namespace ab {

struct Editor;

/// What was copied last. It serves every tab, and outlasts its recording.
class Clipboard : public QObject {
    Q_OBJECT

public:
    explicit Clipboard(Editor& editor) : editor_(editor) {}

    const std::optional<Copy>& copy() const { return copy_; }
    void set(Copy copy);
    void copySelection();

    /// A whole stretch of time goes in at the playhead, or in the place of a selected one. Any other copy is laid over
    /// the sound at the playhead.
    void paste();
    /// Lays the copy over the sound, moved by `shift`. `more` holds other arguments of the edit.
    void layOver(const PathPoint& shift, const Arguments& more);

signals:
    void filled();

private:
    Editor& editor_;
    std::optional<Copy> copy_;
    std::optional<Song> source_; ///< its whole recording, if it is a whole stretch of time
};

} // namespace ab
