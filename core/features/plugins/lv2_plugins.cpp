#include "core/features/plugins/instance.h"

#include <lilv/lilv.h>
#include <lv2/atom/atom.h>
#include <lv2/buf-size/buf-size.h>
#include <lv2/options/options.h>
#include <lv2/parameters/parameters.h>
#include <lv2/presets/presets.h>
#include <lv2/resize-port/resize-port.h>
#include <lv2/state/state.h>
#include <lv2/worker/worker.h>

#include <cmath>
#include <cstring>
#include <deque>

/// The host process ends after one task, so nothing that lilv hands out is freed.
namespace ab {
namespace {

constexpr std::array<std::string_view, 10> kOfferedFeatures{LV2_URID__map,
                                                            LV2_URID__unmap,
                                                            LV2_OPTIONS__options,
                                                            LV2_WORKER__schedule,
                                                            LV2_BUF_SIZE__boundedBlockLength,
                                                            LV2_BUF_SIZE__fixedBlockLength,
                                                            LV2_BUF_SIZE__powerOf2BlockLength,
                                                            LV2_STATE__loadDefaultState,
                                                            LV2_CORE__inPlaceBroken,
                                                            LV2_CORE__hardRTCapable};

/// The installed plug-ins' descriptions, and the numbers that stand for URIs.
class Lv2World {
public:
    static Lv2World& get() {
        static Lv2World world;
        return world;
    }

    LilvWorld* lilv = lilv_world_new();
    LV2_URID_Map map{this, [](void* self, const char* uri) { return static_cast<Lv2World*>(self)->numberOf(uri); }};
    LV2_URID_Unmap unmap{this, [](void* self, LV2_URID number) {
                             const auto& uris = static_cast<Lv2World*>(self)->uris_;
                             return number >= 1 && number <= uris.size() ? uris[number - 1].c_str() : nullptr;
                         }};

    const LilvNode* node(const char* uri) {
        const auto [known, isNew] = nodes_.try_emplace(uri);
        return known->second = isNew ? lilv_new_uri(lilv, uri) : known->second;
    }

    LV2_URID numberOf(const char* uri) {
        const auto [known, isNew] = numbers_.try_emplace(uri, uris_.size() + 1);
        if (isNew) {
            uris_.emplace_back(uri);
        }
        return known->second;
    }

private:
    Lv2World() { lilv_world_load_all(lilv); }

    std::map<std::string, const LilvNode*> nodes_;
    std::map<std::string, LV2_URID> numbers_;
    std::deque<std::string> uris_;
};

struct Lv2Port {
    const LilvPlugin* plugin;
    const LilvPort* port;

