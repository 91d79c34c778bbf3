#include "core/batch/file_edit.h"

#include "core/base/json.h"
#include "core/base/numbers.h"
#include "core/batch/export_arguments.h"
#include "core/batch/job_input.h"
#include "core/document/project_file.h"
#include "core/edit/recipe.h"

namespace ab {
namespace {

/// What was there `before` less what is left of it, in place: the two add up to the input again.
Snapshot removedSince(const History& before, const History& after) {
    const Snapshot& input = before.current().audio;
    const auto steps = std::span(after.steps()).first(after.position() + 1).subspan(before.position());
    if (std::ranges::adjacent_find(steps, [](const StepPtr& earlier, const StepPtr& step) {
            return step->splices.empty() && step->audio.shape() != earlier->audio.shape();
        }) != steps.end()) {
        throw Error(Text::tr("--removed cannot be used with an edit that stretches the sound to another length."));
    }
    Snapshot left = after.current().audio;
    for (const Splice& splice : before.splicesSince(after)) {
        left = spliced(left, splice, input.shape().precision);
    }
    return input.minus(left);
}

/// Returns each edit's report.
Json applyEdits(Document& document, const std::vector<Edit>& edits, bool numbered, const Remarks& remarks,
                BlockStore& store, Progress& progress) {
    Json reports = Json::array();
    const Snapshot first = document.audio();
    forEachEdit(edits, numbered, progress, [&](const Edit& edit, Progress& part) {
        const Snapshot input = document.audio();
        const Outcome outcome = document.apply(edit, store, part);
        remarks.warn(outcome.warnings);
        const bool changed = !outcome.audio.sameState(input);
        Json& report = reports.emplace_back(Json{{"tool", edit.kind().name}, {"changed", changed}});
        if (outcome.report) {
            outcome.report(report);
        }
        if (!outcome.summary.empty() || !changed) {
            remarks.say(outcome.summary.empty() ? Text::tr("%1 changed nothing.").with(edit.title()) : outcome.summary);
        }
    });
    remarks.warn(overloadWarnings(document.audio(), first));
    return reports;
}

} // namespace

Json editFile(const FileEdit& job, const std::vector<Edit>& edits, const Remarks& remarks, Progress& progress) {
    BlockStore store;
    Progress opening(progress, 0, 0.15);
    OpenedDocument opened = openInputOf(job, edits, store, opening);
    remarks.warn(opened.warnings);
    Document& document = opened.document;
    if (!hasProjectExtension(
            job.output)) { // FLAC with nine channels, say, is refused before a long edit, which may yet make the labels
        ExportOptions options = job.options;
        options.split = options.split == Split::ByLabel ? Split::None : options.split;
        document.checkExportTo(job.output, options);
    }
    const History before = document.history;
    Progress editing(progress, 0.15, 0.8);
    Json reports = applyEdits(document, edits, job.fromRecipe, remarks, store, editing);

    if (job.beforeWriting) {
        job.beforeWriting(job.options.split == Split::None ? std::vector{job.output}
                                                           : document.checkExportTo(job.output, job.options));
    }
    // The output comes last, as it may replace the input.
    if (!job.removed.empty()) {
        Progress removing(progress, 0.8, 0.85);
        const bool takesEncoding = std::ranges::count(exportFormatFor(job.removed).encodings, job.options.encoding) > 0;
        remarks.warn(exportAudio(job.removed, removedSince(before, document.history), *document.format,
                                 {takesEncoding ? job.options.encoding : ""}, removing)
                         .warnings);
    }
    Progress writing(progress, 0.85, 1);
    Json result = writeDocument(job.output, document, job.options, remarks, writing);
    result["edits"] = std::move(reports);
    return result;
}

bool canBeWritten(const Path& path) {
    return hasProjectExtension(path) || findExportFormat(path) != nullptr;
}

void checkOutputOptions(const Path& path, const ExportOptions& options) {
    if (hasProjectExtension(path)) {
        if (!options.encoding.empty() || options.dither) {
            throw UsageError(
                Text::tr("A project keeps the samples as they are, so --encoding and --dither do not apply."));
        }
        if (asksForDelivery(options)) {
            throw UsageError(
                Text::tr("A project keeps the recording as it is, so it takes no rate, channels, bit rate, "
                         "tags or split. Give those when it is exported."));
        }
        return;
    }
    const ExportFormat& format = exportFormatFor(path);
    if (!options.encoding.empty() && std::ranges::count(format.encodings, options.encoding) == 0) {
        throw UsageError(Text::tr("%1 cannot hold “%2”. It takes %3.")
                             .with(format.title, options.encoding, listText(format.encodings)));
    }
}

Json writeDocument(const Path& path, const Document& document, const ExportOptions& options, const Remarks& remarks,
                   Progress& progress) {
    if (hasProjectExtension(path)) {
        if (options.range) {
            throw UsageError(Text::tr("A project holds the whole recording, so --from and --to do not apply."));
        }
        saveProject(path, document, progress);
        return {{"output", path.string()}};
    }
    if (const std::string drift = document.warningOfDrift(path); !drift.empty()) {
        remarks.warn({drift});
    }
    const ExportReport report = document.exportTo(path, options, progress);
    remarks.warn(report.warnings);
    Json fields{{"output", path.string()}, {"encoding", report.encoding}, {"clamped_samples", report.clampedSamples}};
    if (options.split != Split::None) {
        std::vector<std::string> names(report.files.size());
        std::ranges::transform(report.files, names.begin(), [](const Path& file) { return file.filename().string(); });
        fields["parts"] = names;
        remarks.say(Text::tr("Wrote %1.").with(listText(names)));
    }
    if (report.loudness) {
        fields["output_lufs"] = roundedTo(2, *report.loudness);
    }
    return fields;
}

} // namespace ab
