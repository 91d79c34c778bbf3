#include "core/edit/audition.h"

#include "core/edit/operations/mixing.h"

namespace ab {

SelectionAudition::SelectionAudition(const Snapshot& audio, const Selection& selection, std::vector<int> channels,
                                     const GaborFrame& frame)
    : audio_(audio), rest_(selection.inverse()), channels_(std::move(channels)), mask_(rest_, frame, audio),
      erase_(scaleBy(audio, 0)), pieces_(audio.channels()) {}

void SelectionAudition::read(int channel, Frames start, std::span<float> samples) {
    if (std::ranges::count(channels_, channel) == 0) {
        std::ranges::fill(samples, 0.0F);
        return;
    }
    Piece& piece = pieces_[channel];
    if (!piece.range.covers({start, start + std::ssize(samples)})) {
        // Short enough to be ready before the player's queue runs dry, long enough that the overlap costs little.
        const Frames length = std::max<Frames>(2 * mask_.frame().hop(), audio_.rate() / 4);
        piece.samples.resize(std::ssize(samples) + length);
        audio_.read(channel, start, std::span(piece.samples));
        resynthesise(erase_, mask_, channel, start, piece.samples);
        piece.range = {start, start + std::ssize(piece.samples)};
    }
    std::copy_n(&piece.samples[start - piece.range.begin], samples.size(), samples.begin());
}

} // namespace ab
