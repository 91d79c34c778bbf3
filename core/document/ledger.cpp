#include "core/document/ledger.h"

#include "core/base/hash.h"
#include "core/base/json.h"
#include "core/base/limits.h"
#include "core/document/loss_report.h"
#include "core/edit/clip_format.h"

#include <charconv>

namespace ab {
namespace {

constexpr size_t kSealLength = 17; // sixteen hexadecimal digits and a space
constexpr size_t kPlacementFields = 5;

/// Names and metadata need not be UTF-8, as JSON must be.
std::string toHex(const std::string& text) {
    return hexText(std::as_bytes(std::span(text)));
}

/// A line whose checksum holds but whose content cannot be.
class BadRecord : public std::exception {};

void require(bool condition) {
    if (!condition) {
        throw BadRecord();
    }
}

template <typename Bytes>
Bytes fromHex(const Json& json) {
    const auto& hex = json.get_ref<const std::string&>();
    Bytes bytes(hex.size() / 2, {});
    for (size_t i = 0; i < bytes.size(); ++i) {
        unsigned char value = 0;
        require(std::from_chars(&hex[2 * i], &hex[2 * i + 2], value, 16).ptr == &hex[2 * i + 2]);
        bytes[i] = static_cast<typename Bytes::value_type>(value);
    }
    return bytes;
}

int64_t wholeIn(const Json& json, int64_t lowest, int64_t highest) {
    require(json.is_number_integer() && json.get<int64_t>() >= lowest && json.get<int64_t>() <= highest);
    return json.get<int64_t>();
}

std::string sealOf(std::string_view json) {
    std::array<char, 16> digits{};
    char* end = std::to_chars(digits.begin(), digits.end(), checksum(std::as_bytes(std::span(json))), 16).ptr;
    return std::string(digits.end() - end, '0') + std::string(digits.begin(), end) + ' ';
}

Json labelsToJson(const std::vector<Label>& labels) {
    Json list = Json::array();
    for (const Label& label : labels) {
        Json& item = list.emplace_back(Json{{"name", label.name}, {"from", label.time.begin}, {"to", label.time.end}});
        if (label.band) {
            item.update({{"low", label.band->begin}, {"high", label.band->end}});
        }
        if (label.channel > 0) {
            item["channel"] = label.channel;
        }
    }
    return list;
}

Labels labelsFromJson(const Json& list) {
    auto labels = std::make_shared<std::vector<Label>>();
    for (const Json& item : list) {
        labels->push_back(
            {item.at("name").get<std::string>(), {item.at("from").get<double>(), item.at("to").get<double>()}});
        labels->back().channel = std::clamp(item.value("channel", 0), 0, limits::kMaxChannels);
        if (item.contains("low")) {
            labels->back().band = {item.at("low").get<double>(), item.at("high").get<double>()};
        }
    }
    return labels;
}

/// A template that the step before has too is written as its index there.
Json templatesToJson(const std::vector<Clip>& templates, const std::vector<Clip>& before) {
    Json list = Json::array();
    for (const Clip& clip : templates) {
        const auto known = std::ranges::find(before, clip);
        list.push_back(known == before.end() ? clipToJson(clip) : Json(known - before.begin()));
    }
    return list;
}

std::vector<Clip> templatesFromJson(const Json& list, const std::vector<Clip>& before) {
    std::vector<Clip> templates;
    try {
        for (const Json& item : list) {
            templates.push_back(item.is_object() ? clipFromJson(item)
                                                 : before[wholeIn(item, 0, std::ssize(before) - 1)]);
        }
    } catch (const UsageError&) {
        throw BadRecord();
    }
    return templates;
}

/// What a step that splices is stored against: the sound or the original of the step `before`, after those splices.
Snapshot splicedBase(const History& history, int before, const Step& step, Precision precision, bool original) {
    const auto soundAt = [&](int position) {
        return original ? history.originalAt(position) : history.steps()[position]->audio;
    };
    Snapshot sound = soundAt(before);
    for (const Splice& splice : step.splices) {
        sound = step.source ? spliced(sound, splice, soundAt(step.source->step), step.source->start, precision)
                            : spliced(sound, splice, precision);
    }
    return sound;
}

/// `frames` is the length before the first, and then that after the last.
std::vector<Splice> splicesFromJson(const Json& list, Frames& frames, Frames mostAdded) {
    constexpr size_t kMostSplices = 8;
    require(list.is_array() && !list.empty() && list.size() <= kMostSplices);
    std::vector<Splice> splices;
    for (const Json& numbers : list) {
        const Frames from = wholeIn(numbers.at(0), 0, frames);
        splices.push_back({{from, wholeIn(numbers.at(1), from, frames)},
                           wholeIn(numbers.at(2), 0, splices.size() + 1 == list.size() ? mostAdded : 0)});
        frames += splices.back().shift();
        require(frames > 0);
    }
    return splices;
}

/// The blocks in which `audio` differs from `base`. Borrowed ones follow from the step's splices.
Json blocksToJson(const Snapshot& audio, const Snapshot& base, const BlockLocator& locate) {
    Json numbers = Json::array();
    for (const PlacedBlock& placed : audio.changesSince(base)) {
        if (isBorrowed(placed.block)) {
            continue;
        }
        const StoredBlock* block = placed.block ? &dynamic_cast<const StoredBlock&>(*placed.block) : nullptr;
        numbers.push_back(placed.channel);
        numbers.push_back(placed.index);
        numbers.push_back(block != nullptr ? static_cast<int>(block->encoding()) : 0);
        numbers.push_back(block != nullptr ? locate(*block) : 0);
        numbers.push_back(block != nullptr ? block->summary().key : 0);
    }
    return numbers;
}

class LedgerReader {
public:
    LedgerReader(const BlockLoader& load, Progress& progress) : load_(load), progress_(progress) {}

