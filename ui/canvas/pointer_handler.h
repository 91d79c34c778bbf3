#pragma once

#include "ui/canvas/lane.h"

#include <QCursor>

class QPainter;

namespace ab {

/// What the canvas asks of the current tool. A drag is `press`, any number of `drag`, and `release` or `cancel`.
class PointerHandler {
public:
    virtual ~PointerHandler() = default;

    virtual void press(const Pointer& pointer) = 0;
    virtual void drag(const Pointer& pointer) = 0;
    virtual void release(const Pointer& pointer) = 0;
    /// Gives up what is unfinished, on Esc, a change of tool or another recording. Returns whether there was any.
    virtual bool cancel() = 0;
    /// Puts away what it shows of finished work, on Esc when nothing else is left to give up. Returns whether it did.
    virtual bool dismiss() { return false; }
    /// The pointer moved with no button down; null when it left the lanes.
    virtual void hover(const Pointer* /*pointer*/) {}

    /// Whether a drag in the waveform redraws samples. Otherwise it selects time, whatever the tool.
    virtual bool redrawsSamples() const { return false; }

    virtual QCursor cursor(const Pointer& /*pointer*/) const { return Qt::CrossCursor; }
    /// Draws over one lane, in its coordinates and clipped to it. `pointer` is null unless it is in this lane.
    virtual void paint(QPainter& /*painter*/, const Lane& /*lane*/, const Pointer* /*pointer*/) const {}
};

} // namespace ab
