#include "core/document/made_sound.h"

namespace ab {

Document madeDocument(Text title, Snapshot sound, const std::vector<Edit>& edits, BlockStore& store,
                      Progress& progress) {
    const auto count = static_cast<double>(edits.size());
    double done = 0;
    for (const Edit& edit : edits) {
        Progress part(progress, done / count, (done + 1) / count);
        done += 1;
        try {
            sound = edit.run({sound, sound, store, part}).audio;
        } catch (const Error& failure) {
            if (edits.size() == 1) {
                throw;
            }
            throw Error(Text::tr("Edit %1: %2").with(done, failure.what()));
        }
    }
    return {History({title.str(), {}, sound}), std::make_shared<const SourceFormat>(SourceFormat{"wav", "pcm24", {}})};
}

} // namespace ab
