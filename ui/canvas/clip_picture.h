#pragma once

#include "core/audio/clip.h"
#include "core/display/pyramid/colour_map.h"

#include <QImage>

namespace ab {

/// A small spectrogram of a clip, against its own loudest cell.
class ClipPicture {
public:
    explicit ClipPicture(const Clip& clip);

    /// The clip's whole length, on the frequency axis of `raster` and as high as it, in the default colours.
    /// A `ghost` is grey to white instead, and clear where the clip is quiet.
    QImage drawn(const Raster& raster, bool ghost) const;
    QImage thumbnail(QSize size) const;

private:
    Hertz binHeight_ = 1;
    FrequencyRange band_;
    QImage levels_; ///< a row for each bin, from 0 Hz
};

} // namespace ab
