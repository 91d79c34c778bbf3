#pragma once

#include "core/base/file.h"
#include "core/edit/parameter.h"

namespace ab {

/// Named templates that outlive any one document: a folder with a file for each.
class TemplateLibrary {
public:
    /// The user's own.
    TemplateLibrary();
    explicit TemplateLibrary(Path folder) : folder_(std::move(folder)) {}

    /// In order of name. A file that cannot be read is left as it is, with a warning.
    std::vector<Clip> list(std::vector<std::string>& warnings) const;
    std::optional<Clip> find(const std::string& name) const;
    /// Replaces any template of the same name.
    void keep(const Clip& clip) const;
    /// Returns whether there was one.
    bool drop(const std::string& name) const;

private:
    Path fileOf(const std::string& name) const;

    Path folder_;
};

/// All of a sound file, named after it, or the template in a library's file. Throws `Error` naming the cause.
Clip readClip(const Path& path);

/// `arguments` with a clip in place of each sound's name: that of a file, else of one of `stored`, else of a template
/// in the user's library. Throws `Error` if it is none of them.
Arguments withSoundsLoaded(const Parameters& parameters, Arguments arguments, const std::vector<Clip>& stored);

} // namespace ab
