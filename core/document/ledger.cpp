#include "core/document/ledger.h"

#include "core/base/hash.h"
#include "core/base/json.h"
#include "core/document/loss_report.h"

#include <charconv>

namespace ab {
namespace {

constexpr size_t kSealLength = 17; // sixteen hexadecimal digits and a space

/// Names and metadata need not be UTF-8, as JSON must be.
std::string toHex(const std::string& text) {
    return hexText(std::as_bytes(std::span(text)));
}

template <typename Bytes>
Bytes fromHex(const Json& json) {
    const auto& hex = json.get_ref<const std::string&>();
    Bytes bytes(hex.size() / 2, {});
    for (size_t i = 0; i < bytes.size(); ++i) {
        unsigned char value = 0;
        requireOfRecord(std::from_chars(&hex[2 * i], &hex[2 * i + 2], value, 16).ptr == &hex[2 * i + 2]);
        bytes[i] = static_cast<typename Bytes::value_type>(value);
    }
    return bytes;
}

std::string sealOf(std::string_view json) {
    std::array<char, 16> digits{};
    char* end = std::to_chars(digits.begin(), digits.end(), checksum(std::as_bytes(std::span(json))), 16).ptr;
    return std::string(digits.end() - end, '0') + std::string(digits.begin(), end) + ' ';
}

std::string ledgerHead(const Document& document) {
    std::string text = sealedLine(jsonText({{"record", "document"},
                                            {"version", kStorageVersion},
                                            {"container", document.format->container},
                                            {"encoding", document.format->encoding},
                                            {"source", toHex(document.source.string())}}));
    for (const MetadataItem& item : document.format->metadata) {
        text += sealedLine(jsonText(
            {{"record", "metadata"}, {"kind", item.kind}, {"name", toHex(item.name)}, {"bytes", hexText(item.bytes)}}));
    }
    return text;
}

std::string ledgerState(const Document& document, bool saved) {
    return sealedLine(jsonText({{"record", "state"},
                                {"position", document.history.position()},
                                {"view", document.view},
                                {"project", toHex(document.project.string())},
                                {"saved", saved}}));
}

class LedgerReader {
public:
    LedgerReader(const BlockLoader& load, Progress& progress) : load_(load), progress_(progress) {}

    /// `done` is the share of the ledger that this line spans.
    void read(const Json& record, Range<double> done) {
        Progress own(progress_, done.begin, done.end);
        const auto& kind = record.at("record").get_ref<const std::string&>();
        requireOfRecord((kind == "document") != std::exchange(begun_, true));
        if (kind == "document") {
            if (const int64_t version = wholeIn(record.at("version"), 1, INT32_MAX); version > kStorageVersion) {
                throw NewerVersionError(version);
            }
            format_ = {record.at("container").get<std::string>(), record.at("encoding").get<std::string>(), {}};
            source_ = fromHex<std::string>(record.at("source"));
        } else if (kind == "metadata") {
            format_.metadata.push_back({record.at("kind").get<std::string>(), fromHex<std::string>(record.at("name")),
                                        fromHex<std::vector<std::byte>>(record.at("bytes"))});
        } else if (kind == "step") {
            readStep(record, own);
        } else if (kind == "revision") {
            readRevision(record, own);
        } else {
            requireOfRecord(kind == "state" && history_);
            history_->moveTo(static_cast<int>(wholeIn(record.at("position"), 0, std::ssize(history_->steps()) - 1)));
            view_ = record.at("view").get<std::string>();
            project_ = fromHex<std::string>(record.at("project"));
            saved_ = record.at("saved").get<bool>();
        }
    }

    LedgerContents finish(size_t usedBytes) {
        if (!history_) {
            throw Error(Text::tr("it is too damaged to tell what it held"));
        }
        Document document{*history_, std::make_shared<const SourceFormat>(std::move(format_)), source_, project_,
                          view_};
        std::vector<std::string> warnings;
        for (const StepPtr& step : history_->steps()) {
            if (const auto lost = losses_.find(step->change.get()); lost != losses_.end()) {
                warnings.push_back(describeLoss(*step, step == history_->steps().front(), lost->second));
            }
        }
        return {{std::move(document), std::move(warnings)}, saved_, usedBytes, LedgerWriter(*history_, changes_)};
    }

private:
    StepChange readChange(const Json& record, const std::vector<Clip>& known, std::vector<PlacedBlock>& lost,
                          Progress& progress) {
        const auto loadOnce = [this](const BlockAddress& address) {
            const auto found = loaded_.find(address);
            return found != loaded_.end() ? found->second : loaded_[address] = load_(address);
        };
        return changeFromJson(record, known, loadOnce, lost, progress);
    }

