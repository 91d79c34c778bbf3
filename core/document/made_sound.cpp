#include "core/document/made_sound.h"

#include "core/edit/recipe.h"

namespace ab {

Document madeDocument(Text title, Snapshot sound, const std::vector<Edit>& edits, BlockStore& store,
                      Progress& progress) {
    forEachEdit(edits, edits.size() > 1, progress, [&](const Edit& edit, Progress& part) {
        sound = edit.run({sound, sound, store, part}).audio;
    });
    return {History({title.str(), {}, sound}), std::make_shared<const SourceFormat>(SourceFormat{"wav", "pcm24", {}})};
}

} // namespace ab
