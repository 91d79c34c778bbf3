#include "core/audio/block_store.h"

#include "core/base/hash.h"
#include "core/base/vectorised.h"

#include <array>
#include <bit>
#include <cstring>
#include <limits>

namespace ab {
namespace {

static_assert(std::endian::native == std::endian::little, "blocks are stored little-endian");

constexpr float kInt16Scale = 32768;

/// Calls `use` with a zero of the encoding's sample type.
template <typename Use>
auto withSampleType(BlockEncoding encoding, Use use) {
    if (encoding == BlockEncoding::Int16) {
        return use(int16_t{});
    }
    return encoding == BlockEncoding::Float32 ? use(float{}) : use(double{});
}

/// Converts between sample types. Signalling NaNs aside, float to double and back keeps every bit.
template <typename To, typename From>
To convertSample(From sample) {
    if constexpr (std::same_as<From, int16_t>) {
        return static_cast<To>(sample) * (1 / kInt16Scale);
    } else if constexpr (std::same_as<To, int16_t>) {
        // Adding 1.5 * 2^23 leaves the nearest integer in the low bits, with no undefined case and no branch.
        return static_cast<int16_t>(std::bit_cast<uint32_t>(static_cast<float>(sample) * kInt16Scale + 0x1.8p23F));
    } else {
        return static_cast<To>(sample);
    }
}

/// Fills `stored` from `samples` and tells whether every bit survived.
template <typename Stored, typename Real>
bool narrow(std::span<const Real> samples, std::vector<Stored>& stored) {
    using Bits = std::conditional_t<sizeof(Real) == 4, uint32_t, uint64_t>;
    stored.resize(kBlockFrames);
    return vectorised([samples, to = stored.data()] {
        Bits lost = 0;
        for (size_t i = 0; i < samples.size(); ++i) {
            to[i] = convertSample<Stored>(samples[i]);
            lost |= std::bit_cast<Bits>(convertSample<Real>(to[i])) ^ std::bit_cast<Bits>(samples[i]);
        }
        return lost == 0;
    });
}

Block::Summary summarise(BlockEncoding encoding, std::span<const std::byte> bytes) {
    return withSampleType(encoding, [bytes, key = checksum(bytes)]<typename Stored>(Stored) {
        return vectorised([=] {
            // Magnitudes are compared as integers, which order as floats do and let the loop vectorise.
            constexpr int32_t kInfinity = 0x7f800000;
            int32_t peak = 0;
            int32_t faults = 0;
            for (Frames i = 0; i < kBlockFrames; ++i) {
                Stored sample{};
                std::memcpy(&sample, bytes.data() + i * sizeof(Stored), sizeof(Stored));
                const int32_t magnitude = std::bit_cast<int32_t>(convertSample<float>(sample)) & 0x7fffffff;
                const int32_t fault = magnitude >= kInfinity ? -1 : 0;
                peak = std::max(peak, magnitude & ~fault);
                faults |= fault;
            }
            return Block::Summary{key, std::bit_cast<float>(peak), faults == 0};
        });
    });
}

} // namespace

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
    if (std::vector<int16_t> stored; narrow(samples, stored)) {
        const bool silent = std::ranges::all_of(stored, [](int16_t sample) { return sample == 0; });
        return silent ? nullptr : addEncoded(BlockEncoding::Int16, std::as_bytes(std::span(stored)));
    }
    if (std::vector<float> stored; narrow(samples, stored)) {
        return addEncoded(BlockEncoding::Float32, std::as_bytes(std::span(stored)));
    }
    std::vector<double> stored;
    narrow(samples, stored);
    return addEncoded(BlockEncoding::Float64, std::as_bytes(std::span(stored)));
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
