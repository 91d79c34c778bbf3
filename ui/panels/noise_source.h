#pragma once

#include "ui/workbench.h"

namespace ab {

/// Where denoising takes its noise from: estimated unaided, learned from a selection, or loaded from a profile.
class NoiseSource final : public QWidget {
    Q_OBJECT

public:
    explicit NoiseSource(const Workbench& bench);

    /// The profile itself, so that the step replays with no other file; nothing when the noise is to be estimated.
    Arguments arguments() const { return profile_.empty() ? Arguments() : Arguments{{"profile", profile_}}; }

    /// For the Repair menu.
    QMenu* menu() const { return menu_; }

signals:
    void changed();

private:
    /// Works out the profile that `arguments` of `denoise` describe.
    void take(const Arguments& arguments, const QString& origin);
    void use(std::string profile, const QString& origin);
    void save();

    Editor& editor_;
    std::string profile_;
    QMenu* menu_;
    QLabel* origin_;
    JobQueue jobs_;
};

} // namespace ab
