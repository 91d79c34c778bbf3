#include "core/batch/batch.h"

#include "core/base/failure_message.h"
#include "core/base/json.h"
#include "core/base/parallel.h"
#include "core/batch/file_edit.h"
#include "core/batch/paths.h"
#include "core/batch/resume_record.h"
#include "core/io/unicode.h"

#include <condition_variable>
#include <deque>
#include <set>
#include <thread>

namespace ab {
namespace {

/// How often progress is passed on, and a file that another process is working on is tried again.
constexpr std::chrono::milliseconds kBatchPulse(50);

/// Without the lists of clicks and matches, with which the report of an archive would outgrow the memory.
std::string briefDetails(Json result) {
    result.erase("output");
    for (Json& edit : result["edits"]) {
        for (auto field = edit.begin(); field != edit.end();) {
            field = field->is_structured() ? edit.erase(field) : std::next(field);
        }
    }
    return jsonText(result);
}

bool isThere(const Path& file) {
    std::error_code ignored;
    return std::filesystem::exists(std::filesystem::symlink_status(file, ignored));
}

/// Several files have no stamp together, and so are always read.
Fingerprint fingerprintOfAll(const std::vector<Path>& files, const Fingerprint& known, const Progress& progress) {
    if (files.size() == 1) {
        return fingerprintOf(files.front(), known, progress);
    }
    Fingerprint all;
    for (const Path& file : files) {
        all.checksum += fingerprintOf(file, {}, progress).checksum;
    }
    return all;
}

/// Brings one result up to date, with the lock on its record held.
class ResultMaker {
public:
    /// `inputs` are those of the whole batch, resolved.
    ResultMaker(const BatchRequest& request, const std::set<Path>& inputs, const BatchFile& file, ResumeRecord& record,
                const std::string& work, Progress& progress)
        : request_(request), inputs_(inputs), input_(file.input), place_(file.place),
          output_(request.outDir / file.place), record_(record), progress_(progress),
          earlier_(record.last().value_or(Receipt())),
          receipt_{io::chunkText(resolved(input_).lexically_relative(resolved(request.outDir)).string()),
                   fingerprintOf(input_, earlier_.input, progress), work} {}

    const Receipt& receipt() const { return receipt_; }

    /// Whether the result is there, and is what this input and this work gave.
    bool reuse() {
        if (!isOwn(earlier_) || earlier_.output.checksum.empty()) {
            return false;
        }
        const std::vector<Path> files = filesOf(earlier_);
        if (!std::ranges::all_of(files, isThere)) {
            return false;
        }
        const Fingerprint output = fingerprintOfAll(files, earlier_.output, progress_);
        if (output.checksum != earlier_.output.checksum) {
            replacesChanged_ = true;
            return false;
        }
        if (receipt_.input.checksum != earlier_.input.checksum || receipt_.work != earlier_.work) {
            return false;
        }
        receipt_ = {receipt_.source,  receipt_.input,    receipt_.work,   output,
                    earlier_.message, earlier_.warnings, earlier_.details};
        if (receipt_ != earlier_) { // moved or touched; with the new stamps the next run need not read them
            record_.add(receipt_);
        }
        return true;
    }

