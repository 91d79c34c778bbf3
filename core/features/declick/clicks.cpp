#include "core/features/declick/clicks.h"

#include "core/base/numbers.h"
#include "core/dsp/decimator.h"
#include "core/features/declick/crackle.h"
#include "core/features/declick/pop_detector.h"
#include "core/features/declick/pop_estimate.h"

namespace ab {
namespace {

/// Crackle and pops are sought near these rates, whatever the recording's, so that a model's order means one length.
constexpr double kCrackleSearchRate = 44100;
constexpr double kPopSearchRate = 15000;
/// The evidence that a pop needs at the lowest and the highest sensitivity.
constexpr Decibels kEvidenceAtMinSensitivity = 41;
constexpr Decibels kEvidenceAtMaxSensitivity = 21;
/// Pops come in company. Within this time of one that has so much to spare, others need so much less. A louder one
/// gets less credit by as much as it is louder, which spares the drums on a worn record.
constexpr Seconds kCompanyReach = 2;
constexpr Decibels kSureSurplus = 3;
constexpr Decibels kCompanyCredit = 16;
/// The tail of a pop with a lower crest is lost in the sound, and looking for it would only take some of that.
constexpr Decibels kTailCrest = 8;
/// The model under a pop spans this long, and is fitted to so much on either side. Longer ones know the bass better,
/// and cost their square.
constexpr Seconds kPopModelSpan = 0.02;
constexpr Seconds kPopModelContext = 0.08;
/// Both models expect noise with this share of the pop's power. Without it, that of a noiseless sound is so sure of
/// itself that the estimate can outgrow the pop.
constexpr double kPopModelFloor = 1e-5;
/// The order of the model with which all pops are first taken out roughly, so that none spoils another's.
constexpr int kRoughOrder = 24;
/// The band above a search is held to its level within this long on either side, as measured over the second figure.
constexpr Seconds kUpperBandContext = 0.004;
constexpr Seconds kUpperBandSmoothing = 0.0002;

/// A click, and the part of it that is sharp enough to reach above the band that was searched.
struct Found {
    Click click;
    FrameRange body;
};

FrameRange spanOf(const Click& click) {
    return {click.start, click.start + std::ssize(click.samples)};
}

template <typename Real>
void addClick(const Click& click, double gain, std::vector<Real>& samples, Frames origin) {
    for (Frames at = click.start - origin; const double sample : click.samples) {
        samples[at++] += static_cast<Real>(gain * sample);
    }
}

Decimator decimatorTowards(double wanted, int rate) {
    return Decimator(std::max(static_cast<int>(std::lround(rate / wanted)), 1));
}

FrameRange divided(FrameRange frames, int factor) {
    return {floorDiv(frames.begin, factor), ceilDiv(frames.end, factor)};
}

/// Some of a channel at one rate.
struct Waveform {
    std::vector<float> samples;
    Frames origin = 0;
    int rate = 0;

    Waveform down(const Decimator& decimator) const {
        return {decimator.down(samples), origin / decimator.factor(), rate / decimator.factor()};
    }
    Range<int> local(FrameRange frames) const {
        return {static_cast<int>(frames.begin - origin), static_cast<int>(frames.end - origin)};
    }
};

/// A channel, and the two steps down from its rate.
struct Source {
    const Snapshot& audio;
    int channel;
    Decimator toBase = decimatorTowards(kCrackleSearchRate, audio.rate());
    Decimator toLow = decimatorTowards(kPopSearchRate, audio.rate() / toBase.factor());

    int factor() const { return toBase.factor() * toLow.factor(); }
    Frames framesOf(Seconds time) const { return std::llround(time * audio.rate()); }
    /// The cut at either end of the recording is no click.
    FrameRange inner() const { return audio.whole().widened(-framesOf(0.001)); }

    /// `range`, and all that the pops in it need.
    Waveform around(FrameRange range) const {
        const FrameRange low = divided(range.widened(framesOf(kPopContext + kLongestThump)), factor());
        Waveform full{std::vector<float>(low.size() * factor()), low.begin * factor(), audio.rate()};
        audio.read(channel, full.origin, std::span(full.samples));
        return full;
    }

