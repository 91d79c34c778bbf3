#include "core/audio/ranges.h"
#include "core/audio/rewrite.h"
#include "core/edit/edit.h"

namespace ab {
namespace {

Snapshot mixedPartly(const Snapshot& input, const Snapshot& result, double amount, BlockStore& store,
                     Progress& progress) {
    std::vector<std::vector<FrameRange>> changed(input.channels());
    for (const PlacedBlock& placed : result.changesSince(input)) {
        changed[placed.channel].push_back({placed.index * kBlockFrames, (placed.index + 1) * kBlockFrames});
    }
    const auto mix = [&](int channel, FrameRange piece, std::span<double> samples) {
        std::vector<double> full(samples.size());
        result.read(channel, piece.begin, std::span(full));
        std::ranges::transform(samples, full, samples.begin(),
                               [amount](double before, double after) { return before + amount * (after - before); });
    };
    Snapshot mixed = input;
    for (int channel = 0; channel < input.channels(); ++channel) {
        for (const FrameRange range : coalesced(changed[channel])) {
            mixed = rewrite(mixed, {channel}, range, 8 * kBlockFrames, mix, store, progress);
        }
    }
    return mixed;
}

} // namespace

EditKind withAmount(EditKind kind) {
    kind.parameters.push_back({.key = "amount",
                               .title = Text::tr("Amount"),
                               .help = Text::tr("How much of the edit’s effect is kept. By default, all of it."),
                               .unit = Unit::Share,
                               .minimum = 0,
                               .maximum = 1});
    kind.run = [whole = std::move(kind.run)](const Arguments& arguments, const EditContext& context) {
        Outcome outcome = whole(arguments, context);
        if (const double amount = arguments.numberOr("amount", 1); amount < 1) {
            if (outcome.rearrangement || outcome.audio.shape() != context.audio.shape()) {
                throw UsageError(Text::tr("An edit that changes the length has no amount."));
            }
            Progress mixing = context.progress.unseen();
            outcome.audio = mixedPartly(context.audio.under({}), outcome.audio, amount, context.store, mixing);
        }
        return outcome;
    };
    return kind;
}

} // namespace ab
