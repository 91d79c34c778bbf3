#pragma once

#include "core/audio/block.h"
#include "core/base/error.h"
#include "core/base/file.h"

#include <atomic>
#include <vector>

namespace ab {

/// How a block's samples are kept, little-endian. Projects store these numbers.
enum class BlockEncoding { Int16 = 1, Float32 = 2, Float64 = 3 };

size_t blockBytes(BlockEncoding encoding);

/// A block that lies in a `BlockStore`'s file, which it keeps open. Its key is the checksum of its bytes.
class StoredBlock final : public Block {
public:
    StoredBlock(std::shared_ptr<const File> file, int64_t position, BlockEncoding encoding, const Summary& summary);

    void read(Frames offset, std::span<float> samples) const override;
    void read(Frames offset, std::span<double> samples) const override;

    int64_t position() const { return position_; }
    BlockEncoding encoding() const { return encoding_; }
    std::vector<std::byte> bytes() const;

private:
    template <typename Real>
    void decode(Frames offset, std::span<Real> samples) const;

    std::shared_ptr<const File> file_;
    int64_t position_;
    BlockEncoding encoding_;
};

/// A block could not be stored, which is no fault of the edit that made it.
class StorageError : public Error {
public:
    using Error::Error;
};

/// A file that blocks are appended to and never removed from. The operating system's page cache is its only cache,
/// so the process does not grow with the recording and reading takes no lock. All members are thread-safe.
class BlockStore {
public:
    explicit BlockStore(File file = File::scratch());

    /// Stores up to `kBlockFrames` samples, bit for bit, in the smallest encoding that holds them.
    BlockPtr add(std::span<const double> samples);
    BlockPtr add(std::span<const float> samples);

    /// Stores `blockBytes(encoding)` bytes that were a block before.
    BlockPtr addEncoded(BlockEncoding encoding, std::span<const std::byte> bytes);

    /// The block that an earlier run left at `position`, or null if its bytes no longer have that checksum.
    BlockPtr reopen(int64_t position, BlockEncoding encoding, uint64_t expectedChecksum) const;

    int64_t size() const { return end_; }
    void flush() { file_->flush(); }

private:
    template <typename Real>
    BlockPtr encode(std::span<const Real> samples);

    std::shared_ptr<File> file_;
    std::atomic<int64_t> end_;
};

} // namespace ab
