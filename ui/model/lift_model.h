#pragma once

#include "ui/model/session.h"

namespace ab {

/// The open lift: the current step, if it is a lift that has not been put away. Changes to it replace that step.
class LiftModel : public QObject {
    Q_OBJECT

public:
    enum class Stroke { Lift, Take, Keep };

    explicit LiftModel(Session& session);

    /// Its arguments.
    const std::optional<Arguments>& open() const { return open_; }
    /// All that it covers: its region, and then the strokes of "take more".
    std::vector<Shape> shapes() const;
    /// Counted from 0; empty for all.
    std::vector<int> channels() const;
    void putAway();

    /// A stroke of Lift joins the open lift if they overlap in time and have the same channels, and is otherwise a new
    /// step with these `settings`. The others correct the open lift.
    void addStroke(Stroke stroke, const std::vector<Shape>& shapes, const Arguments& settings, Session::Done done);
    void set(const Arguments& settings);

    /// Works out the open lift's sound alone, as a recording that is silent elsewhere.
    void withSound(const std::function<void(const Snapshot&)>& use);
    JobQueue& jobs() { return jobs_; }

signals:
    void changed();

private:
    void followDocument();

    Session& session_;
    std::optional<Arguments> open_;
    StepPtr closed_;
    JobQueue jobs_;
};

} // namespace ab