    /// `done` is the share of the ledger that this line spans.
    void read(const Json& record, Range<double> done) {
        const auto& kind = record.at("record").get_ref<const std::string&>();
        require((kind == "document") != std::exchange(begun_, true));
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
            readStep(record, done);
        } else {
            require(kind == "state" && history_);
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
        for (size_t number = 0; number < losses_.size(); ++number) {
            if (!losses_[number].empty()) {
                warnings.push_back(describeLoss(*history_->steps()[number], number == 0, losses_[number]));
            }
        }
        return {{std::move(document), std::move(warnings)}, saved_, usedBytes};
    }

private:
    void readStep(const Json& record, Range<double> done) {
        const auto number = static_cast<int>(
            wholeIn(record.at("number"), history_ ? 1 : 0, history_ ? std::ssize(history_->steps()) : 0));
        const AudioShape shape{static_cast<int>(wholeIn(record.at("rate"), 1, INT32_MAX)),
                               static_cast<int>(wholeIn(record.at("channels"), 1, INT32_MAX)),
                               wholeIn(record.at("frames"), 1, INT64_MAX),
                               record.at("double").get<bool>() ? Precision::Double : Precision::Single};
        checkLimits(shape);
        Step step = number > 0 ? *history_->steps()[number - 1] : Step{};
        require(number == 0 || (shape.rate == step.audio.rate() && shape.channels == step.audio.channels()));
        step.title = record.at("title").get<std::string>();
        step.recipeEntry = record.at("edit").get<std::string>();
        step.labels = record.contains("labels") ? labelsFromJson(record.at("labels")) : step.labels;
        if (record.contains("templates")) {
            step.templates = templatesFromJson(record.at("templates"), step.templates);
        }
        step.encoding = record.value("encoding", step.encoding);
        step.splices.clear();
        step.source.reset();
        std::vector<PlacedBlock> lost;
        if (record.contains("splices") || record.contains("splice")) {
            require(number > 0);
            Frames frames = step.audio.frames();
            step.splices =
                splicesFromJson(record.contains("splice") ? Json::array({record.at("splice")}) : record.at("splices"),
                                frames, shape.frames);
            require(frames == shape.frames);
            if (record.contains("source")) {
                const auto earlier = static_cast<int>(wholeIn(record.at("source").at(0), 0, number - 1));
                step.source = {earlier,
                               wholeIn(record.at("source").at(1), 0, history_->steps()[earlier]->audio.frames())};
            }
            std::vector<PlacedBlock> lostToComparison;
            const auto base = [&](bool original) {
                return splicedBase(*history_, number - 1, step, shape.precision, original);
            };
            step.audio = withBlocks(base(false), record.at("blocks"), done, lost);
            step.original = record.contains("original")
                                ? withBlocks(base(true), record.at("original"), {done.end, done.end}, lostToComparison)
                                : step.audio;
        } else {
            step.audio =
                withBlocks(step.audio.shape() == shape ? step.audio : Snapshot(shape), record.at("blocks"), done, lost);
        }

        if (history_) {
            history_->moveTo(number - 1);
            history_->push(std::move(step));
        } else {
            history_.emplace(std::move(step));
        }
        losses_.resize(number);
        losses_.push_back(std::move(lost));
        saved_ = false;
    }

