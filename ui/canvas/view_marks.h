#pragma once

#include "core/display/pyramid/raster.h"
#include "core/transform/adaptive_frame.h"
#include "ui/canvas/lane.h"
#include "ui/model/job_queue.h"

class QPainter;
class QPalette;

/// What the constant-Q and adaptive views add to a picture.
namespace ab {

struct Editor;

/// A keyboard along the right edge of a frequency ruler, with the names of as many notes as there is room for.
void paintPianoKeys(QPainter& painter, const QRectF& area, const Raster& raster, bool named, const QPalette& palette);

/// Whether the longest of a frame's windows is wide enough on `raster` to be drawn.
bool windowsShow(const AdaptiveFrame& frame, const Raster& raster);
/// The windows as bells along the top of a lane, from the onsets in and around it. The painter is at its corner.
void paintWindows(QPainter& painter, const Raster& raster, const AdaptiveFrame& frame, std::span<const Frames> onsets);

/// Draws the windows over the panes of a canvas that ask for them. The onsets are found off the window's thread.
class WindowMarks : public QObject {
    Q_OBJECT

public:
    WindowMarks(Editor& editor, QObject* parent) : QObject(parent), editor_(editor) {}

    void paint(QPainter& painter, const Lane& lane);

signals:
    void outdated();

private:
    void search(FrameRange wanted);

    Editor& editor_;
    Snapshot audio_; ///< with `range_`, what was last asked for
    FrameRange range_;
    FrameRange found_;
    std::vector<std::vector<Frames>> onsets_; ///< of each channel, in `found_`
    JobQueue jobs_;
};

} // namespace ab
