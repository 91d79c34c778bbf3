#pragma once

#include "core/audio/units.h"
#include "core/base/parallel.h"

#include <vector>

/// Walking through a recording in pieces, of samples or of steps. The pieces never depend on the number of threads.
namespace ab {

using Pieces = std::vector<Range<int64_t>>;

/// The fewest pieces of at most `longest` that are as nearly equal as can be.
inline Pieces evenPieces(Range<int64_t> whole, int64_t longest) {
    const int64_t count = ceilDiv(whole.size(), longest);
    Pieces pieces;
    for (int64_t i = 0; i < count; ++i) {
        pieces.push_back({whole.begin + whole.size() * i / count, whole.begin + whole.size() * (i + 1) / count});
    }
    return pieces;
}

/// Pieces of `length`, and the rest.
inline Pieces fixedPieces(Range<int64_t> whole, int64_t length) {
    Pieces pieces;
    for (int64_t begin = whole.begin; begin < whole.end; begin += length) {
        pieces.push_back(whole.within({begin, begin + length}));
    }
    return pieces;
}

/// What `measure` gives for each piece, in their order. It runs on all workers.
template <typename Piece, typename Measure>
auto mapPieces(const std::vector<Piece>& pieces, Progress& progress, const Measure& measure) {
    std::vector<std::invoke_result_t<Measure, Piece>> results(pieces.size());
    parallelFor(std::ssize(pieces), progress, [&](int64_t i) { results[i] = measure(pieces[i]); });
    return results;
}

} // namespace ab
