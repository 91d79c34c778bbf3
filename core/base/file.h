#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <span>
#include <utility>

namespace ab {

using Path = std::filesystem::path;

/// An open file, read and written by position, so threads may share it. Failures throw `Error` with its name.
class File {
public:
    /// Opens a regular file for reading.
    static File open(const Path& path);
    /// Opens for reading and writing, and creates the file if there is none.
    static File openOrCreate(const Path& path);
    /// A nameless file on disk (TMPDIR, else /var/tmp), which vanishes when it is closed or the process dies.
    static File scratch();

    File(File&& other) noexcept : descriptor_(std::exchange(other.descriptor_, -1)), name_(std::move(other.name_)) {}
    File& operator=(File&& other) noexcept;
    File(const File&) = delete;
    File& operator=(const File&) = delete;
    ~File();

    /// Returns how many bytes there were, which is fewer than asked only at the end of the file.
    size_t readSome(int64_t position, std::span<std::byte> bytes) const;
    void read(int64_t position, std::span<std::byte> bytes) const;
    /// All of it, or the first `most` bytes, as they are.
    std::string content(int64_t most = INT64_MAX) const;
    void write(int64_t position, std::span<const std::byte> bytes);
    int64_t size() const;
    void resize(int64_t size);
    /// Waits until the data is on the disk.
    void flush();
    /// Takes the file's exclusive lock, held until it is closed or the process dies. False if another has it.
    bool tryLock();

    int descriptor() const { return descriptor_; }
    /// What messages call the file.
    const Path& name() const { return name_; }

private:
    friend class StagedFile;
    File(int descriptor, Path name) : descriptor_(descriptor), name_(std::move(name)) {}

    int descriptor_ = -1;
    Path name_;
};

/// A file written beside its target and renamed into place by `commit`. Until then the target is untouched, and
/// destruction removes what was written. What a killed process left is removed by the next write to that target.
/// While it replaces a file, only its owner can read it.
class StagedFile {
public:
    explicit StagedFile(const Path& target);
    StagedFile(const StagedFile&) = delete;
    StagedFile& operator=(const StagedFile&) = delete;
    ~StagedFile();

    File& file() { return file_; }
    /// Where the unfinished file is, for libraries that open files by name.
    const Path& path() const { return staged_; }
    /// Flushes, takes over the owner, group, permissions and extended attributes of the file it replaces, and renames.
    /// A file with several names is overwritten instead, so that they stay one file.
    void commit();

private:
    void overwriteTarget();

    Path target_;
    Path staged_;
    File file_{-1, {}};
    bool committed_ = false;
};

/// Replaces the file at `path` with `content`, through a `StagedFile`.
void writeWholeFile(const Path& path, std::span<const std::byte> content);

} // namespace ab
