#include "ui/model/view_state.h"

#include "core/base/json.h"
#include "core/display/views/views.h"
#include "core/edit/value_format.h"

namespace ab {
namespace {

/// The rest belong to the Repair panel, and may name files.
const std::vector<ArgumentName> kSavedViewKeys{"view", "bins_per_octave", "windows", "features", "geometric_mean"};

} // namespace

std::string savedView(const Editor& editor) {
    Json saved = editor.viewport.save();
    for (int pane = 0; pane < editor.viewport.paneCount(); ++pane) {
        const Arguments chosen = editor.viewChoice.chosen(pane);
        Json& view = saved["views"].emplace_back(Json::object());
        for (const ArgumentName key : kSavedViewKeys) {
            if (chosen.has(key)) {
                view[key.str()] = valueToJson(chosen.value(key));
            }
        }
    }
    return saved.dump();
}

void restoreView(Editor& editor, const std::string& saved) {
    const Json state = Json::parse(saved, nullptr, false);
    editor.viewport.restore(state);
    if (!state.contains("views") || !state["views"].is_array()) {
        return;
    }
    const Parameters parameters = parametersNamed(viewParameters(), kSavedViewKeys);
    for (int pane = 0; pane < std::min<int64_t>(editor.viewport.paneCount(), std::ssize(state["views"])); ++pane) {
        try {
            editor.viewChoice.choose(pane, completed(parameters, argumentsFromJson(parameters, state["views"][pane])));
        } catch (const Error&) {
            editor.viewChoice.choose(pane, {});
        }
    }
}

Hertz bandUnder(const Editor& editor, int pane, const std::vector<int>& channels, Seconds time, Hertz frequency) {
    if (const std::optional<Zones> zones = editor.viewport.zones(pane)) {
        return zones->bandAt(frequency);
    }
    return atomBandAt(editor.viewChoice.chosen(pane), editor.viewport.frame(pane), editor.monitor.audio(),
                      channels.front(), {time, frequency});
}

Cell cellUnder(const Editor& editor, int pane, const std::vector<int>& channels, Seconds time, Hertz frequency) {
    return cellOfBand(bandUnder(editor, pane, channels, time, frequency));
}

} // namespace ab
