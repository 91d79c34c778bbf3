#pragma once

#include <QtGlobal>

namespace ab::test {

/// From Debian's lv2-examples and swh-lv2.
constexpr const char* kAmplifier = "http://lv2plug.in/plugins/eg-amp";
constexpr const char* kEqualiser = "http://plugin.org.uk/swh-plugins/dj_eq_mono";
constexpr const char* kStereoLimiter = "http://plugin.org.uk/swh-plugins/fastLookaheadLimiter";

/// Those, a preset for the amplifier, and the LADSPA plug-ins that the tests build.
inline void useTrialPlugins() {
    qputenv("LV2_PATH", "/usr/lib/lv2:" FIXTURES_DIR "/lv2");
    qputenv("LADSPA_PATH", TRIAL_PLUGINS_DIR);
}

} // namespace ab::test
