#pragma once

#include "core/recording/recorder.h"
#include "ui/model/session.h"

#include <QTimer>

namespace ab {

struct Editor;

/// The microphone, or whatever input is chosen. While it is open it has a tab, which shows the sound as it arrives and
/// becomes the recording in the end. Other tabs can be worked in meanwhile.
class LiveInput : public QObject {
    Q_OBJECT

public:
    using State = Recorder::State;

    explicit LiveInput(Editor& editor);

    State state() const { return state_; }
    bool isOpen() const { return state_ != State::Closed; }
    /// Whether a take has been asked for and has not ended.
    bool recording() const { return ordered_; }
    /// 0 until sound has come.
    TabId tab() const { return tab_; }
    bool inFront() const;
    /// The newest, which may not be shown yet.
    const LiveSound& sound() const { return sound_; }

    /// Kept in the settings. While listening, the input opens again with a new choice.
    InputChoice choice() const;
    void choose(const InputChoice& choice);

    /// Opens the input, or brings its tab forward.
    void listen();
    /// Both open it if need be. The second puts the take into the recording that is or was last in front, at its
    /// playhead or in place of its selected stretch.
    void record();
    void recordAtPlayhead();
    bool hasPlayhead() const { return playheadPlace().has_value(); }
    /// Closes the input, and keeps the take or freezes the last minute.
    void finish() { stop(true); }
    /// The same, but what was only listened to is dropped.
    void close() { stop(false); }

    /// Has the monitor and the viewport show the newest sound. The canvas calls it as often as it can draw.
    void advance();

signals:
    /// Something above has changed, other than `sound`.
    void changed();
    /// The input was asked for. `changed` follows.
    void wanted();
    /// Its tab has been made, and is in front.
    void shown();
    /// There is newer sound, with these peaks of the odd and the even channels.
    void heard(float left, float right);
    /// The input has closed. `failed` if it was not asked to.
    void closed(bool failed);

private:
    struct Place {
        TabId tab = 0;
        TimeRange time;
    };

    std::optional<Place> playheadPlace() const;
    TakeOrder nextOrder() const;
    void open(std::optional<TakeOrder> order);
    void stop(bool freezing);
    void poll();
    void showTab();
    void followTab();
    void conclude(const Recorder::Status& status);
    void keep(const Recording& take, const std::string& failure);
    void openAsTab(const Recording& take);

    Editor& editor_;
    std::unique_ptr<Recorder> recorder_;
    State state_ = State::Closed;
    bool ordered_ = false;
    bool stopping_ = false;
    bool reopens_ = false;
    int takes_ = 0;
    TabId tab_ = 0;
    std::optional<Place> lastPlace_; ///< in the recording that was last in front
    std::optional<Place> target_;    ///< of the take
    LiveSound sound_;
    Seconds span_;             ///< of the view
    bool spanIsShown_ = false; ///< the viewport has it, and so the user may have changed it
    Seconds nextLook_ = 0;     ///< when the views and the contrast next look at the sound
    QTimer poller_;
};

} // namespace ab
