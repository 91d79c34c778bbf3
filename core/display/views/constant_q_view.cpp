#include "core/base/hash.h"
#include "core/base/parallel.h"
#include "core/display/pyramid/tile.h"
#include "core/display/views/adaptive_views.h"
#include "core/transform/spectra.h"

#include <bit>
#include <deque>
#include <mutex>

namespace ab {
namespace {

/// Rows for each bin of the frame, which samples a filter as a Gabor level does its window.
constexpr double kRowsPerBin = 1.4;

/// A hop, a power of two, as fine against a bin's atom as a Gabor level's.
int plainHop(const ConstantQFrame& frame, double bin) {
    const double hop = frame.cellAt(frame.frequencyOf(bin)).duration * frame.rate();
    return static_cast<int>(std::bit_floor(static_cast<unsigned>(std::max(hop, 1.0))));
}

/// A slice is mostly useful if it is four times its margin, but need not hold more than a tile.
int sliceSizeFor(Frames margin, Frames hop, double columnFrames) {
    constexpr Frames kShortestSlice = 8192;
    const auto tile = static_cast<Frames>(std::min((kTileColumns + 4) * columnFrames, 1e12)) + 2 * hop;
    const Frames size = std::max(2 * margin + std::min(2 * margin, tile), kShortestSlice);
    return static_cast<int>(std::bit_ceil(static_cast<uint64_t>(size)));
}

/// The power of the rows of one tier, from one slice at a time.
class TierPower {
public:
    TierPower(const ConstantQFrame& frame, std::vector<double> bins, double columnFrames)
        : bins_(std::move(bins)), margin_(frame.analysisReach(bins_.front())),
          slice_(frame, sliceSizeFor(margin_, plainHop(frame, bins_.front()), columnFrames)), power_(bins_.size()) {
        // Where a hop is wider than a column, straight lines between coefficients would show.
        constexpr int kFinest = 4;
        const auto column = static_cast<int>(std::bit_floor(static_cast<unsigned>(std::clamp(columnFrames, 1.0, 1e9))));
        for (const double bin : bins_) {
            const int plain = plainHop(frame, bin);
            shifts_.push_back(
                std::countr_zero(static_cast<unsigned>(std::clamp(column, (plain + kFinest - 1) / kFinest, plain))));
        }
    }

    size_t rows() const { return bins_.size(); }
    void forgetSound() { held_ = {}; }

    /// Raises each of `power` to the most that its row reaches from the sample `first` to `last`.
    void raise(const Snapshot& audio, int channel, Frames first, Frames last, std::span<float> power) {
        while (first <= last) {
            if (!held_.contains(first)) {
                load(audio, channel, first);
            }
            const Frames from = first - start_;
            const Frames to = std::min(last, held_.end - 1) - start_;
            for (size_t row = 0; row < power.size() && !silent_; ++row) {
                const float* values = power_[row].data();
                const int shift = shifts_[row];
                const auto between = [&](Frames at) {
                    const float share = static_cast<float>(at & ((1 << shift) - 1)) / static_cast<float>(1 << shift);
                    return values[at >> shift] + share * (values[(at >> shift) + 1] - values[at >> shift]);
                };
                float most = std::max({power[row], between(from), between(to)});
                for (Frames step = (from >> shift) + 1; step <= to >> shift; ++step) {
                    most = values[step] > most ? values[step] : most;
                }
                power[row] = most;
            }
            first = start_ + to + 1;
        }
    }

private:
    void load(const Snapshot& audio, int channel, Frames wanted) {
        const Frames hop = Frames{1} << shifts_.front();
        start_ = floorDiv(wanted - margin_, hop) * hop;
        held_ = {start_ + margin_, start_ + std::ssize(slice_.samples()) - margin_};
        audio.read(channel, start_, slice_.samples());
        silent_ = std::ranges::all_of(slice_.samples(), [](float sample) { return sample == 0; });
        if (silent_) {
            return;
        }
        slice_.transform();
        for (size_t row = 0; row < bins_.size(); ++row) {
            const auto values = slice_.analyse(bins_[row], 1 << shifts_[row]);
            power_[row].resize(values.size());
            setToPower(values.data(), power_[row]);
        }
    }

