#include "core/features/plugins/catalogue.h"

#include "core/base/child_process.h"
#include "core/base/system.h"
#include "core/features/plugins/host.h"

#include <mutex>
#include <set>
#include <sstream>

namespace ab {
namespace {

std::vector<std::string> ladspaLibraries() {
    const char* given = std::getenv("LADSPA_PATH");
    const char* home = std::getenv("HOME");
    std::istringstream folders(given != nullptr
                                   ? given
                                   : std::string(home != nullptr ? home : "") +
                                         "/.ladspa:/usr/local/lib/ladspa:/usr/lib/ladspa:/usr/lib64/ladspa");
    std::vector<std::string> libraries;
    for (std::string folder; std::getline(folders, folder, ':');) {
        const auto first = static_cast<std::ptrdiff_t>(libraries.size());
        std::error_code failure;
        for (std::filesystem::directory_iterator entry(folder, failure), end; !failure && entry != end;
             entry.increment(failure)) {
            if (entry->path().extension() == ".so") {
                libraries.push_back(entry->path().string());
            }
        }
        std::sort(libraries.begin() + first, libraries.end());
    }
    return libraries;
}

/// Adds what a host lists, and returns for how many lines it got before it ended or stalled.
size_t listWithHost(const char* kind, std::span<const std::string> libraries, PluginCatalogue& catalogue,
                    const Progress& progress) {
    std::vector<std::string> words{ownProgram().string(), kHostWord, kind};
    words.insert(words.end(), libraries.begin(), libraries.end());
    const ChildProcess host(std::move(words));
    std::string text;
    for (size_t had = 1; host.started() && had != text.size() && host.awaitOutput(progress, pluginPatience());) {
        had = text.size();
        text += host.readSome(progress);
    }
    size_t lines = 0;
    for (size_t start = 0, end = 0; (end = text.find('\n', start)) != std::string::npos; start = end + 1, ++lines) {
        try {
            std::ranges::copy(nlohmann::json::parse(text.substr(start, end - start)).get<std::vector<PluginInfo>>(),
                              std::back_inserter(catalogue.plugins));
        } catch (const nlohmann::json::exception&) {
            catalogue.warnings.push_back(Text::tr("The plug-ins of “%1” cannot be listed, and are left out.")
                                             .with(lines < libraries.size() ? libraries[lines] : "LV2"));
        }
    }
    return lines;
}

/// Plug-ins state ranges carelessly.
void mendRanges(PluginInfo& plugin) {
    for (PluginControl& control : plugin.controls) {
        control.maximum = std::max(control.maximum, control.minimum);
        control.usual = std::clamp(control.usual, control.minimum, control.maximum);
        control.name = control.name.empty() ? control.symbol : control.name;
    }
    plugin.name = plugin.name.empty() ? plugin.id : plugin.name;
}

PluginCatalogue scanPlugins(const Progress& progress) {
    PluginCatalogue catalogue;
    const auto leaveOut = [&](const std::string& what) {
        catalogue.warnings.push_back(Text::tr("The plug-ins of “%1” cannot be listed, and are left out.").with(what));
    };
    if (listWithHost("lv2", {}, catalogue, progress) == 0) {
        leaveOut("LV2");
    }
    const std::vector<std::string> libraries = ladspaLibraries();
    for (size_t next = 0; next < libraries.size(); ++next) { // a library that fails takes none of the others with it
        next += listWithHost("ladspa", std::span(libraries).subspan(next), catalogue, progress);
        if (next < libraries.size()) {
            leaveOut(libraries[next]);
        }
    }
    std::set<std::string> seen;
    std::erase_if(catalogue.plugins, [&](const PluginInfo& plugin) {
        return plugin.inputs == 0 || plugin.outputs == 0 || !seen.insert(plugin.id).second;
    });
    std::ranges::for_each(catalogue.plugins, mendRanges);
    std::ranges::stable_sort(catalogue.plugins, {}, [](const PluginInfo& plugin) { return lowerCase(plugin.name); });
    return catalogue;
}

} // namespace

const PluginInfo& PluginCatalogue::withId(const std::string& id) const {
    const auto found = std::ranges::find(plugins, id, &PluginInfo::id);
    if (found == plugins.end()) {
        throw Error(Text::tr("The plug-in “%1” is not installed. “audiobrush plugins” lists those that are.")
                        .with(id.substr(0, 200)));
    }
    return *found;
}

std::shared_ptr<const PluginCatalogue> installedPlugins(const Progress& progress, bool afresh) {
    static std::mutex guard;
    static std::shared_ptr<const PluginCatalogue> known;
    if (const std::scoped_lock lock(guard); known && !afresh) {
        return known;
    }
    auto scanned = std::make_shared<const PluginCatalogue>(scanPlugins(progress));
    const std::scoped_lock lock(guard);
    return known = std::move(scanned);
}

double pluginPatience() {
    const char* given = std::getenv("AUDIOBRUSH_PLUGIN_PATIENCE");
    const double seconds = given != nullptr ? std::strtod(given, nullptr) : 0;
    return seconds > 0 ? seconds : 20;
}

} // namespace ab
