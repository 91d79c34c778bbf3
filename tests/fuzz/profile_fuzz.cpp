#include "core/features/denoise/noise_profile.h"
#include "tests/fuzz/fuzz_target.h"

namespace ab::fuzz {
namespace {

void readAndSampleProfile(const std::string& input) {
    const NoiseProfile profile = parseProfile(input);
    for (const int rate : {8000, 384000}) {
        for (const float power : profile.sampled(0, 33, rate)) {
            require(power > 0 && std::isfinite(power), "a profile's power is positive and finite");
        }
    }
}

std::vector<std::string> profileSeeds() {
    return {profileText({44100, {{1e-4F, 1e-6F, 1e-9F}, {1, 2}}})};
}

const bool addedProfile = addTarget("profile", {readAndSampleProfile, profileSeeds});

} // namespace
} // namespace ab::fuzz
