#include "core/batch/job_input.h"

#include "core/batch/export_arguments.h"
#include "core/document/imported_document.h"
#include "core/document/project_file.h"

#include <limits>

namespace ab {
namespace {

/// Edits of more sound than this take long enough for somebody to save over the input meanwhile, which a copy survives.
constexpr Seconds kLongestBriefWork = 60;

bool passesMostThrough(const FileEdit& job, const std::vector<Edit>& edits) {
    Seconds edited = 0;
    for (const Edit& edit : edits) {
        edited += edit.arguments().numberOr("to", std::numeric_limits<Seconds>::infinity()) -
                  edit.arguments().numberOr("from", 0);
    }
    const ExportFormat* format = findExportFormat(job.output);
    return edited <= kLongestBriefWork && format != nullptr && format->encodings == exportFormats().front().encodings &&
           job.options.encoding.empty() && !asksForDelivery(job.options) && job.removed.empty();
}

} // namespace

OpenedDocument openInputOf(const FileEdit& job, const std::vector<Edit>& edits, BlockStore& store, Progress& progress) {
    return passesMostThrough(job, edits) && !isProject(File::open(job.input))
               ? importedDocument(importAudio(job.input, store, progress, Copying::WhenRead), job.input)
               : openDocument(job.input, store, progress);
}

} // namespace ab
