#include "core/io/file_survey.h"

namespace ab::io {
namespace {

constexpr int64_t kId3v2HeaderBytes = 10;
constexpr int64_t kId3v1Bytes = 128;
constexpr int64_t kApeFooterBytes = 32;
/// Some taggers leave zeros after a tag that its size does not count. This many are looked through.
constexpr int64_t kMaxStrayPadding = 64 << 10;

} // namespace

void FileSurvey::keep(const File& file, const char* itemKind, std::string name, ByteRange range) {
    if (range.end > file.size() || metadataBytes + range.size() > kMaxMetadataBytes ||
        metadata.size() >= kMaxMetadataItems) {
        metadataLost = true;
        return;
    }
    metadataBytes += range.size();
    metadata.push_back({itemKind, std::move(name), readBytes(file, range.begin, range.size())});
}

int64_t id3v2Length(ByteView header) {
    if (std::ssize(header) < kId3v2HeaderBytes || textAt(header, 0, 3) != "ID3" || kBig.get(header, 3, 1) > 4 ||
        (kBig.get(header, 6, 4) & 0x80808080U) != 0) {
        return 0;
    }
    int64_t size = 0;
    for (size_t i = 6; i < 10; ++i) {
        size = size * 128 + std::to_integer<int>(header[i]);
    }
    const bool hasFooter = (kBig.get(header, 5, 1) & 0x10U) != 0;
    return size + kId3v2HeaderBytes * (hasFooter ? 2 : 1);
}

FileSurvey surveyLeadingTags(const File& file) {
    FileSurvey survey{.body = {0, file.size()}};
    int64_t& start = survey.body.begin;
    while (!survey.metadataLost) {
        const int64_t length = id3v2Length(readBytes(file, start, kId3v2HeaderBytes));
        if (length == 0) {
            break;
        }
        survey.keep(file, kind::kId3v2, {}, {start, start + length});
        start = std::min(start + length, survey.body.end);
        const size_t padding = textAt(readBytes(file, start, kMaxStrayPadding)).find_first_not_of('\0');
        start += padding == std::string_view::npos ? 0 : padding;
    }
    return survey;
}

void surveyTrailingTags(const File& file, int64_t earliest, FileSurvey& survey) {
    int64_t& end = survey.body.end;
    const auto lastBytes = [&](int64_t count) {
        return end - count >= earliest ? readBytes(file, end - count, count) : Bytes();
    };
    const int64_t fileEnd = end;
    if (!textAt(lastBytes(kApeFooterBytes)).starts_with("APETAGEX") &&
        textAt(lastBytes(kId3v1Bytes)).starts_with("TAG")) {
        end -= kId3v1Bytes;
    }
    const ByteRange id3v1{end, fileEnd};
    if (const Bytes footer = lastBytes(kApeFooterBytes); textAt(footer).starts_with("APETAGEX")) {
        const bool hasHeader = (kLittle.get(footer, 20, 4) & 0x80000000U) != 0;
        const int64_t length = kLittle.get(footer, 12, 4) + (hasHeader ? kApeFooterBytes : 0);
        if (length >= kApeFooterBytes && end - length >= earliest) {
            survey.keep(file, kind::kApe, {}, {end - length, end});
            end -= length;
        }
    }
    if (!id3v1.empty()) {
        survey.keep(file, kind::kId3v1, {}, id3v1);
    }
}

} // namespace ab::io
