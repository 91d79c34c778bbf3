#pragma once

#include <span>
#include <vector>

namespace ab {

enum class Answer { None, Yes, No };

/// A candidate, what the search thinks of it, and whether it is known to be an occurrence.
struct Lesson {
    std::span<const float> appearance;
    double logOdds = 0;
    Answer answer = Answer::None;
};

/// The log odds of each, moved towards the answers on those that it looks like. Those with an answer keep theirs.
///
/// By how much the search erred is taken as a Gaussian process over appearances. It is measured where there is an
/// answer, and taken as nothing at the best of the others, so that one odd answer cannot overturn them.
std::vector<double> logOddsLearntFrom(const std::vector<Lesson>& lessons);

} // namespace ab
