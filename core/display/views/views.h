#pragma once

#include "core/base/progress.h"
#include "core/display/pyramid/view.h"
#include "core/dsp/tonalness.h"
#include "core/edit/parameter.h"

/// The views by name, for `spectrogram` and the window alike.
namespace ab {

/// view, and the settings of each view.
Parameters viewParameters();

/// features and geometric_mean, and the measure that they describe.
Parameters tonalnessParameters();
TonalnessMeasure tonalnessMeasureOf(const Arguments& arguments);
/// In the order of `Feature`.
const std::vector<Choice>& featureChoices();

/// Does whatever analysis of the whole recording the view that completed `arguments` name needs.
ViewMaker prepareView(const Arguments& arguments, const Snapshot& audio, Progress& progress);

/// These take the same `arguments`. The first gives what makes an edit act in the frame of that view.
Arguments frameArgumentsOf(const Arguments& arguments);
bool showsWindows(const Arguments& arguments);
/// The band of the atom at a point, when the view is made for `level`.
Hertz atomBandAt(const Arguments& arguments, const GaborFrame& level, const Snapshot& audio, int channel,
                 PathPoint point);

} // namespace ab
