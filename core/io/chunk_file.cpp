#include "core/io/chunk_file.h"

#include <array>
#include <charconv>

namespace ab::io {
namespace {

using namespace std::string_view_literals;

constexpr auto kChunkForms = std::to_array<ChunkForm>({
    {"RIFF", "wav", kind::kRiff, kLittle, 4, 4, 2, 12, "fmt ", "data", 0},
    {"RIFX", "wav", kind::kRifx, kBig, 4, 4, 2, 12, "fmt ", "data", 0},
    {"RF64", "wav", kind::kRiff, kLittle, 4, 4, 2, 12, "fmt ", "data", 0},
    {"BW64", "wav", kind::kRiff, kLittle, 4, 4, 2, 12, "fmt ", "data", 0},
    {"W64", "w64", kind::kRiff, kLittle, 16, 8, 8, 40, "fmt ", "data", 0},
    {"AIFF", "aiff", kind::kAiff, kBig, 4, 4, 2, 12, "COMM", "SSND", 8},
    {"AIFC", "aiff", kind::kAiff, kBig, 4, 4, 2, 12, "COMM", "SSND", 8},
    {"CAF", "caf", kind::kCaf, kBig, 4, 8, 1, 8, "desc", "data", 4},
});

constexpr auto kWave64Magic = "riff\x2e\x91\xcf\x11\xa5\xd6\x28\xdb\x04\xc1\0\0"sv;
/// What follows four letters in most Wave64 GUIDs.
constexpr auto kWave64Suffix = "\xf3\xac\xd3\x11\x8c\xd1\0\xc0\x4f\x8e\xdb\x8a"sv;

constexpr int64_t kMax32 = 0xffffffff;
/// Larger sizes are cut to this, so that sums cannot overflow.
constexpr int64_t kHugeSize = int64_t{1} << 60;
constexpr int64_t kDs64Bytes = 28;
/// Fewer bytes than this after the declared end of a file are taken for litter, not for unannounced audio.
constexpr int64_t kMinStrayAudio = 512;

int64_t boundedSize(uint64_t size) {
    return std::min<uint64_t>(size, kHugeSize);
}

bool isPrintableId(std::string_view id) {
    return std::ranges::all_of(id, [](char letter) { return letter >= ' ' && letter <= '~'; });
}

std::string wave64Name(ByteView guid) {
    if (textAt(guid, 4) == kWave64Suffix && isPrintableId(textAt(guid, 0, 4))) {
        return std::string(textAt(guid, 0, 4));
    }
    return hexText(guid);
}

struct ChunkHeader {
    std::string id;
    ByteRange content; ///< as declared
};

class ChunkWalk {
public:
    ChunkWalk(const File& file, const ChunkForm& form, FileSurvey& survey)
        : file_(file), form_(form), survey_(survey), start_(survey.body.begin) {}

    std::optional<ByteRange> run() {
        readOuterSizes();
        surveyTrailingTags(file_, std::max(formEnd_, start_ + form_.firstChunk), survey_);
        std::optional<ByteRange> samples;
        std::optional<ChunkHeader> chunk = headerAt(start_ + form_.firstChunk);
        for (size_t count = 0; chunk && count < kMaxMetadataItems; ++count) {
            if (chunk->id == form_.audioId && !samples) {
                chunk->content.end = audioEnd(chunk->content);
                samples = samplesIn(chunk->content);
                survey_.metadata.push_back({form_.kind, chunk->id, {}});
            } else if (chunk->id == form_.audioId || isAmong(chunk->id, {"RIFF", "RIFX", "RF64", "FORM"})) {
                survey_.fault = Fault::Damaged;
            } else if (chunk->id != "ds64" && (fits(chunk) || chunk->content.begin < formEnd_)) {
                survey_.keep(file_, form_.kind, chunk->id, chunk->content);
            }
            chunk = headerAfter(chunk->content);
        }
        survey_.metadataLost |= chunk.has_value();
        return samples;
    }

private:
    int64_t end() const { return survey_.body.end; }
    bool fits(const std::optional<ChunkHeader>& chunk) const { return chunk && chunk->content.end <= end(); }

    void readOuterSizes() {
        const Bytes head = readBytes(file_, start_, 40);
        if (form_.name == "CAF") {
            formEnd_ = end();
        } else if (form_.name == "W64") {
            formEnd_ = start_ + boundedSize(kLittle.get(head, 16, 8));
        } else if (form_.hasDs64() && textAt(head, 12, 4) == "ds64") {
            formEnd_ = start_ + 8 + boundedSize(kLittle.get(head, 20, 8));
            largeAudioSize_ = boundedSize(kLittle.get(head, 28, 8));
        } else {
            formEnd_ = start_ + 8 + boundedSize(form_.order.get(head, 4, 4));
        }
    }

