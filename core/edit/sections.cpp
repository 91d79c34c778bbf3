#include "core/edit/sections.h"

#include "core/audio/rewrite.h"
#include "core/audio/watch.h"
#include "core/dsp/pieces.h"

#include <map>

namespace ab {
namespace {

constexpr Seconds kSectionLength = 16;
/// Before the own rows there is always this much, for what still sounds from there.
constexpr Seconds kSectionLead = 0.7;
constexpr size_t kMostSectionChannels = 8;
/// So many rows are transformed by one task.
constexpr int kRowsAtOnce = 128;

/// The change from `before` to the own rows of `after`, from the start of the first own window on.
std::vector<float> changeIn(const Section& after, size_t channel, const Coefficients& before) {
    TightFrame frame(after.hop);
    std::vector<float> change(static_cast<size_t>(after.own.size() + 3) * after.hop);
    for (int row = after.own.begin; row < after.own.end; ++row) {
        if (!std::ranges::equal(after.spectra[channel][row], before[row])) {
            std::ranges::transform(after.spectra[channel][row], before[row], frame.spectrum().begin(), std::minus());
            frame.add(row - after.own.begin, 1, change, 0);
        }
    }
    return change;
}

} // namespace

std::vector<float> Section::powersIn(Range<int> band) const {
    std::vector<float> powers(rows());
    for (const Coefficients& channel : spectra) {
        for (int row = 0; row < rows(); ++row) {
            for (const std::complex<float> cell : channel[row].subspan(band.begin, band.size())) {
                powers[row] += std::norm(cell);
            }
        }
    }
    return powers;
}

Section sectionOf(const Snapshot& audio, const std::vector<int>& channels, Range<int64_t> steps, int hop,
                  Progress& progress) {
    const TightFrame shape(hop);
    const Range<int64_t> all = shape.stepsOver(audio.whole());
    const auto stepsIn = [&](Seconds length) { return static_cast<int64_t>(length * audio.rate() / hop); };
    Range<int64_t> seen = steps.widened(std::max((stepsIn(kSectionLength) - steps.size()) / 2, stepsIn(kSectionLead)));
    seen = Range<int64_t>{seen.begin - std::max<int64_t>(seen.end - all.end, 0),
                          seen.end + std::max<int64_t>(all.begin - seen.begin, 0)}
               .within(all);
    Section section{std::vector(channels.size(), Coefficients(static_cast<int>(seen.size()), shape.bins())),
                    {static_cast<int>(steps.begin - seen.begin), static_cast<int>(steps.end - seen.begin)},
                    seen.begin,
                    hop,
                    audio.rate()};
    const Pieces pieces = fixedPieces(seen, kRowsAtOnce);
    parallelFor(std::ssize(pieces) * std::ssize(channels), progress, [&](int64_t task) {
        const Range<int64_t> piece = pieces[task / std::ssize(channels)];
        const size_t channel = task % channels.size();
        TightFrame frame(hop);
        std::vector<float> samples((piece.size() + 3) * hop);
        audio.read(channels[channel], piece.begin * hop, std::span(samples));
        for (int64_t step = piece.begin; step < piece.end; ++step) {
            std::ranges::copy(frame.analyse(step, samples, piece.begin * hop),
                              section.spectra[channel][static_cast<int>(step - seen.begin)].begin());
        }
    });
    return section;
}

Snapshot changedInSections(const Snapshot& audio, const std::vector<int>& channels, FrameRange range, Seconds window,
                           const std::function<void(Section&, Progress&)>& change, BlockStore& store,
                           Progress& progress) {
    const TightFrame shape(audio.rate(), window);
    const int hop = shape.hop();
    const Pieces sections = evenPieces(shape.stepsOver(range.within(audio.whole())),
                                       static_cast<int64_t>(kSectionLength * audio.rate() / hop));
    const Pieces groups = evenPieces({0, std::ssize(channels)}, kMostSectionChannels);
    Snapshot result = audio;
    Progress unseen = progress.unseen();
    for (size_t task = 0; task < sections.size() * groups.size(); ++task) {
        progress.report(static_cast<double>(task) / static_cast<double>(sections.size() * groups.size()));
        const Range<int64_t> steps = sections[task / groups.size()];
        const FrameRange reach{steps.begin * hop, (steps.end + 3) * hop};
        if (!isNeeded(audio, reach)) {
            continue;
        }
        const std::vector group(channels.begin() + groups[task % groups.size()].begin,
                                channels.begin() + groups[task % groups.size()].end);
        Section section = sectionOf(audio, group, steps, hop, unseen);
        const std::vector<Coefficients> before = section.spectra;
        change(section, unseen);
        std::map<int, std::vector<float>> changes;
        std::ranges::for_each(group, [&](int channel) { changes[channel]; });
        parallelFor(std::ssize(group), unseen,
                    [&](int64_t i) { changes.at(group[i]) = changeIn(section, i, before[i]); });
        const auto add = [&](int channel, FrameRange piece, std::span<double> samples) {
            std::transform(samples.begin(), samples.end(), changes.at(channel).begin() + (piece.begin - reach.begin),
                           samples.begin(), std::plus());
        };
        result = rewrite(result, group, reach.within(range), 8 * kBlockFrames, add, store, unseen);
    }
    return result;
}

Seconds spreadOfSections(const Snapshot& audio, Seconds window) {
    return kSectionLength + 2 * kSectionLead +
           static_cast<Seconds>(TightFrame(audio.rate(), window).size()) / audio.rate();
}

} // namespace ab