    std::vector<PopSuspect> suspectsIn(const Waveform& low, FrameRange range, const ClickSearch& search,
                                       Decibels least) const {
        std::vector<PopSuspect> suspects = popSuspectsIn(low.samples, low.origin, low.rate, search, least);
        std::erase_if(suspects, [&](const PopSuspect& one) {
            return divided(range, factor()).within(one.body).empty() || !divided(inner(), factor()).covers(one.body);
        });
        return suspects;
    }
};

/// Decides which suspects in a range are pops. It looks beyond the range for their company only if it must.
class PopJury {
public:
    PopJury(const Source& source, FrameRange range, const ClickSearch& search)
        : source_(source), range_(range), search_(search),
          needed_(std::lerp(kEvidenceAtMinSensitivity, kEvidenceAtMaxSensitivity, search.sensitivity)) {}

    struct Verdict {
        FrameRange body;
        PopExtent extent;
    };

    std::vector<Verdict> popsIn(const Waveform& low) {
        const std::vector<PopSuspect> suspects = source_.suspectsIn(low, range_, search_, needed_ - kCompanyCredit);
        std::ranges::copy_if(suspects, std::back_inserter(sure_),
                             [this](const PopSuspect& one) { return one.evidence > needed_ + kSureSurplus; });
        std::vector<Verdict> pops;
        for (const PopSuspect& one : suspects) {
            if (one.evidence > needed_ || (one.evidence > needed_ - kCompanyCredit && hasCompany(one))) {
                pops.push_back({one.body, one.crest > kTailCrest ? PopExtent::WithTail : PopExtent::Body});
            } else if (one.mouthEvidence > needed_) {
                pops.push_back({one.body, PopExtent::UpperBand});
            }
        }
        return pops;
    }

private:
    bool hasCompany(const PopSuspect& suspect) {
        const Frames reach = source_.framesOf(kCompanyReach);
        const FrameRange near = suspect.body.widened(reach / source_.factor());
        const auto isNear = [&](const PopSuspect& one) {
            return near.contains(one.body.begin) &&
                   suspect.evidence + kCompanyCredit - std::max(suspect.peak - one.peak, 0.0) > needed_;
        };
        for (const int side : {0, 1}) {
            const FrameRange beyond = source_.inner().within(side == 0 ? FrameRange{range_.begin - reach, range_.begin}
                                                                       : FrameRange{range_.end, range_.end + reach});
            if (!searched_[side] && !divided(beyond, source_.factor()).within(near).empty() &&
                std::ranges::none_of(sure_, isNear)) {
                searched_[side] = true;
                const Waveform low = source_.around(beyond).down(source_.toBase).down(source_.toLow);
                std::ranges::copy(source_.suspectsIn(low, beyond, search_, needed_ + kSureSurplus),
                                  std::back_inserter(sure_));
            }
        }
        return std::ranges::any_of(sure_, isNear);
    }

