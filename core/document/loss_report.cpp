#include "core/document/loss_report.h"

#include "core/base/text.h"

namespace ab {

std::string describeLoss(const Step& step, bool original, std::vector<PlacedBlock> lost) {
    constexpr size_t kMostNamed = 40;
    std::ranges::sort(lost, {}, [](const PlacedBlock& block) { return std::pair(block.channel, block.index); });
    const auto milliseconds = [&](int64_t index) {
        return 1000.0 * static_cast<double>(std::min(index * kBlockFrames, step.audio.frames())) / step.audio.rate();
    };
    std::vector<std::string> ranges;
    for (size_t first = 0, last = 0; first < lost.size(); first = ++last) {
        while (last + 1 < lost.size() && lost[last + 1].channel == lost[first].channel &&
               lost[last + 1].index == lost[last].index + 1) {
            ++last;
        }
        ranges.push_back(Text::tr("channel %1 from %2 to %3 s")
                             .with(lost[first].channel + 1, std::floor(milliseconds(lost[first].index)) / 1000,
                                   std::ceil(milliseconds(lost[last].index + 1)) / 1000));
    }
    if (ranges.size() > kMostNamed) {
        ranges[kMostNamed] = Text::tr("and %1 more").with(ranges.size() - kMostNamed);
        ranges.resize(kMostNamed + 1);
    }
    return original ? Text::tr("Part of the original sound is damaged and is now silent: %1.").with(listText(ranges))
                    : Text::tr("Part of the step “%1” is damaged, and sounds as it did before that step: %2.")
                          .with(step.title, listText(ranges));
}

} // namespace ab
