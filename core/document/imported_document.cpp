#include "core/document/imported_document.h"

namespace ab {

OpenedDocument importedDocument(ImportedAudio imported, const Path& path) {
    return {{History({Text::tr("Original").str(), {}, imported.audio, sortedLabels(std::move(imported.labels))}),
             std::make_shared<const SourceFormat>(std::move(imported.format)), std::filesystem::absolute(path)},
            std::move(imported.warnings)};
}

} // namespace ab