    /// `base` with the blocks that `numbers` lists. Those that are damaged are added to `lost` instead.
    Snapshot withBlocks(const Snapshot& base, const Json& numbers, Range<double> done, std::vector<PlacedBlock>& lost) {
        require(numbers.is_array() && numbers.size() % kPlacementFields == 0);
        std::vector<PlacedBlock> placed;
        for (size_t at = 0; at < numbers.size(); at += kPlacementFields) {
            progress_.report(
                std::lerp(done.begin, done.end, static_cast<double>(at) / static_cast<double>(numbers.size())));
            PlacedBlock block{static_cast<int>(wholeIn(numbers[at], 0, base.channels() - 1)),
                              wholeIn(numbers[at + 1], 0, base.blockCount() - 1)};
            const int64_t encoding = wholeIn(numbers[at + 2], 0, static_cast<int>(BlockEncoding::Float64));
            if (encoding != 0) {
                require(numbers[at + 4].is_number_unsigned());
                const BlockAddress address{wholeIn(numbers[at + 3], 0, int64_t{1} << 60),
                                           static_cast<BlockEncoding>(encoding), numbers[at + 4].get<uint64_t>()};
                const auto known = loaded_.find(address);
                block.block = known != loaded_.end() ? known->second : loaded_[address] = load_(address);
            }
            (encoding != 0 && !block.block ? lost : placed).push_back(std::move(block));
        }
        return base.with(placed);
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
    std::vector<std::vector<PlacedBlock>> losses_; ///< for each step
};

} // namespace

NewerVersionError::NewerVersionError(int64_t version)
    : Error(Text::tr("it was saved by a newer Audio Brush, in format %1, and this one reads up to format %2")
                .with(version, kStorageVersion)) {}

std::string sealedLine(std::string_view json) {
    return sealOf(json).append(json) + '\n';
}

bool intactLine(std::string_view line) {
    return line.size() > kSealLength && line.starts_with(sealOf(line.substr(kSealLength)));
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

std::string ledgerStep(const History& history, int number, const BlockLocator& locate) {
    const Step& step = *history.steps()[number];
    const Step before = number > 0 ? *history.steps()[number - 1] : Step{};
    Json record = {{"record", "step"},
                   {"number", number},
                   {"title", step.title},
                   {"edit", step.recipeEntry},
                   {"rate", step.audio.rate()},
                   {"channels", step.audio.channels()},
                   {"frames", step.audio.frames()},
                   {"double", step.audio.shape().precision == Precision::Double}};
    if (step.labels != before.labels) {
        record["labels"] = labelsToJson(*step.labels);
    }
    if (step.templates != before.templates) {
        record["templates"] = templatesToJson(step.templates, before.templates);
    }
    if (step.encoding != before.encoding) {
        record["encoding"] = step.encoding;
    }
    const Precision precision = step.audio.shape().precision;
    const auto base = [&](bool original) { return splicedBase(history, number - 1, step, precision, original); };
    record["blocks"] = blocksToJson(step.audio, step.splices.empty() ? before.audio : base(false), locate);
    for (const Splice& splice : step.splices) {
        record["splices"].push_back({splice.gone.begin, splice.gone.end, splice.added});
    }
    if (step.source) {
        record["source"] = {step.source->step, step.source->start};
    }
    if (!step.splices.empty() && !step.original->sameState(step.audio)) {
        record["original"] = blocksToJson(*step.original, base(true), locate);
    }
    return sealedLine(jsonText(record));
}

std::string ledgerState(const Document& document, bool saved) {
    return sealedLine(jsonText({{"record", "state"},
                                {"position", document.history.position()},
                                {"view", document.view},
                                {"project", toHex(document.project.string())},
                                {"saved", saved}}));
}

LedgerContents readLedger(std::string_view text, const BlockLoader& load, Progress& progress) {
    LedgerReader reader(load, progress);
    const auto share = [&](size_t position) {
        return static_cast<double>(position) / static_cast<double>(text.size());
    };
    size_t used = 0;
    for (size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n', used)) {
        const std::string_view line = text.substr(used, end - used);
        try {
            require(intactLine(line));
            reader.read(parseJson(line.substr(kSealLength)), {share(used), share(end)});
        } catch (const BadRecord&) {
            break;
        } catch (const JsonError&) {
            break;
        } catch (const Json::exception&) {
            break;
        }
        used = end + 1;
    }
    LedgerContents contents = reader.finish(used);
    // A last line without its end is one that a crash cut short: that step was never committed.
    if (text.find('\n', used) != std::string_view::npos) {
        contents.opened.warnings.push_back(Text::tr("The history is damaged. Any steps after “%1” are lost.")
                                               .with(contents.opened.document.history.steps().back()->title));
    }
    return contents;
}

} // namespace ab
