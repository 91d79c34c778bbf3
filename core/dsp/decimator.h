#pragma once

#include <span>
#include <vector>

namespace ab {

/// Lowers a rate by a whole factor, and raises it again, with a short filter and no delay. Sample n of the low rate
/// lies at sample n times the factor. Sound counts as zero beyond its ends.
class Decimator {
public:
    explicit Decimator(int factor);

    int factor() const { return factor_; }
    /// How many samples of the low rate the filter reaches on either side.
    int reach() const { return reach_; }

    /// There is one for each whole `factor` of `samples`.
    std::vector<float> down(std::span<const float> samples) const;
    std::vector<float> up(std::span<const float> samples) const;

private:
    int factor_;
    int reach_;
    std::vector<float> taps_;
};

} // namespace ab
