#include "core/io/borrowed_pcm.h"

#include "core/audio/block_encoding.h"
#include "core/base/parallel.h"
#include "core/io/pcm_frames.h"

#include <mutex>

namespace ab::io {
namespace {

/// The frames of one block of all channels.
class BorrowedFrames {
public:
    struct Source {
        std::shared_ptr<const File> file;
        PcmLayout layout;
        BlockStore& store;
    };

    /// `frames` are those at `position`, as the file has them.
    BorrowedFrames(std::shared_ptr<const Source> source, int64_t position, ByteView frames)
        : source_(std::move(source)), position_(position), size_(frames.size()), checksum_(checksum(frames)) {}

    /// As the function of this name. What has been stored is safer there than in the file.
    bool passThrough(const PcmLayout& layout, std::span<std::byte> frames) {
        const std::scoped_lock lock(guard_);
        if (!stored_.empty() || frames.size() != size_ || layout.encoding != source_->layout.encoding ||
            layout.channels != source_->layout.channels) {
            return false;
        }
        readAgain(frames);
        return true;
    }

    BlockPtr stored(int channel) {
        const std::scoped_lock lock(guard_);
        if (stored_.empty()) {
            Bytes frames(size_);
            readAgain(frames);
            std::vector<BlockPtr> blocks(source_->layout.channels);
            for (int each = 0; each < std::ssize(blocks); ++each) {
                blocks[each] = blockOfChannel(frames, each, source_->layout,
                                              std::bind_front(&BlockStore::addEncoded, &source_->store));
            }
            stored_ = std::move(blocks);
        }
        return stored_[channel];
    }

private:
    void readAgain(std::span<std::byte> frames) const {
        if (source_->file->readSome(position_, frames) < size_ || checksum(frames) != checksum_) {
            throw Error(Text::tr("Another program changed “%1” while it was being read, so nothing was written.")
                            .with(source_->file->name()));
        }
        flipForLayout(frames, source_->layout);
    }

    std::shared_ptr<const Source> source_;
    int64_t position_;
    size_t size_;
    uint64_t checksum_;
    std::mutex guard_;
    std::vector<BlockPtr> stored_; ///< for each channel, once any has been read
};

class BorrowedBlock final : public Block {
public:
    BorrowedBlock(std::shared_ptr<BorrowedFrames> frames, int channel, const Summary& summary)
        : Block(summary), frames_(std::move(frames)), channel_(channel) {}

    void read(Frames offset, std::span<float> samples) const override {
        frames_->stored(channel_)->read(offset, samples);
    }
    void read(Frames offset, std::span<double> samples) const override {
        frames_->stored(channel_)->read(offset, samples);
    }

    /// Null unless `block` is one of these, from that channel of its file.
    static BorrowedFrames* framesOf(const BlockPtr& block, int channel) {
        const auto* borrowed = dynamic_cast<const BorrowedBlock*>(block.get());
        return borrowed != nullptr && borrowed->channel_ == channel ? borrowed->frames_.get() : nullptr;
    }

private:
    std::shared_ptr<BorrowedFrames> frames_;
    int channel_;
};

} // namespace

Snapshot borrowPcm(std::shared_ptr<const File> file, ByteRange range, const PcmLayout& layout, BlockStore& store,
                   Progress& progress) {
    const Snapshot silence(shapeOf(range, layout));
    const int64_t frameBytes = layout.frameBytes();
    const auto source =
        std::make_shared<const BorrowedFrames::Source>(BorrowedFrames::Source{std::move(file), layout, store});
    std::vector<PlacedBlock> blocks(silence.blockCount() * layout.channels);
    parallelFor(silence.blockCount(), progress, [&](int64_t index) {
        const int64_t position = range.begin + index * kBlockFrames * frameBytes;
        const FrameBuffer buffer(std::min(kBlockFrames, silence.frames() - index * kBlockFrames) * frameBytes,
                                 position);
        const std::span frames = buffer.bytes();
        source->file->read(position, frames);
        const auto borrowed = std::make_shared<BorrowedFrames>(source, position, frames);
        flipForLayout(frames, layout);
        for (int channel = 0; channel < layout.channels; ++channel) {
            blocks[index * layout.channels + channel] = {
                channel, index, blockOfChannel(frames, channel, layout, [&](BlockEncoding encoding, ByteView bytes) {
                    return std::make_shared<BorrowedBlock>(borrowed, channel, summarise(encoding, bytes));
                })};
        }
    });
    return silence.with(blocks);
}

bool passThrough(const Snapshot& audio, FrameRange range, const PcmLayout& layout, std::span<std::byte> frames) {
    const int64_t index = range.begin / kBlockFrames;
    BorrowedFrames* borrowed =
        range.begin % kBlockFrames == 0 ? BorrowedBlock::framesOf(audio.block(0, index), 0) : nullptr;
    for (int channel = 1; channel < audio.channels(); ++channel) {
        if (BorrowedBlock::framesOf(audio.block(channel, index), channel) != borrowed) {
            return false;
        }
    }
    return borrowed != nullptr && borrowed->passThrough(layout, frames);
}

} // namespace ab::io
