#include "core/playback/scrubbing.h"

#include <numbers>
#include <vector>

namespace ab {
namespace {

/// The tape follows the pointer through two lags of this length. Shorter ones let the pointer's steps be heard as a
/// warble; longer ones feel slack.
constexpr Seconds kScrubLag = 0.04;
/// Faster than this nothing can be made out, so the tape skips to keep up.
constexpr double kFastestScrub = 4;
constexpr Seconds kFarthestBehind = 1;
/// Below this speed it fades out, as a tape at rest would hold one sample's value.
constexpr double kFadingSpeed = 0.05;
constexpr Seconds kSkipFade = 0.004;
/// Zero crossings on each side of the interpolating sinc.
constexpr int kSincLobes = 8;
/// Less than the player usually queues, so that the sound stays with the pointer.
constexpr Seconds kQueuedScrub = 0.04;

/// A sinc under a Hann window, `lobes` zero crossings from its middle.
double windowedSinc(double lobes) {
    constexpr int kSteps = 512;
    static const std::vector<double> table = [] {
        std::vector<double> values(size_t{kSincLobes} * kSteps + 2);
        for (int i = 0; i < kSincLobes * kSteps; ++i) {
            const double x = std::numbers::pi * i / kSteps;
            values[i] = (i == 0 ? 1 : std::sin(x) / x) * (1 + std::cos(x / kSincLobes)) / 2;
        }
        return values;
    }();
    const double place = std::min<double>(std::abs(lobes), kSincLobes) * kSteps;
    const auto below = static_cast<size_t>(place);
    return std::lerp(table[below], table[below + 1], place - static_cast<double>(below));
}

class Scrubber {
public:
    Scrubber(Programme source, ScrubTarget target)
        : source_(std::move(source)), target_(std::move(target)), lead_(*target_), position_(lead_) {}

    void read(int channel, Frames start, std::span<float> samples) {
        if (std::exchange(start_, start) != start || path_.size() != samples.size()) {
            travel(samples.size());
        }
        const auto [lowest, highest] = std::ranges::minmax(path_, {}, &Point::position);
        constexpr auto kReach = static_cast<Frames>(kSincLobes * kFastestScrub) + 1;
        const Frames first = static_cast<Frames>(lowest.position) - kReach;
        std::vector<float> near(static_cast<Frames>(highest.position) + kReach + 1 - first);
        source_.read(channel, first, near);
        std::ranges::transform(path_, samples.begin(), [&](const Point& point) {
            const double cutoff = 1 / std::max(point.speed, 1.0); // against aliasing
            const double centre = point.position - static_cast<double>(first);
            double sum = 0;
            for (auto i = static_cast<int>(centre - kSincLobes / cutoff) + 1; i < centre + kSincLobes / cutoff; ++i) {
                sum += near[i] * windowedSinc((i - centre) * cutoff);
            }
            return static_cast<float>(point.gain * cutoff * sum);
        });
    }

private:
    struct Point {
        double position;
        double speed;
        double gain;
    };

    void travel(size_t frames) {
        const double rate = source_.rate;
        const double target = *target_;
        if (fade_ == 0) {
            position_ = std::clamp(position_, target - kScrubLag * rate, target + kScrubLag * rate);
            lead_ = target;
        }
        const double fading = (std::abs(target - position_) > kFarthestBehind * rate ? -1 : 1) / (kSkipFade * rate);
        path_.resize(frames);
        for (Point& point : path_) {
            lead_ += (target - lead_) / (kScrubLag * rate);
            const double speed = std::clamp((lead_ - position_) / (kScrubLag * rate), -kFastestScrub, kFastestScrub);
            position_ += speed;
            fade_ = std::clamp(fade_ + fading, 0.0, 1.0);
            point = {position_, std::abs(speed), fade_ * smoothStep(std::abs(speed) / kFadingSpeed)};
        }
    }

    Programme source_;
    ScrubTarget target_;
    double lead_;
    double position_;
    double fade_ = 1;
    Frames start_ = -1;
    std::vector<Point> path_; ///< of the slice that begins at `start_`, for every channel
};

} // namespace

Programme scrubbed(Programme source, ScrubTarget target) {
    Programme endless{source.rate, source.channels, {0, INT64_MAX / 2}};
    endless.speakers = source.speakers;
    endless.queued = kQueuedScrub;
    endless.read = std::bind_front(&Scrubber::read, std::make_shared<Scrubber>(std::move(source), std::move(target)));
    return endless;
}

} // namespace ab
