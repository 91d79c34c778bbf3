#include "core/batch/batch_report.h"

#include "core/base/json.h"

namespace ab {
namespace {

struct StateWords {
    BatchFile::State state;
    const char* name; ///< in JSON
    Text title;
    Text count;
};

constexpr std::array kStateWords{
    StateWords{BatchFile::State::Done, "done", Text::tr("Done"), Text::tr("Done: %1.")},
    StateWords{BatchFile::State::AlreadyDone, "already_done", Text::tr("Already done"), Text::tr("Already done: %1.")},
    StateWords{BatchFile::State::Failed, "failed", Text::tr("Failed"), Text::tr("Failed: %1.")},
    StateWords{BatchFile::State::Skipped, "skipped", Text::tr("Skipped"), Text::tr("Skipped: %1.")},
    StateWords{BatchFile::State::Pending, "pending", Text::tr("Pending"), Text::tr("Pending: %1.")}};

BatchFile::State reported(BatchFile::State state) {
    return state == BatchFile::State::Working ? BatchFile::State::Pending : state;
}

const StateWords& wordsFor(BatchFile::State state) {
    return *std::ranges::find(kStateWords, reported(state), &StateWords::state);
}

bool hasResult(const BatchFile& file) {
    return file.state == BatchFile::State::Done || file.state == BatchFile::State::AlreadyDone;
}

/// A name may hold tabs and line ends, which must not pass for those of the report.
std::string onOneLine(std::string text) {
    std::ranges::replace_if(
        text, [](unsigned char byte) { return byte < ' '; }, '?');
    return text;
}

} // namespace

Text titleOf(BatchFile::State state) {
    return wordsFor(state).title;
}

int64_t countIn(const std::vector<BatchFile>& files, BatchFile::State state) {
    return std::ranges::count(files, state, [](const BatchFile& file) { return reported(file.state); });
}

std::string batchSummary(const std::vector<BatchFile>& files) {
    std::string summary;
    for (const StateWords& words : kStateWords) {
        if (const int64_t count = countIn(files, words.state); count > 0) {
            summary.append(summary.empty() ? "" : " ").append(words.count.with(count));
        }
    }
    return summary.empty() ? Text::tr("There are no files.").str() : summary;
}

std::vector<std::string> batchReportLines(const Path& outDir, const std::vector<BatchFile>& files) {
    std::vector<std::string> lines;
    for (const BatchFile& file : files) {
        lines.push_back(titleOf(file.state).str() + '\t' + onOneLine(file.input.string()) +
                        (hasResult(file) ? '\t' + onOneLine((outDir / file.place).string()) : ""));
        if (!file.message.empty()) {
            lines.push_back('\t' + onOneLine(file.message));
        }
        for (const std::string& warning : file.warnings) {
            lines.push_back('\t' + Text::tr("Warning: %1").with(onOneLine(warning)));
        }
    }
    lines.push_back(batchSummary(files));
    return lines;
}

Json batchReportJson(const Path& outDir, const std::vector<BatchFile>& files) {
    Json report = {{"out_dir", outDir.string()}};
    for (const StateWords& words : kStateWords) {
        report[words.name] = countIn(files, words.state);
    }
    Json& list = report["files"] = Json::array();
    for (const BatchFile& file : files) {
        Json& entry = list.emplace_back(Json{{"input", file.input.string()},
                                             {"state", wordsFor(file.state).name},
                                             {"message", file.message},
                                             {"warnings", file.warnings}});
        if (hasResult(file)) {
            entry["output"] = (outDir / file.place).string();
            entry.update(parseJson(file.details));
        }
    }
    return report;
}

void writeBatchReport(const Path& path, const Path& outDir, const std::vector<BatchFile>& files) {
    const bool json = lowerCase(path.extension().string()) == ".json";
    std::string text;
    for (const std::string& line :
         json ? std::vector{jsonText(batchReportJson(outDir, files))} : batchReportLines(outDir, files)) {
        text += line + '\n';
    }
    writeWholeFile(path, std::as_bytes(std::span(text)));
}

} // namespace ab
