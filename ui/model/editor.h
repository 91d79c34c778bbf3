#pragma once

#include "ui/model/transport.h"
#include "ui/model/view_choice.h"

namespace ab {

class Clipboard;
class TemplateModel;

/// The models of one window. Tools, panels and menus are given this, and know nothing of each other.
struct Editor {
    explicit Editor(const Path& recovery = recoveryFolder());
    ~Editor();

    /// An edit of the named kind on the selection, or on everything if there is none. It works at a level that was set
    /// by hand, and else at the one that suits the selection's shape. `own` holds its other arguments, and may name
    /// another band.
    Edit editOfSelection(std::string_view kind, const Arguments& own = {}) const;

    /// Selects a box, moves the cursor to it, and brings it into view.
    void reveal(const Box& box);

    /// Selects the box around the selection, or around everything, with one edge at `value` seconds or hertz.
    /// An edge beyond its opposite opens that one up, so that they can be set in either order.
    /// If nothing would be left, it says so and returns false.
    bool setEdge(Qt::Edge edge, double value);

    Session session;
    Viewport viewport;
    ViewChoice viewChoice{session, viewport};
    SelectionModel selection;
    Monitor monitor{session};
    Transport transport{session, monitor, selection, viewport};
    const std::unique_ptr<TemplateModel> templates;
    const std::unique_ptr<Clipboard> clipboard;
};

} // namespace ab
