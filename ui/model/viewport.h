#pragma once

#include "core/pyramid/colour_map.h"
#include "core/pyramid/view.h"

#include <QObject>
#include <QSizeF>
#include <QTimer>

namespace ab {

/// What a canvas shows: which part of the recording, on which axis, at which level, in which lanes and colours.
class Viewport : public QObject {
    Q_OBJECT

public:
    enum class Motion { Jump, Glide };
    /// Values of `laneChoice` besides a single channel's number.
    static constexpr int kLanePerChannel = -2;
    static constexpr int kMergedLane = -1;

    Viewport();

    /// Shows all of another recording.
    void reset(const AudioShape& shape);
    /// Keeps the view, as far as a recording whose length changed allows.
    void setShape(const AudioShape& shape);
    void setLaneSize(QSizeF size);

    /// One lane as it is on screen now, in device-independent pixels.
    const Raster& raster() const { return shown_; }
    /// Where a glide will end.
    const Raster& goal() const { return goal_; }
    TimeRange wholeTime() const;
    FrequencyRange wholeBand() const { return {0, shape_.rate / 2.0}; }

    /// The ranges are moved and resized as need be to stay within the recording.
    void show(TimeRange time, FrequencyRange band, Motion motion = Motion::Jump);
    void fit() { show(wholeTime(), wholeBand(), Motion::Glide); }
    /// A factor above 1 zooms in. What lies at `x` or `y` in a lane stays there.
    void zoomTime(double factor, double x, Motion motion = Motion::Glide);
    void zoomFrequency(double factor, double y, Motion motion = Motion::Glide);
    /// Moves the view right and down by so many pixels.
    void pan(double x, double y, Motion motion = Motion::Jump);
    void setScale(FrequencyScale scale);

    int level() const { return chosenLevel_.value_or(roundestLevel(goal_)); }
    bool levelIsAutomatic() const { return !chosenLevel_; }
    /// None for automatic.
    void setLevel(std::optional<int> level);
    Hertz band() const { return bandOfLevel(level()); }
    GaborFrame frame() const { return {shape_.rate, band()}; }
    ViewPtr view() const { return viewMaker_(frame()); }
    void setViewMaker(ViewMaker maker);

    int laneChoice() const { return laneChoice_; }
    void setLaneChoice(int choice);
    /// The channels that each lane shows.
    std::vector<std::vector<int>> lanes() const;

    const Colouring& colouring() const { return colouring_; }
    void setColouring(const Colouring& colouring);

    /// For a project. `restore` ignores what it cannot use.
    std::string save() const;
    void restore(const std::string& saved);

signals:
    void changed();

private:
    void glide();

    AudioShape shape_{.channels = 1};
    Raster shown_{{0, 1}, {0, 24000}};
    Raster goal_ = shown_;
    std::optional<int> chosenLevel_;
    int laneChoice_ = kLanePerChannel;
    ViewMaker viewMaker_ = gaborView;
    Colouring colouring_;
    QTimer glider_;
};

} // namespace ab
