#pragma once

#include "ui/workbench.h"

namespace ab {

/// Turns the pointer into selections or edits; it never touches samples.
/// To add one, write it in this folder and name it in tools.cpp.
class Tool : public QObject, public PointerHandler {
    Q_OBJECT

public:
    /// Its name, title, line of help, key and icon.
    virtual ActionSpec spec() const = 0;
    /// What the options bar shows while it is in use. Called once; the bar takes the widget over.
    virtual QWidget* makeOptions() { return new QWidget; }

protected:
    explicit Tool(const Workbench& workbench) : bench(workbench), editor(workbench.editor) {}

    /// The channels that an action at `pointer` concerns, counted from 0; none for all.
    std::vector<int> channelsAt(const Pointer& pointer) const {
        return editor.selection.linked() || std::ssize(pointer.lane.channels) == editor.session.audio().channels()
                   ? std::vector<int>()
                   : pointer.lane.channels;
    }

    const Workbench bench;
    Editor& editor;
};

/// The first is the one in use at the start, and changes no sound.
std::vector<std::unique_ptr<Tool>> makeTools(const Workbench& bench);

} // namespace ab
