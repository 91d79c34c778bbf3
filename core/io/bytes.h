#pragma once

#include "core/audio/units.h"
#include "core/base/file.h"

#include <string_view>
#include <vector>

/// What only core/io and its tests use.
namespace ab::io {

using Bytes = std::vector<std::byte>;
using ByteView = std::span<const std::byte>;
/// Positions in a file.
using ByteRange = Range<int64_t>;

/// As much of the `count` bytes from `offset` as there is. Parsers slice only with this, so none can overrun.
inline ByteView part(ByteView bytes, size_t offset, size_t count = SIZE_MAX) {
    offset = std::min(offset, bytes.size());
    return bytes.subspan(offset, std::min(count, bytes.size() - offset));
}

inline std::string_view textAt(ByteView bytes, size_t offset = 0, size_t count = SIZE_MAX) {
    const ByteView text = part(bytes, offset, count);
    return {reinterpret_cast<const char*>(text.data()), text.size()};
}

inline ByteView viewOf(std::string_view text) {
    return std::as_bytes(std::span(text));
}

inline Bytes copyOf(ByteView bytes) {
    return {bytes.begin(), bytes.end()};
}

inline bool allZero(ByteView bytes) {
    return std::ranges::all_of(bytes, [](std::byte value) { return value == std::byte{}; });
}

void append(Bytes& bytes, ByteView more);
void append(Bytes& bytes, std::string_view more);

/// Up to `count` bytes; fewer at the end of the file.
Bytes readBytes(const File& file, int64_t position, int64_t count);

/// Unsigned numbers of `width` bytes, up to 8. Bytes beyond the end read as zero and are not written.
struct ByteOrder {
    bool big = false;

    uint64_t get(ByteView bytes, size_t offset, size_t width) const;
    void set(Bytes& bytes, size_t offset, size_t width, uint64_t value) const;
    void add(Bytes& bytes, size_t width, uint64_t value) const;
};

constexpr ByteOrder kLittle{false};
constexpr ByteOrder kBig{true};

} // namespace ab::io
