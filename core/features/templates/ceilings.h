#pragma once

#include "core/audio/units.h"

#include <map>
#include <memory>
#include <vector>

namespace ab {

/// For each moment of a recording, the highest level against its template at which a sound could begin there, beneath
/// all that is heard. Copies share their figures.
class Ceilings {
public:
    Ceilings() = default;
    explicit Ceilings(Seconds step) : step_(step) {}

    void add(int64_t firstStep, std::vector<float> levels) {
        pieces_[firstStep] = std::make_shared<const std::vector<float>>(std::move(levels));
    }

    /// Minus infinity where nothing was searched.
    Decibels highestIn(TimeRange time) const {
        Decibels highest = -INFINITY;
        for (int64_t step = std::llround(time.begin / step_); step <= std::llround(time.end / step_); ++step) {
            if (auto piece = pieces_.upper_bound(step); piece != pieces_.begin()) {
                const auto& [first, levels] = *std::prev(piece);
                highest =
                    step - first < std::ssize(*levels) ? std::max<Decibels>(highest, (*levels)[step - first]) : highest;
            }
        }
        return highest;
    }

private:
    Seconds step_ = 1;
    std::map<int64_t, std::shared_ptr<const std::vector<float>>> pieces_;
};

} // namespace ab
