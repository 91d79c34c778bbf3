#include "ui/model/lift_model.h"

#include "core/edit/recipe.h"
#include "core/edit/region_arguments.h"
#include "ui/text.h"

namespace ab {
namespace {

std::optional<Arguments> liftIn(const StepPtr& step, const StepPtr& closed) {
    const std::optional<Edit> edit =
        step == closed || !step->isEdit() ? std::nullopt : editInEntry(step->recipeEntry, editKind("lift"));
    return edit ? std::optional(edit->arguments()) : std::nullopt;
}

void appendShapes(Arguments& arguments, ArgumentName key, const std::vector<Shape>& shapes, bool subtract) {
    std::vector<Shape> all = arguments.list<Shape>(key);
    for (const Shape& shape : shapes) {
        all.emplace_back(shape).subtract = subtract;
    }
    arguments.set(key, std::move(all));
}

/// The later of two opposite corrections holds where they overlap.
void correct(Arguments& arguments, ArgumentName key, ArgumentName opposite, const std::vector<Shape>& shapes) {
    appendShapes(arguments, key, shapes, false);
    if (arguments.has(opposite)) {
        appendShapes(arguments, opposite, shapes, true);
    }
}

bool continues(const Arguments& lift, const Snapshot& audio, const std::vector<Shape>& shapes,
               const Arguments& settings) {
    return !lift.flag("invert") && lift.list<int>("channels") == settings.list<int>("channels") &&
           std::ranges::any_of(selectionOf(lift, audio).spans(),
                               [time = boundsOf(shapes).time](TimeRange span) { return !span.within(time).empty(); });
}

} // namespace

LiftModel::LiftModel(Session& session) : session_(session) {
    connect(&session, &Session::changed, this, &LiftModel::followDocument);
    connect(&session, &Session::replaced, this, [this] {
        jobs_.cancel();
        closed_.reset();
    });
}

void LiftModel::followDocument() {
    const History& history = session_.document().history;
    try {
        open_ = liftIn(history.steps()[history.position()], closed_);
    } catch (const UsageError&) { // a later release wrote it; its result stands, and cannot be refined
        open_.reset();
    }
    emit changed();
}

std::vector<Shape> LiftModel::shapes() const {
    std::vector<Shape> shapes = selectionOf(*open_, session_.audio()).shapes();
    std::ranges::copy_if(open_->list<Shape>("take"), std::back_inserter(shapes), std::not_fn(&Shape::subtract));
    return shapes;
}

std::vector<int> LiftModel::channels() const {
    return open_->has("channels") ? channelsOf(*open_, session_.audio()) : std::vector<int>();
}

void LiftModel::putAway() {
    const History& history = session_.document().history;
    closed_ = history.steps()[history.position()];
    followDocument();
}

void LiftModel::addStroke(Stroke stroke, const std::vector<Shape>& shapes, const Arguments& settings,
                          Session::Done done) {
    const auto decide = [=, closed = closed_](const StepPtr& step) -> std::optional<Session::Amendment> {
        std::optional<Arguments> lift = liftIn(step, closed);
        const bool replaces = lift && (stroke != Stroke::Lift || continues(*lift, step->audio, shapes, settings));
        Arguments arguments = replaces ? *lift : settings;
        if (stroke == Stroke::Lift) {
            appendShapes(arguments, "shapes", shapes, false);
        } else if (!replaces) {
            throw Error(Text::tr("“Take more” and “Keep this” correct the last lift. Lift a sound first."));
        } else if (stroke == Stroke::Take) {
            correct(arguments, "take", "keep", shapes);
        } else {
            correct(arguments, "keep", "take", shapes);
        }
        return {{{editKind("lift"), arguments}, replaces}};
    };
    session_.amend(qString(editKind("lift").title), decide, std::move(done));
}

void LiftModel::set(const Arguments& settings) {
    session_.amend(qString(editKind("lift").title),
                   [settings, closed = closed_](const StepPtr& step) -> std::optional<Session::Amendment> {
                       const std::optional<Arguments> lift = liftIn(step, closed);
                       Arguments arguments = lift.value_or(Arguments());
                       arguments.merge(settings);
                       if (!lift || arguments == *lift) {
                           return std::nullopt;
                       }
                       return {{{editKind("lift"), arguments}, true}};
                   });
}

void LiftModel::withSound(const std::function<void(const Snapshot&)>& use) {
    Arguments arguments = *open_;
    arguments.set("action", std::string("solo"));
    Document before = session_.document();
    before.history.moveTo(before.history.position() - 1);
    jobs_.replace(
        qString(editKind("lift").title),
        [before, solo = Edit(editKind("lift"), arguments)](Progress& progress) {
            BlockStore scratch;
            return before.tryOut(solo, scratch, progress).outcome.audio;
        },
        use);
}

} // namespace ab
