#pragma once

#include "core/audio/label.h"
#include "core/edit/edit.h"
#include "core/features/templates/search.h"

/// The parameters that say what to look for, and what they mean for a recording.
namespace ab {

/// template, template_from, template_to, template_low, template_high.
Parameters templateParameters();
/// example, example_boxes, accept, reject.
Parameters teachingParameters();
/// threshold, stretch, semitones, from, to, channels.
Parameters searchParameters();

/// The sound under `key`. Throws `UsageError` if it is still a name; see `withSoundsLoaded`.
const Clip& soundOf(const Arguments& arguments, ArgumentName key);
/// The template that is given, or the one cut from `audio`. Throws `UsageError` unless there is exactly one.
Clip templateOf(const Arguments& arguments, const Snapshot& audio, Progress& progress);
/// That template, if there is one, and then the further examples. Throws `UsageError` if there is none at all.
std::vector<Clip> examplesOf(const Arguments& arguments, const Snapshot& audio, Progress& progress);
/// Names `examples` in place of whatever named the sound before.
void setExamples(Arguments& arguments, const std::vector<Clip>& examples);
Verdicts verdictsOf(const Arguments& arguments);

SearchOptions searchOptionsOf(const Arguments& arguments, const Snapshot& audio);

/// The placement of the best match whose middle is within `reach` of `time`, if there is one.
std::optional<Placement> snapToMatch(const Snapshot& audio, const Clip& clip, SearchOptions options, Seconds time,
                                     Seconds reach, Progress& progress);

/// A label for each, with `name`, its number and its score.
std::vector<Label> labelsOf(const std::vector<Match>& matches, const std::string& name);

/// As `--json` lists them. Matches that were given and not found have no score or level.
Json matchesToJson(const std::vector<Match>& matches);

} // namespace ab
