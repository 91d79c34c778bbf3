#include "ui/model/transport.h"

#include "core/edit/audition.h"
#include "core/edit/region_arguments.h"
#include "core/io/channel_layout.h"
#include "ui/text.h"

#include <QGuiApplication>
#include <QSettings>

namespace ab {

Transport::Transport(Session& session, Monitor& monitor, SelectionModel& selection, Viewport& viewport)
    : session_(session), monitor_(monitor), selection_(selection), viewport_(viewport) {
    player_.setDevice(device().toStdString());
    poller_.setInterval(16);
    connect(&poller_, &QTimer::timeout, this, &Transport::poll);
    connect(&monitor, &Monitor::changed, this, [this] {
        previewSilenced_ = previewSilenced_ && monitor_.previewing();
        forPreview_ && !monitor_.previewing() ? stop() : refresh();
    });
    connect(&monitor, &Monitor::previewed, this, &Transport::playPreview);
    connect(&selection, &SelectionModel::changed, this, &Transport::followSelection);
    connect(&session, &Session::replaced, this, [this] {
        muted_.clear();
        soloed_.clear();
        stop();
        seek(0);
    });
    connect(&session, &Session::spliced, this, [this](const std::vector<Splice>& splices) {
        const Snapshot& audio = session_.audio();
        for (const Splice& splice : splices) {
            cursor_ = splice.placeOf(cursor_, audio.rate());
            playhead_ = splice.placeOf(playhead_, audio.rate());
        }
        restart();
        emit moved();
    });
}

Frames Transport::cursorFrame() const {
    return session_.audio().framesIn({cursor_, cursor_}).begin;
}

Programme Transport::programme() const {
    const Snapshot& audio = monitor_.audio();
    const FrameRange selected = audio.framesIn(selection_.bounds().time);
    Programme programme{audio.rate(), audio.channels(), selected.contains(cursorFrame()) ? selected : audio.whole(),
                        looping_};
    programme.speed = speed_;
    programme.speakers = speakersOf(*session_.document().format, audio.channels());
    if (selectionOnly_ && !selection_.empty()) {
        // Finer frames take longer to work out than the player's queue lasts.
        constexpr Hertz kFinestAuditioned = 4;
        const Hertz band = viewport_.levelIsAutomatic() ? bandOf(selection_.arguments(), audio) : viewport_.band();
        const GaborFrame frame(audio.rate(), std::max(band, kFinestAuditioned));
        programme.read =
            std::bind_front(&SelectionAudition::read,
                            std::make_shared<SelectionAudition>(audio, selection_.region(),
                                                                channelsOf(selection_.arguments(), audio), frame));
    } else {
        programme.read = [audio](int channel, Frames start, std::span<float> samples) {
            audio.read(channel, start, samples);
        };
    }
    std::vector<bool> heard(audio.channels());
    for (int channel = 0; channel < audio.channels(); ++channel) {
        heard[channel] = audible(channel);
    }
    programme.read = [heard, read = std::move(programme.read)](int channel, Frames start, std::span<float> samples) {
        heard[channel] ? read(channel, start, samples) : void(std::ranges::fill(samples, 0.0F));
    };
    return programme;
}

void Transport::play() {
    if (!session_.isOpen()) {
        return;
    }
    scrubTarget_.reset();
    cursor_ = playhead_ = cursorFrame() < session_.audio().frames() ? cursor_ : 0;
    player_.play(programme(), cursorFrame());
    poller_.start();
    emit changed();
}

void Transport::toggle() {
    previewSilenced_ = playing() && monitor_.previewing();
    playing() ? stop() : play();
}

void Transport::playPreview() {
    if (!playing() && !previewSilenced_) {
        const TimeRange shown =
            selection_.empty() ? viewport_.goal().time : selection_.bounds().time.within(viewport_.wholeTime());
        cursor_ = shown.contains(cursor_) ? cursor_ : shown.begin;
        play();
        forPreview_ = true;
    }
}

void Transport::stop() {
    forPreview_ = false;
    scrubTarget_.reset();
    player_.stop();
    poller_.stop();
    emit changed();
    emit moved();
}

void Transport::seek(Seconds time) {
    cursor_ = std::clamp(time, 0.0, session_.audio().duration());
    if (scrubbing()) {
        *scrubTarget_ = cursor_ * session_.audio().rate();
    } else if (playing()) {
        play();
    }
    emit moved();
}

void Transport::setSpeed(double speed) {
    speed_ = speed;
    restart();
    emit changed();
}

void Transport::beginScrub() {
    if (session_.isOpen() && !scrubbing()) {
        playsAfterScrub_ = playing();
        scrubTarget_ = std::make_shared<std::atomic<double>>(cursor_ * session_.audio().rate());
        player_.play(scrubbed(programme(), scrubTarget_), 0);
        poller_.start();
    }
}

void Transport::endScrub() {
    if (scrubbing()) {
        playsAfterScrub_ ? play() : stop();
    }
}

bool Transport::scrubsAlways() const {
    return QSettings().value("playback/scrubs").toBool();
}

void Transport::setScrubsAlways(bool always) {
    QSettings().setValue("playback/scrubs", always);
}

void Transport::setLooping(bool looping) {
    looping_ = looping;
    refresh();
    emit changed();
}

void Transport::setSelectionOnly(bool selectionOnly) {
    selectionOnly_ = selectionOnly;
    if (selectionOnly && selection_.empty()) {
        session_.tell(Severity::Note, tr("Select a region to hear it alone."));
    }
    refresh();
    emit changed();
}

void Transport::setMuted(int channel, bool muted) {
    muted ? void(muted_.insert(channel)) : void(muted_.erase(channel));
    refresh();
    emit changed();
}

void Transport::setSoloed(int channel, bool soloed) {
    soloed ? void(soloed_.insert(channel)) : void(soloed_.erase(channel));
    refresh();
    emit changed();
}

QString Transport::device() const {
    return QSettings().value("playback/device").toString();
}

void Transport::setDevice(const QString& name) {
    QSettings().setValue("playback/device", name);
    player_.setDevice(name.toStdString());
}

void Transport::refresh() {
    if (playing()) {
        player_.update(scrubbing() ? scrubbed(programme(), scrubTarget_) : programme());
    }
}

void Transport::restart() {
    if (playing() && !scrubbing()) {
        player_.play(programme(), session_.audio().framesIn({playhead_, playhead_}).begin);
    }
}

void Transport::followSelection() {
    const TimeRange selected = selection_.bounds().time;
    // A selection of frequencies alone says nothing about where to listen.
    if (std::exchange(selected_, selected) != selected && !selected.empty() && selected != Box().time &&
        (!playing() || looping_)) {
        cursor_ = std::clamp(selected.begin, 0.0, session_.audio().duration());
        emit moved();
    }
    refresh();
}

void Transport::poll() {
    const Player::Status status = player_.poll();
    emit metered(status.peaks[0], status.peaks[1]);
    if (!status.playing) {
        stop();
        if (!status.failure.empty()) {
            session_.tell(Severity::Warning, qString(status.failure));
        }
        return;
    }
    if (scrubbing()) {
        return;
    }
    const Seconds before = std::exchange(playhead_, static_cast<Seconds>(status.position) / session_.audio().rate());
    // Turn the page when the playhead runs off it, but not under a stroke, in a loop, or once the user looks elsewhere.
    const Raster& view = viewport_.goal();
    if (view.time.contains(before) && playhead_ >= view.time.end && !looping_ &&
        QGuiApplication::mouseButtons() == Qt::NoButton) {
        viewport_.pan(view.xOf(playhead_), 0);
    }
    emit moved();
}

} // namespace ab
