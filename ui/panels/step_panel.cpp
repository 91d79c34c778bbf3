#include "ui/panels/step_panel.h"

#include "core/edit/region_arguments.h"
#include "core/features/plugins/catalogue.h"
#include "core/features/plugins/plugin_edit.h"
#include "core/revision/moved_edit.h"
#include "core/revision/step_places.h"
#include "ui/history/step_list.h"
#include "ui/text.h"
#include "ui/widgets/parameter_form.h"
#include "ui/widgets/plugin_controls.h"

#include <QAbstractSpinBox>
#include <QHideEvent>

namespace ab {
namespace {

bool isEdgeKey(const std::string& key) {
    return key == "from" || key == "to" || key == "low" || key == "high";
}

bool hasRegion(const Edit& edit) {
    return findParameter(edit.kind().parameters, "from") != nullptr && !edit.arguments().has("path") &&
           !edit.arguments().has("at");
}

/// What a brush or a paste has no use for, and what only a recipe would set.
bool isBesideThePoint(const std::string& key, const Edit& edit) {
    const Arguments& arguments = edit.arguments();
    const bool stroke = arguments.has("path");
    const bool turns = edit.kind().name == "brush" && arguments.word("mode") == "gain";
    return key == "step" || key == "frame" || key == "scale" || key == "bins_per_octave" ||
           (edit.kind().name == "brush" && (key == "mode" || key == (turns ? "strength" : "db"))) ||
           (stroke ? key == "invert" || key.starts_with("feather") : key.starts_with("radius") || key == "hardness");
}

/// The amount comes first, and each has the step's value as its default.
Parameters settingsOf(const Edit& edit) {
    using enum Parameter::Type;
    const Arguments& arguments = edit.arguments();
    Parameters shown;
    for (Parameter parameter : edit.kind().parameters) {
        const std::string key = parameter.key;
        const bool plain = parameter.type == Number || parameter.type == Integer || parameter.type == Flag ||
                           (parameter.type == Choice && !parameter.choices.front().title.str().empty());
        const bool edge = isEdgeKey(key) && hasRegion(edit) && !arguments.has("shapes");
        const bool unset = !arguments.has(key) && !edge && key != "amount" && parameter.type != Flag;
        if (!plain || unset || parameter.title.str().empty() || isBesideThePoint(key, edit)) {
            continue;
        }
        if (key == "amount") {
            parameter.fallback = arguments.numberOr("amount", 1);
        } else if (arguments.has(key) && !isEdgeKey(key)) {
            parameter.fallback = arguments.value(key);
        }
        if (key == "db" && arguments.has("db")) { // its whole range would leave a slider no fineness
            parameter.minimum = std::max(parameter.minimum, std::min(-120.0, arguments.number("db")));
        }
        if (key.starts_with("radius") && arguments.has(key)) {
            parameter.maximum = std::max(key == "radius_s" ? 10.0 : 20000.0, arguments.number(key));
        }
        shown.insert(key == "amount" ? shown.begin() : shown.end(), std::move(parameter));
    }
    return shown;
}

} // namespace

StepPanel::StepPanel(const Workbench& workbench)
    : Panel(workbench, "stepPanel", tr("Step")), title_(plainLabel({}, "heading")), remark_(explanation({})),
      column_(tightLayout(QBoxLayout::TopToBottom, 6, this)),
      region_(dialogButton("stepRegion", tr("Use the Selection"), tr("Aims the step at what is selected now."))),
      apply_(dialogButton("stepApply", tr("Apply"),
                          tr("Changes the step, and redoes the later ones as far as need be."))) {
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QBoxLayout* heading = tightLayout(QBoxLayout::LeftToRight, 4);
    heading->addWidget(title_, 1);
    heading->addWidget(toolButton(bench.action("soloStep")));
    QToolButton* close = closeButton(tr("Close the step"), [this] { emit finished(); });
    close->setObjectName("closeStep");
    heading->addWidget(close);
    QBoxLayout* buttons = tightLayout(QBoxLayout::LeftToRight, 6);
    buttons->addWidget(region_);
    buttons->addWidget(apply_);
    column_->addLayout(heading);
    column_->addWidget(remark_);
    column_->addLayout(buttons);
    column_->addStretch();

    bench.supervise(jobs_);
    pause_.setSingleShot(true);
    pause_.setInterval(150);
    connect(&pause_, &QTimer::timeout, this, &StepPanel::preview);
    connect(region_, &QPushButton::clicked, this, &StepPanel::takeSelection);
    connect(apply_, &QPushButton::clicked, this, &StepPanel::apply);
    connect(&editor.selection, &SelectionModel::changed, this,
            [this] { region_->setEnabled(!editor.selection.empty()); });
    const auto follow = [this] {
        if (edit_) {
            load();
        }
    };
    connect(&editor.chosenStep, &ChosenStep::changed, this, follow);
    connect(&editor.session, &Session::changed, this, follow);
    connect(&editor.chosenStep, &ChosenStep::opening, this, [this] {
        load();
        if (edit_) {
            emit wanted();
        }
    });
}

void StepPanel::load() {
    const History& history = editor.session.document().history;
    const std::optional<int> position = editor.chosenStep.position();
    pause_.stop();
    jobs_.cancel();
    if (edit_ && apply_->isEnabled()) {
        editor.monitor.endPreview();
    }
    apply_->setEnabled(false);
    edit_.reset();
    try {
        if (position && !history.steps()[*position]->recipeEntry.empty()) {
            edit_ = editOfStep(history, *position);
        }
    } catch (const Error& cause) {
        editor.session.tell(Severity::Failure, cause.what());
    }
    if (!edit_ || !position) {
        emit finished();
        return;
    }
    const Step& step = *history.steps()[*position];
    revision_ = {.step = *position};
    title_->setText(titleOf(step));
    remark_->setText(qString(remarkOn(step.standing)));
    remark_->setVisible(step.standing.state != StepState::On);
    region_->setVisible(hasRegion(*edit_));
    region_->setEnabled(!editor.selection.empty());
    for (QWidget* old : std::array<QWidget*, 2>{form_, std::exchange(ports_, nullptr)}) {
        if (old != nullptr) {
            old->hide();
            old->deleteLater();
        }
    }
    const Parameters settings = settingsOf(*edit_);
    form_ = new ParameterForm(settings, Qt::Vertical);
    for (const Parameter& parameter : settings) {
        if (edit_->arguments().has(parameter.key)) {
            form_->setValue(parameter.key, edit_->arguments().value(parameter.key));
        }
    }
    for (const auto& [key, text] : {std::pair("from", tr("The start")), std::pair("to", tr("The end")),
                                    std::pair("low", tr("The bottom")), std::pair("high", tr("The top"))}) {
        if (const auto* edge = form_->findChild<ParameterControl*>(key)) {
            edge->findChild<QAbstractSpinBox*>()->setSpecialValueText(text);
        }
    }
    column_->insertWidget(3, form_);
    connect(form_, &ParameterForm::edited, this, &StepPanel::takeSetting);
    if (edit_->kind().name == "plugin") {
        loadPluginControls(edit_->arguments());
    }
}

void StepPanel::loadPluginControls(const Arguments& arguments) {
    const auto rate = static_cast<int>(arguments.numberOr("run_rate", editor.session.audio().rate()));
    jobs_.replace(
        tr("Looking for plug-ins"),
        [arguments](Progress& progress) {
            return std::pair(installedPlugins(progress)->withId(arguments.word("id")), controlValuesOf(arguments));
        },
        [this, rate](const std::pair<PluginInfo, ControlValues>& found) {
            ports_ = new PluginControls(found.first, rate, found.second);
            column_->insertWidget(3, ports_);
            connect(ports_, &PluginControls::edited, this, [this] {
                revision_.settings.set("set", controlValuesText(ports_->values()));
                changed();
            });
        });
}

void StepPanel::takeSetting(const std::string& key) {
    const Arguments shown = form_->arguments();
    revision_.settings.erase(key);
    shown.has(key) ? revision_.settings.set(key, shown.value(key)) : revision_.unset.push_back(key);
    changed();
}

void StepPanel::takeSelection() {
    if (!edit_) {
        return;
    }
    const Parameters& parameters = edit_->kind().parameters;
    const std::vector<Shape> shapes =
        movedShapes(editor.selection.shapes(), mapBackTo(editor.session.document().history, revision_.step));
    if (shapes.empty()) {
        editor.session.tell(Severity::Warning, tr("The selected sound was not there yet at this step."));
        return;
    }
    Arguments region =
        argumentsOf(findParameter(parameters, "shapes") != nullptr ? shapes : std::vector{Shape{boundsOf(shapes)}});
    setChannels(region, editor.selection.channels());
    for (const std::string key : {"from", "to", "low", "high", "shapes", "channels"}) {
        if (findParameter(parameters, key) != nullptr) {
            revision_.settings.erase(key);
            region.has(key) ? revision_.settings.set(key, region.value(key)) : revision_.unset.push_back(key);
        }
        if (form_->findChild<ParameterControl*>(qString(key)) != nullptr) {
            form_->setValue(key, region.numberOr(key, -1)); // below its range, an edge shows as left out
        }
    }
    changed();
}

void StepPanel::changed() {
    apply_->setEnabled(true);
    pause_.start();
}

void StepPanel::preview() {
    editor.monitor.preview(title_->text(),
                           [revision = revision_](Document document, BlockStore& store, Progress& progress) {
                               revise(document, revision, store, progress);
                               return Outcome{document.audio()};
                           });
}

void StepPanel::apply() {
    pause_.stop();
    editor.monitor.previewJobs().cancel();
    if (const std::optional<int> id = editor.chosenStep.id()) {
        editor.session.revise(*id, revision_);
    }
    bench.canvas.setFocus();
}

void StepPanel::hideEvent(QHideEvent* event) {
    if (!event->spontaneous() && std::exchange(edit_, std::nullopt)) {
        pause_.stop();
        apply_->setEnabled(false);
        editor.monitor.endPreview();
        emit finished();
    }
}

} // namespace ab