    std::vector<double> bins_;
    std::vector<int> shifts_; ///< each row's hop, as a power of two
    Frames margin_;
    ConstantQSlice<float> slice_;
    Frames start_ = 0;
    FrameRange held_;
    bool silent_ = false;
    std::vector<std::vector<float>> power_;
};

/// The tiers of some rows. Their filters cost as much to make as a tile does to compute.
struct FilterBank {
    uint64_t key = 0;
    std::vector<TierPower> tiers;
};

/// The banks that the latest readers have finished with. The tiles of one picture all need the same.
class SpareBanks {
public:
    /// It has no tiers if none is spare.
    FilterBank take(uint64_t key) {
        const std::scoped_lock lock(guard_);
        const auto found = std::ranges::find(banks_, key, &FilterBank::key);
        if (found == banks_.end()) {
            return {key, {}};
        }
        FilterBank bank = std::move(*found);
        banks_.erase(found);
        return bank;
    }

    void give(FilterBank bank) {
        std::ranges::for_each(bank.tiers, &TierPower::forgetSound);
        const std::scoped_lock lock(guard_);
        banks_.push_front(std::move(bank));
        if (std::ssize(banks_) > workerCount()) {
            banks_.pop_back();
        }
    }

private:
    std::mutex guard_;
    std::deque<FilterBank> banks_;
};

SpareBanks& spareBanks() {
    static SpareBanks banks;
    return banks;
}

class ConstantQReader final : public ViewReader {
public:
    ConstantQReader(const ConstantQFrame& frame, Snapshot audio, int channel, const ViewDetail& detail)
        : frame_(frame), audio_(std::move(audio)), channel_(channel), detail_(detail) {
        const int last = static_cast<int>((frame.bins() - 1) * kRowsPerBin) * detail.fineness;
        for (int row = 0; row <= last; ++row) {
            frequencies_.push_back(frame.frequencyOf(static_cast<double>(row) * (frame.bins() - 1) / last));
        }
    }

    ConstantQReader(const ConstantQReader&) = delete;
    ConstantQReader& operator=(const ConstantQReader&) = delete;
    ~ConstantQReader() override {
        // A failure may have left it half made.
        if (!bank_.tiers.empty() && std::uncaught_exceptions() == 0) {
            spareBanks().give(std::move(bank_));
        }
    }

    std::span<const Hertz> frequencies() const override { return frequencies_; }

    void raise(StepRange steps, int firstBin, std::span<float> power) override {
        if (bank_.tiers.empty()) {
            prepare({firstBin, firstBin + static_cast<int>(power.size())});
        }
        // A step stands for the time on both sides of it.
        const Frames slack = detail_.columnFrames < static_cast<double>(detail_.spacing) ? 0 : detail_.spacing / 2;
        for (TierPower& tier : bank_.tiers) {
            tier.raise(audio_, channel_, steps.begin * detail_.spacing - slack,
                       (steps.end - 1) * detail_.spacing + slack, power.first(tier.rows()));
            power = power.subspan(tier.rows());
        }
    }

private:
    void prepare(Range<int> rows) {
        auto key = std::bit_cast<uint64_t>(detail_.columnFrames);
        for (const int part : {frame_.rate(), frame_.bins(), detail_.fineness, rows.begin, rows.end}) {
            key = mix(key, part);
        }
        bank_ = spareBanks().take(key);
        if (!bank_.tiers.empty()) {
            return;
        }
        std::map<int, std::vector<double>> bins;
        for (int row = rows.begin; row < rows.end; ++row) {
            const double bin = frame_.binAt(frequencies_[row]);
            bins[frame_.tierOf(bin)].push_back(bin);
        }
        for (const auto& [tier, some] : bins) {
            bank_.tiers.emplace_back(frame_, some, detail_.columnFrames);
        }
    }

    ConstantQFrame frame_;
    Snapshot audio_;
    int channel_;
    ViewDetail detail_;
    std::vector<Hertz> frequencies_;
    FilterBank bank_;
};

class ConstantQView final : public View {
public:
    explicit ConstantQView(const ConstantQFrame& frame) : frame_(frame) {}

    uint64_t key() const override { return mix(mix(frame_.rate(), frame_.bins()), 'Q'); }
    Frames hop() const override { return plainHop(frame_, frame_.bins() - 1); }
    Hertz binSpacing(Hertz at) const override { return frame_.spacingAt(at) / kRowsPerBin; }
    Frames reach() const override { return frame_.analysisReach(0) + plainHop(frame_, 0); }
    std::unique_ptr<ViewReader> open(const Snapshot& audio, int channel, const ViewDetail& detail) const override {
        return std::make_unique<ConstantQReader>(frame_, audio, channel, detail);
    }

private:
    ConstantQFrame frame_;
};

} // namespace

ViewPtr constantQView(const ConstantQFrame& frame) {
    return std::make_shared<ConstantQView>(frame);
}

} // namespace ab
