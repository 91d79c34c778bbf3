#include "ui/model/live_input.h"

#include "core/base/limits.h"
#include "ui/model/editor.h"
#include "ui/text.h"

#include <QSettings>

namespace ab {
namespace {

constexpr int kLivePollMilliseconds = 10;
constexpr Seconds kUsualLiveSpan = 8;
/// Views and the contrast learn from so much of the latest sound: first after a moment, and then at intervals.
constexpr Seconds kLookedAt = 10;
constexpr Seconds kFirstLook = 0.5;
constexpr Seconds kLookInterval = 2;

} // namespace

LiveInput::LiveInput(Editor& editor) : editor_(editor), span_(kUsualLiveSpan) {
    poller_.setInterval(kLivePollMilliseconds);
    poller_.setTimerType(Qt::PreciseTimer);
    connect(&poller_, &QTimer::timeout, this, &LiveInput::poll);
    connect(&editor.session, &Session::aboutToLeave, this, [this] {
        lastPlace_ = playheadPlace();
        spanIsShown_ = false;
        editor_.monitor.setLive(std::nullopt);
    });
    connect(&editor.session, &Session::arrived, this, &LiveInput::followTab);
    connect(&editor.session, &Session::tabsChanged, this, [this] {
        if (tab_ != 0 && !editor_.session.hasTab(tab_)) {
            tab_ = 0;
            close();
        }
        emit changed();
    });
}

bool LiveInput::inFront() const {
    return tab_ != 0 && tab_ == editor_.session.frontTab();
}

InputChoice LiveInput::choice() const {
    const QSettings settings;
    return {settings.value("recording/device").toString().toStdString(),
            std::clamp(settings.value("recording/rate").toInt(), 0, limits::kMaxRate),
            std::clamp(settings.value("recording/channels").toInt(), 0, limits::kMaxChannels)};
}

void LiveInput::choose(const InputChoice& choice) {
    QSettings settings;
    settings.setValue("recording/device", qString(choice.device));
    settings.setValue("recording/rate", choice.rate);
    settings.setValue("recording/channels", choice.channels);
    if (isOpen() && !ordered_ && !stopping_) {
        close();
        reopens_ = true;
    }
    emit changed();
}

std::optional<LiveInput::Place> LiveInput::playheadPlace() const {
    const Session& session = editor_.session;
    if (session.isOpen()) {
        const Seconds playhead = editor_.transport.position();
        return Place{session.frontTab(), editor_.selectedStretch().value_or(TimeRange{playhead, playhead})};
    }
    return lastPlace_ && session.hasTab(lastPlace_->tab) ? lastPlace_ : std::nullopt;
}

TakeOrder LiveInput::nextOrder() const {
    return {tr("Take %1").arg(takes_ + 1).toStdString(), editor_.session.recoveryFolder()};
}

void LiveInput::open(std::optional<TakeOrder> order) {
    recorder_ = std::make_unique<Recorder>(choice(), std::move(order));
    state_ = State::Opening;
    sound_ = {};
    poller_.start();
    emit wanted();
    emit changed();
}

void LiveInput::listen() {
    isOpen() ? editor_.session.bringForward(tab_) : open(std::nullopt);
}

void LiveInput::record() {
    if (ordered_ || stopping_) {
        return;
    }
    ordered_ = true;
    isOpen() ? recorder_->beginTake(nextOrder()) : open(nextOrder());
    editor_.session.bringForward(tab_);
    emit changed();
}

void LiveInput::recordAtPlayhead() {
    if (!ordered_ && !stopping_) {
        target_ = playheadPlace();
        record();
    }
}

void LiveInput::stop(bool freezing) {
    reopens_ = false;
    if (isOpen() && !std::exchange(stopping_, true)) {
        recorder_->stop(freezing ? std::optional(nextOrder()) : std::nullopt);
    }
}

void LiveInput::poll() {
    Recorder::Status status = recorder_->poll();
    if (status.state == State::Closed) {
        conclude(status);
    } else if (status.state != state_ || status.sound.held != sound_.held) {
        sound_ = std::move(status.sound);
        if (std::exchange(state_, status.state) != state_) {
            showTab();
        }
        emit heard(status.peaks[0], status.peaks[1]);
    }
}

void LiveInput::showTab() {
    if (stopping_) {
        return;
    }
    nextLook_ = kFirstLook;
    const std::string title = state_ == State::Recording ? nextOrder().title : tr("Live input").toStdString();
    const TabId before = tab_;
    tab_ = editor_.session.showLive(tab_, title, {sound_.audio.rate(), sound_.audio.channels()});
    advance();
    if (tab_ != before) {
        emit shown();
    }
    emit changed();
}

void LiveInput::followTab() {
    nextLook_ = kFirstLook;
    advance();
    emit changed();
}

void LiveInput::advance() {
    if (!inFront() || sound_.held.empty()) {
        return;
    }
    Viewport& viewport = editor_.viewport;
    const int rate = sound_.audio.rate();
    span_ = std::exchange(spanIsShown_, true) ? viewport.goal().time.size() : span_;
    span_ = std::min(span_, std::max(LastMinute::kLength, static_cast<Seconds>(sound_.held.size()) / rate));
    // It moves by whole pixels, so that the picture does not shimmer.
    const Seconds pixel = span_ / std::max(viewport.goal().width, 1.0);
    const Seconds begin = std::max(0.0, std::ceil((sound_.now() - span_) / pixel) * pixel);
    const auto frames = static_cast<Frames>(std::ceil(std::max(begin + span_, LastMinute::kLength) * rate));
    viewport.scroll({rate, sound_.audio.channels(), frames}, {begin, begin + span_});
    editor_.monitor.setLive(sound_);
    if (sound_.now() >= nextLook_) {
        nextLook_ = sound_.now() + kLookInterval;
        const FrameRange latest{sound_.held.end - static_cast<Frames>(kLookedAt * rate), sound_.held.end};
        editor_.viewChoice.learnFromLive(joined({{sound_.audio, latest.within(sound_.held)}}, Precision::Single));
    }
}

void LiveInput::conclude(const Recorder::Status& status) {
    Session& session = editor_.session;
    poller_.stop();
    recorder_.reset();
    state_ = State::Closed;
    stopping_ = false;
    sound_ = {};
    if (std::exchange(reopens_, false)) {
        open(std::nullopt);
        return;
    }
    if (status.recording) {
        ++takes_;
        keep(*status.recording, status.failure);
    } else {
        session.close(std::exchange(tab_, 0));
        if (!status.failure.empty()) {
            session.tell(Severity::Warning, qString(status.failure));
        }
    }
    ordered_ = false;
    target_.reset();
    emit changed();
    emit closed(!status.failure.empty());
}

void LiveInput::keep(const Recording& take, const std::string& failure) {
    Session& session = editor_.session;
    const std::vector<std::string> warnings = warningsOfTake(take.document, failure);
    if (!target_ || !session.hasTab(target_->tab)) {
        openAsTab(take);
        session.warn(warnings);
        return;
    }
    const Place place = *target_;
    session.close(std::exchange(tab_, 0));
    session.bringForward(place.tab);
    editor_.selection.clear();
    session.insertTake(take.document.song(), place.time, [this, take, warnings](bool done) {
        done ? take.copy->discard() : editor_.session.keepTake(0, take.document, take.copy);
        editor_.session.warn(warnings);
    });
}

void LiveInput::openAsTab(const Recording& take) {
    Viewport& viewport = editor_.viewport;
    const bool watched = inFront();
    editor_.session.keepTake(std::exchange(tab_, 0), take.document, take.copy);
    // What is frozen stays where it was on screen.
    const Seconds end = take.document.audio().duration();
    if (watched) {
        viewport.show({ordered_ ? 0 : end - span_, end}, viewport.goal().band);
        editor_.transport.seek(viewport.goal().time.begin);
    }
}

} // namespace ab
