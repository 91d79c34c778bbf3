#include "core/features/plugins/host.h"

#include "core/base/system.h"
#include "core/features/plugins/instance.h"

#include <cmath>

namespace ab {
namespace {

/// As many instances of a plug-in as the channels need.
class Rack {
public:
    Rack(const PluginInfo& plugin, int rate, size_t channels, const ControlValues& values)
        : channels_(channels), width_(plugin.inputs) {
        for (size_t first = 0; first < channels; first += width_) {
            instances_.push_back((plugin.library.empty() ? lv2Instance : ladspaInstance)(plugin, rate, values));
        }
    }

    bool started() const {
        return std::ranges::all_of(instances_, [](const auto& instance) { return instance != nullptr; });
    }
    double latency() const { return instances_.front()->latency != nullptr ? *instances_.front()->latency : 0; }

    /// Spare inputs repeat the channels. A lone channel takes the mean of the outputs, and others one each in turn.
    void run(std::span<float> interleaved) {
        for (size_t first = 0; first < channels_; first += width_) {
            PluginInstance& instance = *instances_[first / width_];
            const size_t count = std::min(width_, channels_ - first);
            for (size_t input = 0; input < instance.inputs.size(); ++input) {
                for (size_t i = 0; i < kPluginBlock; ++i) {
                    instance.inputs[input][i] = interleaved[i * channels_ + first + input % count];
                }
            }
            instance.run();
            const std::vector<const float*>& outputs = instance.outputs;
            for (size_t channel = first; channel < first + count; ++channel) {
                const auto own =
                    channels_ == 1 ? std::span(outputs) : std::span(outputs).subspan(channel % outputs.size(), 1);
                for (size_t i = 0; i < kPluginBlock; ++i) {
                    float sum = 0;
                    std::ranges::for_each(own, [&](const float* output) { sum += output[i]; });
                    interleaved[i * channels_ + channel] = sum / static_cast<float>(own.size());
                }
            }
        }
    }

private:
    size_t channels_;
    size_t width_;
    std::vector<std::unique_ptr<PluginInstance>> instances_;
};

bool runRequest(const nlohmann::json& request, std::FILE* output) {
    constexpr double kLongestLatency = 30;
    const auto channels = request.at("channels").get<size_t>();
    const auto rate = request.at("rate").get<int>();
    Rack rack(request.at("plugin").get<PluginInfo>(), rate, channels, request.at("values").get<ControlValues>());
    if (!rack.started()) {
        return true;
    }
    std::fputc('!', output);
    std::vector<float> block(kPluginBlock * channels);
    std::optional<size_t> late; // the samples that are still to be dropped; a plug-in tells once it has run
    for (auto left = request.at("frames").get<size_t>() * channels; left > 0;) {
        std::fill(block.begin() +
                      static_cast<std::ptrdiff_t>(std::fread(block.data(), sizeof(float), block.size(), stdin)),
                  block.end(), 0.0F);
        rack.run(block);
        if (!late) {
            late = channels * std::lround(std::fmin(std::fmax(rack.latency(), 0), kLongestLatency * rate));
        }
        const size_t dropped = std::min(*late, block.size());
        const size_t count = std::min(block.size() - dropped, left);
        *late -= dropped;
        left -= count;
        if (std::fwrite(block.data() + dropped, sizeof(float), count, output) != count || std::fflush(output) != 0) {
            return false;
        }
    }
    return true;
}

void printPlugins(const std::vector<PluginInfo>& plugins, std::FILE* output) {
    std::fputs((nlohmann::json(plugins).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + '\n').c_str(),
               output);
    std::fflush(output);
}

} // namespace

void serveIfPluginHost(std::span<char*> words) {
    if (words.size() < 3 || std::string_view(words[1]) != kHostWord) {
        return;
    }
    dieWithParent();
    std::FILE* output = takeStandardOutput();
    const std::string_view task = words[2];
    bool done = output != nullptr;
    if (done && task == "lv2") {
        printPlugins(lv2Plugins(), output);
    } else if (done && task == "ladspa") {
        std::ranges::for_each(words.subspan(3),
                              [&](const char* library) { printPlugins(ladspaPluginsIn(library), output); });
    } else {
        done = done && task == "run" && words.size() == 4 && runRequest(nlohmann::json::parse(words[3]), output);
    }
    std::_Exit(done && std::fflush(output) == 0 ? 0 : 1); // a plug-in's own tidying up could only go wrong
}

} // namespace ab
