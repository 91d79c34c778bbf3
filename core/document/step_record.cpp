#include "core/document/step_record.h"

#include "core/base/json.h"
#include "core/base/limits.h"
#include "core/edit/clip_format.h"
#include "core/edit/song.h"

namespace ab {
namespace {

constexpr size_t kPlacementFields = 5;
constexpr Frames kFarthestFrame = Frames{1} << 50;
constexpr std::array kStepStates{StepState::On, StepState::Off, StepState::Skipped, StepState::Idle};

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

std::vector<Splice> splicesFromJson(const Json& list) {
    constexpr size_t kMostSplices = 8;
    requireOfRecord(list.is_array() && !list.empty() && list.size() <= kMostSplices);
    std::vector<Splice> splices;
    for (const Json& numbers : list) {
        const Frames from = wholeIn(numbers.at(0), 0, kFarthestFrame);
        splices.push_back({{from, wholeIn(numbers.at(1), from, kFarthestFrame)},
                           wholeIn(numbers.at(2), 0, splices.size() + 1 == list.size() ? kFarthestFrame : 0)});
    }
    return splices;
}

Json runsToJson(const Provenance& runs) {
    Json list = Json::array();
    for (const Run& run : runs) {
        list.push_back({run.origin, run.start, run.place.begin, run.place.end});
    }
    return list;
}

Provenance runsFromJson(const Json& list) {
    Provenance runs;
    for (const Json& numbers : list) {
        const auto frame = [&](int index) { return wholeIn(numbers.at(index), -kFarthestFrame, kFarthestFrame); };
        requireOfRecord(numbers.at(0).is_number_unsigned());
        runs.push_back({numbers.at(0).get<uint64_t>(), frame(1), {frame(2), frame(3)}});
    }
    return runs;
}

Json standingToJson(const Standing& standing, const BlockLocator& locate) {
    Json record = {{"id", standing.id}};
    if (standing.state != StepState::On) {
        record.update({{"state", nameOf(standing.state)}, {"reason", standing.reason}});
    }
    if (standing.named) {
        record["named"] = true;
    }
    if (const std::optional<Reliance>& reliance = standing.reliance) {
        record["reads"] = {reliance->blocks.begin, reliance->blocks.end, reliance->earlierSteps};
    }
    if (const Aim* aim = standing.aim.get()) {
        record["aim"] = {{"edit", aim->entry},
                         {"place", runsToJson(aim->place)},
                         {"reference", aim->reference},
                         {"source", runsToJson(aim->source)},
                         {"added", labelsToJson(aim->added)},
                         {"removed", labelsToJson(aim->removed)}};
    }
    if (const Song* copy = standing.copy.get()) {
        record["copy"] = shapeToJson(copy->audio.shape());
        record["copy"].update({{"name", copy->name},
                               {"encoding", copy->encoding},
                               {"labels", labelsToJson(copy->labels)},
                               {"blocks", blocksToJson(copy->audio.changesSince({}), locate)}});
    }
    return record;
}

Standing standingFromJson(const Json& record, const BlockLoader& load, Progress& progress) {
    const auto small = [](const Json& json, int lowest) { return static_cast<int>(wholeIn(json, lowest, 1 << 30)); };
    Standing standing{small(record.at(record.contains("id") ? "id" : "number"), 0)};
    const auto* state = std::ranges::find_if(
        kStepStates, [name = record.value("state", "on")](StepState own) { return name == nameOf(own); });
    requireOfRecord(state != kStepStates.end());
    standing.state = *state;
    standing.reason = record.value("reason", "");
    standing.named = record.value("named", false);
    if (record.contains("reads")) {
        const Json& reads = record.at("reads");
        standing.reliance = {{small(reads.at(0), 0), small(reads.at(1), 0)}, reads.at(2).get<bool>()};
    }
    if (record.contains("aim")) {
        const Json& aim = record.at("aim");
        standing.aim = std::make_shared<const Aim>(
            Aim{aim.at("edit").get<std::string>(), runsFromJson(aim.at("place")), small(aim.at("reference"), -1),
                runsFromJson(aim.at("source")), *labelsFromJson(aim.at("added")), *labelsFromJson(aim.at("removed"))});
    }
    if (record.contains("copy")) {
        const Json& copy = record.at("copy");
        const Snapshot silence(shapeFromJson(copy));
        std::vector<PlacedBlock> lost;
        const std::vector<PlacedBlock> blocks = blocksFromJson(copy.at("blocks"), load, lost, progress);
        if (lost.empty()) { // otherwise the step keeps its result, and cannot be run again
            standing.copy = std::make_shared<const Song>(
                Song{copy.at("name").get<std::string>(), withFitting(silence, blocks),
                     *labelsFromJson(copy.at("labels")), copy.at("encoding").get<std::string>()});
        }
    }
    return standing;
}

} // namespace

void requireOfRecord(bool condition) {
    if (!condition) {
        throw BadRecord();
    }
}

int64_t wholeIn(const Json& json, int64_t lowest, int64_t highest) {
    requireOfRecord(json.is_number_integer() && json.get<int64_t>() >= lowest && json.get<int64_t>() <= highest);
    return json.get<int64_t>();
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

Json blocksToJson(const std::vector<PlacedBlock>& blocks, const BlockLocator& locate) {
    Json numbers = Json::array();
    for (const PlacedBlock& placed : blocks) {
        const StoredBlock* block = placed.block ? &dynamic_cast<const StoredBlock&>(*placed.block) : nullptr;
        numbers.push_back(placed.channel);
        numbers.push_back(placed.index);
        numbers.push_back(block != nullptr ? static_cast<int>(block->encoding()) : 0);
        numbers.push_back(block != nullptr ? locate(*block) : 0);
        numbers.push_back(block != nullptr ? block->summary().key : 0);
    }
    return numbers;
}

std::vector<PlacedBlock> blocksFromJson(const Json& numbers, const BlockLoader& load, std::vector<PlacedBlock>& lost,
                                        Progress& progress) {
    requireOfRecord(numbers.is_array() && numbers.size() % kPlacementFields == 0);
    std::vector<PlacedBlock> placed;
    for (size_t at = 0; at < numbers.size(); at += kPlacementFields) {
        progress.report(static_cast<double>(at) / static_cast<double>(numbers.size()));
        PlacedBlock block{static_cast<int>(wholeIn(numbers[at], 0, limits::kMaxChannels - 1)),
                          wholeIn(numbers[at + 1], 0, kFarthestFrame / kBlockFrames)};
        const int64_t encoding = wholeIn(numbers[at + 2], 0, static_cast<int>(BlockEncoding::Float64));
        if (encoding != 0) {
            requireOfRecord(numbers[at + 4].is_number_unsigned());
            block.block = load({wholeIn(numbers[at + 3], 0, int64_t{1} << 60), static_cast<BlockEncoding>(encoding),
                                numbers[at + 4].get<uint64_t>()});
        }
        (encoding != 0 && !block.block ? lost : placed).push_back(std::move(block));
    }
    return placed;
}

Json shapeToJson(const AudioShape& shape) {
    return {{"rate", shape.rate},
            {"channels", shape.channels},
            {"frames", shape.frames},
            {"double", shape.precision == Precision::Double}};
}

AudioShape shapeFromJson(const Json& record) {
    const AudioShape shape{static_cast<int>(wholeIn(record.at("rate"), 1, INT32_MAX)),
                           static_cast<int>(wholeIn(record.at("channels"), 1, INT32_MAX)),
                           wholeIn(record.at("frames"), 1, INT64_MAX),
                           record.at("double").get<bool>() ? Precision::Double : Precision::Single};
    checkLimits(shape);
    return shape;
}

Json changeToJson(const StepChange& change, const std::vector<Clip>& known, const BlockLocator& locate) {
    Json record = {{"title", change.title}, {"edit", change.recipeEntry}};
    if (change.shape) {
        record.update(shapeToJson(*change.shape));
    }
    if (change.labels) {
        record["labels"] = labelsToJson(*change.labels);
    }
    if (change.templates) {
        record["templates"] = templatesToJson(*change.templates, known);
    }
    if (change.encoding) {
        record["encoding"] = *change.encoding;
    }
    record["blocks"] = blocksToJson(change.blocks, locate);
    for (const Splice& splice : change.splices) {
        record["splices"].push_back({splice.gone.begin, splice.gone.end, splice.added});
    }
    if (change.source) {
        record["source"] = {change.source->step, change.source->start};
    }
    if (change.original) {
        record["original"] = blocksToJson(*change.original, locate);
    }
    record.update(standingToJson(change.standing, locate));
    return record;
}

StepChange changeFromJson(const Json& record, const std::vector<Clip>& known, const BlockLoader& load,
                          std::vector<PlacedBlock>& lost, Progress& progress) {
    Progress unseen = progress.unseen();
    StepChange change{record.at("title").get<std::string>(), record.at("edit").get<std::string>(),
                      standingFromJson(record, load, unseen)};
    if (record.contains("frames")) {
        change.shape = shapeFromJson(record);
    }
    change.labels = record.contains("labels") ? labelsFromJson(record.at("labels")) : nullptr;
    if (record.contains("templates")) {
        change.templates = templatesFromJson(record.at("templates"), known);
    }
    if (record.contains("encoding")) {
        change.encoding = record.at("encoding").get<std::string>();
    }
    if (record.contains("splices") || record.contains("splice")) {
        change.splices =
            splicesFromJson(record.contains("splice") ? Json::array({record.at("splice")}) : record.at("splices"));
    }
    if (record.contains("source")) {
        change.source = {static_cast<int>(wholeIn(record.at("source").at(0), 0, INT32_MAX)),
                         wholeIn(record.at("source").at(1), 0, kFarthestFrame)};
    }
    change.blocks = blocksFromJson(record.at("blocks"), load, lost, progress);
    if (std::vector<PlacedBlock> lostToComparison; record.contains("original")) {
        change.original = blocksFromJson(record.at("original"), load, lostToComparison, unseen);
    }
    return change;
}

} // namespace ab
