#pragma once

#include "core/edit/edit.h"

namespace ab {

/// Fills a region, or a stroke, with sound from elsewhere in the recording.
EditKind cloneKind();
/// The same with a sound that the edit carries.
EditKind pasteKind();

/// A region that was copied. It holds the recording as it was, which costs nothing.
struct Copy {
    Snapshot audio;
    std::vector<Shape> shapes;
    Feather feather;
    std::vector<int> channels; ///< counted from 0; empty for all
    bool alone = false;        ///< it is one sound with nothing beneath it, and so is always mixed in

    /// Its bounds within that recording.
    Box bounds() const;
    std::vector<Shape> shapesMoved(Seconds later, Hertz higher) const;
};

/// The edit that puts `copy` into `audio`, moved by so much: a clone while its source is still there, else a paste.
/// `more` holds other arguments, such as the band.
Edit pasteOf(const Copy& copy, const Snapshot& audio, Seconds later, Hertz higher, const Arguments& more);

} // namespace ab
