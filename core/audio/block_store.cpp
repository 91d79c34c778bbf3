#include "core/audio/block_store.h"

#include "core/audio/block_encoding.h"

#include <array>
#include <functional>

namespace ab {

size_t blockBytes(BlockEncoding encoding) {
    return withSampleType(encoding, [](auto sample) { return kBlockFrames * sizeof(sample); });
}

StoredBlock::StoredBlock(std::shared_ptr<const File> file, int64_t position, BlockEncoding encoding,
                         const Summary& summary)
    : Block(summary), file_(std::move(file)), position_(position), encoding_(encoding) {}

template <typename Real>
void StoredBlock::decode(Frames offset, std::span<Real> samples) const {
    withSampleType(encoding_, [&]<typename Stored>(Stored) {
        const int64_t start = position_ + offset * sizeof(Stored);
        if constexpr (std::same_as<Stored, Real>) {
            file_->read(start, std::as_writable_bytes(samples));
        } else {
            std::array<Stored, kBlockFrames> stored;
            file_->read(start, std::as_writable_bytes(std::span(stored).first(samples.size())));
            vectorisedFor(samples.size(),
                          [samples, from = stored.data()](size_t i) { samples[i] = convertSample<Real>(from[i]); });
        }
    });
}

void StoredBlock::read(Frames offset, std::span<float> samples) const {
    decode(offset, samples);
}

void StoredBlock::read(Frames offset, std::span<double> samples) const {
    decode(offset, samples);
}

std::vector<std::byte> StoredBlock::bytes() const {
    std::vector<std::byte> content(blockBytes(encoding_));
    file_->read(position_, content);
    return content;
}

BlockStore::BlockStore(File file) : file_(std::make_shared<File>(std::move(file))), end_(file_->size()) {}

template <typename Real>
BlockPtr BlockStore::encode(std::span<const Real> samples) {
    return withSmallestEncoding(samples, std::bind_front(&BlockStore::addEncoded, this));
}

BlockPtr BlockStore::add(std::span<const double> samples) {
    return encode(samples);
}

BlockPtr BlockStore::add(std::span<const float> samples) {
    return encode(samples);
}

BlockPtr BlockStore::addEncoded(BlockEncoding encoding, std::span<const std::byte> bytes) {
    const int64_t position = end_.fetch_add(std::ssize(bytes));
    try {
        file_->write(position, bytes);
    } catch (const Error& cause) {
        throw StorageError(std::string(cause.what()));
    }
    return std::make_shared<StoredBlock>(file_, position, encoding, summarise(encoding, bytes));
}

BlockPtr BlockStore::reopen(int64_t position, BlockEncoding encoding, uint64_t expectedChecksum) const {
    std::vector<std::byte> bytes(blockBytes(encoding));
    if (position < 0 || position > end_ || file_->readSome(position, bytes) < bytes.size()) {
        return nullptr;
    }
    const Block::Summary summary = summarise(encoding, bytes);
    return summary.key == expectedChecksum ? std::make_shared<StoredBlock>(file_, position, encoding, summary)
                                           : nullptr;
}

} // namespace ab
