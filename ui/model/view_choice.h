#pragma once

#include "core/edit/parameter.h"
#include "ui/model/session.h"
#include "ui/model/viewport.h"

namespace ab {

/// Which view the viewport shows. A view may first need an analysis of the whole recording, which runs here.
class ViewChoice : public QObject {
    Q_OBJECT

public:
    ViewChoice(Session& session, Viewport& viewport);

    /// Replaces the `viewParameters` that one part of the window is in charge of.
    void set(const std::string& part, const Arguments& arguments);
    JobQueue& jobs() { return jobs_; }

private:
    void prepare();

    Session& session_;
    Viewport& viewport_;
    std::map<std::string, Arguments> parts_;
    JobQueue jobs_;
};

} // namespace ab
