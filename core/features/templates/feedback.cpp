#include "core/features/templates/feedback.h"

#include <opencv2/core.hpp>

#include <algorithm>
#include <numeric>

namespace ab {
namespace {

/// An answer stands for log odds of at least this, either way.
constexpr double kAnsweredOdds = 4;
/// An error counts as this at most, because a sure match may be unticked only to spare it.
constexpr double kLargestError = 6;
/// Unanswered candidates above these log odds hold their neighbours in place, and so many of the best do.
constexpr double kAnchorOdds = 3;
constexpr size_t kMostAnchors = 8;
/// More answers would make a click slow. Those that the search got most wrong are kept.
constexpr size_t kMostAnswers = 64;
/// The fall in the cosine of two appearances over which their errors lose most of their correlation.
constexpr double kKinshipWidth = 0.4;
/// The variance of what is peculiar to one candidate's error, against that of what it shares.
constexpr double kOwnError = 0.3;

double kinshipOf(std::span<const float> one, std::span<const float> other) {
    return std::exp((std::transform_reduce(one.begin(), one.end(), other.begin(), 0.0F) - 1) / kKinshipWidth);
}

double errorOf(const Lesson& lesson) {
    return lesson.answer == Answer::Yes  ? std::clamp(kAnsweredOdds - lesson.logOdds, 0.0, kLargestError)
           : lesson.answer == Answer::No ? std::clamp(-kAnsweredOdds - lesson.logOdds, -kLargestError, 0.0)
                                         : 0;
}

std::vector<Lesson> teachersAmong(const std::vector<Lesson>& lessons) {
    std::vector<Lesson> answered;
    std::vector<Lesson> anchors;
    for (const Lesson& lesson : lessons) {
        if (!lesson.appearance.empty() && errorOf(lesson) != 0) {
            answered.push_back(lesson);
        } else if (!lesson.appearance.empty() && lesson.logOdds >= kAnchorOdds) {
            anchors.push_back(lesson);
        }
    }
    std::ranges::stable_sort(answered, std::greater(), [](const Lesson& lesson) { return std::abs(errorOf(lesson)); });
    answered.resize(std::min(answered.size(), kMostAnswers));
    std::ranges::stable_sort(anchors, std::greater(), &Lesson::logOdds);
    anchors.resize(answered.empty() ? 0 : std::min(anchors.size(), kMostAnchors));
    answered.insert(answered.end(), anchors.begin(), anchors.end());
    return answered;
}

} // namespace

std::vector<double> logOddsLearntFrom(const std::vector<Lesson>& lessons) {
    std::vector<double> learnt(lessons.size());
    std::ranges::transform(lessons, learnt.begin(), &Lesson::logOdds);
    const std::vector<Lesson> teachers = teachersAmong(lessons);
    const auto count = static_cast<int>(teachers.size());
    if (count == 0) {
        return learnt;
    }
    cv::Mat1d covariance(count, count);
    cv::Mat1d errors(count, 1);
    for (int i = 0; i < count; ++i) {
        errors(i) = errorOf(teachers[i]);
        for (int j = 0; j < count; ++j) {
            covariance(i, j) = kinshipOf(teachers[i].appearance, teachers[j].appearance) + (i == j ? kOwnError : 0);
        }
    }
    cv::Mat1d weights;
    cv::solve(covariance, errors, weights, cv::DECOMP_CHOLESKY);
    for (size_t i = 0; i < lessons.size(); ++i) {
        for (int j = 0; j < count && lessons[i].answer == Answer::None && !lessons[i].appearance.empty(); ++j) {
            learnt[i] += weights(j) * kinshipOf(lessons[i].appearance, teachers[j].appearance);
        }
    }
    return learnt;
}

} // namespace ab
