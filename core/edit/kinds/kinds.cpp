#include "core/edit/kinds/brush.h"
#include "core/edit/kinds/clone.h"
#include "core/edit/kinds/dehum.h"
#include "core/edit/kinds/draw.h"
#include "core/edit/kinds/level_edits.h"
#include "core/edit/kinds/remove.h"
#include "core/edit/kinds/round_trip.h"
#include "core/edit/kinds/seam_edits.h"
#include "core/edit/kinds/synthesis.h"
#include "core/edit/meld/cut.h"
#include "core/edit/meld/meld.h"
#include "core/edit/repairs/repairs.h"

namespace ab {

const std::vector<EditKind>& editKinds() {
    static const std::vector<EditKind> kinds = {
        repairFoundKind(), //
        healKind(),        //
        declickKind(),     //
        declipKind(),      //
        denoiseKind(),     //
        separateKind(),    //
        gainKind(),        //
        eraseKind(),       //
        keepKind(),        //
        blendKind(),       //
        restoreKind(),     //
        brushKind(),       //
        seamKind(),        //
        dewhistleKind(),   //
        dehumKind(),       //
        resynthKind(),     //
        removeKind(),      //
        cloneKind(),       //
        pasteKind(),       //
        generateKind(),    //
        drawKind(),        //
        roundTripKind(),   //
        cutKind(),         //
        meldKind(),        //
    };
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
