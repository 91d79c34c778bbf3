#include "core/features/declick/declick.h"

#include "core/audio/rewrite.h"
#include "core/base/json.h"
#include "core/edit/region_arguments.h"
#include "core/edit/repair_under.h"
#include "core/features/declick/clicks.h"

#include <mutex>

namespace ab {
namespace {

/// Those that the result lists one by one; an hour of crackle has a million.
constexpr size_t kMostListedClicks = 100000;

struct ClickMark {
    FrameRange span;
    int channel = 0;
    float peak = 0;
};

/// Whether the selection covers any frequency at that moment.
bool selectedAt(const Selection& selection, Seconds time, const std::vector<Hertz>& frequencies, const Cell& cell) {
    std::vector<float> weights(frequencies.size());
    selection.weigh(time, frequencies, cell, weights);
    return std::ranges::max(weights) >= 0.5F;
}

Outcome declick(const Arguments& arguments, const EditContext& context) {
    const Snapshot& audio = context.audio;
    const ClickSearch search{arguments.number("sensitivity"), arguments.number("longest"), arguments.flag("mouth")};
    const Selection selection = selectionOf(arguments, audio);
    std::vector<Hertz> frequencies(128);
    const Cell cell{1.0 / audio.rate(), audio.nyquist() / static_cast<double>(frequencies.size())};
    std::ranges::generate(frequencies, [&, bin = 0.5]() mutable { return cell.height * bin++; });

    std::mutex guard;
    auto marks = std::make_shared<std::vector<ClickMark>>();
    const auto subtractClicks = [&](int channel, FrameRange piece, std::span<double> samples) {
        for (const Click& click : findClicks(audio, channel, piece, search)) {
            if (!selectedAt(selection, static_cast<Seconds>(click.start) / audio.rate(), frequencies, cell)) {
                continue;
            }
            ClickMark mark{{click.start, click.start + std::ssize(click.samples)}, channel};
            for (Frames at = mark.span.begin; at < mark.span.end; ++at) {
                mark.peak = std::max(mark.peak, static_cast<float>(std::abs(click.samples[at - click.start])));
                if (piece.contains(at)) {
                    samples[at - piece.begin] -= click.samples[at - click.start];
                }
            }
            if (piece.contains(click.start)) {
                const std::scoped_lock lock(guard);
                marks->push_back(mark);
            }
        }
    };
    const Repair repair = [&](FrameRange range, const std::vector<int>& channels, BlockStore& store,
                              Progress& progress) {
        return rewrite(audio, channels, range, 8 * kBlockFrames, subtractClicks, store, progress);
    };
    Snapshot repaired = repairUnder(repair, arguments, context);

    std::ranges::sort(*marks, {}, [](const ClickMark& mark) { return std::pair(mark.span.begin, mark.channel); });
    std::vector<Mark> shown(marks->size());
    std::ranges::transform(*marks, shown.begin(), [&](const ClickMark& mark) {
        return Mark{static_cast<Seconds>(mark.span.begin) / audio.rate(), mark.channel};
    });
    return {std::move(repaired),
            marks->empty() ? Text::tr("No clicks were found.").str()
                           : Text::tr("Clicks found: %1.").with(marks->size()),
            [marks, rate = static_cast<double>(audio.rate())](Json& result) {
                result["click_count"] = marks->size();
                Json& list = result["clicks"] = Json::array();
                for (const ClickMark& mark : std::span(*marks).first(std::min(marks->size(), kMostListedClicks))) {
                    list.push_back({{"from", static_cast<double>(mark.span.begin) / rate},
                                    {"to", static_cast<double>(mark.span.end) / rate},
                                    {"channel", mark.channel + 1},
                                    {"db", std::round(10 * decibelsOf(mark.peak + 1e-15)) / 10}});
                }
            },
            std::move(shown)};
}

} // namespace

EditKind declickKind() {
    const ClickSearch usual;
    const Parameters own = {
        {"sensitivity", Text::tr("Sensitivity"), Text::tr("Higher finds fainter crackle, and may blunt sharp sounds."),
         Parameter::Type::Number, Unit::Share, 0, 1, usual.sensitivity},
        {"longest", Text::tr("Longest"), Text::tr("Anything longer is taken for part of the sound."),
         Parameter::Type::Number, Unit::Time, 0.001, 0.01, usual.longest},
        {.key = "mouth",
         .title = Text::tr("Mouth clicks"),
         .help = Text::tr("Also take the faint smacks of lips and tongue. It may soften some consonants."),
         .type = Parameter::Type::Flag}};
    return {"declick",
            Text::tr("Declick"),
            Text::tr("Finds and heals clicks and crackle."),
            own + selectionParameters() + Parameters{regionBandParameter()},
            declick,
            {},
            withBandNamed,
            [](const Arguments& arguments, const Snapshot& audio, const Snapshot&) {
                constexpr Seconds kSearchedAround = 1;
                return spreadUnder(arguments, audio, spreadOfPieces(audio, 8 * kBlockFrames) + kSearchedAround);
            }};
}

} // namespace ab
