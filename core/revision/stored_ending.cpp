#include "core/revision/stored_ending.h"

#include "core/audio/planes.h"
#include "core/document/recipe_file.h"

namespace ab {
namespace {

/// Whether the last `length` frames of both are the same.
bool endAlike(const Snapshot& one, const Snapshot& other, Frames length) {
    bool alike = length <= other.frames();
    for (Frames left = length; alike && left > 0; left -= kBlockFrames) {
        const auto pieceOf = [left](const Snapshot& audio) {
            const Frames start = audio.frames() - left;
            return planesOf(audio, {start, start + std::min(left, kBlockFrames)});
        };
        alike = pieceOf(one) == pieceOf(other);
    }
    return alike;
}

/// The present ones before the join, and the step's own from there on. It may also have named the recording.
std::vector<Label> labelsWithEnding(const Step& step, const Step& before, std::vector<Label> labels, Seconds join,
                                    Seconds shift) {
    std::erase_if(labels, [&](const Label& label) { return label.time.begin >= join + shift; });
    for (Label label : *step.labels) {
        if (label.time.begin >= join) {
            label.time = {label.time.begin + shift, label.time.end + shift};
            labels.push_back(label);
        } else if (std::ranges::count(*before.labels, label.name, &Label::name) == 0) {
            labels.push_back(label);
        }
    }
    return labels;
}

} // namespace

std::optional<Document::Trial> storedEnding(const Edit& edit, Steps was, const Document& document, BlockStore& store,
                                            Progress& progress) {
    if (was.empty() || was.back()->splices.size() != 1) {
        return std::nullopt;
    }
    const Step& step = *was.back();
    const Step& before = *was[was.size() - 2];
    const Splice& splice = step.splices.front();
    if (splice.gone.end != before.audio.frames() || !lacksAFile(edit)) {
        return std::nullopt;
    }
    Frames join = splice.gone.begin / kBlockFrames * kBlockFrames;
    for (const PlacedBlock& placed : step.change->blocks) {
        join = std::min(join, placed.index * kBlockFrames);
    }
    if (!endAlike(before.audio, document.audio(), before.audio.frames() - join)) {
        return std::nullopt;
    }
    const Frames shift = document.audio().frames() - before.audio.frames();
    const auto withEnding = [&](const Snapshot& start, const Snapshot& ending) {
        const Snapshot whole = joined({{start, {0, join + shift}}, {ending, {join, ending.frames()}}},
                                      std::max(start.shape().precision, ending.shape().precision));
        std::vector<PlacedBlock> blocks = ending.changesSince({});
        std::erase_if(blocks, [&](const PlacedBlock& placed) { return placed.index * kBlockFrames < join; });
        const bool fit = shift == 0 && std::ranges::none_of(blocks, isBorrowed, &PlacedBlock::block);
        return fit ? whole.with(blocks) : copiedInto(store, whole, {join + shift, whole.frames()}, progress);
    };
    Outcome outcome{withEnding(document.audio(), step.audio)};
    const Snapshot& original = originalAfter(document.history.stepsTo(document.history.position()));
    const auto timeOf = [&](Frames frames) { return static_cast<Seconds>(frames) / step.audio.rate(); };
    outcome.rearrangement = {{{{splice.gone.begin + shift, splice.gone.end + shift}, splice.added}},
                             original.sameState(document.audio()) ? outcome.audio
                                                                  : withEnding(original, originalAfter(was)),
                             labelsWithEnding(step, before, document.labels(), timeOf(join), timeOf(shift)),
                             step.encoding.empty() ? std::vector<std::string>() : std::vector{step.encoding}};
    return Document::Trial{edit, std::move(outcome)};
}

} // namespace ab
