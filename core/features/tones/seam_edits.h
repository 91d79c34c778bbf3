#pragma once

#include "core/features/tones/partials.h"
#include "core/features/tones/vertical_seam.h"

namespace ab {

EditKind seamKind();
EditKind dewhistleKind();

/// What the arguments of a `seam` edit point at: a partial, the slices of a vertical seam, or neither.
struct FoundSeam {
    std::optional<Partial> partial;
    std::vector<TransientSlice> slices;

    bool empty() const { return !partial && slices.empty(); }
};

FoundSeam seamOf(const Arguments& arguments, const Snapshot& audio, Progress& progress);

std::string noClickMessage();

} // namespace ab
