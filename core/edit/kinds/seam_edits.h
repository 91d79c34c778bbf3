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

/// The outline of a partial's main lobe at `resolution`, or of that multiple of it, and `spread` more.
Shape outlineOf(const Partial& partial, Hertz resolution, int multiple = 1, Hertz spread = 0);
Shape outlineOf(const std::vector<Rung>& rungs);

/// The outlines of a partial, as wide as it flutters, and of those overtones that sound with it if they are wanted.
std::vector<Shape> outlinesOf(const Partial& partial, const Snapshot& audio, const SeamScope& scope, bool overtones,
                              const Progress& progress);

} // namespace ab
