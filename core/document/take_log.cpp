#include "core/document/take_log.h"

#include "core/base/json.h"
#include "core/document/ledger.h"
#include "core/document/loss_report.h"

namespace ab {

std::string StoredTake::firstLine() const {
    return sealedLine(jsonText({{"record", "take"}, {"version", kTakeLogVersion}, {"title", title_}}));
}

std::string StoredTake::lineFor(const TakeGrowth& growth) {
    Json record{{"record", "sound"},
                {"encoding", growth.encoding},
                {"blocks", blocksToJson(growth.blocks, &StoredBlock::position)},
                {"labels", labelsToJson(growth.labels)}};
    record.update(shapeToJson(growth.shape));
    return sealedLine(jsonText(record));
}

std::optional<OpenedDocument> StoredTake::read(std::string_view log, const BlockLoader& load, Progress& progress) {
    std::optional<StoredTake> take;
    std::vector<PlacedBlock> lost;
    const size_t used = readSealedLines(log, [&](const Json& record, Range<double> share) {
        requireOfRecord(record.at("record") == (take ? "sound" : "take"));
        if (!take) {
            if (const int64_t version = wholeIn(record.at("version"), 1, INT32_MAX); version > kTakeLogVersion) {
                throw NewerVersionError(version, kTakeLogVersion);
            }
            take.emplace(record.at("title").get<std::string>());
            return;
        }
        Progress part(progress, share.begin, share.end);
        std::vector<PlacedBlock> unread;
        const TakeGrowth growth{shapeFromJson(record), blocksFromJson(record.at("blocks"), load, unread, part),
                                *labelsFromJson(record.at("labels")), record.at("encoding").get<std::string>()};
        const auto fits = [&](const PlacedBlock& placed) {
            return placed.channel < growth.shape.channels && placed.index * kBlockFrames < growth.shape.frames;
        };
        requireOfRecord(std::ranges::all_of(growth.blocks, fits) && std::ranges::all_of(unread, fits));
        const AudioShape& before = take->whole_.shape;
        requireOfRecord(before.frames == 0 ||
                        (growth.shape.frames >= before.frames && growth.shape.rate == before.rate &&
                         growth.shape.channels == before.channels));
        take->add(growth);
        lost.insert(lost.end(), unread.begin(), unread.end());
    });
    if (!take || take->frames() == 0) {
        return std::nullopt;
    }
    OpenedDocument opened{take->document()};
    if (!lost.empty()) {
        opened.warnings.push_back(describeLoss(opened.document.history.current(), true, lost));
    }
    if (log.find('\n', used) != std::string_view::npos) {
        opened.warnings.push_back(Text::tr("The record of the take is damaged. Any sound after %1 s is lost.")
                                      .with(std::floor(opened.document.audio().duration())));
    }
    return opened;
}

void StoredTake::add(const TakeGrowth& growth) {
    whole_.shape = growth.shape;
    whole_.encoding = growth.encoding;
    whole_.blocks.insert(whole_.blocks.end(), growth.blocks.begin(), growth.blocks.end());
    whole_.labels.insert(whole_.labels.end(), growth.labels.begin(), growth.labels.end());
}

Document StoredTake::document() const {
    return {History({title_, {}, Snapshot(whole_.shape).with(whole_.blocks), sortedLabels(whole_.labels)}),
            std::make_shared<const SourceFormat>(SourceFormat{"wav", whole_.encoding, {}})};
}

} // namespace ab
