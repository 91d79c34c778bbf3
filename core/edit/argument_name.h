#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

namespace ab {

/// The key of every parameter that the code names, in alphabetical order.
// clang-format off
inline constexpr auto kArgumentNames = std::to_array<std::string_view>({
    "accept", "action", "add", "affect", "amount", "at", "auto_contrast", "balance", "band", "base_dir", "best",
    "bins_per_octave", "bitrate", "burst", "channel_count", "channels", "codec_quality", "combine", "copy_from",
    "copy_to", "corridor_hz", "count", "cover", "csv", "curve", "cut", "db", "device", "discard", "dither", "drop",
    "drop_labels", "dual_length", "edits_ago", "encoding", "end_hz", "ends", "eq_hz", "eq_octaves", "every",
    "example", "example_boxes", "extend", "fade", "faults", "feather_hz", "feather_s", "features", "fill", "floor",
    "follow", "format", "found_in", "frame", "from", "fundamental", "geometric_mean", "glide", "hardness",
    "harmonics", "high", "hz", "id", "in", "invert", "iterations", "jobs", "json", "keep", "keep_tempo", "labels",
    "length", "lens", "level", "lift", "lines", "list", "longest", "low", "lufs", "magnify", "mains", "map",
    "matches", "merge", "method", "mixed", "mode", "mouth", "name", "neighbourhood", "no_overtones", "noise_db",
    "noise_from", "noise_to", "notes", "nudge", "number", "off", "on", "only", "out", "out_dir", "outline", "output",
    "oversampling", "overtones", "overwrite", "panes", "path", "peak", "pick", "points", "preset", "profile",
    "quality", "radius_hz", "radius_s", "range", "rate", "recipe", "reduction", "reject", "removed", "rename",
    "repair", "replacement", "run_rate", "samples", "scale", "score", "seconds", "seed", "semitones", "sensitivity",
    "set", "shapes", "shift_hz", "shift_s", "show", "signal", "size", "slope", "snap", "sound", "spare", "speed",
    "split", "starts", "step", "strength", "stretch", "subtract", "synthesis", "tag", "take", "template",
    "template_from", "template_high", "template_low", "template_to", "theme", "threshold", "thump", "tilt",
    "time_format", "to", "tolerance", "tonal_db", "tool", "tracker", "transient_db", "transpose", "true_peak",
    "truncation", "unweighted", "vertical", "vibrato", "vibrato_hz", "view", "waveform", "weighted", "width",
    "window", "windows", "with"});
// clang-format on
static_assert(std::is_sorted(kArgumentNames.begin(), kArgumentNames.end()));

constexpr bool isArgumentName(std::string_view name) {
    return std::binary_search(kArgumentNames.begin(), kArgumentNames.end(), name);
}

/// The key of a parameter. A literal compiles only if `kArgumentNames` has it, so a mistyped name cannot pass for an
/// argument that was left out. It refers to its text, and is meant to be passed, not kept, unless that is a literal.
class ArgumentName {
public:
    consteval ArgumentName(const char* literal) : text_(literal) {
        if (!isArgumentName(text_)) {
            thisNameIsNotInArgumentNames();
        }
    }
    /// For a key that comes from a `Parameter`.
    ArgumentName(const std::string& declared) : text_(declared) {}

    std::string_view text() const { return text_; }
    std::string str() const { return std::string(text_); }

private:
    static void thisNameIsNotInArgumentNames();

    std::string_view text_;
};

} // namespace ab