    StepChangePtr shared(StepChange change, std::vector<PlacedBlock> lost) {
        auto pointer = std::make_shared<const StepChange>(std::move(change));
        if (!lost.empty()) {
            losses_[pointer.get()] = std::move(lost);
        }
        return pointer;
    }

    void readStep(const Json& record, Progress& progress) {
        const auto number = static_cast<int>(
            wholeIn(record.at("number"), history_ ? 1 : 0, history_ ? std::ssize(history_->steps()) : 0));
        const AudioShape shape = shapeFromJson(record);
        const Step nothing;
        const Step& before = history_ ? *history_->steps()[number - 1] : nothing;
        std::vector<PlacedBlock> lost;
        StepChange change = readChange(record, before.templates, lost, progress);
        AudioShape carried = before.audio.shape();
        for (const Splice& splice : change.splices) {
            carried.frames += splice.shift();
        }
        requireOfRecord(change.splices.empty() || carried.frames == shape.frames);
        requireOfRecord(std::ranges::all_of(lost, [&](const PlacedBlock& placed) {
            return placed.channel < shape.channels && placed.index * kBlockFrames < shape.frames;
        }));
        change.shape = carried == shape ? std::nullopt : std::optional(shape);
        const StepChangePtr read = shared(std::move(change), std::move(lost));
        fitting([&] {
            if (history_) {
                const int position = history_->position();
                history_->moveTo(number - 1);
                try {
                    history_->push(read);
                } catch (const Error&) {
                    history_->moveTo(position);
                    throw;
                }
            } else {
                history_.emplace(read);
            }
        });
        changes_.push_back(read);
        saved_ = false;
    }

    void readRevision(const Json& record, Progress& progress) {
        constexpr int64_t kMostSteps = 1 << 22;
        if (!history_) {
            throw BadRecord();
        }
        std::vector<StepChangePtr> changes = changes_;
        for (const Json& step : record.at("steps")) {
            std::vector<PlacedBlock> lost;
            Progress unseen = progress.unseen();
            StepChange change = readChange(step, {}, lost, unseen);
            changes.push_back(shared(std::move(change), std::move(lost)));
        }
        std::vector<EditionPtr> editions = history_->editions();
        editions.resize(wholeIn(record.at("count"), 1, std::ssize(editions) + std::ssize(record.at("editions"))));
        for (const Json& item : record.at("editions")) {
            Edition edition{item.at("title").get<std::string>(),
                            {},
                            static_cast<int>(wholeIn(item.at("entered"), 0, kMostSteps)),
                            static_cast<int>(wholeIn(item.at("left"), 0, kMostSteps))};
            for (const Json& run : item.at("steps")) {
                const int64_t first = wholeIn(run.at(0), 0, std::ssize(changes) - 1);
                const int64_t count = wholeIn(run.at(1), 1, std::ssize(changes) - first);
                std::copy_n(changes.begin() + first, count, std::back_inserter(edition.changes));
                requireOfRecord(edition.changes.size() <= changes.size());
            }
            editions[wholeIn(item.at("number"), 0, std::ssize(editions) - 1)] =
                std::make_shared<const Edition>(std::move(edition));
        }
        requireOfRecord(std::ranges::all_of(editions, [&](const EditionPtr& edition) {
            return edition && !edition->changes.empty() && edition->changes.front() == changes.front();
        }));
        const auto current = static_cast<int>(wholeIn(record.at("edition"), 0, std::ssize(editions) - 1));
        const auto position = static_cast<int>(wholeIn(record.at("position"), 0, kMostSteps));
        fitting([&] { history_->setEditions(std::move(editions), current, position); });
        changes_ = std::move(changes);
        saved_ = false;
    }

    static void fitting(const std::function<void()>& build) {
        try {
            build();
        } catch (const Error&) {
            throw BadRecord();
        }
    }