    std::optional<ChunkHeader> headerAt(int64_t position) const {
        const int64_t content = position + form_.headerBytes();
        if (content > end()) {
            return {};
        }
        const Bytes header = readBytes(file_, position, form_.headerBytes());
        const ByteView id = part(header, 0, form_.idBytes);
        const int64_t size = boundedSize(form_.order.get(header, form_.idBytes, form_.sizeBytes));
        if (form_.name == "W64") {
            const std::string name = wave64Name(id);
            const bool sized = size >= form_.headerBytes() || name == form_.audioId;
            return sized ? std::optional(ChunkHeader{name, {content, std::max(content, position + size)}})
                         : std::nullopt;
        }
        return isPrintableId(textAt(id))
                   ? std::optional(ChunkHeader{std::string(textAt(id)), {content, content + size}})
                   : std::nullopt;
    }

    /// Some writers leave out the padding after a chunk of odd size.
    std::optional<ChunkHeader> headerAfter(ByteRange content) const {
        std::optional<ChunkHeader> padded =
            headerAt(content.begin + ceilDiv(content.size(), form_.alignment) * form_.alignment);
        if (fits(padded)) {
            return padded;
        }
        const std::optional<ChunkHeader> unpadded = headerAt(content.end);
        return fits(unpadded) || !padded ? unpadded : padded;
    }

    /// Samples can pass for one chunk header, but hardly for one that leads to the end or to another.
    bool chunksFollow(ByteRange content) const {
        const std::optional<ChunkHeader> next = headerAfter(content);
        return fits(next) && (end() - next->content.end < form_.headerBytes() || next->content.end == formEnd_ ||
                              fits(headerAfter(next->content)));
    }

    bool onlyZerosFrom(int64_t position) const {
        constexpr int64_t kStep = 64 << 10;
        for (; position < end(); position += kStep) {
            if (!allZero(readBytes(file_, position, std::min(kStep, end() - position)))) {
                return false;
            }
        }
        return true;
    }

    /// Whether what follows the declared audio is more audio: a recorder that loses power leaves the sizes at zero,
    /// or at what they were when it last wrote them.
    bool audioGoesOn(ByteRange content) const {
        if (content.end >= end() || chunksFollow(content)) {
            return false;
        }
        if (content.size() <= form_.audioPreamble) {
            return true;
        }
        const bool formKnowsMore = form_.name != "CAF" && formEnd_ > content.end + form_.headerBytes();
        return !formKnowsMore && end() - content.end >= kMinStrayAudio &&
               id3v2Length(readBytes(file_, content.end, 10)) == 0 && !onlyZerosFrom(content.end);
    }

    int64_t audioEnd(ByteRange content) {
        if (largeAudioSize_ && (content.size() == kMax32 || *largeAudioSize_ > kMax32)) {
            content.end = content.begin + *largeAudioSize_;
        } else if (form_.sizeBytes == 4 && end() - content.end > kMax32) {
            // The size has wrapped at 4 GiB, unless it was never written.
            content.end += (end() - content.end) / (kMax32 + 1) * (kMax32 + 1);
            survey_.fault = Fault::UnfinishedHeader;
            return chunksFollow(content) ? content.end : end();
        }
        if (content.end > end()) {
            // Programs that write to a pipe declare about the largest size there is. CAF allows that.
            const bool placeholder = content.size() >= kHugeSize - form_.headerBytes() ||
                                     (content.size() | 0x80ffffff) == kMax32 || content.size() == 0x80000000;
            survey_.fault = !placeholder          ? Fault::Truncated
                            : form_.name == "CAF" ? Fault::None
                                                  : Fault::UnfinishedHeader;
            return end();
        }
        if (audioGoesOn(content)) {
            survey_.fault = Fault::UnfinishedHeader;
            return end();
        }
        return content.end;
    }

    ByteRange samplesIn(ByteRange content) const {
        const int64_t offset =
            form_.kind == std::string_view(kind::kAiff) ? kBig.get(readBytes(file_, content.begin, 4), 0, 4) : 0;
        return {std::min(content.begin + form_.audioPreamble + offset, content.end), content.end};
    }

