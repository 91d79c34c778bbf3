#pragma once

#include <array>
#include <string_view>

namespace ab {

/// How files that hold sound are named, for choosing among those of a folder. Opening one goes by its content alone.
constexpr auto kSoundExtensions = std::to_array<std::string_view>(
    {"wav",  "wave", "bwf", "rf64", "w64", "aif", "aiff", "aifc", "caf", "flac", "ogg", "oga",
     "opus", "mp3",  "mp2", "m4a",  "m4b", "aac", "ac3",  "amr",  "ape", "au",   "snd", "voc",
     "wma",  "wv",   "mka", "mp4",  "m4v", "mov", "mkv",  "webm", "avi", "3gp"});

} // namespace ab
