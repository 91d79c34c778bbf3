#pragma once

#include "core/analysis/tonalness/tonalness.h"
#include "core/base/progress.h"
#include "core/edit/parameter.h"
#include "core/pyramid/view.h"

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

} // namespace ab
