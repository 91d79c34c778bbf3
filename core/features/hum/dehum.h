#pragma once

#include "core/edit/edit.h"
#include "core/features/hum/hum.h"

namespace ab {

EditKind dehumKind();

/// The hum that a `dehum` edit with these completed arguments finds, whichever lines it is told to spare.
HumSurvey surveyHum(const Arguments& arguments, const Snapshot& audio, Progress& progress);

/// The value of "spare" or "only" that names these frequencies.
std::string frequencyListText(const std::vector<Hertz>& frequencies);

} // namespace ab
