#include "ui/tools/selecting_tool.h"

namespace ab {

QWidget* SelectingTool::makeOptions() {
    options = new ParameterForm(
        {{.key = "combine",
          .title = Text::tr("Mode"),
          .help = Text::tr("Whether a drag replaces the selection, adds to it (Shift) or subtracts from it (Alt)."),
          .type = Parameter::Type::Choice,
          .choices = {{"replace", Text::tr("Replace")}, {"add", Text::tr("Add")}, {"subtract", Text::tr("Subtract")}}}},
        Qt::Horizontal);
    return options;
}

SelectingTool::Combine SelectingTool::combineAt(const Pointer& pointer) const {
    const std::string chosen = pointer.modifiers.testFlag(Qt::AltModifier)     ? "subtract"
                               : pointer.modifiers.testFlag(Qt::ShiftModifier) ? "add"
                                                                               : options->arguments().word("combine");
    return chosen == "subtract"                           ? Combine::Subtract
           : chosen == "add" && !editor.selection.empty() ? Combine::Add
                                                          : Combine::Replace;
}

void SelectingTool::beginSelecting(const Pointer& pointer) {
    before_ = {editor.selection.shapes(), editor.selection.channels(), combineAt(pointer), channelsAt(pointer)};
}

void SelectingTool::select(std::vector<Shape> shapes) {
    if (before_->combine == Combine::Replace) {
        editor.selection.set(std::move(shapes), before_->pointed);
        return;
    }
    for (Shape& shape : shapes) {
        shape.subtract = before_->combine == Combine::Subtract;
    }
    shapes.insert(shapes.begin(), before_->shapes.begin(), before_->shapes.end());
    // A selection has one shape for all its channels, so adding in another lane takes that channel in.
    std::vector<int> channels = before_->channels;
    if (before_->combine == Combine::Add) {
        channels.clear();
        if (!before_->channels.empty() && !before_->pointed.empty()) {
            std::ranges::set_union(before_->channels, before_->pointed, std::back_inserter(channels));
        }
    }
    editor.selection.set(std::move(shapes), std::move(channels));
}

bool SelectingTool::cancel() {
    if (before_) {
        editor.selection.set(before_->shapes, before_->channels);
    }
    return std::exchange(before_, std::nullopt).has_value();
}

} // namespace ab
