#include "ui/model/chosen_step.h"

namespace ab {

ChosenStep::ChosenStep(const Session& session, Monitor& monitor) : session_(session), monitor_(monitor) {
    connect(&session, &Session::aboutToLeave, this, [this] { choose({}); });
    connect(&session, &Session::changed, this, [this] {
        // A new edit takes the user's attention, and may have taken the id of an undone step.
        const History& history = session_.document().history;
        const Step& last = *history.steps().back();
        const bool added = std::exchange(lastChange_, last.change) != last.change;
        const bool revised = std::exchange(edition_, history.edition()) != history.edition();
        if ((added && !revised) || !position()) {
            choose({});
        }
    });
}

std::optional<int> ChosenStep::position() const {
    return id_ ? session_.document().history.positionOf(*id_) : std::nullopt;
}

void ChosenStep::choose(std::optional<int> position) {
    const std::optional<int> id =
        position ? std::optional(session_.document().history.steps()[*position]->standing.id) : std::nullopt;
    if (std::exchange(id_, id) != id) {
        monitor_.setSolo(monitor_.solo() ? id : std::nullopt);
        emit changed();
    }
}

} // namespace ab
