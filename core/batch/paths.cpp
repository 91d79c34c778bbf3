#include "core/batch/paths.h"

#include "core/base/error.h"

namespace ab {

Path resolved(const Path& path) {
    std::error_code failure;
    const Path whole = std::filesystem::absolute(path, failure);
    const Path real = std::filesystem::weakly_canonical(whole, failure);
    const Path& best = failure ? whole : real;
    return best.has_filename() ? best : best.parent_path();
}

void makeFolder(const Path& folder) {
    std::error_code failure;
    std::filesystem::create_directories(folder, failure);
    if (failure) {
        throw Error(Text::tr("Cannot make the folder “%1”: %2.").with(folder, failure.message()));
    }
}

} // namespace ab
