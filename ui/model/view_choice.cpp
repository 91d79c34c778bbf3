#include "ui/model/view_choice.h"

#include "core/audio/peak_level.h"
#include "core/display/pyramid/contrast.h"
#include "core/display/views/views.h"

namespace ab {

ViewChoice::ViewChoice(Session& session, Viewport& viewport) : session_(session), viewport_(viewport) {
    connect(&session, &Session::replaced, this, [this] {
        measuredPeak_ = 0;
        live_.reset();
        contrastJobs_.cancel();
        prepared_ = {}; // it belongs to the last recording
        for (int pane = 0; pane < Viewport::kMostPanes; ++pane) {
            viewport_.setViewMaker(pane, gaborView);
        }
        prepare();
    });
    connect(&session, &Session::changed, this, &ViewChoice::measureContrast);
    connect(&viewport, &Viewport::changed, this, [this] {
        if (std::exchange(automatic_, viewport_.levelIsAutomatic()) != viewport_.levelIsAutomatic()) {
            emit changed();
        }
    });
    connect(&viewport, &Viewport::panesChanged, this, [this] {
        if (std::exchange(paneCount_, viewport_.paneCount()) != viewport_.paneCount()) {
            prepare();
        }
        emit changed();
    });
    connect(&jobs_, &JobQueue::failed, this, [this](const QString& message) {
        session_.tell(Severity::Failure, message);
        QMetaObject::invokeMethod(this, &ViewChoice::giveUp, Qt::QueuedConnection);
    });
}

Arguments ViewChoice::chosen(int pane) const {
    static const Parameters declared = viewParameters();
    Arguments all{{"view", std::string("multi")}};
    for (const auto& [part, arguments] : parts_) {
        all.merge(arguments);
    }
    all.merge(own_[pane]);
    return completed(declared, all);
}

Arguments ViewChoice::shown(int pane) const {
    Arguments arguments = chosen(pane);
    if (arguments.word("view") == "multi" && !viewport_.levelIsAutomatic(pane)) {
        arguments.set("view", std::string("gabor"));
    }
    return arguments;
}

void ViewChoice::measureContrast() {
    // Edits leave the colours alone, so that before and after can be compared, unless the sound gets far louder.
    constexpr float kFarLouder = 4;
    const Snapshot& audio = sound();
    const float peak = peakBoundOf(audio);
    if (peak > kFarLouder * measuredPeak_) {
        measuredPeak_ = peak;
        contrastJobs_.replace(
            {}, [audio](Progress& progress) { return contrastOf(audio, progress); },
            [this](const std::optional<Contrast>& contrast) { viewport_.setSuitedContrast(contrast); });
    }
}

void ViewChoice::choose(int pane, const Arguments& arguments) {
    if (std::exchange(own_[pane], arguments) != arguments) {
        prepare();
        emit changed();
    }
}

void ViewChoice::set(const std::string& part, const Arguments& arguments) {
    if (std::exchange(parts_[part], arguments) != arguments) {
        prepare();
    }
}

void ViewChoice::learnFromLive(Snapshot latest) {
    if (!std::exchange(live_, std::move(latest))) {
        prepare();
    }
    measureContrast();
}

void ViewChoice::giveUp() {
    for (int pane = 0; pane < viewport_.paneCount(); ++pane) {
        if (chosen(pane) != prepared_[pane]) {
            own_[pane] = {};
        }
    }
    prepare();
    emit changed();
}

void ViewChoice::prepare() {
    std::map<int, Arguments> stale;
    for (int pane = 0; pane < viewport_.paneCount(); ++pane) {
        viewport_.setZoned(pane, chosen(pane).word("view") == "multi");
        if (Arguments wanted = chosen(pane); wanted != prepared_[pane]) {
            stale[pane] = std::move(wanted);
        }
    }
    if (stale.empty() || sound().frames() == 0) {
        jobs_.cancel();
        return;
    }
    jobs_.replace(
        tr("Preparing the view"),
        [stale, audio = sound()](Progress& progress) {
            std::map<int, ViewMaker> makers;
            const double share = 1.0 / static_cast<double>(stale.size());
            for (const auto& [pane, arguments] : stale) {
                const double done = share * static_cast<double>(makers.size());
                Progress part(progress, done, done + share);
                makers[pane] = prepareView(arguments, audio, part);
            }
            return makers;
        },
        [this, stale](const std::map<int, ViewMaker>& makers) {
            for (const auto& [pane, maker] : makers) {
                prepared_[pane] = stale.at(pane);
                viewport_.setViewMaker(pane, maker);
            }
        });
}

} // namespace ab
