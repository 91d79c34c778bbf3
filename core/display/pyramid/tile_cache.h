#pragma once

#include "core/display/pyramid/tile.h"

#include <list>
#include <unordered_map>

namespace ab {

using TilePtr = std::shared_ptr<const Tile>;

/// Tiles by `TilePlace::contentKey`, so that an edit invalidates only what it touched and undo finds the old picture.
/// Not thread-safe.
class TileCache {
public:
    /// Null if it is not here. Finding a tile counts as using it.
    TilePtr find(uint64_t key) {
        const auto found = byKey_.find(key);
        if (found == byKey_.end()) {
            return nullptr;
        }
        recent_.splice(recent_.begin(), recent_, found->second);
        return found->second->second;
    }

    /// Drops the longest unused until the rest fit in `budget` bytes.
    void insert(uint64_t key, const TilePtr& tile, size_t budget) {
        if (!byKey_.contains(key)) {
            byKey_[key] = recent_.emplace(recent_.begin(), key, tile);
            bytes_ += bytesOf(tile->place);
        }
        while (bytes_ > budget) {
            bytes_ -= bytesOf(recent_.back().second->place);
            byKey_.erase(recent_.back().first);
            recent_.pop_back();
        }
    }

    /// Those of one channel, the last used first.
    std::vector<TilePtr> tilesOf(int channel) const {
        std::vector<TilePtr> tiles;
        for (const auto& [key, tile] : recent_) {
            if (tile->place.channel == channel) {
                tiles.push_back(tile);
            }
        }
        return tiles;
    }

    static size_t bytesOf(const TilePlace& place) {
        return (kTileColumns + 1) * (place.rows.size() * sizeof(Shade) + sizeof(uint64_t));
    }

private:
    using Entries = std::list<std::pair<uint64_t, TilePtr>>;

    Entries recent_;
    std::unordered_map<uint64_t, Entries::iterator> byKey_;
    size_t bytes_ = 0;
};

} // namespace ab
