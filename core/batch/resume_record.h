#pragma once

#include "core/edit/edit.h"
#include "core/io/audio_export.h"

namespace ab {

/// What a file held.
struct Fingerprint {
    std::string stamp; ///< `changeStamp`: while it is the same, the file need not be read again
    std::string checksum;

    bool operator==(const Fingerprint&) const = default;
};

/// Reads the file only if its stamp is not that of `known`.
Fingerprint fingerprintOf(const Path& path, const Fingerprint& known, const Progress& progress);

/// A checksum of all that decides a result besides its input: the edits, the files and templates that they name, and
/// the options.
std::string checksumOfWork(const std::vector<Edit>& edits, const ExportOptions& options, const Progress& progress);

/// How a result came about.
struct Receipt {
    std::string source; ///< the input's path from the output folder, as UTF-8
    Fingerprint input;
    std::string work;
    Fingerprint output; ///< empty while the result is being written
    std::string message;
    std::vector<std::string> warnings;
    std::string details; ///< as in `BatchFile`

    bool operator==(const Receipt&) const = default;
};

/// The receipts for one result, in a file of their own within the output folder, which is also the lock on that result.
/// Lines are only added, so a kill can spoil no more than the last, and the one before it then counts.
class ResumeRecord {
public:
    static Path folderIn(const Path& outDir);
    /// Whether a batch has written, or has begun to write, the result at `place`.
    static bool exists(const Path& outDir, const Path& place);

    ResumeRecord(const Path& outDir, const Path& place);

    /// The rest needs the lock, which is held until the record is destroyed or the process dies.
    bool tryLock() { return file_.tryLock(); }
    /// None also if it is of a later version.
    std::optional<Receipt> last() const;
    void add(const Receipt& receipt);
    /// Takes back all that was added through this object.
    void withdraw();

private:
    File file_;
    std::optional<int64_t> sizeBefore_;
};

} // namespace ab
