#pragma once

#include "ui/model/chosen_step.h"
#include "ui/model/transport.h"
#include "ui/model/view_choice.h"

namespace ab {

class Clipboard;
class LiveInput;
class TemplateModel;

/// The models of one window. Tools, panels and menus are given this, and know nothing of each other.
struct Editor {
    explicit Editor(const Path& recovery = recoveryFolder());
    ~Editor();

    /// An edit of the named kind on the selection, or on everything if there is none. It works at a level that was set
    /// by hand, and else at the one that suits the selection's shape. `own` holds its other arguments, and may name
    /// another band.
    Edit editOfSelection(std::string_view kind, const Arguments& own = {}) const;

    /// The selected time, if all of it is selected: every frequency of every channel.
    std::optional<TimeRange> selectedStretch() const;
    /// from, to and channels, for the time that any selection spans. With none it is empty, which means everything.
    Arguments selectedSpan() const;

    /// Selects a box, moves the cursor to it, and brings it into view.
    void reveal(const Box& box);
    /// Deselects what `reveal` selected, so that the next edit is not confined to it unawares.
    void endReveal();

    /// Selects the box around the selection, or around everything, with one edge at `value` seconds or hertz.
    /// An edge beyond its opposite opens that one up, so that they can be set in either order.
    /// If nothing would be left, it says so and returns false.
    bool setEdge(Qt::Edge edge, double value);

    /// The view that the recording in front had when it was last left, or else in its project; empty for none.
    const std::string& ownView() const;

    Session session;
    Viewport viewport;
    ViewChoice viewChoice{session, viewport};
    SelectionModel selection;
    Monitor monitor{session};
    ChosenStep chosenStep{session, monitor};
    Transport transport{session, monitor, selection, viewport};
    /// The plug-in that is chosen and its values, as the arguments of an edit. Empty for none.
    Arguments plugin;
    const std::unique_ptr<TemplateModel> templates;
    const std::unique_ptr<Clipboard> clipboard;
    const std::unique_ptr<LiveInput> input;

private:
    /// Where the user was in a recording that is not in front.
    struct Place {
        std::string view;
        std::vector<Shape> shapes;
        std::vector<int> channels;
        Feather feather;
        Seconds cursor = 0;
    };

    void keepPlaces();

    std::map<TabId, Place> places_;
    std::vector<Shape> revealed_;
};

} // namespace ab
