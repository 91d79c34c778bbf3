#pragma once

#include "core/audio/snapshot_builder.h"
#include "core/document/document.h"
#include "tests/support/signals.h"

namespace ab::test {

/// Seeded stereo noise of two and a half blocks at 8 kHz, with metadata that is not text.
inline Document noiseDocument(BlockStore& store) {
    SnapshotBuilder<double> builder(8000, 2, store);
    builder.append(whiteNoise(0.1, 5 * kBlockFrames, 1));
    const SourceFormat format{
        "wav", "float64", {{"riff", "\xff\x01id", {std::byte{0}, std::byte{'\n'}, std::byte{255}}}}};
    return {History({"Original", {}, builder.finish()}), std::make_shared<const SourceFormat>(format),
            "/takes/caf\xe9.wav"};
}

/// Turns a tenth of a second down, in the left channel.
inline void dip(Document& document, BlockStore& store, Seconds at) {
    Progress progress;
    document.apply(Edit(editKind("gain"),
                        {{"db", -10.0}, {"from", at}, {"to", at + 0.1}, {"low", 500.0}, {"channels", std::vector{1}}}),
                   store, progress);
}

/// Whether every step has the same title, edit, state, labels and samples, and the same one is current.
inline bool sameHistory(const History& left, const History& right) {
    return left.position() == right.position() && left.edition() == right.edition() &&
           left.editions().size() == right.editions().size() &&
           std::ranges::equal(left.steps(), right.steps(), [](const StepPtr& a, const StepPtr& b) {
               return a->title == b->title && a->recipeEntry == b->recipeEntry && *a->labels == *b->labels &&
                      a->standing.state == b->standing.state && a->audio.shape() == b->audio.shape() &&
                      identical(a->audio, b->audio);
           });
}

} // namespace ab::test
