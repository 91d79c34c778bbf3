#include "ui/model/view_choice.h"

#include "core/views/views.h"

namespace ab {

ViewChoice::ViewChoice(Session& session, Viewport& viewport) : session_(session), viewport_(viewport) {
    connect(&session, &Session::replaced, this, [this] {
        viewport_.setViewMaker(gaborView); // what was prepared belongs to the last recording
        prepare();
    });
    connect(&jobs_, &JobQueue::failed, this,
            [this](const QString& message) { session_.tell(Severity::Failure, message); });
}

void ViewChoice::set(const std::string& part, const Arguments& arguments) {
    if (std::exchange(parts_[part], arguments) != arguments) {
        prepare();
    }
}

void ViewChoice::prepare() {
    Arguments all;
    for (const auto& [part, arguments] : parts_) {
        all.merge(arguments);
    }
    if (session_.isOpen()) {
        jobs_.replace(
            tr("Preparing the view"),
            [arguments = completed(viewParameters(), all), audio = session_.audio()](Progress& progress) {
                return prepareView(arguments, audio, progress);
            },
            [this](ViewMaker maker) { viewport_.setViewMaker(std::move(maker)); });
    }
}

} // namespace ab