    /// A receipt with no output goes first, so that after a kill the file counts as the batch's own but not as done.
    void make(const std::vector<Edit>& edits, const Progress& whole) {
        if (request_.options.split == Split::None) {
            refuseStranger(output_);
        }
        std::map<Path, Path> kept;
        const auto claim = [&](const std::vector<Path>& files) {
            whole.throwIfCancelled(); // Ctrl+C also ends FFmpeg, and may have cut the sound short
            std::ranges::for_each(files, [this](const Path& file) { refuseStranger(file); });
            makeFolder(output_.parent_path());
            for (const Path& file : files) {
                if (replacesChanged_ && isThere(file)) {
                    kept[file] = copyAside(file);
                }
                if (file != output_) { // a part has a record only to be known as this input's result
                    ResumeRecord(request_.outDir, placeOf(file)).add(receipt_);
                }
            }
            record_.add(receipt_);
        };
        const Remarks remarks{[&](const std::vector<std::string>& more) {
                                  std::ranges::copy(more, std::back_inserter(receipt_.warnings));
                              },
                              [&](const std::string& sentence) {
                                  if (receipt_.message.find(sentence) == std::string::npos) {
                                      receipt_.message.append(receipt_.message.empty() ? "" : " ").append(sentence);
                                  }
                              }};
        try {
            receipt_.details =
                briefDetails(editFile({input_, output_, request_.options, true, {}, claim}, edits, remarks, progress_));
        } catch (const std::exception&) {
            record_.withdraw();
            throw;
        }
        receipt_.output = fingerprintOfAll(filesOf(receipt_), {}, Progress());
        record_.add(receipt_);
        for (const auto& [file, copy] : kept) {
            receipt_.warnings.push_back(Text::tr("“%1” had been changed since the batch wrote it, and was written "
                                                 "anew. The changed file is kept as “%2”.")
                                            .with(file, copy.filename()));
        }
    }

private:
    /// An input is known by its path or, if it has moved, by its content.
    bool isOwn(const Receipt& earlier) const {
        return earlier.source == receipt_.source || earlier.input.checksum == receipt_.input.checksum;
    }

    Path placeOf(const Path& part) const { return place_.parent_path() / part.filename(); }

    /// The one result, or the parts that it was split into.
    std::vector<Path> filesOf(const Receipt& receipt) const {
        const Json details = Json::parse(receipt.details, nullptr, false);
        std::vector<Path> files;
        for (const Json& name : details.contains("parts") ? details["parts"] : Json::array()) {
            files.push_back(output_.parent_path() / Path(name.is_string() ? name.get<std::string>() : "").filename());
        }
        return files.empty() ? std::vector{output_} : files;
    }

    /// A changed result may hold the user's own work. The copy is not named like a sound file, so no batch takes it up.
    static Path copyAside(const Path& file) {
        for (int number = 1;; ++number) {
            Path kept = Path(file).concat(".changed-" + std::to_string(number));
            std::error_code failure;
            if (std::filesystem::copy_file(file, kept, failure)) {
                return kept;
            }
            if (failure != std::errc::file_exists) {
                throw Error(Text::tr("Cannot write “%1”: %2.").with(kept, failure.message()));
            }
        }
    }

    void refuseStranger(const Path& file) const {
        if (!isThere(file)) {
            return;
        }
        const bool part = file != output_;
        if (part && inputs_.contains(resolved(file))) {
            throw Error(Text::tr("The result would replace the input “%1”. Choose another output folder.").with(file));
        }
        const Receipt earlier = !part ? earlier_
                                : ResumeRecord::exists(request_.outDir, placeOf(file))
                                    ? ResumeRecord(request_.outDir, placeOf(file)).last().value_or(Receipt())
                                    : Receipt();
        if (request_.overwrite || isOwn(earlier)) {
            return;
        }
        throw Error(earlier.source.empty()
                        ? Text::tr("“%1” is already there, and no batch wrote it. Move it away, or allow overwriting.")
                              .with(file)
                        : Text::tr("“%1” is the result of another file, “%2”. Move it away, or allow overwriting.")
                              .with(file, (resolved(request_.outDir) / earlier.source).lexically_normal()));
    }

    const BatchRequest& request_;
    const std::set<Path>& inputs_;
    const Path& input_;
    const Path& place_;
    Path output_;
    ResumeRecord& record_;
    Progress& progress_;
    Receipt earlier_;
    Receipt receipt_;
    bool replacesChanged_ = false;
};

/// Hands the pending files to the jobs.
class BatchRun {
public:
    BatchRun(const BatchRequest& request, const std::vector<Edit>& edits, std::vector<BatchFile>& files,
             Progress& progress, const BatchWatcher& changed)
        : request_(request), edits_(edits), files_(files), progress_(progress), changed_(changed) {
        for (size_t index = 0; index < files.size(); ++index) {
            if (files[index].state == BatchFile::State::Pending) {
                queue_.push_back({index});
                if (request.options.split != Split::None) {
                    inputs_.insert(resolved(files[index].input));
                }
            }
        }
    }

