#pragma once

#include "core/base/json_fwd.h"
#include "core/display/pyramid/contrast.h"
#include "core/display/pyramid/view.h"
#include "core/display/views/zones.h"
#include "core/edit/regions/region.h"
#include "ui/clock.h"

#include <QObject>
#include <QSizeF>
#include <QTimer>

namespace ab {

/// A band in the units in which its axis is even, and back.
Range<double> warped(FrequencyScale scale, FrequencyRange band);
FrequencyRange unwarped(FrequencyScale scale, Range<double> range);

/// What a canvas shows: which part of the recording, on which axis, at which level, in which lanes and colours.
/// A split view has several panes, which differ only in level and view. Whatever names no pane means the active one.
class Viewport : public QObject {
    Q_OBJECT

public:
    enum class Motion { Jump, Glide };
    /// Values of `laneChoice` besides a single channel's number.
    static constexpr int kLanePerChannel = -2;
    static constexpr int kMergedLane = -1;
    static constexpr int kMostPanes = 4;

    Viewport();

    /// Shows all of another recording.
    void reset(const AudioShape& shape);
    /// Keeps the view, as far as a recording whose length changed allows.
    void setShape(const AudioShape& shape);
    /// Follows sound that is arriving, which is now of this shape. Only a change of zoom is told, or controls would be
    /// set anew under the user's hands many times a second.
    void scroll(const AudioShape& shape, TimeRange time);
    void setLaneSize(QSizeF size);

    /// One lane as it is on screen now, in device-independent pixels.
    const Raster& raster() const { return shown_; }
    /// Where a glide will end.
    const Raster& goal() const { return goal_; }
    TimeRange wholeTime() const;
    FrequencyRange wholeBand() const { return {0, shape_.rate / 2.0}; }

    /// An edge at or beyond one of the recording becomes endless, so that nothing is left unselected there.
    Box openAtEnds(const Box& box) const;

    /// The ranges are moved and resized as need be to stay within the recording.
    void show(TimeRange time, FrequencyRange band, Motion motion = Motion::Jump);
    void fit() { show(wholeTime(), wholeBand(), Motion::Glide); }
    /// A factor above 1 zooms in. What lies at `x` or `y` in a lane stays there.
    void zoomTime(double factor, double x, Motion motion = Motion::Glide);
    void zoomFrequency(double factor, double y, Motion motion = Motion::Glide);
    /// Moves the view right and down by so many pixels.
    void pan(double x, double y, Motion motion = Motion::Jump);
    void setScale(FrequencyScale scale);

    int paneCount() const { return paneCount_; }
    /// New panes get levels that differ from the others'.
    void setPaneCount(int count);
    /// One pane for each of one to `kMostPanes` levels, with the first active.
    void setPanes(const std::vector<std::optional<int>>& levels);
    int activePane() const { return active_; }
    void setActivePane(int pane);

    int level(int pane) const { return panes_[pane].level.value_or(roundestLevel(goal_)); }
    int level() const { return level(active_); }
    bool levelIsAutomatic(int pane) const { return !panes_[pane].level; }
    bool levelIsAutomatic() const { return levelIsAutomatic(active_); }
    /// None for automatic.
    void setLevel(std::optional<int> level);
    Hertz band() const { return bandOfLevel(level()); }
    /// Whether a pane shows the multiresolution view while its level is automatic.
    void setZoned(int pane, bool zoned);
    /// None unless it does just now.
    std::optional<Zones> zones(int pane) const;
    /// The band that the active pane shows around a frequency.
    Hertz bandAt(Hertz frequency) const;
    GaborFrame frame(int pane) const { return {shape_.rate, bandOfLevel(level(pane))}; }
    GaborFrame frame() const { return frame(active_); }
    ViewPtr view(int pane) const;
    ViewPtr view() const { return view(active_); }
    /// A pane's kind of view at another level.
    ViewPtr viewAt(int pane, int level) const { return viewMaker(pane)({shape_.rate, bandOfLevel(level)}); }
    const ViewMaker& viewMaker(int pane) const { return panes_[pane].viewMaker; }
    void setViewMaker(int pane, ViewMaker maker);

    /// The level that shows around the pointer; none without the lens.
    std::optional<int> lensLevel() const { return lensLevel_; }
    void setLensLevel(std::optional<int> level);

    int laneChoice() const { return laneChoice_; }
    void setLaneChoice(int choice);
    /// The channels that each lane shows.
    std::vector<std::vector<int>> lanes() const;

    const Colouring& colouring() const { return colouring_; }
    /// Another floor, range or tilt ends the automatic contrast.
    void setColouring(const Colouring& colouring);
    bool contrastIsAutomatic() const { return automaticContrast_; }
    void setAutomaticContrast(bool automatic);
    /// What suits the recording, if that is known.
    void setSuitedContrast(const std::optional<Contrast>& contrast);

    /// The share of the canvas's height that the waveform has; 0 while it is hidden.
    double waveformShare() const { return waveformShown_ && !plain_ ? waveformShare_ : 0; }
    void setWaveformShare(double share);
    void setWaveformShown(bool shown);
    bool showsNotes() const { return notes_ && !plain_; }
    void setShowsNotes(bool notes);
    /// It becomes the `currentClock`, at the recording's rate.
    void setTimeFormat(const std::string& format);

    /// For a project. `restore` ignores what it cannot use.
    Json save() const;
    void restore(const Json& view);

signals:
    void changed();
    /// Their number, or which is active. `changed` comes first.
    void panesChanged();
    void clockChanged();

private:
    struct Pane {
        std::optional<int> level; ///< none for automatic
        ViewMaker viewMaker = gaborView;
        bool zoned = true;
    };

    Seconds shortestView() const;
    void glide();
    // These are in viewport_look.cpp.
    void recallColouring();
    void recallLook();
    void setPlain(bool plain);
    void takeColouring(const Colouring& colouring);

    AudioShape shape_{.channels = 1};
    Raster shown_{{0, 1}, {0, 24000}};
    Raster goal_ = shown_;
    std::array<Pane, kMostPanes> panes_;
    int paneCount_ = 1;
    int active_ = 0;
    std::optional<Pane> unsplit_; ///< the one pane that there was, until a level is chosen in the split view
    std::optional<int> lensLevel_;
    int laneChoice_ = kLanePerChannel;
    Colouring colouring_;
    bool automaticContrast_ = true;
    std::optional<Contrast> suitedContrast_;
    bool waveformShown_ = true;
    double waveformShare_ = 0.17;
    bool notes_ = false;
    std::string timeFormat_;
    bool plain_ = false; ///< a lesson has no waveform, and rulers in seconds and hertz, until the user sets one of them
    QTimer glider_;
};

} // namespace ab
