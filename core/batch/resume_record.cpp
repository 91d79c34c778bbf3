#include "core/batch/resume_record.h"

#include "core/base/hash.h"
#include "core/base/json.h"
#include "core/base/system.h"
#include "core/batch/export_arguments.h"
#include "core/document/template_library.h"
#include "core/edit/value_format.h"

namespace ab {
namespace {

constexpr int kRecordVersion = 1;
/// A file's checksum is that of the checksums of pieces of this size, so it is part of the format.
constexpr size_t kChecksumPiece = 1 << 20;

std::string checksumText(std::string_view text) {
    return std::to_string(checksum(std::as_bytes(std::span(text))));
}

Path recordPath(const Path& outDir, const Path& place) {
    return ResumeRecord::folderIn(outDir) / (checksumText(place.string()) + ".jsonl");
}

/// What a name in a recipe stands for, so that it counts by its content and not by where it lies.
Json contentNamed(const std::string& name, const Parameter& parameter, const Progress& progress) {
    try {
        if (std::error_code ignored; std::filesystem::is_regular_file(name, ignored)) {
            return fingerprintOf(name, {}, progress).checksum;
        }
        const bool sound = parameter.type == Parameter::Type::Sound || parameter.type == Parameter::Type::Sounds;
        const auto kept = sound ? TemplateLibrary().find(name) : std::nullopt;
        return kept ? valueToJson(*kept) : Json(name);
    } catch (const Error&) {
        return name; // the edit will say what is wrong with it
    }
}

} // namespace

Fingerprint fingerprintOf(const Path& path, const Fingerprint& known, const Progress& progress) {
    const File file = File::open(path);
    const std::string stamp = changeStamp(file);
    if (stamp == known.stamp) {
        return known;
    }
    std::vector<std::byte> piece(kChecksumPiece);
    std::string sums;
    for (int64_t position = 0; position < file.size(); position += kChecksumPiece) {
        progress.throwIfCancelled();
        const size_t count = file.readSome(position, piece);
        sums += std::to_string(checksum(std::span(piece).first(count))) + ' ';
    }
    return {stamp, checksumText(sums)};
}

std::string checksumOfWork(const std::vector<Edit>& edits, const ExportOptions& options, const Progress& progress) {
    using Type = Parameter::Type;
    Json work = Json::array({options.encoding, options.dither});
    if (asksForDelivery(options)) { // so that the records of earlier releases hold
        work.push_back(Json::array({options.rate, options.picked, options.channelCount, options.codec.bitrate,
                                    options.codec.quality.value_or(-1), options.tags,
                                    options.cover.empty() ? "" : fingerprintOf(options.cover, {}, progress).checksum,
                                    static_cast<int>(options.split)}));
    }
    for (const Edit& edit : edits) {
        Json entry = {{"tool", edit.kind().name}};
        for (const Parameter& parameter : edit.kind().parameters) {
            // Defaults are left out, so that a release that adds a parameter does not undo every record.
            if (!edit.arguments().has(parameter.key) || edit.arguments().value(parameter.key) == parameter.fallback) {
                continue;
            }
            Json& value = entry[parameter.key] = valueToJson(edit.arguments().value(parameter.key));
            if (parameter.type == Type::Files || parameter.type == Type::File || parameter.type == Type::Sounds ||
                ((parameter.type == Type::Sound || parameter.type == Type::Recording) && value.is_string())) {
                for (Json& name : value) { // a single name is a list of one
                    name = name.is_string() ? contentNamed(name.get<std::string>(), parameter, progress) : name;
                }
            }
        }
        work.push_back(std::move(entry));
    }
    return checksumText(jsonText(work));
}

Path ResumeRecord::folderIn(const Path& outDir) {
    return outDir / ".audiobrush-batch";
}

bool ResumeRecord::exists(const Path& outDir, const Path& place) {
    std::error_code failure;
    return std::filesystem::file_size(recordPath(outDir, place), failure) > 0 && !failure;
}

ResumeRecord::ResumeRecord(const Path& outDir, const Path& place)
    : file_(File::openOrCreate(recordPath(outDir, place))) {
    // Whoever may write into the folder may go on with the batch.
    std::error_code ignored;
    const std::filesystem::perms shared = std::filesystem::status(file_.name().parent_path(), ignored).permissions();
    std::filesystem::permissions(file_.name(), shared & std::filesystem::perms{0666}, ignored);
}

std::optional<Receipt> ResumeRecord::last() const {
    std::string text = file_.content();
    for (size_t start = text.rfind('\n'); start != std::string::npos; text.resize(start), start = text.rfind('\n')) {
        try {
            const Json line = parseJson(std::string_view(text).substr(start));
            if (line.at("version") != kRecordVersion) {
                return std::nullopt;
            }
            const auto word = [&](const char* key) { return line.at(key).get<std::string>(); };
            return Receipt{word("source"),
                           {word("input_stamp"), word("input")},
                           word("work"),
                           {word("output_stamp"), word("output")},
                           word("message"),
                           line.at("warnings").get<std::vector<std::string>>(),
                           line.at("details").is_object() ? jsonText(line.at("details")) : "{}"};
        } catch (const JsonError&) {
            continue;
        } catch (const Json::exception&) {
            continue;
        }
    }
    return std::nullopt;
}

void ResumeRecord::add(const Receipt& receipt) {
    const std::string line =
        '\n' + jsonText({{"version", kRecordVersion},
                         {"source", receipt.source},
                         {"input", receipt.input.checksum},
                         {"input_stamp", receipt.input.stamp},
                         {"work", receipt.work},
                         {"output", receipt.output.checksum},
                         {"output_stamp", receipt.output.stamp},
                         {"message", receipt.message},
                         {"warnings", receipt.warnings},
                         {"details", receipt.details.empty() ? Json::object() : parseJson(receipt.details)}});
    sizeBefore_ = sizeBefore_.value_or(file_.size());
    file_.write(file_.size(), std::as_bytes(std::span(line)));
    file_.flush();
}

void ResumeRecord::withdraw() {
    if (sizeBefore_) {
        file_.resize(*sizeBefore_);
    }
}

} // namespace ab