    void run() {
        if (queue_.empty()) {
            return;
        }
        work_ = checksumOfWork(edits_, request_.options, progress_);
        makeFolder(request_.outDir);
        makeFolder(ResumeRecord::folderIn(request_.outDir));
        const auto total = static_cast<double>(queue_.size());
        std::vector<Job> jobs(std::clamp<size_t>(request_.jobs, 1, queue_.size()));
        std::vector<std::jthread> threads;
        threads.reserve(jobs.size());
        for (Job& job : jobs) {
            threads.emplace_back([this, &job] { serve(job); });
        }
        std::unique_lock lock(guard_);
        while (!ended_.wait_for(lock, kBatchPulse, [&] { return std::ranges::all_of(jobs, &Job::ended); })) {
            double done = total - static_cast<double>(queue_.size());
            for (Job& job : jobs) {
                if (progress_.cancelled()) {
                    job.progress.cancel();
                }
                if (job.index) {
                    files_[*job.index].fraction = job.progress.fraction();
                    done -= 1 - job.progress.fraction();
                    changed_(*job.index, files_[*job.index]);
                }
            }
            try {
                progress_.report(done / total);
            } catch (const Cancelled&) {
                continue; // the jobs must end first
            }
        }
    }

private:
    struct Turn {
        size_t index = 0;
        bool putOff = false;
    };
    struct Job {
        Progress progress;
        std::optional<size_t> index;
        bool ended = false;
    };

    void serve(Job& job) {
        std::unique_lock lock(guard_);
        while (!queue_.empty() && !progress_.cancelled()) {
            const Turn turn = queue_.front();
            queue_.pop_front();
            BatchFile file = files_[turn.index];
            files_[turn.index].state = BatchFile::State::Working;
            job.index = turn.index;
            lock.unlock();
            if (turn.putOff) {
                std::this_thread::sleep_for(kBatchPulse);
            }
            attempt(file, job.progress);
            lock.lock();
            job.index.reset();
            if (file.state == BatchFile::State::Pending) {
                queue_.push_back({turn.index, true});
            }
            changed_(turn.index, files_[turn.index] = std::move(file));
        }
        job.ended = true;
        ended_.notify_one();
    }

    /// Leaves the file pending after a cancel, or if another process has it.
    void attempt(BatchFile& file, Progress& progress) const {
        try {
            progress.report(0);
            ResumeRecord record(request_.outDir, file.place);
            if (!record.tryLock()) {
                return;
            }
            ResultMaker maker(request_, inputs_, file, record, work_, progress);
            const bool reused = maker.reuse();
            if (!reused) {
                maker.make(edits_, progress_);
            }
            file.state = reused ? BatchFile::State::AlreadyDone : BatchFile::State::Done;
            file.message = maker.receipt().message;
            file.warnings = maker.receipt().warnings;
            file.details = maker.receipt().details;
        } catch (const std::exception& failure) {
            if (!progress_.cancelled()) {
                file.state = BatchFile::State::Failed;
                file.message = messageOf(failure);
            }
        }
    }

    const BatchRequest& request_;
    const std::vector<Edit>& edits_;
    std::vector<BatchFile>& files_;
    Progress& progress_;
    const BatchWatcher& changed_;
    std::string work_;
    std::set<Path> inputs_; ///< only if results are split, as their names are then not known beforehand
    std::mutex guard_;      ///< over `files_`, `queue_` and the jobs
    std::condition_variable ended_;
    std::deque<Turn> queue_;
};

} // namespace

int usualJobs() {
    return std::min(workerCount(), 4);
}

void runBatch(const BatchRequest& request, const std::vector<Edit>& edits, std::vector<BatchFile>& files,
              Progress& progress, const BatchWatcher& changed) {
    try {
        BatchRun(request, edits, files, progress, changed).run();
    } catch (const Cancelled&) {
        return; // before the first file
    }
}

} // namespace ab
