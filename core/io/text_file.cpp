#include "core/io/text_file.h"

#include "core/base/error.h"
#include "core/base/limits.h"

namespace ab {

std::string readTextFile(const Path& path) {
    const File file = File::open(path);
    if (file.size() > limits::kMaxTextFileBytes) {
        throw Error(Text::tr("Cannot read “%1”: it is larger than the limit of %2 MB.")
                        .with(path, limits::kMaxTextFileBytes >> 20));
    }
    std::string text(file.size(), '\0');
    file.read(0, std::as_writable_bytes(std::span(text)));
    std::erase(text, '\r');
    return text.starts_with("\xef\xbb\xbf") ? text.substr(3) : text;
}

} // namespace ab
