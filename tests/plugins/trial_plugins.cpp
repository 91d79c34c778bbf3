#include <ladspa.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <thread>

/// A LADSPA library for the tests. Its first plug-in goes wrong as its control says, and its second starts only at 48
/// kHz.
namespace {

enum TrialPort { Input, Output, Fault, PortCount };
using TrialPorts = std::array<float*, PortCount>;

LADSPA_Handle startTrial(const LADSPA_Descriptor* plugin, unsigned long rate) {
    return plugin->UniqueID == 2 && rate != 48000 ? nullptr : new TrialPorts();
}

void runTrial(LADSPA_Handle handle, unsigned long count) {
    const TrialPorts& ports = *static_cast<TrialPorts*>(handle);
    std::puts("Plug-ins chatter on standard output.");
    std::fflush(stdout);
    std::transform(ports[Input], ports[Input] + count, ports[Output], [](float sample) { return sample / 2; });
    if (*ports[Fault] == 1) {
        std::abort();
    } else if (*ports[Fault] == 2) {
        std::this_thread::sleep_for(std::chrono::hours(1));
    } else if (*ports[Fault] == 3) {
        ports[Output][count / 2] = std::numeric_limits<float>::quiet_NaN();
    }
}

LADSPA_Descriptor trialPlugin(unsigned long id, const char* name) {
    static constexpr std::array kKinds{LADSPA_PORT_AUDIO | LADSPA_PORT_INPUT, LADSPA_PORT_AUDIO | LADSPA_PORT_OUTPUT,
                                       LADSPA_PORT_CONTROL | LADSPA_PORT_INPUT};
    static constexpr std::array kNames{"Input", "Output", "Fault"};
    static constexpr std::array<LADSPA_PortRangeHint, PortCount> kRanges{
        {{}, {}, {LADSPA_HINT_BOUNDED_BELOW | LADSPA_HINT_BOUNDED_ABOVE | LADSPA_HINT_INTEGER, 0, 3}}};
    return {.UniqueID = id,
            .Label = "trial",
            .Name = name,
            .PortCount = PortCount,
            .PortDescriptors = kKinds.data(),
            .PortNames = kNames.data(),
            .PortRangeHints = kRanges.data(),
            .instantiate = startTrial,
            .connect_port = [](LADSPA_Handle handle, unsigned long port,
                               float* data) { static_cast<TrialPorts*>(handle)->at(port) = data; },
            .run = runTrial};
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): LADSPA names it
const LADSPA_Descriptor* ladspa_descriptor(unsigned long index) {
#ifdef BREAKS_WHEN_LISTED
    std::abort();
#endif
    static const std::array plugins{trialPlugin(1, "Faulty <b>half"), trialPlugin(2, "Half at 48 kHz")};
    return index < plugins.size() ? &plugins.at(index) : nullptr;
}
