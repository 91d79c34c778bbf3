#include "core/dsp/periodicity.h"

#include "core/dsp/linear_systems.h"

#include <algorithm>
#include <cmath>

namespace ab {

double periodicityOf(std::span<const double> values, Seconds step, TimeRange lags) {
    const auto indexOf = [&](Seconds lag) { return std::min<size_t>(std::llround(lag / step), values.size()); };
    const auto productAt = [&](size_t lag) {
        return dotProduct(values.data(), values.data() + lag, values.size() - lag);
    };
    double highest = 0;
    for (size_t lag = indexOf(lags.begin); lag < indexOf(lags.end); ++lag) {
        highest = std::max(highest, productAt(lag));
    }
    return highest > 0 ? highest / productAt(0) : 0;
}

} // namespace ab
