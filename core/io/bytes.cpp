#include "core/io/bytes.h"

namespace ab::io {

void append(Bytes& bytes, ByteView more) {
    bytes.insert(bytes.end(), more.begin(), more.end());
}

void append(Bytes& bytes, std::string_view more) {
    append(bytes, viewOf(more));
}

Bytes readBytes(const File& file, int64_t position, int64_t count) {
    Bytes bytes(std::max<int64_t>(count, 0));
    bytes.resize(file.readSome(position, bytes));
    return bytes;
}

uint64_t ByteOrder::get(ByteView bytes, size_t offset, size_t width) const {
    const ByteView digits = part(bytes, offset, width);
    uint64_t value = 0;
    for (size_t i = 0; i < digits.size(); ++i) {
        value |= std::to_integer<uint64_t>(digits[i]) << 8 * (big ? width - 1 - i : i);
    }
    return value;
}

void ByteOrder::set(Bytes& bytes, size_t offset, size_t width, uint64_t value) const {
    for (size_t i = 0; i < width && offset + i < bytes.size(); ++i) {
        bytes[offset + i] = static_cast<std::byte>(value >> 8 * (big ? width - 1 - i : i));
    }
}

void ByteOrder::add(Bytes& bytes, size_t width, uint64_t value) const {
    bytes.resize(bytes.size() + width);
    set(bytes, bytes.size() - width, width, value);
}

} // namespace ab::io
