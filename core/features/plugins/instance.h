#pragma once

#include "core/base/file.h"
#include "core/features/plugins/plugin_info.h"

#include <memory>

/// The two kinds of plug-in. All of this loads their code, and so runs only in the host process.
namespace ab {

/// Every run has this many frames, which suits plug-ins that want a fixed size or a power of two.
constexpr size_t kPluginBlock = 1024;

/// A plug-in that is ready to run. Its ports are connected to the members.
class PluginInstance {
public:
    PluginInstance() = default;
    PluginInstance(const PluginInstance&) = delete;
    PluginInstance& operator=(const PluginInstance&) = delete;
    virtual ~PluginInstance() = default;

    virtual void run() = 0;

    std::vector<float*> inputs;
    std::vector<const float*> outputs;
    const float* latency = nullptr; ///< in frames, if it tells
};

std::vector<PluginInfo> lv2Plugins();
std::vector<PluginInfo> ladspaPluginsIn(const Path& library);

/// Null if it does not start at this rate. A control that `values` lacks has its usual value.
std::unique_ptr<PluginInstance> lv2Instance(const PluginInfo& plugin, int rate, const ControlValues& values);
std::unique_ptr<PluginInstance> ladspaInstance(const PluginInfo& plugin, int rate, const ControlValues& values);

/// The value that a control of `plugin` is given.
inline float valueOfControl(const PluginInfo& plugin, const std::string& symbol, int rate,
                            const ControlValues& values) {
    const auto control = std::ranges::find(plugin.controls, symbol, &PluginControl::symbol);
    const auto given = values.find(symbol);
    return static_cast<float>(given != values.end()              ? given->second
                              : control != plugin.controls.end() ? control->at(rate).usual
                                                                 : 0);
}

} // namespace ab
