#pragma once

#include "core/display/pyramid/raster.h"
#include "core/display/waveform/wave_trace.h"
#include "ui/canvas/plot_layout.h"

class QPainter;
class QPalette;

namespace ab {

/// Whether single samples are far enough apart to be drawn as dots, and so to be redrawn.
bool showsSamples(const Raster& raster, int rate);

/// The amplitude at the waveform's edge that suits a recording: a little over its peak, in steps of 6 dB below full
/// scale.
double waveformReachOf(const Snapshot& audio);

/// The channels of each of a layout's waveforms.
std::vector<std::vector<int>> waveformChannels(const PlotLayout& layout, const std::vector<std::vector<int>>& lanes);

/// What the waveforms of a raster must be drawn from: the samples, with a margin for their curve, and the step.
std::pair<FrameRange, Frames> traceNeededFor(const Raster& raster, const Snapshot& audio);

/// Draws a layout's waveforms and their ruler. `raster` is one lane in the painter's units, and `reach` the amplitude
/// at a waveform's edge. `trace` may be of another zoom.
void paintWaveforms(QPainter& painter, const PlotLayout& layout, const Raster& raster,
                    const std::vector<std::vector<int>>& lanes, const WaveTrace& trace, double reach,
                    const QPalette& palette);

} // namespace ab
