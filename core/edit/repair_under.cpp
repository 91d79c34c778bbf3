#include "core/edit/repair_under.h"

#include "core/audio/watch.h"
#include "core/edit/operations/mixing.h"
#include "core/edit/region_arguments.h"

namespace ab {

Snapshot repairUnder(const Repair& repair, const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const std::vector<int> channels = channelsOf(arguments, audio);
    const Selection selection = selectionOf(arguments, audio);
    if (boxOf(arguments, audio) == Box() && !arguments.has("shapes") && !arguments.flag("invert") &&
        arguments.word("affect") == "all") {
        return repair(audio.whole(), channels, context.store, context.progress);
    }
    return repairUnder(selection, repair, arguments, context);
}

Snapshot repairUnder(const Region& region, const Repair& repair, const Arguments& arguments,
                     const EditContext& context) {
    const Snapshot& audio = context.audio;
    const GaborFrame frame(audio.rate(), bandOf(arguments, audio));
    if (Watch* watch = audio.watch()) {
        watch->wantAround(spreadOfAtoms(frame));
    }
    BlockStore scratch;
    Progress repairing(context.progress, 0, 0.75);
    const Snapshot repaired =
        repair(Mask(region, frame, audio).reach(), channelsOf(arguments, audio), scratch, repairing);
    Progress mixing(context.progress, 0.75, 1);
    return applyUnder(region, mixTowards(audio, repaired, 1), arguments,
                      {audio, context.original, context.store, mixing})
        .audio;
}

} // namespace ab
