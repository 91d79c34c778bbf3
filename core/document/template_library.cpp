#include "core/document/template_library.h"

#include "core/base/hash.h"
#include "core/base/json.h"
#include "core/base/limits.h"
#include "core/base/system.h"
#include "core/edit/clip_format.h"
#include "core/edit/named_sounds.h"
#include "core/io/audio_import.h"
#include "core/io/text_file.h"

namespace ab {
namespace {

constexpr const char* kTemplateExtension = ".abtemplate";
constexpr int kTemplateVersion = 1;

Clip readTemplateFile(const Path& path) {
    const std::string text = readTextFile(path);
    try {
        const Json file = parseJson(text);
        if (!file.contains("version") || file["version"] != kTemplateVersion || !file.contains("template")) {
            throw UsageError(Text::tr("It is not a template, or it is from a newer Audio Brush."));
        }
        return clipFromJson(file["template"]);
    } catch (const UsageError& failure) {
        throw Error(Text::tr("Cannot use the template “%1”. %2").with(path, failure.what()));
    }
}

Clip soundNamed(const std::string& name, const std::vector<Clip>& stored) {
    if (std::error_code ignored; !std::filesystem::is_regular_file(name, ignored)) {
        if (const auto found = std::ranges::find(stored, name, &Clip::name); found != stored.end()) {
            return *found;
        }
        if (std::optional<Clip> kept = TemplateLibrary().find(name)) {
            return *kept;
        }
        if (!std::filesystem::exists(name, ignored)) {
            throw Error(Text::tr("There is no file “%1”, and no template of that name.").with(name));
        }
    }
    return readClip(name);
}

} // namespace

TemplateLibrary::TemplateLibrary() : folder_(dataFolder() / "templates") {}

Path TemplateLibrary::fileOf(const std::string& name) const {
    // A name may hold anything, so the file takes only its plain letters, and a checksum that keeps names apart.
    std::string plain = name.substr(0, 40);
    std::erase_if(plain, [](char letter) { return letter < '0' || letter > 'z' || std::isalnum(letter) == 0; });
    return folder_ / (plain + "_" + std::to_string(checksum(std::as_bytes(std::span(name)))) + kTemplateExtension);
}

std::vector<Clip> TemplateLibrary::list(std::vector<std::string>& warnings) const {
    std::vector<Clip> clips;
    std::error_code failure;
    for (std::filesystem::directory_iterator entry(folder_, failure), end; !failure && entry != end;
         entry.increment(failure)) {
        try {
            if (entry->path().extension() == kTemplateExtension) {
                clips.push_back(readTemplateFile(entry->path()));
            }
        } catch (const Error& cause) {
            warnings.emplace_back(cause.what());
        }
    }
    std::ranges::sort(clips, {}, [](const Clip& clip) { return lowerCase(clip.name); });
    return clips;
}

std::optional<Clip> TemplateLibrary::find(const std::string& name) const {
    std::error_code ignored;
    return std::filesystem::exists(fileOf(name), ignored) ? std::optional(readTemplateFile(fileOf(name)))
                                                          : std::nullopt;
}

void TemplateLibrary::keep(const Clip& clip) const {
    const std::string text = jsonText({{"version", kTemplateVersion}, {"template", clipToJson(clip)}}) + '\n';
    if (std::ssize(text) > limits::kMaxTextFileBytes) {
        throw Error(
            Text::tr("“%1” is over the library’s limit of %2 MB.").with(clip.name, limits::kMaxTextFileBytes >> 20));
    }
    std::error_code ignored; // writing names the cause
    std::filesystem::create_directories(folder_, ignored);
    writeWholeFile(fileOf(clip.name), std::as_bytes(std::span(text)));
}

bool TemplateLibrary::drop(const std::string& name) const {
    std::error_code failure;
    const bool dropped = std::filesystem::remove(fileOf(name), failure);
    if (failure) {
        throw Error(Text::tr("Cannot delete “%1”: %2.").with(fileOf(name), failure.message()));
    }
    return dropped;
}

Clip readClip(const Path& path) {
    if (path.extension() == kTemplateExtension) {
        return readTemplateFile(path);
    }
    BlockStore scratch;
    Progress progress;
    const Snapshot audio = importAudio(path, scratch, progress).audio;
    try {
        Clip clip = clipOf(audio, audio.whole());
        clip.name = path.stem().string();
        return clip;
    } catch (const Error& cause) {
        throw Error(Text::tr("Cannot use “%1”. %2").with(path, cause.what()));
    }
}

Arguments withSoundsLoaded(const Parameters& parameters, Arguments arguments, const std::vector<Clip>& stored) {
    return withNamesReplaced(parameters, std::move(arguments),
                             [&](const std::string& name) { return soundNamed(name, stored); });
}

} // namespace ab
