#include "core/io/text_file.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/io/bytes.h"
#include "core/io/unicode.h"

namespace ab {
namespace {

constexpr char32_t kByteOrderMark = 0xfeff;

/// Text in units of `width` bytes as UTF-8. It ends in a zero byte where a unit is not a character.
std::string narrowText(io::ByteView bytes, size_t width, io::ByteOrder order) {
    std::string text;
    for (size_t at = 0; at < bytes.size(); at += width) {
        auto character = static_cast<char32_t>(order.get(bytes, at, width));
        if (const auto low = static_cast<char32_t>(order.get(bytes, at + 2, 2));
            width == 2 && character >> 10U == 0xd800 >> 10U && low >> 10U == 0xdc00 >> 10U) {
            character = 0x10000 + ((character & 0x3ffU) << 10U) + (low & 0x3ffU);
            at += width;
        }
        if (at + width > bytes.size() || character > 0x10ffff) {
            return text + '\0';
        }
        io::appendUtf8(text, character);
    }
    return text;
}

/// Without a byte-order mark the first character tells the encoding, as in these files it is always ASCII.
std::string asUtf8(io::ByteView bytes) {
    for (const size_t width : {4, 2}) {
        for (const io::ByteOrder order : {io::kLittle, io::kBig}) {
            const uint64_t first = order.get(bytes, 0, width);
            if (bytes.size() >= width && (first == kByteOrderMark || (first > 0 && first < 0x80))) {
                return narrowText(bytes, width, order);
            }
        }
    }
    return std::string(io::textAt(bytes));
}

} // namespace

std::string decodeText(std::span<const std::byte> bytes) {
    const std::string raw = asUtf8(bytes);
    std::string text;
    for (std::string_view rest = raw; !rest.empty();) {
        // Files that were joined have a mark at the start of a later line too.
        if (rest.starts_with("\ufeff") && (text.empty() || text.back() == '\n')) {
            rest.remove_prefix(3);
        } else {
            text += rest.front() == '\r' ? '\n' : rest.front();
            rest.remove_prefix(rest.starts_with("\r\n") ? 2 : 1);
        }
    }
    if (text.ends_with('\x1a')) { // the end-of-file mark of DOS
        text.pop_back();
    }
    const size_t valid = std::min(io::validUtf8Length(text), text.find('\0'));
    if (valid < text.size()) {
        const auto line = std::ranges::count(std::string_view(text).substr(0, valid), '\n') + 1;
        throw Error(
            Text::tr("line %1 is not text in UTF-8 or UTF-16, and its encoding cannot be told. Save the file as UTF-8")
                .with(line));
    }
    return text;
}

std::string readTextFile(const Path& path) {
    const File file = File::open(path);
    if (file.size() > limits::kMaxTextFileBytes) {
        throw Error(Text::tr("Cannot read “%1”: it is larger than the limit of %2 MB.")
                        .with(path, limits::kMaxTextFileBytes >> 20));
    }
    const io::Bytes bytes = io::readBytes(file, 0, file.size());
    try {
        return decodeText(bytes);
    } catch (const Error& failure) {
        throw Error(Text::tr("Cannot read “%1”: %2.").with(path, failure.what()));
    }
}

} // namespace ab
