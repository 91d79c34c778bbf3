#pragma once

#include "core/audio/clip.h"
#include "core/base/json_fwd.h"

/// Clips and their placements as recipes, projects and the library hold them. docs/templates.md describes the keys.
/// The readers throw `UsageError` naming the fault.
namespace ab {

Json clipToJson(const Clip& clip);
Clip clipFromJson(const Json& object);

Json placementsToJson(const std::vector<Placement>& placements);
/// It also takes the matches that `find` prints.
std::vector<Placement> placementsFromJson(const Json& list);

} // namespace ab
