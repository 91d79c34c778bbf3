#include "core/base/file.h"

#include "core/base/error.h"
#include "core/base/hash.h"
#include "core/base/system.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <system_error>

namespace ab {
namespace {

using FileStatus = struct stat;

std::string systemCause() {
    return std::generic_category().message(errno);
}

[[noreturn]] void failReading(const Path& name, const std::string& cause = systemCause()) {
    throw Error(Text::tr("Cannot read “%1”: %2.").with(name, cause));
}

[[noreturn]] void failWriting(const Path& name, const std::string& cause = systemCause()) {
    throw Error(Text::tr("Cannot write “%1”: %2.").with(name, cause));
}

std::string whyNotRegular(const FileStatus& status) {
    return (S_ISDIR(status.st_mode) ? Text::tr("it is a folder") : Text::tr("it is not a regular file")).str();
}

/// Whether `path` still names the open file, and nobody else could have put it there.
bool isOwnFile(const File& file, const Path& path) {
    FileStatus opened{};
    FileStatus named{};
    return ::fstat(file.descriptor(), &opened) == 0 && ::lstat(path.c_str(), &named) == 0 &&
           opened.st_ino == named.st_ino && opened.st_nlink == 1 && opened.st_uid == ::geteuid();
}

} // namespace

File File::open(const Path& path) {
    // O_NONBLOCK keeps a named pipe from hanging the call before it can be refused.
    File file(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK), path);
    FileStatus status{};
    if (file.descriptor_ < 0 || ::fstat(file.descriptor_, &status) != 0) {
        failReading(path);
    }
    if (!S_ISREG(status.st_mode)) {
        failReading(path, whyNotRegular(status));
    }
    return file;
}

File File::openOrCreate(const Path& path) {
    File file(::open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600), path);
    if (file.descriptor_ < 0) {
        failWriting(path);
    }
    return file;
}

File File::scratch() {
    // /tmp is often held in memory, so it comes last.
    const char* chosen = std::getenv("TMPDIR");
    const Path folder = chosen != nullptr && *chosen != '\0' ? chosen
                        : ::access("/var/tmp", W_OK) == 0    ? "/var/tmp"
                                                             : "/tmp";
    std::string name = folder / "audiobrush-XXXXXX";
    File file(::mkostemp(name.data(), O_CLOEXEC), folder);
    if (file.descriptor_ < 0) {
        failWriting(folder);
    }
    ::unlink(name.c_str());
    return file;
}

File& File::operator=(File&& other) noexcept {
    std::swap(descriptor_, other.descriptor_);
    std::swap(name_, other.name_);
    return *this;
}

File::~File() {
    if (descriptor_ >= 0) {
        ::close(descriptor_);
    }
}

size_t File::readSome(int64_t position, std::span<std::byte> bytes) const {
    size_t done = 0;
    while (done < bytes.size()) {
        const ssize_t count = ::pread(descriptor_, &bytes[done], bytes.size() - done, position + done);
        if (count == 0) {
            break;
        }
        if (count > 0) {
            done += count;
        } else if (errno != EINTR) {
            failReading(name_);
        }
    }
    return done;
}

void File::read(int64_t position, std::span<std::byte> bytes) const {
    if (readSome(position, bytes) < bytes.size()) {
        failReading(name_, Text::tr("it ends too early").str());
    }
}

std::string File::content(int64_t most) const {
    std::string text(std::min(size(), most), '\0');
    read(0, std::as_writable_bytes(std::span(text)));
    return text;
}

void File::write(int64_t position, std::span<const std::byte> bytes) {
    for (size_t done = 0; done < bytes.size();) {
        const ssize_t count = ::pwrite(descriptor_, &bytes[done], bytes.size() - done, position + done);
        if (count >= 0) {
            done += count;
        } else if (errno != EINTR) {
            failWriting(name_);
        }
    }
}

int64_t File::size() const {
    FileStatus status{};
    if (::fstat(descriptor_, &status) != 0) {
        failReading(name_);
    }
    return status.st_size;
}

void File::resize(int64_t size) {
    if (::ftruncate(descriptor_, size) != 0) {
        failWriting(name_);
    }
}

void File::flush() {
    if (::fsync(descriptor_) != 0) {
        failWriting(name_);
    }
}

bool File::tryLock() {
    // A file system without locks cannot say that the file is taken.
    return ::flock(descriptor_, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

std::string changeStamp(const File& file) {
    FileStatus status{};
    if (::fstat(file.descriptor(), &status) != 0) {
        failReading(file.name());
    }
    const auto moment = [](timespec time) { return std::to_string(time.tv_sec) + ":" + std::to_string(time.tv_nsec); };
    return std::to_string(status.st_size) + " " + std::to_string(status.st_ino) + " " + moment(status.st_mtim) + " " +
           moment(status.st_ctim);
}

void startWriteBack(const File& file, int64_t end) {
    ::posix_fadvise(file.descriptor(), 0, end, POSIX_FADV_DONTNEED);
}

StagedFile::StagedFile(const Path& target) {
    std::error_code failure;
    target_ = std::filesystem::weakly_canonical(std::filesystem::absolute(target, failure), failure);
    if (failure) {
        failWriting(target, failure.message());
    }
    if (FileStatus status{}; ::stat(target_.c_str(), &status) == 0) {
        if (!S_ISREG(status.st_mode)) {
            failWriting(target, whyNotRegular(status));
        }
        if (::access(target_.c_str(), W_OK) != 0) {
            failWriting(target);
        }
    }
    const std::string name = target_.filename();
    const std::string stem = ".audiobrush-" + std::to_string(checksum(std::as_bytes(std::span(name))) % 1'000'000'000);
    for (int attempt = 0; attempt < 100; ++attempt) {
        staged_ = target_.parent_path() / (stem + "-" + std::to_string(attempt) + ".part");
        const bool existed = ::access(staged_.c_str(), F_OK) == 0;
        File candidate(::open(staged_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0666), target);
        if (candidate.descriptor_ < 0 && !existed) {
            failWriting(target);
        }
        if (candidate.descriptor_ >= 0 && candidate.tryLock() && (!existed || isOwnFile(candidate, staged_))) {
            candidate.resize(0);
            file_ = std::move(candidate);
            return;
        }
    }
    failWriting(target, Text::tr("other programs are writing it").str());
}

StagedFile::~StagedFile() {
    if (!committed_) {
        ::unlink(staged_.c_str());
    }
}

void StagedFile::commit() {
    if (FileStatus status{}; ::stat(target_.c_str(), &status) == 0) {
        // Only root may hand a file to another owner, and some file systems have no modes: neither is a failure.
        [[maybe_unused]] const int ignored = ::fchown(file_.descriptor_, status.st_uid, status.st_gid);
        ::fchmod(file_.descriptor_, status.st_mode & 0777U);
    }
    file_.flush();
    if (::rename(staged_.c_str(), target_.c_str()) != 0) {
        failWriting(file_.name());
    }
    committed_ = true;
    const File folder(::open(target_.parent_path().c_str(), O_RDONLY | O_CLOEXEC), {});
    ::fsync(folder.descriptor_);
}

void writeWholeFile(const Path& path, std::span<const std::byte> content) {
    StagedFile staged(path);
    staged.file().write(0, content);
    staged.commit();
}

} // namespace ab
