#pragma once

#include "core/base/progress.h"
#include "core/features/plugins/plugin_info.h"

namespace ab {

struct PluginCatalogue {
    std::vector<PluginInfo> plugins;   ///< in order of name
    std::vector<std::string> warnings; ///< about libraries that could not be listed

    /// Throws `Error` if it is not installed.
    const PluginInfo& withId(const std::string& id) const;
};

/// The plug-ins on LV2_PATH and LADSPA_PATH, or in the usual folders. The answer is kept unless `afresh` is asked for.
std::shared_ptr<const PluginCatalogue> installedPlugins(const Progress& progress, bool afresh = false);

/// How long a plug-in may give no sign of life: 20 s, or what AUDIOBRUSH_PLUGIN_PATIENCE says.
double pluginPatience();

} // namespace ab
