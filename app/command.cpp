#include "app/command.h"

#include "app/terminal.h"

namespace ab {

BlockStore& Invocation::store() {
    return store_ ? *store_ : store_.emplace();
}

Document Invocation::open(const Path& path, Progress& progress) {
    OpenedDocument opened = openDocument(path, store(), progress);
    warn(opened.warnings);
    return std::move(opened.document);
}

void Invocation::warn(const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings) {
        printError(Text::tr("Warning: %1").with(warning));
        result_["warnings"].push_back(warning);
    }
}

Remarks Invocation::remarks() {
    return {std::bind_front(&Invocation::warn, this), std::bind_front(&Invocation::say, this)};
}

} // namespace ab
