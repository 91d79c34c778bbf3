#pragma once

#include "core/io/file_survey.h"

#include <apefooter.h>
#include <apetag.h>
#include <id3v1tag.h>
#include <id3v2header.h>
#include <id3v2tag.h>

namespace ab::io {

inline TagLib::ByteVector toTagLib(ByteView bytes) {
    return {textAt(bytes).data(), static_cast<unsigned>(bytes.size())};
}

inline TagLib::String toTagLib(const std::string& text) {
    return {text, TagLib::String::UTF8};
}

inline Bytes fromTagLib(const TagLib::ByteVector& bytes) {
    return copyOf(viewOf({bytes.data(), bytes.size()}));
}

// TagLib parses these three from memory only for its subclasses.

struct Id3v2InMemory : TagLib::ID3v2::Tag {
    explicit Id3v2InMemory(ByteView bytes) {
        if (id3v2Length(bytes) > 10 && bytes.size() > 10) {
            header()->setData(toTagLib(part(bytes, 0, 10)));
            parse(toTagLib(part(bytes, 10)));
        }
    }

    /// In the version that it came in, which some players need, or else in 2.3.
    Bytes bytes(bool older = false) const {
        return fromTagLib(render(older || header()->majorVersion() == 3 ? TagLib::ID3v2::v3 : TagLib::ID3v2::v4));
    }
};

struct Id3v1InMemory : TagLib::ID3v1::Tag {
    explicit Id3v1InMemory(ByteView bytes) { parse(toTagLib(bytes)); }
};

struct ApeInMemory : TagLib::APE::Tag {
    explicit ApeInMemory(ByteView bytes) {
        constexpr size_t kFooterBytes = 32;
        if (bytes.size() > 2 * kFooterBytes) {
            footer()->setData(toTagLib(bytes.last(kFooterBytes)));
            const ByteView items = bytes.first(bytes.size() - kFooterBytes);
            parse(toTagLib(part(items, textAt(items).starts_with("APETAGEX") ? kFooterBytes : 0)));
        }
    }
};

inline bool isId3v2(const MetadataItem& item) {
    return (item.kind == kind::kId3v2 || isAmong(item.name, {"id3 ", "ID3 "})) && id3v2Length(item.bytes) > 0;
}

} // namespace ab::io
