#include "core/batch/batch.h"
#include "core/batch/file_edit.h"
#include "core/batch/paths.h"
#include "core/batch/resume_record.h"
#include "core/document/project_file.h"
#include "core/io/sound_extensions.h"

#include <set>

namespace ab {
namespace {

/// From the root, with no dots and no closing slash, but with links as they are named.
Path spelledOut(const Path& path) {
    std::error_code ignored;
    const Path whole = std::filesystem::absolute(path, ignored).lexically_normal();
    return whole.has_filename() ? whole : whole.parent_path();
}

/// The way down from `folder` to `path`, if there is one.
std::optional<Path> placeWithin(const Path& folder, const Path& path) {
    const Path place = path.lexically_relative(folder);
    if (place.empty() || *place.begin() == "..") {
        return std::nullopt;
    }
    return place == "." ? Path() : place;
}

bool isFolder(const Path& path) {
    std::error_code ignored;
    return std::filesystem::is_directory(path, ignored);
}

std::string plainExtension(const Path& path) {
    return path.has_extension() ? lowerCase(path.extension().string().substr(1)) : "";
}

/// Of the results that do not keep their input's.
std::string newEnding(const BatchRequest& request) {
    return request.format.empty() ? ".wav" : std::string(".").append(request.format);
}

class Planner {
public:
    Planner(const BatchRequest& request, const Progress& progress)
        : request_(request), progress_(progress), outDir_(resolved(request.outDir)) {}

    std::vector<BatchFile> plan() {
        // An input keeps its name. Those of one name also keep as many of the folders above them as tell them apart.
        std::map<Path, Path> bases;
        for (const Path& input : request_.inputs) {
            const Path whole = spelledOut(input);
            Path& base = bases.try_emplace(whole.filename(), whole.parent_path()).first->second;
            while (base.has_relative_path() && !placeWithin(base, whole)) {
                base = base.parent_path();
            }
        }
        for (const Path& input : request_.inputs) {
            const Path whole = spelledOut(input);
            const Path base = !request_.baseDir.empty()                        ? spelledOut(request_.baseDir)
                              : request_.inputs.size() == 1 && isFolder(input) ? whole
                                                                               : bases[whole.filename()];
            std::optional<Path> place = placeWithin(base, whole);
            place = place ? place : placeWithin(resolved(base), resolved(input));
            if (!place) {
                fail(input, Text::tr("“%1” is not within the base folder “%2”.").with(input, request_.baseDir));
            } else if (isFolder(input)) {
                addFolder(input, *place);
            } else if (isResult(input)) {
                skip(input, Text::tr("It is a result in the output folder."));
            } else {
                addFile(input, place->empty() ? input.filename() : *place);
            }
        }
        nameResults();
        refuseClashes();
        return std::move(files_);
    }

private:
    void skip(const Path& input, const Text& reason) {
        files_.push_back({input, {}, BatchFile::State::Skipped, reason.str()});
    }

    void fail(const Path& input, const std::string& cause) {
        files_.push_back({input, {}, BatchFile::State::Failed, cause});
    }

    bool isResult(const Path& file) const {
        const std::optional<Path> place = placeWithin(outDir_, resolved(file));
        return place && ResumeRecord::exists(outDir_, *place);
    }

    void addFile(const Path& file, const Path& place) {
        if (listed_.insert(spelledOut(file)).second) {
            files_.push_back({file, place});
        }
    }

    void addFolder(const Path& folder, const Path& place) {
        std::set<Path> names;
        std::error_code failure;
        for (std::filesystem::directory_iterator entry(folder, failure), end; !failure && entry != end;
             entry.increment(failure)) {
            names.insert(entry->path().filename());
        }
        if (failure) {
            fail(folder, Text::tr("Cannot read “%1”: %2.").with(folder, failure.message()));
        }
        for (const Path& name : names) {
            progress_.throwIfCancelled();
            if (const Path path = folder / name; !name.string().starts_with('.') && resolved(path) != outDir_) {
                addEntry(path, place / name);
            }
        }
    }

    void addEntry(const Path& path, const Path& place) {
        if (std::error_code ignored; isFolder(path)) {
            if (std::filesystem::is_symlink(path, ignored)) {
                skip(path, Text::tr("Links to folders are not followed."));
            } else if (isFolder(ResumeRecord::folderIn(path))) {
                skip(path, Text::tr("It holds the results of another batch."));
            } else {
                addFolder(path, place);
            }
        } else if (!hasProjectExtension(path) && std::ranges::count(kSoundExtensions, plainExtension(path)) == 0) {
            skip(path, Text::tr("It is not named like a sound file."));
        } else if (!isResult(path)) {
            addFile(path, place);
        }
    }

    /// take.m4a becomes take.wav, or take.m4a.wav if another result has that name too.
    void nameResults() {
        const std::string ending = newEnding(request_);
        const auto renamed = [&](Path place) {
            const ExportFormat* own = findExportFormat(place);
            const bool kept = request_.format.empty() ? hasProjectExtension(place) || (own != nullptr && !own->external)
                                                      : plainExtension(place) == request_.format;
            return kept || place.empty() ? place : place.replace_extension(ending);
        };
        std::map<Path, int> uses;
        for (const BatchFile& file : files_) {
            ++uses[renamed(file.place)];
        }
        for (BatchFile& file : files_) {
            if (const Path place = renamed(file.place); place != file.place) {
                file.place = uses[place] > 1 ? Path(file.place.string() + ending) : place;
            }
        }
    }

    void refuseClashes() {
        std::set<Path> inputs;
        for (const BatchFile& file : files_) {
            progress_.throwIfCancelled();
            if (file.state == BatchFile::State::Pending) {
                inputs.insert(resolved(file.input));
            }
        }
        std::map<Path, Path> sources;
        for (BatchFile& file : files_) {
            if (file.state != BatchFile::State::Pending || outDir_.empty()) {
                continue;
            }
            const Path output = request_.outDir / file.place;
            const auto [first, unused] = sources.try_emplace(resolved(output), file.input);
            if (inputs.contains(first->first)) {
                file.message =
                    Text::tr("The result would replace the input “%1”. Choose another output folder.").with(output);
            } else if (!unused) {
                file.message = Text::tr("“%1” and “%2” would both be written to “%3”. Rename one of them.")
                                   .with(first->second, file.input, output);
            }
            file.state = file.message.empty() ? file.state : BatchFile::State::Failed;
        }
    }

    const BatchRequest& request_;
    const Progress& progress_;
    Path outDir_;
    std::set<Path> listed_;
    std::vector<BatchFile> files_;
};

} // namespace

std::vector<BatchFile> planBatch(const BatchRequest& request, const Progress& progress) {
    const std::string& encoding = request.options.encoding;
    const auto holder = std::ranges::find_if(exportFormats(), [&](const ExportFormat& format) {
        return std::ranges::count(format.encodings, encoding) > 0;
    });
    if (!request.format.empty() || holder == exportFormats().end()) {
        checkOutputOptions(Path("result").concat(newEnding(request)), request.options);
    }
    return Planner(request, progress).plan();
}

} // namespace ab
