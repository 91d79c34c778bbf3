#include "ui/canvas/sweep.h"

namespace ab {
namespace {

/// The whole pyramid takes nine seconds: slow enough to talk over.
constexpr double kMillisecondsEachLevel = 400;
constexpr int kSweepFrameMilliseconds = 25;
/// Two are being mixed; the third keeps the motion from halting while the next is computed.
constexpr size_t kStillsKept = 3;

} // namespace

Sweep::Sweep(Viewport& viewport) : viewport_(viewport) {
    timer_.setInterval(kSweepFrameMilliseconds);
    connect(&timer_, &QTimer::timeout, this, &Sweep::advance);
    connect(&viewport, &Viewport::changed, this, [this] {
        if (viewport_.activePane() != pane_ || viewport_.levelIsAutomatic() || viewport_.level() != shown_) {
            stop();
        }
    });
}

void Sweep::start() {
    stills_.clear();
    share_ = 0;
    pane_ = viewport_.activePane();
    shown_ = wanted_ = kLevelCount - 1;
    viewport_.setLevel(shown_);
    timer_.start();
    clock_.start();
    emit runningChanged(true);
}

bool Sweep::stop() {
    if (!running()) {
        return false;
    }
    timer_.stop();
    stills_.clear();
    place_ = {};
    emit runningChanged(false);
    emit advanced();
    return true;
}

int Sweep::wantedFor(const Scene& scene) {
    if (scene.raster != place_.raster || scene.lanes != place_.lanes || !scene.audio.sameState(place_.audio)) {
        if (stills_.size() > 1) {
            direction_ = stills_[1].level - stills_[0].level;
        }
        place_ = scene;
        stills_.clear();
        share_ = 0;
        wanted_ = shown_;
    }
    return wanted_;
}

void Sweep::offer(const std::vector<ShadeImage>& lanes, const std::vector<int>& raisings) {
    if (stills_.size() < kStillsKept) {
        stills_.push_back({wanted_, lanes});
        for (ShadeImage& lane : stills_.back().lanes) {
            for (int y = 0; y < lane.height; ++y) {
                std::for_each_n(lane.row(y), lane.width,
                                [by = raisings[y]](Shade& shade) { shade = raisedShade(shade, by); });
            }
        }
        direction_ = wanted_ == 0 ? 1 : wanted_ == kLevelCount - 1 ? -1 : direction_;
        wanted_ += direction_;
    }
}

void Sweep::advance() {
    const auto elapsed = static_cast<double>(clock_.restart());
    if (stepwise_) {
        share_ += std::min(elapsed / kMillisecondsEachLevel, 0.25);
        if (share_ >= 1) {
            share_ = 0;
            direction_ = shown_ == 0 ? 1 : shown_ == kLevelCount - 1 ? -1 : direction_;
            viewport_.setLevel(shown_ += direction_);
        }
        return;
    }
    if (stills_.size() > 1) {
        // A late frame slows the sweep down rather than making it jump.
        share_ += std::min(elapsed / kMillisecondsEachLevel, 0.25);
        if (share_ >= 1) {
            stills_.pop_front();
            share_ = stills_.size() > 1 ? share_ - 1 : 0;
        }
        if (const int nearest = stills_[share_ < 0.5 ? 0 : 1].level; std::exchange(shown_, nearest) != nearest) {
            viewport_.setLevel(shown_);
        }
    }
    emit advanced();
}

Hertz Sweep::band() const {
    return stills_.size() < 2
               ? bandOfLevel(shown_)
               : bandOfLevel(stills_[0].level) * std::exp2(share_ * (stills_[1].level - stills_[0].level) / 2);
}

QImage Sweep::image(int lane, const ColourMap& colours) const {
    const ShadeImage& from = stills_.front().lanes[lane];
    const ShadeImage& to = stills_[stills_.size() > 1 ? 1 : 0].lanes[lane];
    constexpr int kSteps = 256;
    const auto weight = static_cast<int>(share_ * kSteps);
    QImage mixed(from.width, from.height, QImage::Format_RGB32);
    std::ranges::transform(from.shades, to.shades, reinterpret_cast<uint32_t*>(mixed.bits()), [&](int was, int will) {
        return colours.colourOf(static_cast<Shade>(was + (will - was) * weight / kSteps));
    });
    return mixed;
}

} // namespace ab
