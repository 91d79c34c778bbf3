#pragma once

#include "core/base/json.h"

#include <map>
#include <string>
#include <vector>

namespace ab {

/// The values of controls, by their symbols.
using ControlValues = std::map<std::string, double>;

/// An input port that takes one number.
struct PluginControl {
    std::string symbol;
    std::string name;
    double minimum = 0;
    double maximum = 1;
    double usual = 0;
    bool toggled = false;
    bool whole = false;
    bool perRate = false;                  ///< the three numbers are shares of the sample rate
    std::map<std::string, double> choices; ///< if it takes only these

    /// With its numbers as they are at this rate.
    PluginControl at(int rate) const {
        const double scale = perRate ? rate : 1;
        return {symbol, name, minimum * scale, maximum * scale, usual * scale, toggled, whole, false, choices};
    }
};
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(PluginControl, symbol, name, minimum, maximum, usual, toggled, whole, perRate,
                                   choices)

/// An installed plug-in that turns sound into sound.
struct PluginInfo {
    std::string id; ///< an LV2 URI, or "ladspa:" and a LADSPA plug-in's number
    std::string name;
    int inputs = 0; ///< not counting side chains
    int outputs = 0;
    std::vector<PluginControl> controls;
    std::map<std::string, ControlValues> presets;
    std::string library; ///< where a LADSPA plug-in was found
};
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(PluginInfo, id, name, inputs, outputs, controls, presets, library)

} // namespace ab
