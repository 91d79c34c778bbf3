#pragma once

#include <memory>
#include <span>
#include <vector>

struct soxr;

namespace ab {

/// Converts a stream of interleaved frames to another rate with soxr. The output is not delayed against the input.
class Resampler {
public:
    /// A `steep` filter keeps 99% of the band instead of 91%, and rings for longer.
    Resampler(double fromRate, double toRate, int channels, bool steep = false);

    /// What is ready after `interleaved` has been added. Valid until the next call.
    std::span<const float> process(std::span<const float> interleaved);
    /// The rest, once the input has ended.
    std::span<const float> finish() { return process({}); }

private:
    std::unique_ptr<soxr, void (*)(soxr*)> state_;
    double ratio_;
    int channels_;
    std::vector<float> output_;
};

} // namespace ab
