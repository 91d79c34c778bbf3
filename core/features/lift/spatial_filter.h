#pragma once

#include "core/transform/tight_frame.h"

namespace ab {

constexpr int kMostJointChannels = 8;

/// Improves `foreign`, a masked `mixture`, by where the two sounds lie between the channels: a multichannel Wiener
/// filter with a spatial covariance for each sound and band (Duong, Vincent and Gribonval, 2010). Where they lie in
/// the same place, or there is one channel, nothing changes.
void refineSpatially(const std::vector<Coefficients>& mixture, std::vector<Coefficients>& foreign);

} // namespace ab
