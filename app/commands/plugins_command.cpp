#include "app/commands/plugins_command.h"

#include "core/features/plugins/catalogue.h"

namespace ab {
namespace {

Json pluginToJson(const PluginInfo& plugin, int rate) {
    Json item{{"id", plugin.id},           {"name", plugin.name},       {"inputs", plugin.inputs},
              {"outputs", plugin.outputs}, {"controls", Json::array()}, {"presets", Json::array()}};
    for (const PluginControl& stated : plugin.controls) {
        const PluginControl control = stated.at(rate);
        Json& own = item["controls"].emplace_back(Json{{"symbol", control.symbol},
                                                       {"name", control.name},
                                                       {"minimum", control.minimum},
                                                       {"maximum", control.maximum},
                                                       {"default", control.usual}});
        if (!control.choices.empty()) {
            own["choices"] = control.choices;
        }
    }
    for (const auto& [name, values] : plugin.presets) {
        item["presets"].push_back(name);
    }
    return item;
}

void listPlugins(Invocation& invocation) {
    constexpr int kListedRate = 48000;
    const auto catalogue = installedPlugins(invocation.progress());
    const bool one = invocation.arguments().has("id");
    invocation.warn(catalogue->warnings);
    Json& list = invocation.result()["plugins"] = Json::array();
    for (const PluginInfo& plugin :
         one ? std::vector{catalogue->withId(invocation.arguments().word("id"))} : catalogue->plugins) {
        list.push_back(pluginToJson(plugin, kListedRate));
        invocation.say(plugin.id + '\t' + plugin.name);
        if (!one) {
            continue;
        }
        for (const PluginControl& stated : plugin.controls) {
            const PluginControl control = stated.at(kListedRate);
            invocation.say("  " + control.symbol + '\t' +
                           Text::tr("%1: %2 to %3, usually %4")
                               .with(control.name, control.minimum, control.maximum, control.usual));
        }
        for (const auto& [name, values] : plugin.presets) {
            invocation.say("  " + Text::tr("Preset: %1").with(name));
        }
    }
    if (list.empty()) {
        invocation.say(Text::tr("No LV2 or LADSPA plug-ins are installed.").str());
    }
}

} // namespace

Command pluginsCommand() {
    return {"plugins",
            Text::tr("Lists the installed LV2 and LADSPA plug-ins."),
            {{.key = "id",
              .help = Text::tr("List only this one, with its controls and presets."),
              .type = Parameter::Type::Word}},
            listPlugins,
            0,
            0};
}

} // namespace ab
