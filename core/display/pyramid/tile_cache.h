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
        return latest_[found->second->second->place.key()] = found->second->second;
    }

    /// The last used of the tiles at `place`, whatever their content, or null.
    TilePtr latestAt(const TilePlace& place) const {
        const auto found = latest_.find(place.key());
        return found == latest_.end() ? nullptr : found->second;
    }

    /// Drops the longest unused until the rest fit in `budget` bytes.
    void insert(uint64_t key, const TilePtr& tile, size_t budget) {
        if (!byKey_.contains(key)) {
            byKey_[key] = recent_.emplace(recent_.begin(), key, tile);
            bytes_ += bytesOf(tile->place);
            latest_[tile->place.key()] = tile;
        }
        while (bytes_ > budget) {
            bytes_ -= bytesOf(recent_.back().second->place);
            if (latestAt(recent_.back().second->place) == recent_.back().second) {
                latest_.erase(recent_.back().second->place.key());
            }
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
    std::unordered_map<uint64_t, TilePtr> latest_; ///< by `TilePlace::key`
    size_t bytes_ = 0;
};

} // namespace ab