    const BlockLoader& load_;
    Progress& progress_;
    bool begun_ = false;
    SourceFormat format_;
    Path source_;
    Path project_;
    std::string view_;
    bool saved_ = false;
    std::optional<History> history_;
    std::map<BlockAddress, BlockPtr> loaded_;
    std::vector<StepChangePtr> changes_; ///< all that were read, in order
    std::map<const StepChange*, std::vector<PlacedBlock>> losses_;
};

} // namespace

NewerVersionError::NewerVersionError(int64_t version, int known)
    : Error(Text::tr("it was saved by a newer Audio Brush, in format %1, and this one reads up to format %2")
                .with(version, known)) {}

std::string sealedLine(std::string_view json) {
    return sealOf(json).append(json) + '\n';
}

bool intactLine(std::string_view line) {
    return line.size() > kSealLength && line.starts_with(sealOf(line.substr(kSealLength)));
}

LedgerWriter::LedgerWriter(const History& written, const std::vector<StepChangePtr>& changes)
    : steps_(written.changes()), editions_(written.editions()), edition_(written.edition()) {
    for (const StepChangePtr& change : changes) {
        numbers_[change] = count_++;
    }
}

std::string LedgerWriter::linesFor(const Document& document, bool saved, const BlockLocator& locate) {
    const History& history = document.history;
    const bool opening = steps_.empty();
    const bool revised =
        opening ? history.editions().size() > 1 : history.editions() != editions_ || history.edition() != edition_;
    std::string text = opening ? ledgerHead(document) : std::string();
    const std::vector<StepPtr>& steps = history.steps();
    for (auto step = std::ranges::mismatch(steps, steps_, {}, &Step::change).in1;
         step != steps.end() && (opening || !revised); ++step) {
        Json record = {{"record", "step"}, {"number", step - steps.begin()}};
        record.update(changeToJson(
            *(*step)->change, step == steps.begin() ? std::vector<Clip>() : (*std::prev(step))->templates, locate));
        record.update(shapeToJson((*step)->audio.shape()));
        text += sealedLine(jsonText(record));
        numbers_[(*step)->change] = count_++;
    }
    steps_ = history.changes();
    text += revised ? revisionLine(history, locate) : "";
    editions_ = history.editions();
    edition_ = history.edition();
    return text + ledgerState(document, saved);
}

std::string LedgerWriter::revisionLine(const History& history, const BlockLocator& locate) {
    Json record = {{"record", "revision"},         {"count", history.editions().size()},
                   {"edition", history.edition()}, {"position", history.position()},
                   {"steps", Json::array()},       {"editions", Json::array()}};
    for (int number = 0; number < std::ssize(history.editions()); ++number) {
        const EditionPtr& edition = history.editions()[number];
        if (number != history.edition() && number < std::ssize(editions_) && edition == editions_[number]) {
            continue;
        }
        std::vector<std::array<int, 2>> runs;
        for (const StepChangePtr& change : number == history.edition() ? steps_ : edition->changes) {
            const auto [known, isNew] = numbers_.try_emplace(change, count_);
            if (isNew) {
                record["steps"].push_back(changeToJson(*change, {}, locate));
                ++count_;
            }
            if (runs.empty() || runs.back()[0] + runs.back()[1] != known->second) {
                runs.push_back({known->second, 0});
            }
            ++runs.back()[1];
        }
        record["editions"].push_back({{"number", number},
                                      {"title", edition->title},
                                      {"entered", edition->entered},
                                      {"left", edition->left},
                                      {"steps", runs}});
    }
    return sealedLine(jsonText(record));
}

size_t readSealedLines(std::string_view text, const std::function<void(const Json&, Range<double>)>& read) {
    const auto share = [&](size_t position) {
        return static_cast<double>(position) / static_cast<double>(text.size());
    };
    size_t used = 0;
    for (size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n', used)) {
        const std::string_view line = text.substr(used, end - used);
        try {
            requireOfRecord(intactLine(line));
            read(parseJson(line.substr(kSealLength)), {share(used), share(end)});
        } catch (const BadRecord&) {
            break;
        } catch (const JsonError&) {
            break;
        } catch (const Json::exception&) {
            break;
        }
        used = end + 1;
    }
    return used;
}

LedgerContents readLedger(std::string_view text, const BlockLoader& load, Progress& progress) {
    LedgerReader reader(load, progress);
    const size_t used = readSealedLines(text, std::bind_front(&LedgerReader::read, &reader));
    LedgerContents contents = reader.finish(used);
    // A last line without its end is one that a crash cut short: that step was never committed.
    if (text.find('\n', used) != std::string_view::npos) {
        contents.opened.warnings.push_back(Text::tr("The history is damaged. Any steps after “%1” are lost.")
                                               .with(contents.opened.document.history.steps().back()->title));
    }
    return contents;
}

} // namespace ab