    const Source& source_;
    FrameRange range_;
    ClickSearch search_;
    Decibels needed_;
    std::vector<PopSuspect> sure_;
    std::array<bool, 2> searched_{};
};

std::vector<Found> popsIn(Waveform low, PopJury jury) {
    const int rate = low.rate;
    const Frames origin = low.origin;
    const auto context = static_cast<int>(kPopModelContext * rate);
    std::vector<double> clean(low.samples.begin(), low.samples.end());
    const std::span<const double> all(clean);
    std::vector<Found> pops;
    std::vector<PopExtent> extents;
    std::vector<double> floors;
    // A pop between two louder ones shows only when they are gone.
    for (int look = 0; look < 2 && (look == 0 || !pops.empty()); ++look) {
        for (const PopJury::Verdict& verdict : jury.popsIn(low)) {
            const FrameRange span = verdict.body;
            if (std::ranges::all_of(pops, [span](const Found& pop) { return pop.body.within(span).empty(); })) {
                const Range<int> body = low.local(span);
                floors.push_back(kPopModelFloor * energyOf(all.subspan(body.begin, body.size())) / body.size());
                const Autoregression model =
                    fitBurg({all.first(body.begin).last(context / 2), all.subspan(body.end, context / 2)}, kRoughOrder,
                            floors.back());
                pops.push_back({{span.begin, estimatePop(all, body, model, rate, PopExtent::Body)}, span});
                extents.push_back(verdict.extent);
                addClick(pops.back().click, -1, clean, origin);
                addClick(pops.back().click, -1, low.samples, origin);
            }
        }
    }
    for (size_t i = 0; i < pops.size(); ++i) {
        const Range<int> body = low.local(pops[i].body);
        std::vector sound{all.subspan(body.begin - context, body.size() + 2 * context)};
        if (extents[i] == PopExtent::WithTail && thumpFollows(all, body, rate)) {
            // A model that has heard a thump spares it, so this one is fitted to the sound before and beyond.
            extents[i] = PopExtent::WithThump;
            sound = {all.first(body.begin).last(context),
                     all.subspan(body.end + static_cast<int>(kLongestThump * rate), context)};
        }
        const Autoregression model = fitBurg(sound, static_cast<int>(kPopModelSpan * rate), floors[i]);
        addClick(pops[i].click, 1, clean, origin);
        pops[i].click.samples = estimatePop(all, body, model, rate, extents[i]);
        addClick(pops[i].click, -1, clean, origin);
    }
    std::erase_if(pops, [](const Found& pop) { return pop.click.samples.empty(); });
    return pops;
}

/// What was `found` at the low rate, at that of `sound`. It gains what the band between has in excess in its body.
Found atFullRate(const Found& found, const Decimator& decimator, const Waveform& sound) {
    const int factor = decimator.factor();
    if (factor == 1) {
        return found;
    }
    std::vector<float> low(found.click.samples.size() + 2 * decimator.reach());
    addClick(found.click, 1, low, found.click.start - decimator.reach());
    const std::vector<float> raised = decimator.up(low);
    Found full{{(found.click.start - decimator.reach()) * factor, {raised.begin(), raised.end()}},
               {found.body.begin * factor, found.body.end * factor}};

    const Frames context = ceilDiv(std::llround(kUpperBandContext * sound.rate), factor) * factor;
    const Frames edge = Frames{2} * decimator.reach() * factor;
    const FrameRange seen = full.body.widened(context + edge);
    const auto heard = std::span(sound.samples).subspan(seen.begin - sound.origin, seen.size());
    std::vector<float> upper = decimator.up(decimator.down(heard));
    std::ranges::transform(heard, upper, upper.begin(), std::minus());
    const auto powerIn = [&](FrameRange part) {
        return energyOf(std::span(upper).subspan(part.begin - seen.begin, part.size())) /
               static_cast<double>(part.size());
    };
    const double usual = std::min(powerIn({full.body.begin - context, full.body.begin}),
                                  powerIn({full.body.end, full.body.end + context}));
    const Frames smoothing = std::llround(kUpperBandSmoothing * sound.rate / 2);
    for (Frames at = full.body.begin; at < full.body.end; ++at) {
        const double power = powerIn(FrameRange{at, at + 1}.widened(smoothing));
        const double kept = power > 2 * usual ? 2 * usual / power : 1;
        full.click.samples[at - full.click.start] += (1 - kept) * upper[at - seen.begin];
    }
    return full;
}

/// Adds `click` to the pop whose body it touches, which it is the rest of, or else to the list.
void join(Click click, std::vector<Found>& found, size_t pops) {
    const FrameRange span = spanOf(click);
    for (Found& pop : std::span(found).first(pops)) {
        if (!pop.body.within(span).empty()) {
            const FrameRange both = span.joined(spanOf(pop.click));
            Click sum{both.begin, std::vector<double>(both.size())};
            addClick(pop.click, 1, sum.samples, sum.start);
            addClick(click, 1, sum.samples, sum.start);
            pop = {std::move(sum), pop.body.joined(span)};
            return;
        }
    }
    found.push_back({std::move(click), span});
}

} // namespace

std::vector<Click> findClicks(const Snapshot& audio, int channel, FrameRange range, const ClickSearch& search) {
    const Source source{audio, channel};
    // Pops are taken out wherever the search for crackle looks.
    const FrameRange searched = range.widened(source.framesOf(kCrackleContext));
    const Waveform full = source.around(searched);
    Waveform base = full.down(source.toBase);
    std::vector<Found> found = popsIn(base.down(source.toLow), {source, searched, search});
    for (Found& pop : found) {
        pop = atFullRate(pop, source.toLow, base);
        addClick(pop.click, -1, base.samples, base.origin);
    }
    const size_t pops = found.size();
    const int factor = source.toBase.factor();
    for (Click& click : findCrackle(base.samples, base.origin, base.rate,
                                    divided(range, factor).widened(source.toBase.reach()), search)) {
        if (divided(source.inner(), factor).covers(spanOf(click))) {
            join(std::move(click), found, pops);
        }
    }

    std::vector<Click> clicks;
    for (const Found& one : found) {
        Click click = atFullRate(one, source.toBase, full).click;
        click.samples.resize(std::min(std::ssize(click.samples), audio.frames() - click.start));
        if (!spanOf(click).within(range).empty()) {
            clicks.push_back(std::move(click));
        }
    }
    std::ranges::stable_sort(clicks, {}, &Click::start);
    return clicks;
}

} // namespace ab
