#include "core/document/project_file.h"

#include "core/base/hash.h"
#include "core/document/ledger.h"
#include "core/document/recipe_file.h"

#include <unordered_map>

namespace ab {
namespace {

constexpr std::array<char, 16> kSignature = {'\x89', 'A', 'u', 'd', 'i',  'o',  ' ',    'B',
                                             'r',    'u', 's', 'h', '\r', '\n', '\x1a', '\n'};

/// A project is: this, the ledger, the blocks, the ledger again, and this again.
/// Every later format keeps this layout of the header, so that earlier releases can refuse it clearly.
struct ProjectHeader {
    std::array<char, 16> signature = kSignature;
    int64_t version = kStorageVersion;
    int64_t ledgerBytes = 0;
    int64_t blockBytes = 0;
    uint64_t seal = 0;

    uint64_t expectedSeal() const {
        return checksum(std::as_bytes(std::span(this, 1)).first(sizeof(*this) - sizeof(seal)));
    }
    int64_t blocksStart() const { return static_cast<int64_t>(sizeof(*this)) + ledgerBytes; }
    int64_t blocksEnd() const { return blocksStart() + blockBytes; }
};
static_assert(sizeof(ProjectHeader) == 48);

/// The first and the last; what the file is too short for reads as zeros.
std::array<ProjectHeader, 2> headersOf(const File& file) {
    std::array<ProjectHeader, 2> headers{{{.signature = {}}, {.signature = {}}}};
    file.readSome(0, std::as_writable_bytes(std::span(headers).first(1)));
    file.readSome(std::max<int64_t>(0, file.size() - static_cast<int64_t>(sizeof(ProjectHeader))),
                  std::as_writable_bytes(std::span(headers).last(1)));
    return headers;
}

ProjectHeader intactHeader(const File& file) {
    for (const ProjectHeader& header : headersOf(file)) {
        if (header.signature != kSignature || header.seal != header.expectedSeal()) {
            continue;
        }
        if (header.version > kStorageVersion) {
            throw NewerVersionError(header.version);
        }
        constexpr Range<int64_t> kSizes{0, int64_t{1} << 60};
        if (kSizes.contains(header.ledgerBytes) && kSizes.contains(header.blockBytes)) {
            return header;
        }
    }
    throw Error(Text::tr("it is too damaged to tell what it held"));
}

/// Each line from whichever copy has it intact. If neither has, the text ends there with a damaged line.
std::string mergedLedger(const File& file, const ProjectHeader& header) {
    std::array<std::string, 2> copies;
    for (size_t copy = 0; copy < copies.size(); ++copy) {
        copies[copy].resize(std::min(header.ledgerBytes, file.size()));
        const int64_t start = copy == 0 ? static_cast<int64_t>(sizeof(header)) : header.blocksEnd();
        copies[copy].resize(file.readSome(start, std::as_writable_bytes(std::span(copies[copy]))));
    }
    std::string merged;
    while (std::ssize(merged) < header.ledgerBytes) {
        const size_t start = merged.size();
        for (const std::string_view copy : copies) {
            const size_t end = copy.find('\n', start);
            if (merged.size() == start && end != std::string_view::npos &&
                intactLine(copy.substr(start, end - start))) {
                merged += copy.substr(start, end + 1 - start);
            }
        }
        if (merged.size() == start) {
            return merged + '\n';
        }
    }
    return merged;
}

} // namespace

bool hasProjectExtension(const Path& path) {
    return lowerCase(path.extension().string()) == kProjectExtension;
}

bool isProject(const File& file) {
    return std::ranges::any_of(headersOf(file),
                               [](const ProjectHeader& header) { return header.signature == kSignature; });
}

void saveProject(const Path& path, const Document& document, Progress& progress) {
    // A project may be moved or handed on, so it names no folder.
    Document stored = document;
    stored.source = document.source.filename();
    stored.project.clear();
    stored.history = withPathsFrom(std::filesystem::absolute(path).parent_path(), document.history);

    ProjectHeader header;
    std::vector<const StoredBlock*> blocks;
    std::unordered_map<const StoredBlock*, int64_t> positions;
    const auto locate = [&](const StoredBlock& block) {
        if (positions.emplace(&block, header.blockBytes).second) {
            blocks.push_back(&block);
            header.blockBytes += static_cast<int64_t>(blockBytes(block.encoding()));
        }
        return positions[&block];
    };
    const std::string ledger = LedgerWriter().linesFor(stored, true, locate);
    header.ledgerBytes = std::ssize(ledger);
    header.seal = header.expectedSeal();

    StagedFile staged(path);
    int64_t end = 0;
    const auto append = [&](std::span<const std::byte> bytes) {
        staged.file().write(end, bytes);
        end += std::ssize(bytes);
        progress.report(std::min(1.0, static_cast<double>(end) / static_cast<double>(header.blocksEnd())));
    };
    append(std::as_bytes(std::span(&header, 1)));
    append(std::as_bytes(std::span(ledger)));
    for (const StoredBlock* block : blocks) {
        append(block->bytes());
    }
    append(std::as_bytes(std::span(ledger)));
    append(std::as_bytes(std::span(&header, 1)));
    staged.commit();
}

OpenedDocument loadProject(const File& file, BlockStore& store, Progress& progress) {
    try {
        const ProjectHeader header = intactHeader(file);
        const auto load = [&](const BlockAddress& address) -> BlockPtr {
            std::vector<std::byte> bytes(blockBytes(address.encoding));
            try {
                file.read(header.blocksStart() + address.position, bytes);
            } catch (const Error&) {
                return nullptr; // cut off, or on a bad sector
            }
            return checksum(bytes) == address.checksum ? store.addEncoded(address.encoding, bytes) : nullptr;
        };
        OpenedDocument opened = readLedger(mergedLedger(file, header), load, progress).opened;
        Document& document = opened.document;
        document.project = std::filesystem::absolute(file.name());
        document.history = withWholePathsFrom(document.project.parent_path(), document.history);
        if (!document.source.empty()) {
            document.source = document.project.parent_path() / document.source.filename();
        }
        return opened;
    } catch (const Error& cause) {
        std::string_view words = cause.what();
        words.remove_suffix(words.ends_with('.') ? 1 : 0);
        throw Error(Text::tr("Cannot open the project “%1”: %2.").with(file.name(), words));
    }
}

} // namespace ab
