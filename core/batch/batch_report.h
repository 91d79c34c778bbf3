#pragma once

#include "core/batch/batch.h"

namespace ab {

Text titleOf(BatchFile::State state);

int64_t countIn(const std::vector<BatchFile>& files, BatchFile::State state);

/// How many files are in each state, on one line.
std::string batchSummary(const std::vector<BatchFile>& files);

/// For each file its state, input and result between tabs, with any remarks indented below; then the summary.
std::vector<std::string> batchReportLines(const Path& outDir, const std::vector<BatchFile>& files);
Json batchReportJson(const Path& outDir, const std::vector<BatchFile>& files);

/// As JSON if the name ends in .json, and else as text.
void writeBatchReport(const Path& path, const Path& outDir, const std::vector<BatchFile>& files);

} // namespace ab
