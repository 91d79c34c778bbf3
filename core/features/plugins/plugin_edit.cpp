#include "core/features/plugins/plugin_edit.h"

#include "core/audio/conversion.h"
#include "core/audio/rewrite.h"
#include "core/base/limits.h"
#include "core/edit/region_arguments.h"
#include "core/edit/repair_under.h"
#include "core/features/brush/brush.h"
#include "core/features/plugins/catalogue.h"
#include "core/features/plugins/processing.h"

namespace ab {
namespace {

/// A plug-in hears this much before the region, to settle, and after it, to look ahead.
constexpr Seconds kRunIn = 2;
constexpr Seconds kRunOut = 1;

std::shared_ptr<const PluginInfo> pluginNamedBy(const Arguments& arguments, const Progress& progress) {
    const std::string& id = arguments.word("id");
    auto catalogue = installedPlugins(progress);
    if (std::ranges::count(catalogue->plugins, id, &PluginInfo::id) == 0) {
        catalogue = installedPlugins(progress, true); // it may have been installed meanwhile
    }
    return {catalogue, &catalogue->withId(id)};
}

int runRateOf(const Arguments& arguments) {
    return static_cast<int>(arguments.numberOr("run_rate", 0));
}

ControlValues presetValues(const PluginInfo& plugin, const Arguments& arguments) {
    if (!arguments.has("preset")) {
        return {};
    }
    const auto preset = plugin.presets.find(arguments.word("preset"));
    if (preset == plugin.presets.end()) {
        throw Error(
            Text::tr("The plug-in “%1” has no preset “%2”.").with(plugin.name, shortened(arguments.word("preset"))));
    }
    return preset->second;
}

/// Those of every control: as given, or else the preset's, or else the usual.
ControlValues checkedValues(const PluginInfo& plugin, const Arguments& arguments, int rate) {
    const ControlValues preset = presetValues(plugin, arguments);
    ControlValues given = controlValuesOf(arguments);
    ControlValues values;
    std::vector<std::string> symbols;
    for (const PluginControl& stated : plugin.controls) {
        const PluginControl control = stated.at(rate);
        const auto own = given.extract(symbols.emplace_back(control.symbol));
        const double value = own                               ? own.mapped()
                             : preset.contains(control.symbol) ? preset.at(control.symbol)
                                                               : control.usual;
        const double slack = 1e-5 * (control.maximum - control.minimum); // ports hold floats
        if (own && (value < control.minimum - slack || value > control.maximum + slack)) {
            throw UsageError(Text::tr("The control “%1” goes from %2 to %3, and not to %4.")
                                 .with(control.symbol, control.minimum, control.maximum, value));
        }
        values[control.symbol] = std::clamp(value, control.minimum, control.maximum);
    }
    if (!given.empty()) {
        throw UsageError(Text::tr("The plug-in “%1” has no control “%2”. It has: %3.")
                             .with(plugin.name, shortened(given.begin()->first), listText(symbols)));
    }
    return values;
}

/// Its entry then has every value and the plug-in's name, and needs no preset.
Arguments settlePlugin(Arguments arguments, const EditContext& context) {
    const std::shared_ptr<const PluginInfo> plugin = pluginNamedBy(arguments, context.progress);
    const int rate = runRateOf(arguments) > 0 ? runRateOf(arguments) : context.audio.rate();
    arguments.set("set", controlValuesText(checkedValues(*plugin, arguments, rate)));
    arguments.set("name", plugin->name);
    arguments.erase("preset");
    return withBandNamed(std::move(arguments), context);
}

/// The arguments are settled.
Outcome runPlugin(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const std::shared_ptr<const PluginInfo> plugin = pluginNamedBy(arguments, context.progress);
    const auto repair = [&](FrameRange range, const std::vector<int>& channels, BlockStore& store, Progress& progress) {
        range = range.within(audio.whole());
        if (range.empty()) {
            return audio;
        }
        const FrameRange heard{range.begin - std::llround(kRunIn * audio.rate()),
                               range.end + std::llround(kRunOut * audio.rate())};
        BlockStore scratch;
        Progress running(progress, 0, 0.9);
        const Snapshot sound =
            processedBy(*plugin, controlValuesOf(arguments), {channelsPicked(audio, channels, heard), heard},
                        runRateOf(arguments), scratch, running);
        const auto copy = [&](int channel, FrameRange piece, std::span<double> samples) {
            sound.read(static_cast<int>(std::ranges::find(channels, channel) - channels.begin()),
                       piece.begin - heard.begin, samples);
        };
        Progress storing(progress, 0.9, 1);
        return rewrite(audio, channels, range, 8 * kBlockFrames, copy, store, storing);
    };
    return {arguments.has("path") ? repairUnder(strokeOf(arguments), repair, arguments, context)
                                  : repairUnder(repair, arguments, context)};
}

} // namespace

ControlValues controlValuesOf(const Arguments& arguments) {
    const Json object = arguments.has("set") ? parseJson(arguments.word("set")) : Json::object();
    const auto isValue = [](const Json& value) { return value.is_number() || value.is_boolean(); };
    if (!object.is_object() || !std::all_of(object.begin(), object.end(), isValue)) {
        throw UsageError(
            Text::tr("“set” takes a JSON object with a number for each control, such as %1.").with(R"({"gain": -6})"));
    }
    ControlValues values;
    for (const auto& [symbol, value] : object.items()) {
        values[symbol] = value.is_boolean() ? (value.get<bool>() ? 1 : 0) : value.get<double>();
    }
    return values;
}

std::string controlValuesText(const ControlValues& values) {
    return jsonText(Json(values));
}

EditKind pluginKind() {
    using Type = Parameter::Type;
    const Parameters own{
        {.key = "id", .help = Text::tr("The plug-in, as “plugins” lists it."), .type = Type::Word, .required = true},
        {.key = "set",
         .help = Text::tr("Values for its controls, as a JSON object of their symbols."),
         .type = Type::Object},
        {.key = "preset", .help = Text::tr("One of its presets, to start from."), .type = Type::Word},
        {.key = "run_rate",
         .title = Text::tr("Run at"),
         .help = Text::tr("The sample rate for a plug-in that is made for only one, as many speech denoisers are."),
         .type = Type::Integer,
         .unit = Unit::Frequency,
         .minimum = limits::kMinRate,
         .maximum = limits::kMaxRate},
        {.key = "name",
         .help = Text::tr("What the history calls it. It is set from the plug-in."),
         .type = Type::Word}};
    return {"plugin",
            Text::tr("Plug-in"),
            Text::tr("Runs an LV2 or LADSPA plug-in on a region, or along a stroke."),
            own + optionalStrokeParameters() + selectionParameters() + Parameters{regionBandParameter()},
            runPlugin,
            [](const Arguments& arguments) {
                const std::string& name =
                    arguments.word(arguments.has("name") ? ArgumentName("name") : ArgumentName("id"));
                return (arguments.has("path") ? Text::tr("Brush: “%1”") : Text::tr("Plug-in “%1”")).with(name);
            },
            settlePlugin};
}

} // namespace ab
