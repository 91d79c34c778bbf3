#pragma once

#include "ui/widgets/parameter_form.h"
#include "ui/workbench.h"

namespace ab {

/// Kept near the lane, as a drag may run far outside it.
PathPoint pathPointOf(const Pointer& pointer);

Parameter sizeParameter(double usual);
/// Lets the keys for a smaller and a larger brush change the "size" of `options` while they show.
void resizeByKeys(const Workbench& bench, ParameterForm& options);

/// A stroke from its press to its edit: its settings are frozen, and it shows as wet paint until the result does.
class StrokeDrawing {
public:
    /// radius_s, radius_hz, hardness, scale and band, for a tool whose `options` have a size and a hardness.
    static Arguments tipAt(const Pointer& pointer, const Arguments& options, Hertz band);

    /// `channels` count from 0, and none means all. With `from`, it begins with a straight line from there.
    StrokeDrawing(const Workbench& bench, Arguments arguments, const std::vector<int>& channels, const Pointer& pointer,
                  std::optional<PathPoint> from = std::nullopt);

    void follow(const Pointer& pointer);
    /// Applies it as an edit of this kind, and returns its last point. This or `giveUp` ends it.
    PathPoint finish(const Pointer& pointer, std::string_view kind);
    /// Drops the stroke, if there is one, and returns whether there was.
    friend bool giveUp(std::optional<StrokeDrawing>& drawing);

private:
    void extend(const Pointer& pointer);

    Editor& editor_;
    Canvas& canvas_;
    Arguments arguments_;
    std::vector<PathPoint> path_;
    QPointF last_;
    Cell cell_; ///< where the stroke began
    int paint_ = 0;
};

} // namespace ab
