#include "core/io/tag_editing.h"

#include "core/io/taglib_glue.h"
#include "core/io/tags.h"
#include "core/io/unicode.h"
#include "core/io/vorbis_comment.h"

#include <commentsframe.h>
#include <privateframe.h>
#include <textidentificationframe.h>

namespace ab::io {
namespace {

Bytes editedVorbisComment(ByteView bytes, const FieldEditor& edit) {
    VorbisComment comment(bytes);
    for (const std::string& field : std::exchange(comment.fields, {})) {
        const auto [name, text] = VorbisComment::split(field);
        if (const auto changed = edit(name, text)) {
            comment.fields.push_back(changed == text ? field : field.substr(0, field.find('=')) + '=' + *changed);
        }
    }
    return comment.bytes();
}

std::pair<std::string, std::string> fieldOf(const TagLib::ID3v2::Frame& frame) {
    using namespace TagLib::ID3v2;
    const auto plain = [](const TagLib::ByteVector& bytes) { return std::string(bytes.begin(), bytes.end()); };
    if (const auto* own = dynamic_cast<const UserTextIdentificationFrame*>(&frame)) {
        const TagLib::StringList texts = own->fieldList();
        return {upperCase(own->description().to8Bit(true)), texts.size() > 1 ? texts[1].to8Bit(true) : ""};
    }
    if (const auto* comment = dynamic_cast<const CommentsFrame*>(&frame)) {
        return {"COMMENT:" + upperCase(comment->description().to8Bit(true)), comment->text().to8Bit(true)};
    }
    const auto* hidden = dynamic_cast<const PrivateFrame*>(&frame);
    return {plain(frame.frameID()), hidden != nullptr ? plain(hidden->data()) : frame.toString().to8Bit(true)};
}

Bytes editedId3v2(ByteView bytes, const FieldEditor& edit) {
    Id3v2InMemory tag(bytes);
    for (TagLib::ID3v2::Frame* frame : std::vector(tag.frameList().begin(), tag.frameList().end())) {
        const auto [name, text] = fieldOf(*frame);
        if (const auto changed = edit(name, text); !changed) {
            tag.removeFrame(frame);
        } else if (changed != text) {
            frame->setText(toTagLib(*changed));
        }
    }
    return tag.bytes();
}

Bytes editedApe(ByteView bytes, const FieldEditor& edit) {
    ApeInMemory tag(bytes);
    const TagLib::APE::ItemListMap items = tag.itemListMap();
    for (const auto& [key, item] : std::vector(items.begin(), items.end())) {
        const std::string text = item.toString().to8Bit(true);
        if (const auto changed = edit(upperCase(key.to8Bit(true)), text); !changed) {
            tag.removeItem(key);
        } else if (changed != text) {
            tag.addValue(item.key(), toTagLib(*changed));
        }
    }
    return fromTagLib(tag.render());
}

Bytes editedCafInfo(const MetadataItem& chunk, const FieldEditor& edit) {
    Tags tags;
    for (const auto& [name, texts] : readTags({chunk}).fields) {
        for (const std::string& text : texts) {
            if (const auto changed = edit(name, text)) {
                tags.fields[name].push_back(*changed);
            }
        }
    }
    return cafInfo(tags);
}

} // namespace

void editFields(MetadataItem& item, const FieldEditor& edit) {
    bool changed = false;
    const FieldEditor watched = [&](const std::string& name, const std::string& text) {
        std::optional<std::string> result = edit(name, text);
        changed = changed || result != text;
        return result;
    };
    Bytes bytes = item.kind == kind::kVorbisComment                ? editedVorbisComment(item.bytes, watched)
                  : isId3v2(item)                                  ? editedId3v2(item.bytes, watched)
                  : item.kind == kind::kApe                        ? editedApe(item.bytes, watched)
                  : item.kind == kind::kCaf && item.name == "info" ? editedCafInfo(item, watched)
                                                                   : Bytes();
    if (changed) {
        item.bytes = std::move(bytes);
    }
}

} // namespace ab::io
