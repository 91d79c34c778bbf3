#pragma once

#include "core/edit/edit.h"
#include "core/edit/operations/operation.h"

/// The parameters that say where an edit or command acts, and what they mean for a recording.
namespace ab {

/// from, to, low, high, channels.
Parameters boxParameters();
/// Those, and shapes, invert, feather_s, feather_hz, affect.
Parameters selectionParameters();
/// from, to, channels: for what takes the whole spectrum.
Parameters timeParameters();
/// from, to: for what takes all channels too.
Parameters stretchParameters();
Parameter channelsParameter();
Parameter bandParameter();
/// The same for an edit of a region or a stroke, whose shape gives the default.
Parameter regionBandParameter();
/// As `arguments` name it, or else as suits their region or stroke.
Hertz bandOf(const Arguments& arguments, const Snapshot& audio);
/// An `EditKind::settle` that names that band.
Arguments withBandNamed(Arguments arguments, const EditContext& context);
Parameter binsPerOctaveParameter();
/// As `arguments` give them, or else as suits `band`.
int binsPerOctaveOf(const Arguments& arguments, Hertz band);
/// frame, band and bins_per_octave.
Parameters frameParameters();
/// affect: all, tonal or noisy.
Parameter affectParameter();
/// scale: linear, log or mel.
Parameter scaleParameter(Text help);

/// The box of from, to, low and high; endless where one is left out. Throws if it is empty or misses the recording.
Box boxOf(const Arguments& arguments, const Snapshot& audio);
/// The box and the further shapes, in order.
std::vector<Shape> shapesOf(const Arguments& arguments);
/// That box followed by the shapes, or the shapes alone if none of its edges is given.
Selection selectionOf(const Arguments& arguments, const Snapshot& audio);
/// The time that a stroke or a selection spans; endless where it has no edge.
TimeRange timeOf(const Arguments& arguments);
/// radius_s, radius_hz, hardness and scale.
BrushTip tipOf(const Arguments& arguments);
/// The reverse of `selectionOf` for the geometry: a lone box is written as from, to, low and high.
Arguments argumentsOf(const std::vector<Shape>& shapes);
/// Counted from 0. Throws `Error` if the recording lacks one.
std::vector<int> channelsOf(const Arguments& arguments, const Snapshot& audio);

FrequencyScale scaleNamed(std::string_view name);
std::string nameOf(FrequencyScale scale);

/// Applies `operation` under `region`, in the frame, on the channels and on the content that `arguments` name.
Outcome applyUnder(const Region& region, const Operation& operation, const Arguments& arguments,
                   const EditContext& context);
/// The `EditKind::spread` of `applyUnder` or `repairUnder`, if what they are given has the spread `own`.
std::optional<Seconds> spreadUnder(const Arguments& arguments, const Snapshot& audio, Seconds own = 0);

} // namespace ab
