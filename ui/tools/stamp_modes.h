#pragma once

#include "ui/canvas/clip_picture.h"
#include "ui/model/clipboard.h"
#include "ui/tools/stamp_tool.h"
#include "ui/tools/stroke_drawing.h"

namespace ab {

/// Shows the template at the pointer, or at the best match near it, and treats that place on a click.
class TemplateStamp final : public StampMode {
    Q_OBJECT

public:
    TemplateStamp(const Workbench& workbench, const ParameterForm& form);

    void release(const Pointer& pointer) override;
    void hover(const Pointer* pointer) override;
    void paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const override;

private:
    /// From the template's start to the middle of its sound.
    Seconds middle() const;
    Seconds reachAt(const Pointer& pointer) const;
    bool isNear(const Placement& placement, const Pointer& pointer) const;
    /// The search near the pointer, to be run on any thread.
    std::function<std::optional<Placement>(Progress&)> snapping(const Pointer& pointer) const;

    std::optional<ClipPicture> picture_;
    std::optional<Placement> snapped_;
    std::optional<Pointer> resting_;
    QTimer rest_;
    JobQueue jobs_;
};

/// Paints with sound from a source. The first stroke fixes how far away the source is, for all strokes after it.
class CloneStamp final : public StampMode {
    Q_OBJECT

public:
    CloneStamp(const Workbench& workbench, const ParameterForm& form);

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool cancel() override;
    void paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const override;

private:
    PathPoint shiftAt(const Pointer& pointer) const;

    std::optional<PathPoint> source_;
    std::optional<PathPoint> shift_;
    std::optional<StrokeDrawing> drawing_;
};

/// Puts down what the clipboard holds.
class PasteStamp final : public StampMode {
    Q_OBJECT

public:
    /// `takeUp` makes this the tool in use.
    PasteStamp(const Workbench& workbench, const ParameterForm& form, const std::function<void()>& takeUp);

    void release(const Pointer& pointer) override;
    void paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const override;

private:
    /// The shift that puts the copy's middle at the pointer.
    PathPoint shiftAt(const Pointer& pointer) const;

    const std::optional<Copy>& copy_;
};

} // namespace ab