    bool is(const char* kind) const { return lilv_port_is_a(plugin, port, Lv2World::get().node(kind)); }
    bool has(const char* property) const {
        return lilv_port_has_property(plugin, port, Lv2World::get().node(property));
    }
    bool carriesTheSound() const { return is(LV2_CORE__AudioPort) && !has(LV2_CORE_PREFIX "isSideChain"); }
    bool isKnown() const {
        return is(LV2_CORE__AudioPort) || is(LV2_CORE__ControlPort) || is(LV2_CORE__CVPort) || is(LV2_ATOM__AtomPort);
    }
    std::string symbol() const { return lilv_node_as_string(lilv_port_get_symbol(plugin, port)); }
};

std::vector<Lv2Port> portsOf(const LilvPlugin* plugin) {
    std::vector<Lv2Port> ports;
    for (uint32_t index = 0; index < lilv_plugin_get_num_ports(plugin); ++index) {
        ports.push_back({plugin, lilv_plugin_get_port_by_index(plugin, index)});
    }
    return ports;
}

std::string textOfNode(const LilvNode* node) {
    return node != nullptr ? lilv_node_as_string(node) : "";
}

double numberOfNode(const LilvNode* node, double absent) {
    const double value = node != nullptr ? lilv_node_as_float(node) : absent;
    return std::isfinite(value) ? value : absent;
}

PluginControl lv2Control(const Lv2Port& own) {
    LilvNode* usual = nullptr;
    LilvNode* minimum = nullptr;
    LilvNode* maximum = nullptr;
    lilv_port_get_range(own.plugin, own.port, &usual, &minimum, &maximum);
    PluginControl control{own.symbol(),
                          textOfNode(lilv_port_get_name(own.plugin, own.port)),
                          numberOfNode(minimum, 0),
                          numberOfNode(maximum, 1),
                          numberOfNode(usual, 0),
                          own.has(LV2_CORE__toggled),
                          own.has(LV2_CORE__integer),
                          own.has(LV2_CORE__sampleRate)};
    // Only the bounds are meant to be shares of the rate, though many plug-ins give the default so too.
    constexpr double kNominalRate = 48000;
    control.usual /= control.perRate && control.usual > control.maximum ? kNominalRate : 1;
    if (const LilvScalePoints* points =
            own.has(LV2_CORE__enumeration) ? lilv_port_get_scale_points(own.plugin, own.port) : nullptr) {
        LILV_FOREACH(scale_points, i, points) {
            const LilvScalePoint* point = lilv_scale_points_get(points, i);
            control.choices[textOfNode(lilv_scale_point_get_label(point))] =
                numberOfNode(lilv_scale_point_get_value(point), 0);
        }
    }
    return control;
}

std::map<std::string, ControlValues> lv2PresetsOf(const LilvPlugin* plugin) {
    Lv2World& world = Lv2World::get();
    std::map<std::string, ControlValues> presets;
    const LilvNodes* related = lilv_plugin_get_related(plugin, world.node(LV2_PRESETS__Preset));
    LILV_FOREACH(nodes, i, related) {
        const LilvNode* preset = lilv_nodes_get(related, i);
        lilv_world_load_resource(world.lilv, preset);
        const auto property = [&](const LilvNode* of, const char* uri) {
            return lilv_world_get(world.lilv, of, world.node(uri), nullptr);
        };
        const std::string name = textOfNode(property(preset, LILV_NS_RDFS "label"));
        const LilvNodes* ports = lilv_world_find_nodes(world.lilv, preset, world.node(LV2_CORE__port), nullptr);
        LILV_FOREACH(nodes, j, ports) {
            const LilvNode* port = lilv_nodes_get(ports, j);
            presets[name.empty() ? textOfNode(preset) : name][textOfNode(property(port, LV2_CORE__symbol))] =
                numberOfNode(property(port, LV2_PRESETS__value), 0);
        }
    }
    return presets;
}

bool canBeHosted(const LilvPlugin* plugin) {
    const LilvNodes* required = lilv_plugin_get_required_features(plugin);
    LILV_FOREACH(nodes, i, required) {
        if (std::ranges::count(kOfferedFeatures, textOfNode(lilv_nodes_get(required, i))) == 0) {
            return false;
        }
    }
    return std::ranges::all_of(
        portsOf(plugin), [](const Lv2Port& port) { return port.isKnown() || port.has(LV2_CORE__connectionOptional); });
}

class Lv2Instance final : public PluginInstance {
public:
    bool start(const LilvPlugin* plugin, const PluginInfo& info, int rate, const ControlValues& values) {
        rate_ = static_cast<float>(rate);
        const auto option = [this](const char* key, const char* type, const void* value) {
            return LV2_Options_Option{LV2_OPTIONS_INSTANCE, 0, world_.numberOf(key), 4, world_.numberOf(type), value};
        };
        options_ = {option(LV2_BUF_SIZE__minBlockLength, LV2_ATOM__Int, &kBlockLength),
                    option(LV2_BUF_SIZE__maxBlockLength, LV2_ATOM__Int, &kBlockLength),
                    option(LV2_BUF_SIZE__nominalBlockLength, LV2_ATOM__Int, &kBlockLength),
                    option(LV2_PARAMETERS__sampleRate, LV2_ATOM__Float, &rate_),
                    {}};
        const std::array<void*, 4> data{&world_.map, &world_.unmap, options_.data(), &schedule_};
        for (size_t i = 0; i < kOfferedFeatures.size(); ++i) {
            features_[i] = {kOfferedFeatures[i].begin(), i < data.size() ? data[i] : nullptr};
            featureList_[i] = &features_[i];
        }
        instance_ = lilv_plugin_instantiate(plugin, rate, featureList_.data());
        if (instance_ == nullptr) {
            return false;
        }
        worker_ = static_cast<const LV2_Worker_Interface*>(
            lilv_instance_get_extension_data(instance_, LV2_WORKER__interface));
        if (lilv_plugin_has_feature(plugin, world_.node(LV2_STATE__loadDefaultState))) {
            if (const LilvState* state =
                    lilv_state_new_from_world(world_.lilv, &world_.map, lilv_plugin_get_uri(plugin))) {
                lilv_state_restore(state, instance_, nullptr, nullptr, 0, featureList_.data());
            }
        }
        connect(plugin, info, rate, values);
        lilv_instance_activate(instance_);
        return true;
    }

    void run() override {
        for (const auto& [port, input] : sequences_) {
            const auto room = static_cast<uint32_t>(ports_[port].size() * sizeof(float) - sizeof(LV2_Atom));
            const LV2_Atom_Sequence empty{{input ? uint32_t{sizeof(LV2_Atom_Sequence_Body)} : room,
                                           world_.numberOf(input ? LV2_ATOM__Sequence : LV2_ATOM__Chunk)},
                                          {}};
            std::memcpy(ports_[port].data(), &empty, sizeof(empty));
        }
        lilv_instance_run(instance_, kPluginBlock);
        for (const std::string& response : std::exchange(responses_, {})) {
            worker_->work_response(lilv_instance_get_handle(instance_), response.size(), response.data());
        }
        if (worker_ != nullptr && worker_->end_run != nullptr) {
            worker_->end_run(lilv_instance_get_handle(instance_));
        }
    }

private:
    static constexpr int32_t kBlockLength = kPluginBlock;