    const File& file_;
    const ChunkForm& form_;
    FileSurvey& survey_;
    int64_t start_;
    int64_t formEnd_ = 0; ///< as declared
    std::optional<int64_t> largeAudioSize_;
};

void appendChunkHeader(Bytes& bytes, const ChunkForm& form, const std::string& id, int64_t size) {
    const size_t start = bytes.size();
    if (form.name != "W64") {
        append(bytes, id);
    } else if (id.size() == 4) {
        append(bytes, id + std::string(kWave64Suffix));
    } else {
        for (size_t i = 0; i + 2 <= id.size(); i += 2) {
            uint8_t value = 0;
            std::from_chars(id.data() + i, id.data() + i + 2, value, 16);
            bytes.push_back(std::byte{value});
        }
    }
    bytes.resize(start + form.idBytes);
    form.order.add(bytes, form.sizeBytes, size + (form.name == "W64" ? form.headerBytes() : 0));
}

Bytes outerHeader(const ChunkForm& form, int64_t fileBytes, Frames frames, int64_t sampleBytes) {
    Bytes bytes;
    if (form.name == "CAF") {
        append(bytes, "caff\0\1\0\0"sv);
    } else if (form.name == "W64") {
        append(bytes, kWave64Magic);
        kLittle.add(bytes, 8, fileBytes);
        append(bytes, "wave" + std::string(kWave64Suffix));
    } else {
        const bool aiff = form.name.starts_with("AIF");
        append(bytes, aiff ? "FORM" : form.name);
        form.order.add(bytes, 4, form.hasDs64() ? kMax32 : fileBytes - 8);
        append(bytes, aiff ? form.name : "WAVE");
    }
    if (form.hasDs64()) {
        appendChunkHeader(bytes, form, "ds64", kDs64Bytes);
        for (const int64_t value : {fileBytes - 8, sampleBytes, frames}) {
            kLittle.add(bytes, 8, value);
        }
        kLittle.add(bytes, 4, 0);
    }
    return bytes;
}

} // namespace

const ChunkForm* chunkFormNamed(std::string_view name) {
    const auto* form = std::ranges::find(kChunkForms, name, &ChunkForm::name);
    return form == kChunkForms.end() ? nullptr : form;
}

const ChunkForm* sniffChunkForm(ByteView head) {
    const std::string_view magic = textAt(head, 0, 4);
    const std::string_view type = textAt(head, 8, 4);
    if (isAmong(magic, {"RIFF", "RIFX", "RF64", "BW64"}) && type == "WAVE") {
        return chunkFormNamed(magic);
    }
    if (magic == "FORM" && isAmong(type, {"AIFF", "AIFC"})) {
        return chunkFormNamed(type);
    }
    return chunkFormNamed(magic == "caff" ? "CAF" : textAt(head).starts_with(kWave64Magic) ? "W64" : "");
}

std::optional<ByteRange> surveyChunks(const File& file, const ChunkForm& form, FileSurvey& survey) {
    survey.metadata.push_back({kind::kForm, std::string(form.name), {}});
    return ChunkWalk(file, form, survey).run();
}

std::optional<ChunkFrame> frameChunks(const ChunkForm& form, const Metadata& items, Frames frames,
                                      int64_t sampleBytes) {
    ChunkFrame frame{outerHeader(form, 0, 0, 0), {}};
    Bytes* bytes = &frame.head;
    for (const MetadataItem& item : items) {
        if (item.kind != form.kind) {
            continue;
        }
        int64_t size = std::ssize(item.bytes);
        if (item.name == form.audioId && bytes == &frame.head) {
            size = sampleBytes + form.audioPreamble;
            appendChunkHeader(*bytes, form, item.name, form.hasDs64() ? kMax32 : size);
            bytes->resize(bytes->size() + form.audioPreamble);
            bytes = &frame.tail;
        } else {
            appendChunkHeader(*bytes, form, item.name, size);
            append(*bytes, item.bytes);
        }
        bytes->resize(bytes->size() + ceilDiv(size, form.alignment) * form.alignment - size);
    }
    if (form.name == "W64" && std::ssize(frame.tail) < form.alignment) {
        frame.tail.clear(); // libsndfile would read the last padding as samples
    }
    const int64_t fileBytes = std::ssize(frame.head) + sampleBytes + std::ssize(frame.tail);
    if (form.sizeBytes == 4 && !form.hasDs64() && fileBytes > kMax32) {
        return {};
    }
    std::ranges::copy(outerHeader(form, fileBytes, frames, sampleBytes), frame.head.begin());
    return frame;
}

std::vector<ListEntry> listEntries(const MetadataItem& list) {
    std::vector<ListEntry> entries;
    for (ByteView rest = part(list.bytes, 4); rest.size() >= 8 && isPrintableId(textAt(rest, 0, 4));) {
        const ByteView content = part(rest, 8, orderOf(list).get(rest, 4, 4));
        entries.push_back({textAt(rest, 0, 4), content});
        rest = part(rest, 8 + content.size());
        rest = part(rest, content.size() % 2 == 1 && allZero(part(rest, 0, 1)) ? 1 : 0);
    }
    return entries;
}

void appendListEntry(MetadataItem& list, const ListEntry& entry) {
    append(list.bytes, entry.id);
    orderOf(list).add(list.bytes, 4, entry.content.size());
    append(list.bytes, entry.content);
    list.bytes.resize(list.bytes.size() + entry.content.size() % 2);
}

} // namespace ab::io
