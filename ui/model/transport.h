#pragma once

#include "core/playback/player.h"
#include "core/playback/scrubbing.h"
#include "ui/model/monitor.h"
#include "ui/model/selection_model.h"
#include "ui/model/viewport.h"

#include <set>

namespace ab {

/// Playback of what the monitor offers. It starts at the cursor; from within a selection it ends or loops with it.
class Transport : public QObject {
    Q_OBJECT

public:
    Transport(Session& session, Monitor& monitor, SelectionModel& selection, Viewport& viewport);

    bool playing() const { return poller_.isActive(); }
    void play();
    void stop();
    void toggle();

    /// Where playback starts, and returns to when it stops.
    Seconds cursor() const { return cursor_; }
    void seek(Seconds time);
    /// The playhead while playing, and otherwise the cursor.
    Seconds position() const { return playing() && !scrubbing() ? playhead_ : cursor_; }

    /// As of a tape, so the pitch goes with it.
    double speed() const { return speed_; }
    void setSpeed(double speed);

    /// Between these two the sound follows `seek` like a tape moved by hand. Playback then goes on, if it was on.
    void beginScrub();
    void endScrub();
    bool scrubbing() const { return scrubTarget_ != nullptr; }
    /// Whether a plain drag of the playhead scrubs. It is kept in the settings.
    bool scrubsAlways() const;
    void setScrubsAlways(bool always);

    bool looping() const { return looping_; }
    void setLooping(bool looping);
    /// Filters the sound through the selection.
    bool selectionOnly() const { return selectionOnly_; }
    void setSelectionOnly(bool selectionOnly);

    /// While any channel is soloed, only those are heard.
    bool muted(int channel) const { return muted_.contains(channel); }
    bool soloed(int channel) const { return soloed_.contains(channel); }
    bool audible(int channel) const { return soloed_.empty() ? !muted(channel) : soloed(channel); }
    void setMuted(int channel, bool muted);
    void setSoloed(int channel, bool soloed);

    /// Empty for the system's default.
    QString device() const;
    void setDevice(const QString& name);
    Player& player() { return player_; }

signals:
    /// A switch above has changed.
    void changed();
    void moved();
    /// The peaks, left and right, since the last such signal.
    void metered(float left, float right);

private:
    Programme programme() const;
    Frames cursorFrame() const;
    void refresh();
    /// From the playhead, for a change that `refresh` cannot make.
    void restart();
    void playPreview();
    void followSelection();
    void poll();

    Session& session_;
    Monitor& monitor_;
    SelectionModel& selection_;
    Viewport& viewport_;
    Seconds cursor_ = 0;
    Seconds playhead_ = 0;
    TimeRange selected_;
    double speed_ = 1;
    ScrubTarget scrubTarget_;
    bool playsAfterScrub_ = false;
    bool looping_ = false;
    bool selectionOnly_ = false;
    bool forPreview_ = false;      ///< a preview started it, and its end stops it
    bool previewSilenced_ = false; ///< the user has stopped it during this preview
    std::set<int> muted_;
    std::set<int> soloed_;
    Player player_;
    QTimer poller_;
};

} // namespace ab
