#pragma once

#include "ui/model/monitor.h"

namespace ab {

/// The step of the history that the user has chosen to look at or to change. Choosing changes no sound.
class ChosenStep : public QObject {
    Q_OBJECT

public:
    ChosenStep(const Session& session, Monitor& monitor);

    /// Its place in the history, and its `Standing::id`.
    std::optional<int> position() const;
    std::optional<int> id() const { return id_; }
    void choose(std::optional<int> position);

signals:
    /// Another is chosen, or none.
    void changed();
    /// The user asks for its settings.
    void opening();

private:
    const Session& session_;
    Monitor& monitor_;
    std::optional<int> id_;
    /// Of the history when it last changed.
    StepChangePtr lastChange_;
    int edition_ = 0;
};

} // namespace ab
