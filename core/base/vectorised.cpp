#include "core/base/vectorised.h"

#include <cstdlib>
#include <string_view>

namespace ab {
namespace {

Vectors detectVectors() {
#if defined(__x86_64__) && defined(__GNUC__)
    const char* chosen = std::getenv("AUDIOBRUSH_VECTORS");
    const std::string_view limit = chosen != nullptr ? chosen : "";
    if (limit != "plain" && __builtin_cpu_supports("avx2")) {
        const bool wider = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
                           __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
        return wider && limit != "avx2" ? Vectors::Avx512 : Vectors::Avx2;
    }
#endif
    return Vectors::Plain;
}

} // namespace

Vectors widestVectors() {
    static const Vectors widest = detectVectors();
    return widest;
}

} // namespace ab
