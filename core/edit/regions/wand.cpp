#include "core/edit/regions/wand.h"

#include "core/base/numbers.h"
#include "core/dsp/cells.h"

#include <opencv2/imgproc.hpp>

namespace ab {
namespace {

/// Steps on each side of the click, and cells in all. They bound the time and the memory.
constexpr int kWandSteps = 2000;
constexpr int kWandCells = 8'000'000;
/// The click moves to the loudest cell this near, as a thin line is hard to hit.
constexpr int kWandSnap = 2;
/// A harmonic is taken in if it stands, on average, this far over the gaps on both sides of it.
constexpr Decibels kHarmonicProminence = 5;
constexpr int kMostHarmonics = 40;
constexpr int kMostOvertoneNumber = 6; ///< of the partial that is clicked

cv::Mat1f wandLevels(const Snapshot& audio, const std::vector<int>& channels, const Lattice& lattice,
                     Progress& progress) {
    cv::Mat1f power(lattice.steps, lattice.frame.bins(), 0.0F);
    for (size_t i = 0; i < channels.size(); ++i) {
        progress.report(static_cast<double>(i) / static_cast<double>(channels.size()));
        power += powerOf(lattice.analyse(audio, channels[i]));
    }
    cv::log(blurred(cv::min(power, 1e20), 0.7, 0.7), power);
    return power * (10 / std::log(10.0));
}

/// The loudest bin of a sound at one step, between bins, and how many bins it covers on each side.
struct Crest {
    int step = 0;
    double bin = 0;
    double halfWidth = 0;
};

std::vector<Crest> crestsOf(const cv::Mat1f& levels, const cv::Mat1b& mask) {
    std::vector<Crest> crests;
    for (int step = 0; step < levels.rows; ++step) {
        cv::Point top;
        cv::minMaxLoc(levels.row(step), nullptr, nullptr, nullptr, &top, mask.row(step));
        if (top.x > 0 && top.x + 1 < levels.cols) {
            const float* around = &levels(step, top.x);
            const double between = vertexThrough(around[-1], around[0], around[1]).offset;
            crests.push_back({step, top.x + between, cv::countNonZero(mask.row(step)) / 2.0});
        }
    }
    return crests;
}

/// Whether there is a partial at `ratio` times the crests, in a series that is `spacing` times them apart.
bool standsOutAt(const cv::Mat1f& levels, const std::vector<Crest>& crests, double ratio, double spacing) {
    double sum = 0;
    for (const Crest& crest : crests) {
        const auto at = [&](double factor) {
            return levels(crest.step, std::min(static_cast<int>(std::lround(crest.bin * factor)), levels.cols - 1));
        };
        // Far below the crest there is only rounding, which has harmonics of its own.
        const float floor = at(1) - 80;
        sum += std::max(at(ratio), floor) - std::max({at(ratio - spacing / 2), at(ratio + spacing / 2), floor});
    }
    return sum > kHarmonicProminence * static_cast<double>(crests.size());
}

void addHarmonics(const cv::Mat1f& levels, cv::Mat1b& mask) {
    const std::vector<Crest> crests = crestsOf(levels, mask);
    int number = 1;
    for (int tried = 2; tried <= kMostOvertoneNumber; ++tried) {
        bool all = true;
        for (int lower = 1; lower < tried; ++lower) {
            all = all && standsOutAt(levels, crests, static_cast<double>(lower) / tried, 1.0 / tried);
        }
        number = all ? tried : number;
    }
    for (int harmonic = 1; harmonic <= kMostHarmonics; ++harmonic) {
        const double ratio = static_cast<double>(harmonic) / number;
        if (harmonic == number || !standsOutAt(levels, crests, ratio, 1.0 / number)) {
            continue;
        }
        for (size_t i = 0; i < crests.size(); ++i) {
            // Each step reaches to where the last one was, so that a fast glide stays one shape.
            const Crest& crest = crests[i];
            const double last = crests[i > 0 ? i - 1 : 0].bin;
            const double halfWidth = std::min(crest.halfWidth, crest.bin / number / 3);
            const Range<int> bins =
                Range<int>{static_cast<int>(std::lround(std::min(crest.bin, last) * ratio - halfWidth)),
                           static_cast<int>(std::lround(std::max(crest.bin, last) * ratio + halfWidth)) + 1}
                    .within({0, mask.cols});
            if (!bins.empty()) {
                mask.row(crest.step).colRange(bins.begin, bins.end) = 1;
            }
        }
    }
}

std::vector<Shape> shapesAround(const cv::Mat1b& mask, const Lattice& lattice) {
    // Contours run through the centres of cells. Through their corners instead, even one cell has an area.
    cv::Mat1b corners;
    cv::copyMakeBorder(mask, corners, 0, 1, 0, 1, cv::BORDER_CONSTANT);
    cv::dilate(corners, corners, cv::Mat1b(2, 2, 1));
    std::vector<std::vector<cv::Point>> contours;
    cv::findContours(corners, contours, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
    const GaborFrame& frame = lattice.frame;
    std::vector<Shape> shapes;
    for (const std::vector<cv::Point>& contour : contours) {
        std::vector<cv::Point> fewer;
        cv::approxPolyDP(contour, fewer, 0.6, true);
        std::vector<PathPoint> outline;
        for (const cv::Point& corner : fewer.size() < 3 ? contour : fewer) {
            outline.push_back({(static_cast<double>(lattice.centreOf(corner.y)) - frame.hop() / 2.0) / frame.rate(),
                               frame.frequencyOf(corner.x - 0.5)});
        }
        shapes.push_back(shapeWithin(std::move(outline)));
    }
    return shapes;
}

} // namespace

Parameters wandParameters() {
    return {{.key = "tolerance",
             .title = Text::tr("Tolerance"),
             .help = Text::tr("How much quieter than the point the selected sound may be."),
             .unit = Unit::Level,
             .minimum = 1,
             .maximum = 80,
             .fallback = 18.0},
            {.key = "harmonics",
             .title = Text::tr("Harmonics"),
             .help = Text::tr("Also select the other partials of the same note."),
             .type = Parameter::Type::Flag}};
}

std::vector<Shape> wandShapes(const Snapshot& audio, const std::vector<int>& channels, const GaborFrame& frame,
                              const PathPoint& point, TimeRange time, const Arguments& arguments, Progress& progress) {
    const FrameRange range = audio.framesIn(time);
    const int64_t clicked = std::llround(std::clamp(point.time, 0.0, audio.duration()) / frame.cell().duration);
    const StepRange steps =
        StepRange{range.begin / frame.hop(), ceilDiv(range.end, frame.hop()) + 1}
            .joined({clicked, clicked + 1})
            .within(StepRange{clicked, clicked + 1}.widened(std::min(kWandSteps, kWandCells / 2 / frame.bins())));
    const Lattice lattice{frame, steps.begin * frame.hop(), static_cast<int>(steps.size())};
    cv::Mat1f levels = wandLevels(audio, channels, lattice, progress);

    const auto bin =
        static_cast<int>(std::lround(std::clamp(point.frequency, 0.0, audio.nyquist()) / frame.cell().height));
    const cv::Rect near = cv::Rect(bin - kWandSnap, static_cast<int>(clicked - steps.begin) - kWandSnap,
                                   2 * kWandSnap + 1, 2 * kWandSnap + 1) &
                          cv::Rect({}, levels.size());
    double loudest = 0;
    cv::Point seed;
    cv::minMaxLoc(levels(near), nullptr, &loudest, nullptr, &seed);
    constexpr Decibels kDigitalSilence = -200;
    if (loudest < kDigitalSilence) {
        return {};
    }
    cv::Mat1b bordered(levels.rows + 2, levels.cols + 2, uint8_t{0});
    constexpr int kNeighbours = 8;
    constexpr Decibels kAnyLouder = 1000;
    cv::floodFill(levels, bordered, near.tl() + seed, 0, nullptr, arguments.number("tolerance"), kAnyLouder,
                  kNeighbours | cv::FLOODFILL_FIXED_RANGE | cv::FLOODFILL_MASK_ONLY);
    cv::Mat1b mask = bordered(cv::Rect({1, 1}, levels.size())).clone();
    if (arguments.flag("harmonics")) {
        addHarmonics(levels, mask);
    }
    return shapesAround(mask, lattice);
}

} // namespace ab
