#include "core/features/templates/match_remover.h"

#include "core/audio/rewrite.h"
#include "core/base/numbers.h"
#include "core/dsp/pieces.h"
#include "core/edit/operations/layers.h"
#include "core/features/lift/lifting.h"
#include "core/features/templates/candidate.h"

namespace ab {
namespace {

/// More matches make a steadier model, and each costs a lift.
constexpr size_t kMostModelled = 6;
/// The time over which a copy's cancelled waveform gives way to its lifted tail.
constexpr Seconds kTailCrossfade = 0.02;

template <typename Item>
std::vector<Item> evenlyFrom(const std::vector<Item>& all, size_t most) {
    std::vector<Item> some(std::min(all.size(), most));
    for (size_t i = 0; i < some.size(); ++i) {
        some[i] = all[(2 * i + 1) * all.size() / (2 * some.size())];
    }
    return some;
}

bool anyIsCopy(const std::vector<Alignment>& places) {
    return std::ranges::any_of(places, isCopy);
}

/// `body` up to the sample `turn`, and `tail` from there on.
Extract joinedAt(const Extract& body, const Extract& tail, Frames turn, double fade) {
    const FrameRange range = body.range().joined(tail.range());
    Extract whole{range.begin, std::vector<float>(range.size())};
    std::vector<float> later(range.size());
    copyPlaced(body.samples, body.start, range.begin, whole.samples);
    copyPlaced(tail.samples, tail.start, range.begin, later);
    for (Frames i = 0; i < range.size(); ++i) {
        const auto share = static_cast<float>(smoothStep(static_cast<double>(range.begin + i - turn) / fade + 1));
        whole.samples[i] = std::lerp(whole.samples[i], later[i], share);
    }
    return whole;
}

/// `sound` with each frequency times its `share`.
Extract filtered(const Extract& sound, const GaborFrame& frame, const std::function<double(Hertz)>& share) {
    const Lattice lattice = Lattice::around(frame, sound.range(), 6);
    cv::Mat1f gains(1, frame.bins());
    for (int bin = 0; bin < frame.bins(); ++bin) {
        gains(bin) = static_cast<float>(share(frame.frequencyOf(bin)));
    }
    Extract result = sound;
    copyPlaced(
        lattice.expand(weighted(lattice.analyse(sound.samples, sound.start), cv::repeat(gains, lattice.steps, 1))),
        lattice.reach().begin, sound.start, result.samples);
    return result;
}

} // namespace

Snapshot withAdded(const Snapshot& audio, int channel, const Extract& added, double factor, BlockStore& store) {
    Progress brief;
    return rewrite(
        audio, {channel}, added.range(), std::ssize(added.samples) + 2 * kBlockFrames,
        [&](int, FrameRange range, std::span<double> samples) {
            for (size_t i = 0; i < samples.size(); ++i) {
                samples[i] += factor * added.samples[range.begin - added.start + i];
            }
        },
        store, brief);
}

MatchRemover::MatchRemover(const Snapshot& audio, std::vector<int> channels, const std::vector<Template>& examples,
                           std::vector<Placement> known, ExtractionOptions options, Progress& progress)
    : channels_(std::move(channels)), examples_(examples), occurrences_(examples, known), options_(std::move(options)),
      models_(examples.size()) {
    std::ranges::stable_sort(known, {}, &Placement::from);
    known.erase(std::unique(known.begin(), known.end()), known.end());
    const auto count = static_cast<double>(examples.size());
    for (int example = 0; example < std::ssize(examples) && options_.method == Method::Automatic; ++example) {
        std::vector<Placement> own = known;
        std::erase_if(own, [&](const Placement& placement) { return placement.example != example; });
        if (own.empty()) {
            continue;
        }
        const Template& sought = examples[example];
        const std::vector<Placement> some = evenlyFrom(own, kMostModelled);
        // A sound that was marked is a copy of itself, whatever the others are.
        const auto copies =
            std::ranges::count_if(some, [&](const Placement& one) { return anyIsCopy(alignmentsOf(audio, one)); });
        Progress part(progress, example / count, (example + 1) / count);
        models_[example].emplace(Model{SoundModel(audio, channels_, sought, some, occurrences_, part),
                                       !sought.clip().mixed || copies >= std::min<int64_t>(2, std::ssize(some))});
    }
}

std::vector<Alignment> MatchRemover::alignmentsOf(const Snapshot& audio, const Placement& placement) const {
    std::vector<Alignment> places;
    places.reserve(channels_.size());
    for (const int channel : channels_) {
        places.push_back(alignmentOf(audio, channel, examples_[placement.example], placement));
    }
    return places;
}

FrameRange MatchRemover::reachOf(const Snapshot& audio, const Placement& placement) const {
    const std::optional<Model>& model = models_[placement.example];
    const FrameRange reach = reachOfMatch(examples_[placement.example], placement);
    return model ? reach.joined(audio.framesIn(occurrences_.spanOf(placement, model->sound.tail()).widened(kLiftReach)))
                 : reach;
}

/// Matches that do not touch can be worked out side by side. One that touches another goes in a later group, so that
/// what they share is not taken twice.
std::vector<std::vector<Placement>> MatchRemover::independentGroups(const Snapshot& audio,
                                                                    const std::vector<Placement>& placements) const {
    constexpr size_t kLargestGroup = 16; // bounds the memory
    std::vector<std::vector<Placement>> groups;
    std::vector<Frames> ends;
    size_t firstOpen = 0;
    for (const Placement& placement : placements) {
        const FrameRange reach = reachOf(audio, placement);
        size_t group = firstOpen;
        while (group < groups.size() && (ends[group] > reach.begin || groups[group].size() == kLargestGroup)) {
            ++group;
        }
        groups.resize(std::max(groups.size(), group + 1));
        ends.resize(groups.size());
        groups[group].push_back(placement);
        ends[group] = reach.end;
        firstOpen += groups[firstOpen].size() == kLargestGroup ? 1 : 0;
    }
    return groups;
}

std::vector<Extract> MatchRemover::lifted(const Snapshot& audio, const Placement& placement, const LiftRegion& region,
                                          BlockStore& scratch, Progress& progress) const {
    const double sign = options_.removes ? -1 : 1;
    const Snapshot change =
        addLifted(audio, silenced(audio, channels_), channels_, region,
                  {.gain = sign,
                   .guide = std::bind_front(&SoundModel::guide, &models_[placement.example].value().sound, placement)},
                  scratch, progress);
    const FrameRange range = region.spans().front().widened(static_cast<Frames>(kLiftReach * audio.rate()));
    std::vector<Extract> extracts;
    for (const int channel : channels_) {
        Extract sound{range.begin, std::vector<float>(range.size())};
        change.read(channel, range.begin, std::span(sound.samples));
        std::ranges::for_each(sound.samples, [sign](float& sample) { sample *= static_cast<float>(sign); });
        extracts.push_back(
            options_.share
                ? filtered(sound, GaborFrame(audio.rate(), examples_[placement.example].editBand()), options_.share)
                : sound);
    }
    return extracts;
}

std::vector<Extract> MatchRemover::taken(const Snapshot& audio, const Placement& placement, BlockStore& scratch,
                                         Progress& progress) const {
    const Template& sought = examples_[placement.example];
    const std::vector<Alignment> places = alignmentsOf(audio, placement);
    const auto fitted = [&] {
        std::vector<Extract> extracts;
        for (size_t i = 0; i < channels_.size(); ++i) {
            extracts.push_back(extract(audio, channels_[i], sought, placement, places[i], options_));
        }
        return extracts;
    };
    const std::optional<Model>& model = models_[placement.example];
    const bool copy = model && model->hasCopies && anyIsCopy(places);
    if (!model || (copy && model->sound.tail() < kTailCrossfade)) {
        return fitted();
    }
    const LiftRegion region = occurrences_.regionOf(audio, channels_, placement, model->sound.tail(), progress);
    if (region.spans().empty() || region.surroundings() == 0) {
        return fitted();
    }
    std::vector<Extract> extracts = lifted(audio, placement, region, scratch, progress);
    if (copy) {
        const Frames turn = std::llround(placed(sought.active(), placement).end * audio.rate());
        std::ranges::transform(fitted(), extracts, extracts.begin(), [&](const Extract& body, const Extract& tail) {
            return joinedAt(body, tail, turn, kTailCrossfade * audio.rate());
        });
    }
    return extracts;
}

Snapshot MatchRemover::without(Snapshot audio, std::vector<Placement> placements, BlockStore& store,
                               Progress& progress) const {
    std::ranges::stable_sort(placements, {}, &Placement::from);
    double done = 0;
    for (const std::vector<Placement>& group : independentGroups(audio, placements)) {
        const double share = static_cast<double>(group.size()) / static_cast<double>(placements.size());
        Progress part(progress, done, done + share);
        done += share;
        BlockStore scratch;
        for (const std::vector<Extract>& extracts : mapPieces(group, part, [&](const Placement& placement) {
                 Progress unseen = part.unseen();
                 return taken(audio, placement, scratch, unseen);
             })) {
            for (size_t i = 0; i < channels_.size(); ++i) {
                audio = withAdded(audio, channels_[i], extracts[i], -1, store);
            }
        }
    }
    return audio;
}

} // namespace ab
