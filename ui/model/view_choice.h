#pragma once

#include "core/edit/parameter.h"
#include "ui/model/session.h"
#include "ui/model/viewport.h"

namespace ab {

/// Which view each pane shows, and at what contrast. A view may first need an analysis of the whole recording, which
/// runs here.
class ViewChoice : public QObject {
    Q_OBJECT

public:
    ViewChoice(Session& session, Viewport& viewport);

    /// The `viewParameters` of a pane, completed; without a pane, those of the active one.
    Arguments chosen(int pane) const;
    /// The same, but the multiresolution view at a level that was set by hand is the standard one.
    Arguments shown(int pane) const;
    Arguments chosen() const { return chosen(viewport_.activePane()); }
    /// Replaces the `viewParameters` that a pane has for itself.
    void choose(int pane, const Arguments& arguments);
    void choose(const Arguments& arguments) { choose(viewport_.activePane(), arguments); }
    /// Replaces the `viewParameters` that all panes share and one part of the window is in charge of.
    void set(const std::string& part, const Arguments& arguments);
    /// The latest sound of an open input stands in for the recording, until another comes to the front.
    void learnFromLive(Snapshot latest);
    /// Stops the analysis; the panes that waited for it go back to the plain view.
    void giveUp();
    JobQueue& jobs() { return jobs_; }
    bool busy() const { return jobs_.busy() || contrastJobs_.busy(); }

signals:
    /// `chosen` or `shown` may give something else: after a choice, or because another pane is active.
    void changed();

private:
    const Snapshot& sound() const { return live_ ? *live_ : session_.audio(); }
    void prepare();
    void measureContrast();

    Session& session_;
    Viewport& viewport_;
    std::map<std::string, Arguments> parts_;
    std::array<Arguments, Viewport::kMostPanes> own_;
    std::array<Arguments, Viewport::kMostPanes> prepared_; ///< what each pane's view was made from
    int paneCount_ = 1;
    bool automatic_ = true;
    float measuredPeak_ = 0; ///< of the sound that the contrast was taken from
    std::optional<Snapshot> live_;
    JobQueue jobs_;
    JobQueue contrastJobs_;
};

} // namespace ab
