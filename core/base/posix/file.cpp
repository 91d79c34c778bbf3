#include "core/base/file.h"

#include "core/base/posix/file_failure.h"
#include "core/base/system.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

namespace ab {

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

} // namespace ab
