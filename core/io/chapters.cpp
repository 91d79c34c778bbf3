#include "core/io/chapters.h"

#include "core/io/markers.h"
#include "core/io/taglib_glue.h"
#include "core/io/unicode.h"
#include "core/io/vorbis_comment.h"

#include <chapterframe.h>
#include <tableofcontentsframe.h>
#include <textidentificationframe.h>

#include <charconv>
#include <map>

namespace ab::io {
namespace {

using TagLib::ID3v2::ChapterFrame;

/// ID3's table of contents counts in one byte, and Vorbis comments in three digits.
constexpr size_t kMostId3Chapters = 255;
constexpr size_t kMostVorbisChapters = 999;
constexpr std::string_view kChapterField = "CHAPTER";

int64_t millisecondsOf(Seconds time) {
    return std::llround(std::clamp(1000 * time, 0.0, double{UINT32_MAX}));
}

std::string padded(int64_t number, size_t digits) {
    const std::string text = std::to_string(number);
    return std::string(digits - std::min(digits, text.size()), '0') + text;
}

/// The number in a name such as CHAPTER001NAME, and what follows it.
std::optional<std::pair<int, std::string>> chapterFieldOf(const std::string& name) {
    if (!name.starts_with(kChapterField)) {
        return std::nullopt;
    }
    int number = 0;
    const auto [end, failure] = std::from_chars(name.data() + kChapterField.size(), name.data() + name.size(), number);
    return failure == std::errc() ? std::optional(std::pair(number, std::string(end, name.data() + name.size())))
                                  : std::nullopt;
}

/// Hours, minutes and seconds, with colons between them.
std::optional<Seconds> clockTimeOf(std::string_view text) {
    Seconds total = 0;
    for (const char* at = text.data();; ++at) {
        double part = 0;
        const auto [end, failure] = std::from_chars(at, text.data() + text.size(), part, std::chars_format::fixed);
        total = 60 * total + part;
        if (failure != std::errc() || !(part >= 0 && total < 1e9)) {
            return std::nullopt;
        }
        if (end == text.data() + text.size() || *end != ':') {
            return total;
        }
        at = end;
    }
}

std::vector<Label> vorbisChapters(ByteView bytes) {
    std::map<int, std::map<std::string, std::string>> fields;
    for (const std::string& field : VorbisComment(bytes).fields) {
        const auto [name, text] = VorbisComment::split(field);
        if (const auto parts = chapterFieldOf(name)) {
            fields[parts->first][parts->second] = text;
        }
    }
    std::vector<Label> chapters;
    for (auto& [number, own] : fields) {
        if (const std::optional<Seconds> start = clockTimeOf(trimmed(own[""]))) {
            chapters.push_back({chunkText(own["NAME"]), {*start, *start}});
        }
    }
    return chapters;
}

std::string titleOfChapter(const ChapterFrame& frame) {
    const TagLib::ID3v2::FrameList& titles = frame.embeddedFrameList("TIT2");
    return titles.isEmpty() ? "" : chunkText(titles.front()->toString().to8Bit(true));
}

std::vector<Label> id3Chapters(ByteView bytes) {
    std::vector<Label> chapters;
    const Id3v2InMemory tag(bytes);
    for (const TagLib::ID3v2::Frame* frame : tag.frameList("CHAP")) {
        if (const auto* chapter = dynamic_cast<const ChapterFrame*>(frame)) {
            chapters.push_back(
                {titleOfChapter(*chapter),
                 {chapter->startTime() / 1000.0, std::max(chapter->startTime(), chapter->endTime()) / 1000.0}});
        }
    }
    return chapters;
}

/// In order, and each with an end.
std::vector<Label> withEnds(std::vector<Label> chapters, Seconds length) {
    std::ranges::stable_sort(chapters, {}, [](const Label& label) { return label.time.begin; });
    for (size_t i = 0; i < chapters.size(); ++i) {
        TimeRange& time = chapters[i].time;
        const Seconds next = i + 1 < chapters.size() ? chapters[i + 1].time.begin : length;
        time.end = std::max(time.begin, std::min(time.empty() ? next : time.end, length));
    }
    return chapters;
}

Bytes withVorbisChapters(ByteView bytes, const std::vector<Label>& chapters) {
    VorbisComment comment(bytes);
    std::erase_if(comment.fields, [](const std::string& field) {
        return chapterFieldOf(VorbisComment::split(field).first).has_value();
    });
    for (size_t i = 0; i < chapters.size(); ++i) {
        const std::string name = std::string(kChapterField) + padded(static_cast<int64_t>(i) + 1, 3);
        const int64_t time = millisecondsOf(chapters[i].time.begin);
        comment.fields.push_back(name + '=' + padded(time / 3'600'000, 2) + ':' + padded(time / 60'000 % 60, 2) + ':' +
                                 padded(time / 1000 % 60, 2) + '.' + padded(time % 1000, 3));
        comment.fields.push_back(name + "NAME=" + chapters[i].name);
    }
    return comment.bytes();
}

std::unique_ptr<ChapterFrame> titledChapter(const std::string& name) {
    auto frame = std::make_unique<ChapterFrame>(" ", 0, 0, 0, 0);
    auto title = std::make_unique<TagLib::ID3v2::TextIdentificationFrame>("TIT2", TagLib::String::UTF16);
    title->setText(toTagLib(name));
    frame->addEmbeddedFrame(title.release());
    return frame;
}

Bytes withId3Chapters(ByteView bytes, const std::vector<Label>& chapters) {
    Id3v2InMemory tag(bytes);
    std::multimap<std::string, std::unique_ptr<ChapterFrame>> earlier;
    for (TagLib::ID3v2::Frame* frame : std::vector(tag.frameList().begin(), tag.frameList().end())) {
        if (auto* chapter = dynamic_cast<ChapterFrame*>(frame)) {
            tag.removeFrame(frame, false);
            earlier.emplace(titleOfChapter(*chapter), chapter);
        } else if (frame->frameID() == "CHAP" || frame->frameID() == "CTOC") {
            tag.removeFrame(frame);
        }
    }
    TagLib::ByteVectorList ids;
    for (const Label& chapter : chapters) {
        auto kept = earlier.extract(chapter.name);
        std::unique_ptr<ChapterFrame> frame = kept ? std::move(kept.mapped()) : titledChapter(chapter.name);
        ids.append(toTagLib(viewOf("chp" + std::to_string(ids.size()))));
        frame->setElementID(ids.back());
        frame->setStartTime(millisecondsOf(chapter.time.begin));
        frame->setEndTime(millisecondsOf(chapter.time.end));
        frame->setStartOffset(UINT32_MAX); // which says to go by the times
        frame->setEndOffset(UINT32_MAX);
        tag.addFrame(frame.release());
    }
    if (!ids.isEmpty()) {
        auto contents = std::make_unique<TagLib::ID3v2::TableOfContentsFrame>("toc", ids);
        contents->setIsTopLevel(true);
        contents->setIsOrdered(true);
        tag.addFrame(contents.release());
    }
    // In version 2.4, FFmpeg misreads the size of a title of 128 bytes or more.
    constexpr size_t kLongestSafeTitle = 60;
    return tag.bytes(
        std::ranges::any_of(chapters, [](const Label& one) { return one.name.size() > kLongestSafeTitle; }));
}

} // namespace

std::vector<Label> chaptersOf(const Metadata& items, Seconds length) {
    for (const MetadataItem& item : items) {
        std::vector<Label> chapters = item.kind == kind::kVorbisComment ? vorbisChapters(item.bytes)
                                      : isId3v2(item)                   ? id3Chapters(item.bytes)
                                                                        : std::vector<Label>();
        if (!chapters.empty()) {
            return withEnds(std::move(chapters), length);
        }
    }
    return {};
}

std::vector<Label> labelsIn(const Metadata& items, const AudioShape& shape) {
    return findItem(items, kind::kChaptersRead) != nullptr
               ? chaptersOf(items, static_cast<Seconds>(shape.frames) / shape.rate)
               : markerLabels(items, shape.rate);
}

bool setChapters(MetadataItem& tag, std::vector<Label> chapters, Seconds length) {
    const bool vorbis = tag.kind == kind::kVorbisComment;
    const size_t most = vorbis ? kMostVorbisChapters : kMostId3Chapters;
    const bool fits = chapters.size() <= most;
    chapters = withEnds(std::move(chapters), length);
    chapters.resize(std::min(chapters.size(), most));
    if (vorbis) {
        tag.bytes = withVorbisChapters(tag.bytes, chapters);
    } else if (tag.kind == kind::kId3v2 || isId3v2(tag)) {
        tag.bytes = withId3Chapters(tag.bytes, chapters);
    }
    return fits;
}

} // namespace ab::io
