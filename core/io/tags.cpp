#include "core/io/tags.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/chunk_file.h"
#include "core/io/retiming.h"
#include "core/io/taglib_glue.h"
#include "core/io/unicode.h"

#include <attachedpictureframe.h>
#include <flacpicture.h>
#include <mp4file.h>
#include <tpropertymap.h>
#include <xiphcomment.h>

#include <array>

namespace ab::io {
namespace {

struct TagName {
    std::string_view native;
    std::string_view common;
};

/// Where two share a common name, the first is written.
constexpr auto kInfoNames = std::to_array<TagName>({
    {"INAM", "TITLE"},    {"IART", "ARTIST"},      {"IPRD", "ALBUM"},       {"ICMT", "COMMENT"},   {"ICRD", "DATE"},
    {"IGNR", "GENRE"},    {"ITRK", "TRACKNUMBER"}, {"IPRT", "TRACKNUMBER"}, {"ICOP", "COPYRIGHT"}, {"IENG", "ENGINEER"},
    {"ISFT", "ENCODING"}, {"ITCH", "ENCODEDBY"},   {"ISBJ", "SUBJECT"},     {"IKEY", "KEYWORDS"},  {"ISRC", "SOURCE"},
    {"IMED", "MEDIA"},    {"ILNG", "LANGUAGE"},    {"IMUS", "COMPOSER"},    {"IARL", "ARCHIVE"},
});
constexpr auto kAiffNames =
    std::to_array<TagName>({{"NAME", "TITLE"}, {"AUTH", "ARTIST"}, {"(c) ", "COPYRIGHT"}, {"ANNO", "COMMENT"}});
constexpr auto kCafNames =
    std::to_array<TagName>({{"comments", "COMMENT"}, {"track number", "TRACKNUMBER"}, {"year", "DATE"}});

/// Before the name of an MP4 tag that has no atom of its own.
constexpr std::string_view kFreeAtom = "----:com.apple.iTunes:";

/// The kinds of tag, the richest first.
enum class TagScheme { Vorbis, Picture, Id3v2, Ape, Info, AiffText, CafInfo, Id3v1, Broadcast, None };

std::string commonName(std::span<const TagName> names, std::string_view native) {
    const auto found = std::ranges::find(names, native, &TagName::native);
    return found == names.end() ? upperCase(trimmed(native)) : std::string(found->common);
}

std::optional<std::string_view> nativeName(std::span<const TagName> names, std::string_view common) {
    const auto found = std::ranges::find(names, common, &TagName::common);
    return found == names.end() ? std::nullopt : std::optional(found->native);
}

TagScheme schemeOf(const MetadataItem& item) {
    using enum TagScheme;
    const bool aiff = item.kind == kind::kAiff;
    if (isId3v2(item)) {
        return Id3v2;
    }
    return item.kind == kind::kVorbisComment                                         ? Vorbis
           : item.kind == kind::kPicture                                             ? Picture
           : item.kind == kind::kApe                                                 ? Ape
           : item.kind == kind::kId3v1 && item.bytes.size() == 128                   ? Id3v1
           : isRiffList(item, "INFO")                                                ? Info
           : aiff && std::ranges::count(kAiffNames, item.name, &TagName::native) > 0 ? AiffText
           : item.kind == kind::kCaf && item.name == "info"                          ? CafInfo
           : isRiffChunk(item) && item.name == "bext"                                ? Broadcast
                                                                                     : None;
}

void addField(Tags& tags, const std::string& name, const std::string& value) {
    if (!name.empty() && !value.empty()) {
        tags.fields[name].push_back(value);
    }
}

Tags tagsOfProperties(const TagLib::PropertyMap& properties) {
    Tags tags;
    for (const auto& [name, values] : properties) {
        for (const TagLib::String& value : values) {
            addField(tags, name.to8Bit(true), value.to8Bit(true));
        }
    }
    for (const TagLib::String& name : properties.unsupportedData()) {
        if (name != "APIC" && name != "covr") {
            tags.unmapped.push_back(name.to8Bit(true));
        }
    }
    return tags;
}

Tags readId3v2(ByteView bytes) {
    const Id3v2InMemory tag(bytes);
    Tags tags = tagsOfProperties(tag.properties());
    tags.id3 = copyOf(bytes);
    for (const TagLib::ID3v2::Frame* frame : tag.frameList("APIC")) {
        if (const auto* attached = dynamic_cast<const TagLib::ID3v2::AttachedPictureFrame*>(frame)) {
            Bytes picture = coverPicture(fromTagLib(attached->picture()), attached->mimeType().to8Bit(true));
            TagLib::FLAC::Picture described(toTagLib(picture));
            described.setDescription(attached->description());
            picture = fromTagLib(described.render());
            kBig.set(picture, 0, 4, static_cast<uint8_t>(attached->type()));
            tags.pictures.push_back(picture);
        }
    }
    return tags;
}

Tags readVorbisComment(ByteView bytes) {
    TagLib::Ogg::XiphComment comment(toTagLib(bytes));
    Tags tags = tagsOfProperties(comment.properties());
    for (const TagLib::FLAC::Picture* picture : comment.pictureList()) {
        tags.pictures.push_back(fromTagLib(picture->render()));
    }
    return tags;
}

Tags readCafInfo(ByteView bytes) {
    Tags tags;
    std::string_view rest = textAt(bytes, 4);
    const auto next = [&] {
        const std::string_view text = rest.substr(0, rest.find('\0'));
        rest.remove_prefix(std::min(rest.size(), text.size() + 1));
        return chunkText(text);
    };
    while (!rest.empty()) {
        const std::string name = commonName(kCafNames, next());
        addField(tags, name, next());
    }
    return tags;
}

/// Under the names that FFmpeg gives them.
Tags readBroadcastFields(const MetadataItem& chunk) {
    Tags tags;
    addField(tags, "COMMENT", chunkText(textAt(chunk.bytes, 0, 256)));
    addField(tags, "ENCODED_BY", chunkText(textAt(chunk.bytes, 256, 32)));
    addField(tags, "DATE", chunkText(textAt(chunk.bytes, 320, 10)));
    addField(tags, "TIME_REFERENCE", std::to_string(orderOf(chunk).get(chunk.bytes, kTimeReferenceOffset, 8)));
    return tags;
}

Tags tagsOfItem(const MetadataItem& item) {
    Tags tags;
    switch (schemeOf(item)) {
    case TagScheme::Vorbis:
        return readVorbisComment(item.bytes);
    case TagScheme::Picture:
        return {.pictures = {item.bytes}};
    case TagScheme::Id3v2:
        return readId3v2(item.bytes);
    case TagScheme::Ape:
        return tagsOfProperties(ApeInMemory(item.bytes).properties());
    case TagScheme::Id3v1:
        return tagsOfProperties(Id3v1InMemory(item.bytes).properties());
    case TagScheme::CafInfo:
        return readCafInfo(item.bytes);
    case TagScheme::Broadcast:
        return readBroadcastFields(item);
    case TagScheme::AiffText:
        addField(tags, commonName(kAiffNames, item.name), chunkText(textAt(item.bytes)));
        break;
    case TagScheme::Info:
        for (const auto& [id, content] : listEntries(item)) {
            addField(tags, commonName(kInfoNames, id), chunkText(textAt(content)));
        }
        break;
    case TagScheme::None:
        break;
    }
    return tags;
}

/// For tags that hold one text under a name.
std::string joinedValues(const std::vector<std::string>& values) {
    std::string text;
    for (const std::string& value : values) {
        text += (text.empty() ? "" : "; ") + value;
    }
    return text + '\0';
}

} // namespace

bool holdsTags(const MetadataItem& item) {
    return schemeOf(item) < TagScheme::Broadcast;
}

Tags readTags(const Metadata& items) {
    std::multimap<TagScheme, const MetadataItem*> ranked;
    for (const MetadataItem& item : items) {
        ranked.emplace(schemeOf(item), &item);
    }
    Tags tags;
    for (const auto& [scheme, item] : ranked) {
        Tags more = tagsOfItem(*item);
        if (scheme == TagScheme::AiffText && item->name == "ANNO" && !more.fields.empty()) {
            // There may be many annotations, a chunk each.
            std::vector<std::string>& comments = tags.fields["COMMENT"];
            if (std::ranges::count(comments, more.fields["COMMENT"].front()) == 0) {
                comments.push_back(more.fields["COMMENT"].front());
            }
        }
        tags.fields.merge(more.fields);
        std::ranges::move(more.pictures, std::back_inserter(tags.pictures));
        std::ranges::move(more.unmapped, std::back_inserter(tags.unmapped));
        if (tags.id3.empty()) {
            tags.id3 = std::move(more.id3);
        }
    }
    return tags;
}

std::optional<Tags> readMp4Tags(const Path& path) {
    const TagLib::MP4::File file(path.c_str(), false);
    if (!file.isValid() || !file.hasMP4Tag()) {
        return std::nullopt;
    }
    Tags tags = tagsOfProperties(file.properties());
    std::erase_if(tags.unmapped, [&](const std::string& atom) {
        if (!atom.starts_with(kFreeAtom)) {
            return false;
        }
        const TagLib::StringList texts = file.tag()->item(toTagLib(atom)).toStringList();
        for (const TagLib::String& text : texts) {
            addField(tags, upperCase(atom.substr(kFreeAtom.size())), text.to8Bit(true));
        }
        return !texts.isEmpty();
    });
    return tags;
}

bool writeMp4Tags(const Path& path, const Tags& tags) {
    TagLib::MP4::File file(path.c_str(), false);
    if (!file.isValid() || file.tag() == nullptr) {
        return false;
    }
    TagLib::PropertyMap properties;
    for (const auto& [name, values] : tags.fields) {
        for (const std::string& value : values) {
            properties[toTagLib(name)].append(toTagLib(value));
        }
    }
    for (const auto& [name, values] : file.setProperties(properties)) { // those that MP4 has no atom for
        file.tag()->setItem(toTagLib(std::string(kFreeAtom)) + name, values);
    }
    TagLib::MP4::CoverArtList covers;
    for (const Bytes& bytes : tags.pictures) {
        using TagLib::MP4::CoverArt;
        const TagLib::FLAC::Picture picture(toTagLib(bytes));
        covers.append({picture.mimeType() == "image/png" ? CoverArt::PNG : CoverArt::JPEG, picture.data()});
    }
    if (!covers.isEmpty()) {
        file.tag()->setItem("covr", covers);
    }
    return file.save();
}

void TagChanges::applyTo(Tags& tags) const {
    Id3v2InMemory id3(tags.id3);
    TagLib::PropertyMap properties = id3.properties();
    for (const auto& [name, text] : fields) {
        properties.erase(toTagLib(name));
        tags.fields.erase(name);
        addField(tags, name, text);
    }
    if (cover) {
        id3.removeFrames("APIC");
        tags.pictures = {*cover};
    }
    if (!tags.id3.empty()) {
        id3.setProperties(properties);
        tags.id3 = id3.bytes();
    }
}

std::string commonTagName(std::string_view name) {
    constexpr auto kOtherNames = std::to_array<TagName>(
        {{"ALBUM_ARTIST", "ALBUMARTIST"}, {"TRACK", "TRACKNUMBER"}, {"DISC", "DISCNUMBER"}, {"YEAR", "DATE"}});
    return commonName(kOtherNames, upperCase(name));
}

Bytes readCover(const Path& path) {
    constexpr int64_t kLargestCover = 15 << 20; // a FLAC block holds 16 MB
    const File file = File::open(path);
    if (file.size() > kLargestCover) {
        throw Error(Text::tr("The cover “%1” is over the limit of %2 MB.").with(path, kLargestCover >> 20));
    }
    const Bytes image = readBytes(file, 0, file.size());
    const bool png = textAt(image).starts_with("\x89PNG");
    if (!png && !textAt(image).starts_with("\xff\xd8\xff")) {
        throw Error(Text::tr("The cover “%1” is neither a JPEG nor a PNG picture.").with(path));
    }
    return coverPicture(image, png ? "image/png" : "image/jpeg");
}

Bytes coverPicture(ByteView image, const std::string& mimeType) {
    TagLib::FLAC::Picture picture;
    picture.setType(TagLib::FLAC::Picture::FrontCover);
    picture.setMimeType(toTagLib(mimeType));
    picture.setData(toTagLib(image));
    return fromTagLib(picture.render());
}

Bytes vorbisComment(const Tags& tags, bool withPictures, std::vector<std::string>& lost) {
    TagLib::Ogg::XiphComment comment;
    for (const auto& [name, values] : tags.fields) {
        if (!TagLib::Ogg::XiphComment::checkKey(toTagLib(name))) {
            lost.push_back(name);
            continue;
        }
        for (const std::string& value : values) {
            comment.addField(toTagLib(name), toTagLib(value), false);
        }
    }
    for (size_t i = 0; withPictures && i < tags.pictures.size(); ++i) {
        comment.addPicture(new TagLib::FLAC::Picture(toTagLib(tags.pictures[i])));
    }
    return fromTagLib(comment.render(false));
}

Bytes id3v2Tag(const Tags& tags) {
    const Tags present = readId3v2(tags.id3);
    Id3v2InMemory tag(tags.id3);
    TagLib::PropertyMap properties = tag.properties();
    bool complete = !tags.id3.empty();
    for (const auto& [name, values] : tags.fields) {
        for (size_t i = 0; i < values.size() && !present.fields.contains(name); ++i) {
            properties[toTagLib(name)].append(toTagLib(values[i]));
            complete = false;
        }
    }
    if (!complete) {
        tag.setProperties(properties);
    }
    for (const Bytes& bytes : tags.pictures) {
        if (std::ranges::find(present.pictures, bytes) == present.pictures.end()) {
            using TagLib::ID3v2::AttachedPictureFrame;
            const TagLib::FLAC::Picture picture(toTagLib(bytes));
            const uint64_t type = kBig.get(bytes, 0, 4);
            auto* frame = new AttachedPictureFrame;
            tag.addFrame(frame);
            frame->setType(
                static_cast<AttachedPictureFrame::Type>(type <= AttachedPictureFrame::PublisherLogo ? type : 0));
            frame->setMimeType(picture.mimeType());
            frame->setDescription(picture.description());
            frame->setPicture(picture.data());
            complete = false;
        }
    }
    return complete ? tags.id3 : fromTagLib(tag.render());
}

std::optional<MetadataItem> infoList(const Tags& tags, const char* chunkKind) {
    MetadataItem list{chunkKind, "LIST", copyOf(viewOf("INFO"))};
    for (const auto& [name, values] : tags.fields) {
        if (const auto id = nativeName(kInfoNames, name)) {
            appendListEntry(list, {*id, viewOf(joinedValues(values))});
        }
    }
    return list.bytes.size() > 4 ? std::optional(list) : std::nullopt;
}

Bytes cafInfo(const Tags& tags) {
    Bytes bytes;
    kBig.add(bytes, 4, tags.fields.size());
    for (const auto& [name, values] : tags.fields) {
        append(bytes, lowerCase(nativeName(kCafNames, name).value_or(name)) + '\0' + joinedValues(values));
    }
    return bytes;
}

} // namespace ab::io
