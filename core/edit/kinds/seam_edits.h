#pragma once

#include "core/analysis/seams/vertical_seam.h"
#include "core/edit/kinds/partials.h"

namespace ab {

EditKind seamKind();
EditKind dewhistleKind();

/// What the arguments of a `seam` edit point at: a partial, the rungs of a vertical seam, or neither.
struct FoundSeam {
    std::optional<Partial> partial;
    std::vector<Rung> rungs;

    bool empty() const { return !partial && rungs.empty(); }
};

FoundSeam seamOf(const Arguments& arguments, const Snapshot& audio, Progress& progress);

std::string noClickMessage();

} // namespace ab
