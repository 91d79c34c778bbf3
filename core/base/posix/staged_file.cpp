#include "core/base/hash.h"
#include "core/base/posix/file_failure.h"
#include "core/base/posix/signals.h"

#include <fcntl.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <vector>

namespace ab {
namespace {

constexpr const char* kAccessList = "system.posix_acl_access";
/// The kernel's limit for one extended attribute, and for the list of their names.
constexpr size_t kMostAttributeBytes = 64 << 10;

/// Whether `path` still names the open file, and nobody else could have put it there.
bool isOwnFile(const File& file, const Path& path) {
    FileStatus opened{};
    FileStatus named{};
    return ::fstat(file.descriptor(), &opened) == 0 && ::lstat(path.c_str(), &named) == 0 &&
           opened.st_ino == named.st_ino && opened.st_nlink == 1 && opened.st_uid == ::geteuid();
}

/// Where writing to `path` leads, even through a link to a file that is not there yet.
Path destinationOf(const Path& path) {
    constexpr int kMostLinks = 40;
    std::error_code failure;
    Path place = std::filesystem::absolute(path, failure);
    for (int count = 0; count < kMostLinks && std::filesystem::is_symlink(place, failure); ++count) {
        place = place.parent_path() / std::filesystem::read_symlink(place, failure);
    }
    place = std::filesystem::weakly_canonical(place, failure);
    if (failure) {
        failWriting(path, failure.message());
    }
    return place;
}

/// Among them is the access control list. Those that vouch for the old content stay behind.
void copyAttributes(const Path& from, const File& to, bool withAccessList) {
    std::string names(kMostAttributeBytes, '\0');
    names.resize(std::max<ssize_t>(::listxattr(from.c_str(), names.data(), names.size()), 0));
    std::vector<char> value(kMostAttributeBytes);
    ::fremovexattr(to.descriptor(), kAccessList); // the folder may have handed one down
    for (size_t start = 0; start < names.size(); start = names.find('\0', start) + 1) {
        const std::string name = &names[start];
        const ssize_t size = ::getxattr(from.c_str(), name.c_str(), value.data(), value.size());
        if (size >= 0 && (withAccessList || name != kAccessList) && name != "security.capability" &&
            name != "security.ima" && name != "security.evm") {
            ::fsetxattr(to.descriptor(), name.c_str(), value.data(), size, 0);
        }
    }
}

/// Only root may hand a file to another owner, and some file systems have no modes: neither is a failure.
void takeOverRights(const Path& old, const FileStatus& status, const File& file) {
    const bool sameGroup = ::fchown(file.descriptor(), status.st_uid, status.st_gid) == 0 ||
                           ::fchown(file.descriptor(), static_cast<uid_t>(-1), status.st_gid) == 0;
    copyAttributes(old, file, sameGroup);
    // Another group gets no more than everybody had.
    const mode_t withheld = sameGroup ? 0 : (~status.st_mode & S_IRWXO) << 3U;
    ::fchmod(file.descriptor(), status.st_mode & 0777U & ~withheld);
}

void copyContent(const File& from, File& to) {
    std::vector<std::byte> piece(1 << 20);
    for (int64_t position = 0; position < from.size(); position += std::ssize(piece)) {
        to.write(position, std::span(piece).first(from.readSome(position, piece)));
    }
    to.resize(from.size());
    to.flush();
}

} // namespace

StagedFile::StagedFile(const Path& target) : target_(destinationOf(target)) {
    FileStatus status{};
    const bool replaces = ::stat(target_.c_str(), &status) == 0;
    if (replaces && !S_ISREG(status.st_mode)) {
        failWriting(target, whyNotRegular(status));
    }
    if (replaces && ::access(target_.c_str(), W_OK) != 0) {
        failWriting(target);
    }
    const std::string name = target_.filename();
    const std::string stem = ".audiobrush-" + std::to_string(checksum(std::as_bytes(std::span(name))) % 1'000'000'000);
    const SignalsDeferred untilItIsKnown;
    for (int attempt = 0; attempt < 100; ++attempt) {
        staged_ = target_.parent_path() / (stem + "-" + std::to_string(attempt) + ".part");
        // What a killed process left is not reused, as others may have been able to open it.
        if (File left(::open(staged_.c_str(), O_RDWR | O_CLOEXEC | O_NOFOLLOW), target);
            left.descriptor_ >= 0 && left.tryLock() && isOwnFile(left, staged_)) {
            ::unlink(staged_.c_str());
        }
        File fresh(::open(staged_.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, replaces ? 0600 : 0666), target);
        if (fresh.descriptor_ < 0 && errno != EEXIST) {
            failWriting(target);
        }
        // Another writer may have taken it for a leftover before it was locked.
        if (FileStatus made{};
            fresh.descriptor_ >= 0 && fresh.tryLock() && ::fstat(fresh.descriptor_, &made) == 0 && made.st_nlink > 0) {
            file_ = std::move(fresh);
            deleteOnSignal(staged_.c_str());
            return;
        }
    }
    failWriting(target, Text::tr("other programs are writing it").str());
}

StagedFile::~StagedFile() {
    if (!committed_) {
        ::unlink(staged_.c_str());
    }
    forgetOnSignal(staged_.c_str());
}

void StagedFile::commit() {
    FileStatus status{};
    const bool replaces = ::stat(target_.c_str(), &status) == 0;
    file_.flush();
    if (replaces && status.st_nlink > 1) {
        overwriteTarget();
        return;
    }
    if (replaces) {
        takeOverRights(target_, status, file_);
    }
    if (::rename(staged_.c_str(), target_.c_str()) != 0) {
        failWriting(file_.name());
    }
    committed_ = true;
    const File folder(::open(target_.parent_path().c_str(), O_RDONLY | O_CLOEXEC), {});
    ::fsync(folder.descriptor_);
}

void StagedFile::overwriteTarget() {
    const SignalsDeferred untilItIsWhole;
    File target(::open(target_.c_str(), O_WRONLY | O_CLOEXEC), file_.name());
    // The room is taken first, so that a full disk leaves the old content.
    if (target.descriptor_ < 0 ||
        (file_.size() > 0 && ::fallocate(target.descriptor_, FALLOC_FL_KEEP_SIZE, 0, file_.size()) != 0 &&
         errno != EOPNOTSUPP)) {
        failWriting(file_.name());
    }
    try {
        copyContent(file_, target);
    } catch (const Error& failure) {
        committed_ = true;
        forgetOnSignal(staged_.c_str());
        throw Error(Text::tr("%1 The whole new file is kept as “%2”.").with(failure.what(), staged_));
    }
}

void writeWholeFile(const Path& path, std::span<const std::byte> content) {
    StagedFile staged(path);
    staged.file().write(0, content);
    staged.commit();
}

} // namespace ab