    void connect(const LilvPlugin* plugin, const PluginInfo& info, int rate, const ControlValues& values) {
        constexpr double kUsualSequenceBytes = 1 << 16;
        for (const Lv2Port& own : portsOf(plugin)) {
            const auto index = static_cast<uint32_t>(ports_.size());
            const bool input = own.is(LV2_CORE__InputPort);
            std::vector<float>& data = ports_.emplace_back(kPluginBlock);
            if (own.is(LV2_ATOM__AtomPort)) {
                const double asked =
                    numberOfNode(lilv_port_get(plugin, own.port, world_.node(LV2_RESIZE_PORT__minimumSize)), 0);
                data.resize(static_cast<size_t>(std::max(asked, kUsualSequenceBytes)) / sizeof(float) + 8);
                sequences_.emplace_back(index, input);
            } else if (own.carriesTheSound()) {
                input ? inputs.push_back(data.data()) : outputs.push_back(data.data());
            } else if (own.is(LV2_CORE__ControlPort) && input) {
                data[0] = valueOfControl(info, own.symbol(), rate, values);
            } else if (own.is(LV2_CORE__ControlPort) &&
                       own.symbol() == "latency") { // older plug-ins have only the name
                latency = data.data();
            }
            lilv_instance_connect_port(instance_, index, own.isKnown() ? data.data() : nullptr);
        }
        if (lilv_plugin_has_latency(plugin)) {
            latency = ports_.at(lilv_plugin_get_latency_port_index(plugin)).data();
        }
    }

    /// With no deadline to keep, the work is done at once.
    static LV2_Worker_Status work(void* handle, uint32_t size, const void* data) {
        auto& self = *static_cast<Lv2Instance*>(handle);
        const auto respond = [](void* own, uint32_t length, const void* bytes) {
            static_cast<Lv2Instance*>(own)->responses_.emplace_back(static_cast<const char*>(bytes), length);
            return LV2_WORKER_SUCCESS;
        };
        return self.worker_ == nullptr
                   ? LV2_WORKER_ERR_UNKNOWN
                   : self.worker_->work(lilv_instance_get_handle(self.instance_), respond, handle, size, data);
    }

    Lv2World& world_ = Lv2World::get();
    float rate_ = 0;
    std::vector<LV2_Options_Option> options_;
    LV2_Worker_Schedule schedule_{this, work};
    std::array<LV2_Feature, kOfferedFeatures.size()> features_{};
    std::array<const LV2_Feature*, kOfferedFeatures.size() + 1> featureList_{};
    LilvInstance* instance_ = nullptr;
    const LV2_Worker_Interface* worker_ = nullptr;
    std::deque<std::vector<float>> ports_;
    std::vector<std::pair<uint32_t, bool>> sequences_; ///< the ports of events, and whether each is an input
    std::vector<std::string> responses_;
};

} // namespace

std::vector<PluginInfo> lv2Plugins() {
    std::vector<PluginInfo> plugins;
    const LilvPlugins* all = lilv_world_get_all_plugins(Lv2World::get().lilv);
    LILV_FOREACH(plugins, i, all) {
        const LilvPlugin* plugin = lilv_plugins_get(all, i);
        if (!canBeHosted(plugin)) {
            continue;
        }
        PluginInfo info{.id = textOfNode(lilv_plugin_get_uri(plugin)),
                        .name = textOfNode(lilv_plugin_get_name(plugin)),
                        .presets = lv2PresetsOf(plugin)};
        for (const Lv2Port& port : portsOf(plugin)) {
            if (port.carriesTheSound()) {
                ++(port.is(LV2_CORE__InputPort) ? info.inputs : info.outputs);
            } else if (port.is(LV2_CORE__ControlPort) && port.is(LV2_CORE__InputPort)) {
                info.controls.push_back(lv2Control(port));
            }
        }
        plugins.push_back(std::move(info));
    }
    return plugins;
}

std::unique_ptr<PluginInstance> lv2Instance(const PluginInfo& plugin, int rate, const ControlValues& values) {
    Lv2World& world = Lv2World::get();
    const LilvPlugin* own =
        lilv_plugins_get_by_uri(lilv_world_get_all_plugins(world.lilv), world.node(plugin.id.c_str()));
    auto instance = std::make_unique<Lv2Instance>();
    return own != nullptr && instance->start(own, plugin, rate, values) ? std::move(instance) : nullptr;
}

} // namespace ab
