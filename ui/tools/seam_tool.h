#pragma once

#include "core/features/tones/seam_edits.h"
#include "ui/tools/selecting_tool.h"

namespace ab {

/// Shows the seam under the pointer, and acts on it at a click. The seam last taken can be pinned, which redoes its
/// step in the history.
class SeamTool final : public SelectingTool {
    Q_OBJECT

public:
    explicit SeamTool(const Workbench& workbench);

    ActionSpec spec() const override;
    QWidget* makeOptions() override;
    void hover(const Pointer* pointer) override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool cancel() override;
    void paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const override;

    /// What to follow. The last point of the path is first moved to the ridge within `reach` of it, if it has one.
    struct Request {
        Snapshot audio;
        Arguments arguments;
        std::optional<Cell> reach;
        std::vector<int> channels; ///< none for all
        TimeRange shown;           ///< the seam is drawn no further than this
        bool selecting = false;
    };
    struct Answer {
        Request request; ///< with the point moved
        FoundSeam seam;
        std::vector<Shape> shapes;
    };

private:
    struct Taken {
        Answer answer;
        Snapshot after;
        int position = 0; ///< in the history
    };

    bool pins(const Pointer& pointer) const;
    Request requestAt(const Pointer& pointer) const;
    Request corridorRequest(const Pointer& pointer) const;
    void take(const Request& request, bool revising);
    void act(const Answer& answer, bool revising);
    void showOptionsOfAction();
    void dropPreview();
    void followDocument();

    ParameterForm* settings_ = nullptr;
    std::vector<PathPoint> dragged_;
    QPointF pressed_;
    bool dragging_ = false; ///< the pointer has left the place of the press
    int takes_ = 0;         ///< counts the cancels, so that a seam found just before one is not acted on
    std::optional<Answer> preview_;
    std::optional<Taken> taken_;
    JobQueue previewJobs_;
    JobQueue takingJobs_;
};

} // namespace ab
