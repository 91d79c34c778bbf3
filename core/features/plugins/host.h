#pragma once

#include <span>

namespace ab {

/// The program starts itself with this word to load plug-ins, so that their faults end only that process.
constexpr const char* kHostWord = "--plug-in-host";

/// `main` calls this first. If the words ask for a host, it does that task and ends the process. The tasks are:
///
/// - "lv2", and "ladspa" with libraries: prints a line of JSON with the plug-ins of each.
/// - "run" with a request as JSON: reads interleaved floats, prints a byte once the plug-in has started, and then as
/// many
///   floats. If it does not start at that rate, it prints nothing and succeeds.
void serveIfPluginHost(std::span<char*> words);

} // namespace ab
