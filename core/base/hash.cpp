#include "core/base/hash.h"

#include <xxhash.h>

namespace ab {

uint64_t checksum(std::span<const std::byte> bytes) {
    return XXH3_64bits(bytes.data(), bytes.size());
}

} // namespace ab
