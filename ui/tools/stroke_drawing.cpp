#include "ui/tools/stroke_drawing.h"

#include "core/edit/region_arguments.h"
#include "core/edit/regions/suited_band.h"
#include "core/features/brush/brush.h"
#include "ui/model/view_state.h"

namespace ab {
namespace {

/// Points nearer than this to the last, in pixels, add nothing that can be seen.
constexpr double kLeastTravel = 1.5;

std::shared_ptr<const Stroke> strokeAlong(Arguments arguments, std::vector<PathPoint> path) {
    arguments.set("path", std::move(path));
    return std::make_shared<Stroke>(strokeOf(arguments));
}

} // namespace

PathPoint pathPointOf(const Pointer& pointer) {
    const Raster& raster = pointer.lane.raster;
    constexpr double kMargin = 200;
    return {
        raster.timeAt(std::clamp(pointer.position.x(), -kMargin, raster.width + kMargin)),
        std::clamp(raster.frequencyAt(std::clamp(pointer.position.y(), -kMargin, raster.height + kMargin)), -1e6, 1e6),
        pointer.pressure};
}

Parameter sizeParameter(double usual) {
    return {"size",
            Text::tr("Size"),
            Text::tr("The brush’s width on screen. The keys [ and ] change it."),
            Parameter::Type::Integer,
            Unit::Pixels,
            2,
            400,
            usual};
}

void resizeByKeys(const Workbench& bench, ParameterForm& options) {
    constexpr double kSizeStep = 1.25;
    for (const bool larger : {false, true}) {
        QObject::connect(bench.action(larger ? "largerBrush" : "smallerBrush"), &QAction::triggered, &options,
                         [&options, &canvas = bench.canvas, larger] {
                             if (options.isVisible()) {
                                 const double size = options.arguments().number("size");
                                 options.setValue("size",
                                                  larger ? std::ceil(size * kSizeStep) : std::floor(size / kSizeStep));
                                 canvas.update();
                             }
                         });
    }
}

Arguments StrokeDrawing::tipAt(const Pointer& pointer, const Arguments& options, Hertz band) {
    const Raster& raster = pointer.lane.raster;
    const double radius = options.number("size") / 2;
    return {{"radius_s", std::min(radius * raster.secondsPerPixel(), 1e6)},
            {"radius_hz", std::min(radius * raster.hertzPerPixel(BrushTip::kReferenceFrequency), 1e7)},
            {"hardness", options.number("hardness")},
            {"scale", nameOf(raster.scale)},
            {"band", band}};
}

StrokeDrawing::StrokeDrawing(const Workbench& bench, Arguments arguments, const std::vector<int>& channels,
                             const Pointer& pointer, std::optional<PathPoint> from)
    : editor_(bench.editor), canvas_(bench.canvas), arguments_(std::move(arguments)), path_{pathPointOf(pointer)},
      last_(pointer.position) {
    setChannels(arguments_, channels);
    if (from) {
        path_.insert(path_.begin(), *from);
    }
    const double factor = editor_.monitor.showsDocument() ? amplitudeOf(arguments_.numberOr("db", 0)) : 1;
    cell_ = arguments_.has("frame")
                ? cellUnder(editor_, pointer.lane.pane, pointer.lane.channels, pointer.time(), pointer.frequency())
                : GaborFrame(editor_.session.audio().rate(), arguments_.number("band")).cell();
    paint_ = canvas_.layer().addPaint({strokeAlong(arguments_, path_), cell_, channels, factor});
}

void StrokeDrawing::extend(const Pointer& pointer) {
    const PathPoint from = path_.back();
    path_.push_back(pathPointOf(pointer));
    last_ = pointer.position;

    const TimeRange changed = strokeAlong(arguments_, {from, path_.back()})->extent(cell_).time;
    canvas_.layer().extendPaint(paint_, strokeAlong(arguments_, path_), changed);
}

void StrokeDrawing::follow(const Pointer& pointer) {
    const bool pressedHarder = pointer.pressure > path_.back().pressure + 0.05;
    if (QLineF(last_, pointer.position).length() >= kLeastTravel || pressedHarder) {
        extend(pointer);
    }
}

PathPoint StrokeDrawing::finish(const Pointer& pointer, std::string_view kind) {
    if (pointer.position != last_) {
        extend(pointer);
    }
    arguments_.set("path", path_);
    if (const std::optional<Zones> zones = editor_.viewport.zones(pointer.lane.pane)) {
        arguments_.set("band", zones->bandAt(middleFrequencyOf(path_)));
    }
    editor_.session.apply(Edit(editKind(kind), arguments_),
                          [&canvas = canvas_, number = paint_](bool) { canvas.layer().dryPaint(number); });
    return path_.back();
}

bool giveUp(std::optional<StrokeDrawing>& drawing) {
    const bool begun = drawing.has_value();
    if (begun) {
        drawing->canvas_.layer().dryPaint(drawing->paint_);
        drawing.reset();
    }
    return begun;
}

} // namespace ab
