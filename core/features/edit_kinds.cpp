#include "core/features/brush/brush.h"
#include "core/features/checkup/repair_found.h"
#include "core/features/clone/clone.h"
#include "core/features/declick/declick.h"
#include "core/features/declip/declip.h"
#include "core/features/denoise/denoise.h"
#include "core/features/dereverb/dereverb.h"
#include "core/features/heal/heal.h"
#include "core/features/hum/dehum.h"
#include "core/features/laboratory/round_trip.h"
#include "core/features/layers/separate.h"
#include "core/features/level/level_edits.h"
#include "core/features/lift/lift.h"
#include "core/features/loudness/high_pass.h"
#include "core/features/loudness/normalize.h"
#include "core/features/meld/meld.h"
#include "core/features/plugins/plugin_edit.h"
#include "core/features/samples/sample_edits.h"
#include "core/features/synthesis/draw.h"
#include "core/features/synthesis/synthesis.h"
#include "core/features/templates/remove.h"
#include "core/features/timeline/cut.h"
#include "core/features/timeline/fade.h"
#include "core/features/timeline/insert.h"
#include "core/features/tones/seam_edits.h"
#include "core/features/voice/plosives.h"
#include "core/features/voice/sibilance.h"

namespace ab {
namespace {

std::vector<EditKind> withAmounts(std::vector<EditKind> kinds) {
    for (EditKind& kind : kinds) {
        kind = kind.splices ? kind : withAmount(kind);
    }
    return kinds;
}

} // namespace

const std::vector<EditKind>& editKinds() {
    static const std::vector<EditKind> kinds = withAmounts({
        repairFoundKind(),  //
        liftKind(),         //
        healKind(),         //
        declickKind(),      //
        declipKind(),       //
        interpolateKind(),  //
        redrawKind(),       //
        denoiseKind(),      //
        dereverbKind(),     //
        deplosiveKind(),    //
        deessKind(),        //
        pluginKind(),       //
        separateKind(),     //
        gainKind(),         //
        eraseKind(),        //
        keepKind(),         //
        blendKind(),        //
        restoreKind(),      //
        brushKind(),        //
        seamKind(),         //
        dewhistleKind(),    //
        dehumKind(),        //
        resynthKind(),      //
        removeKind(),       //
        cloneKind(),        //
        pasteKind(),        //
        generateKind(),     //
        drawKind(),         //
        roundTripKind(),    //
        cutKind(),          //
        trimKind(),         //
        insertKind(),       //
        roomToneKind(),     //
        fadeKind(),         //
        normalizeKind(),    //
        highPassKind(),     //
        removeOffsetKind(), //
        meldKind(),         //
    });
    return kinds;
}

const EditKind& editKind(std::string_view name) {
    std::vector<std::string> names;
    for (const EditKind& kind : editKinds()) {
        if (kind.name == lowerCase(name)) {
            return kind;
        }
        names.push_back(kind.name);
    }
    throw UsageError(Text::tr("There is no tool “%1”. The tools are %2.").with(shortened(name), listText(names)));
}

} // namespace ab
