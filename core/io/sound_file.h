#pragma once

#include "core/audio/snapshot.h"
#include "core/base/progress.h"
#include "core/io/bytes.h"

#include <functional>

struct sf_private_tag;

namespace ab::io {

/// libsndfile, reading part of a file. It never sees a name, so content alone decides the format.
class SoundFile {
public:
    /// Reads `head` and then `range` of the file as if they were one file.
    SoundFile(const File& file, ByteRange range, Bytes head = {});
    /// Reads from a pipe, which stays open.
    explicit SoundFile(int pipe);
    SoundFile(const SoundFile&) = delete;
    SoundFile& operator=(const SoundFile&) = delete;
    ~SoundFile();

    bool isOpen() const { return handle_ != nullptr; }
    /// Its frames are what the header claims, or 0, and only a hint.
    const AudioShape& shape() const { return shape_; }
    std::string container() const;
    std::string encoding() const;
    /// Whether the header declares more than the file holds.
    bool isCutShort() const;

    /// Decodes to the end, and tells whether that went without error. Progress is the share of `expectedFrames`.
    bool decode(const std::function<void(std::span<const double> interleaved)>& take, Frames expectedFrames,
                Progress& progress);

private:
    struct Window;

    void open(int pipe);

    std::unique_ptr<Window> window_;
    std::unique_ptr<sf_private_tag, int (*)(sf_private_tag*)> handle_{nullptr, nullptr};
    AudioShape shape_;
    int format_ = 0;
};

} // namespace ab::io
