#pragma once

#include "core/audio/block_store.h"
#include "core/base/json_fwd.h"
#include "core/base/progress.h"
#include "core/document/step.h"

#include <functional>

/// One step's change as the JSON that a ledger holds.
namespace ab {

struct BlockAddress {
    int64_t position = 0;
    BlockEncoding encoding = BlockEncoding::Int16;
    uint64_t checksum = 0;

    auto operator<=>(const BlockAddress&) const = default;
};

/// Tells where the bytes of a block are, or will be.
using BlockLocator = std::function<int64_t(const StoredBlock&)>;
/// Gives the block at an address, or null if it is damaged.
using BlockLoader = std::function<BlockPtr(const BlockAddress&)>;

/// A line whose checksum holds but whose content cannot be.
class BadRecord : public std::exception {};

/// Both throw `BadRecord`.
void requireOfRecord(bool condition);
int64_t wholeIn(const Json& json, int64_t lowest, int64_t highest);

Json labelsToJson(const std::vector<Label>& labels);
Labels labelsFromJson(const Json& list);

/// Five numbers to a block. Those that are damaged are left out, and added to `lost`.
Json blocksToJson(const std::vector<PlacedBlock>& blocks, const BlockLocator& locate);
std::vector<PlacedBlock> blocksFromJson(const Json& numbers, const BlockLoader& load, std::vector<PlacedBlock>& lost,
                                        Progress& progress);

/// The fields "rate", "channels", "frames" and "double".
Json shapeToJson(const AudioShape& shape);
AudioShape shapeFromJson(const Json& record);

/// A template that `known` has too is written as its index there.
Json changeToJson(const StepChange& change, const std::vector<Clip>& known, const BlockLocator& locate);

/// Blocks that are damaged are left out of the change, and added to `lost`.
StepChange changeFromJson(const Json& record, const std::vector<Clip>& known, const BlockLoader& load,
                          std::vector<PlacedBlock>& lost, Progress& progress);

} // namespace ab
