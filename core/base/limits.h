#pragma once

#include <cstdint>

/// What the program accepts. docs/formats.md states the same figures.
namespace ab::limits {

constexpr int kMinRate = 1000;
constexpr int kMaxRate = 768000;
constexpr int kMaxChannels = 128;
constexpr int kMaxHours = 48;
constexpr int kMinPictureSide = 200;
constexpr int kMaxPictureSide = 16384;
constexpr int64_t kMaxPicturePixels = 36'000'000;
constexpr int64_t kMaxTextFileBytes = 16 << 20; ///< recipes and label files
constexpr int kMaxRecipeDepth = 16;

} // namespace ab::limits
