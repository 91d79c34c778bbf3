#include "core/base/system.h"
#include "core/features/plugins/instance.h"

#include <ladspa.h>

#include <cmath>

namespace ab {
namespace {

std::vector<const LADSPA_Descriptor*> descriptorsIn(const Path& library) {
    const auto describe = reinterpret_cast<LADSPA_Descriptor_Function>(functionInLibrary(library, "ladspa_descriptor"));
    std::vector<const LADSPA_Descriptor*> all;
    while (const LADSPA_Descriptor* next = describe != nullptr ? describe(all.size()) : nullptr) {
        all.push_back(next);
    }
    return all;
}

std::string ladspaIdOf(const LADSPA_Descriptor& plugin) {
    return "ladspa:" + std::to_string(plugin.UniqueID);
}

/// LADSPA has only names. "Cutoff Frequency (Hz)" becomes "cutoff_frequency_hz", with the port's number if need be.
std::vector<std::string> portSymbolsOf(const LADSPA_Descriptor& plugin) {
    std::vector<std::string> symbols;
    for (const char* name : std::span(plugin.PortNames, plugin.PortCount)) {
        std::string symbol;
        for (const char letter : lowerCase(name)) {
            if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9')) {
                symbol += letter;
            } else if (!symbol.empty() && !symbol.ends_with('_')) {
                symbol += '_';
            }
        }
        symbol = symbol.substr(0, symbol.find_last_not_of('_') + 1);
        const bool taken = symbol.empty() || std::ranges::count(symbols, symbol) > 0;
        symbols.push_back(taken ? symbol + '_' + std::to_string(symbols.size()) : symbol);
    }
    return symbols;
}

PluginControl ladspaControl(const std::string& symbol, const char* name, const LADSPA_PortRangeHint& range) {
    constexpr double kUnbounded = 10000;
    constexpr double kNominalRate = 48000;
    const int hints = range.HintDescriptor;
    PluginControl control{.symbol = symbol,
                          .name = name,
                          .toggled = LADSPA_IS_HINT_TOGGLED(hints) != 0,
                          .whole = LADSPA_IS_HINT_INTEGER(hints) != 0,
                          .perRate = LADSPA_IS_HINT_SAMPLE_RATE(hints) != 0};
    control.minimum = control.toggled ? 0 : LADSPA_IS_HINT_BOUNDED_BELOW(hints) != 0 ? range.LowerBound : -kUnbounded;
    control.maximum = control.toggled ? 1 : LADSPA_IS_HINT_BOUNDED_ABOVE(hints) != 0 ? range.UpperBound : kUnbounded;
    const auto between = [&](double share) {
        return LADSPA_IS_HINT_LOGARITHMIC(hints) != 0 && control.minimum > 0
                   ? control.minimum * std::pow(control.maximum / control.minimum, share)
                   : std::lerp(control.minimum, control.maximum, share);
    };
    const double unit = control.perRate ? 1 / kNominalRate : 1;
    const std::map<int, double> defaults{
        {LADSPA_HINT_DEFAULT_MINIMUM, between(0)},  {LADSPA_HINT_DEFAULT_LOW, between(0.25)},
        {LADSPA_HINT_DEFAULT_MIDDLE, between(0.5)}, {LADSPA_HINT_DEFAULT_HIGH, between(0.75)},
        {LADSPA_HINT_DEFAULT_MAXIMUM, between(1)},  {LADSPA_HINT_DEFAULT_1, unit},
        {LADSPA_HINT_DEFAULT_100, 100 * unit},      {LADSPA_HINT_DEFAULT_440, 440 * unit}};
    const auto usual = defaults.find(hints & LADSPA_HINT_DEFAULT_MASK);
    control.usual = usual == defaults.end() ? 0 : control.whole ? std::round(usual->second) : usual->second;
    return control;
}

class LadspaInstance final : public PluginInstance {
public:
    LadspaInstance(const LADSPA_Descriptor& plugin, LADSPA_Handle handle, const PluginInfo& info, int rate,
                   const ControlValues& values)
        : plugin_(plugin), handle_(handle), ports_(plugin.PortCount, std::vector<float>(kPluginBlock)) {
        const std::vector<std::string> symbols = portSymbolsOf(plugin);
        for (size_t port = 0; port < ports_.size(); ++port) {
            const bool input = LADSPA_IS_PORT_INPUT(plugin.PortDescriptors[port]) != 0;
            float* data = ports_[port].data();
            if (LADSPA_IS_PORT_AUDIO(plugin.PortDescriptors[port]) != 0) {
                input ? inputs.push_back(data) : outputs.push_back(data);
            } else if (input) {
                *data = valueOfControl(info, symbols[port], rate, values);
            } else if (symbols[port] == "latency") { // a custom, as LADSPA has no word for it
                latency = data;
            }
            plugin.connect_port(handle, port, data);
        }
        if (plugin.activate != nullptr) {
            plugin.activate(handle);
        }
    }

    void run() override { plugin_.run(handle_, kPluginBlock); }

private:
    const LADSPA_Descriptor& plugin_;
    LADSPA_Handle handle_;
    std::vector<std::vector<float>> ports_;
};

} // namespace

std::vector<PluginInfo> ladspaPluginsIn(const Path& library) {
    std::vector<PluginInfo> plugins;
    for (const LADSPA_Descriptor* plugin : descriptorsIn(library)) {
        PluginInfo info{.id = ladspaIdOf(*plugin), .name = plugin->Name, .library = library.string()};
        const std::vector<std::string> symbols = portSymbolsOf(*plugin);
        for (size_t port = 0; port < symbols.size(); ++port) {
            const bool input = LADSPA_IS_PORT_INPUT(plugin->PortDescriptors[port]) != 0;
            if (LADSPA_IS_PORT_AUDIO(plugin->PortDescriptors[port]) != 0) {
                ++(input ? info.inputs : info.outputs);
            } else if (input) {
                info.controls.push_back(
                    ladspaControl(symbols[port], plugin->PortNames[port], plugin->PortRangeHints[port]));
            }
        }
        plugins.push_back(std::move(info));
    }
    return plugins;
}

std::unique_ptr<PluginInstance> ladspaInstance(const PluginInfo& plugin, int rate, const ControlValues& values) {
    for (const LADSPA_Descriptor* own : descriptorsIn(plugin.library)) {
        if (LADSPA_Handle handle = ladspaIdOf(*own) == plugin.id ? own->instantiate(own, rate) : nullptr) {
            return std::make_unique<LadspaInstance>(*own, handle, plugin, rate, values);
        }
    }
    return nullptr;
}

} // namespace ab
