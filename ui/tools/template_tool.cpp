#include "ui/tools/template_tool.h"

#include "ui/canvas/overlays.h"
#include "ui/model/template_model.h"
#include "ui/widgets/parameter_form.h"

namespace ab {

ActionSpec TemplateTool::spec() const {
    return {"templateTool",
            tr("Te&mplate"),
            tr("Box a sound to find the others. Shift adds an example; a click ticks a match."),
            {Qt::Key_T},
            "template"};
}

QWidget* TemplateTool::makeOptions() {
    auto* options = new ParameterForm(parametersNamed(searchParameters(), {"stretch", "semitones"}), Qt::Horizontal);
    // The search waits until a slider has come to rest.
    auto* rest = new QTimer(options);
    rest->setSingleShot(true);
    rest->setInterval(300);
    connect(rest, &QTimer::timeout, editor.templates.get(), &TemplateModel::search);
    connect(options, &ParameterForm::edited, this, [this, options, rest] {
        editor.templates->set(options->arguments());
        if (editor.templates->searched()) {
            rest->start();
        }
    });
    return options;
}

void TemplateTool::press(const Pointer& pointer) {
    start_ = {pointer.time(), pointer.frequency()};
    drag(pointer);
}

void TemplateTool::drag(const Pointer& pointer) {
    const Box corners = shapeWithin({*start_, {pointer.time(), pointer.frequency()}}).box;
    box_ = {corners.time.within(editor.viewport.wholeTime()), corners.band.within(editor.viewport.wholeBand())};
}

void TemplateTool::release(const Pointer& pointer) {
    constexpr double kLargestClick = 3;
    drag(pointer);
    start_.reset();
    if (const QRectF rect = pointer.lane.rectOf(box_); std::max(rect.width(), rect.height()) <= kLargestClick) {
        click(pointer);
        return;
    }
    const std::vector<Shape> shapes{Shape{box_.band.empty() ? Box{box_.time} : box_}};
    if (pointer.modifiers.testFlag(Qt::ShiftModifier)) {
        editor.templates->addShapes(shapes, channelsAt(pointer));
    } else {
        editor.templates->takeShapes(shapes, channelsAt(pointer));
    }
}

void TemplateTool::click(const Pointer& pointer) {
    TemplateModel& model = *editor.templates;
    const auto under = [&](const Box& box) {
        return pointer.lane.rectOf(box).adjusted(-3, -3, 3, 3).contains(pointer.position);
    };
    std::vector<Match> shown = model.matches();
    std::ranges::copy(model.borderline(), std::back_inserter(shown));
    const auto match = std::ranges::find_if(shown, [&](const Match& one) { return under({one.time(), one.band}); });
    if (match != shown.end()) {
        model.decide(*match, match - shown.begin() >= std::ssize(model.matches()) || !model.isTicked(*match));
    } else if (!editor.selection.empty() && under(editor.selection.bounds())) {
        model.takeSelection();
    } else {
        editor.transport.seek(pointer.time());
    }
}

bool TemplateTool::cancel() {
    return std::exchange(start_, std::nullopt).has_value();
}

void TemplateTool::paint(QPainter& painter, const Lane& lane, const Pointer* pointer) const {
    if (start_ && pointer != nullptr) {
        QPainterPath outline;
        outline.addRect(lane.rectOf(box_));
        paintOutline(painter, outline);
    }
}

} // namespace ab
