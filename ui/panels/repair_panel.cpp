#include "ui/panels/repair_panel.h"

#include "ui/panels/noise_source.h"
#include "ui/text.h"

#include <QPainter>

namespace ab {
namespace {

struct RepairPage {
    const char* kind;
    std::vector<ArgumentName> keys;
    Qt::Key key; ///< with Shift
};

const std::array<RepairPage, 5> kRepairPages = {
    {{"lift", {"strength", "action", "db"}, Qt::Key_J},
     {"heal", {}, Qt::Key_H},
     {"declick", {"sensitivity", "longest"}, Qt::Key_K},
     {"denoise", {"reduction", "threshold", "method", "neighbourhood", "iterations"}, Qt::Key_N},
     {"separate", {"tonal_db", "transient_db", "noise_db"}, Qt::Key_L}}};

Parameter repairChoice() {
    Parameter choice{.key = "repair",
                     .title = Text::tr("Repair"),
                     .help = Text::tr("The repair to set up."),
                     .type = Parameter::Type::Choice};
    for (const RepairPage& page : kRepairPages) {
        choice.choices.push_back({page.kind, editKind(page.kind).title});
    }
    return choice;
}

} // namespace

RepairPanel::RepairPanel(const Workbench& workbench)
    : Panel(workbench, "repairPanel", tr("Repair")),
      chooser_(new ParameterForm({repairChoice()}, Qt::Horizontal, "repair")), about_(explanation({})),
      noise_(new NoiseSource(bench)) {
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 8, this);
    column->addWidget(chooser_);
    column->addWidget(about_);
    column->addWidget(noise_);
    for (const RepairPage& page : kRepairPages) {
        auto* form = forms_[page.kind] =
            new ParameterForm(parametersNamed(editKind(page.kind).parameters, page.keys), Qt::Vertical, page.kind);
        connect(form, &ParameterForm::edited, this, &RepairPanel::showKind);
        column->addWidget(form);
    }
    addActions(*column);
    column->addStretch();

    pause_.setSingleShot(true);
    pause_.setInterval(150);
    connect(&pause_, &QTimer::timeout, this, [this] { editor.monitor.preview(edit()); });
    connect(chooser_, &ParameterForm::edited, this, &RepairPanel::showKind);
    connect(noise_, &NoiseSource::changed, this, &RepairPanel::showKind);
    connect(&editor.selection, &SelectionModel::changed, this, &RepairPanel::showKind);
    connect(&editor.session, &Session::replaced, this, &RepairPanel::showKind);
    connect(&editor.monitor, &Monitor::changed, this, [this] {
        if (!editor.monitor.previewing()) {
            pause_.stop();
            preview_->setChecked(false);
            marks_.clear();
        }
    });
    connect(&editor.session, &Session::marked, this, [this](const std::vector<Mark>& marks) {
        marks_ = marks;
        bench.canvas.update();
    });
    bench.canvas.addOverlay([this](QPainter& painter, const Lane& lane) { paintMarks(painter, lane); });
    showKind();
}

void RepairPanel::addActions(QBoxLayout& column) {
    QMenu& menu = bench.repairMenu;

    bench.needsRecording(addCommand(
        menu,
        {"dewhistle",
         tr("Remove the &Whistle"),
         tr("Removes the tone that is foreign to the selection’s surroundings, with its overtones and its echo."),
         {Qt::SHIFT | Qt::Key_W}},
        [this] { editor.session.apply(Edit(editKind("dewhistle"), editor.selection.boxArguments())); }));
    bench.needsRecording(
        addCommand(menu, {"declip", qString(editKind("declip").title), qString(editKind("declip").help)},
                   [this] { editor.session.apply(Edit(editKind("declip"), editor.selection.boxArguments())); }));
    for (const RepairPage& page : kRepairPages) {
        const EditKind& repair = editKind(page.kind);
        addCommand(menu,
                   {page.kind, tr("%1…").arg(qString(repair.title)), qString(repair.help), {Qt::SHIFT | page.key}},
                   [this, &repair] {
                       chooser_->setValue("repair", repair.name);
                       showKind();
                       emit wanted();
                   });
    }
    menu.addSeparator();
    preview_ = addSwitch(menu,
                         {"previewRepair",
                          tr("&Preview"),
                          tr("Shows and plays the result without applying it, and follows the controls."),
                          {Qt::SHIFT | Qt::Key_P}},
                         [this](bool on) { on ? editor.monitor.preview(edit()) : editor.monitor.endPreview(); });
    apply_ = addCommand(
        menu, {"applyRepair", tr("&Apply"), tr("Applies the repair as one undo step."), {Qt::CTRL | Qt::Key_Return}},
        [this] {
            editor.monitor.endPreview();
            editor.monitor.setRemovedOnly(false);
            editor.session.apply(edit());
        });
    menu.addSeparator();
    menu.addMenu(noise_->menu());

    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 6);
    row->addWidget(pushButton(preview_));
    row->addWidget(pushButton(apply_));
    column.addLayout(row);
}

Edit RepairPanel::edit() const {
    Arguments own = forms_.at(kind())->arguments();
    own.merge(noise_->arguments());
    if (kind() == "separate") { // it is tuned for its own band, whatever is on screen
        own.set("band", *parameterNamed(editKind(kind()).parameters, "band").fallback);
    }
    return editor.editOfSelection(kind(), own);
}

void RepairPanel::showKind() {
    for (const auto& [name, form] : forms_) {
        form->setVisible(name == kind());
    }
    noise_->setVisible(kind() == "denoise");
    ParameterForm& lifting = *forms_.at("lift");
    lifting.setShown("db", lifting.arguments().word("action") == "attenuate");
    ParameterForm& denoising = *forms_.at("denoise");
    const std::string method = denoising.arguments().word("method");
    denoising.setShown("neighbourhood", method == "group");
    denoising.setShown("iterations", method != "combined");
    Arguments shrinking = denoising.arguments();
    shrinking.merge(noise_->arguments());
    editor.viewChoice.set("denoise", shrinking);

    const bool lacksRegion = (kind() == "lift" || kind() == "heal") && editor.selection.empty();
    about_->setText(qString(editKind(kind()).help) + ' ' +
                    (lacksRegion && kind() == "lift"
                         ? tr("Select the sound loosely, or paint over it with the Lift brush (J).")
                     : lacksRegion              ? tr("Select the damage, or paint over it with the heal brush (H).")
                     : editor.selection.empty() ? tr("It works on the whole recording.")
                                                : tr("It works on the selection.")));
    const bool possible = editor.session.isOpen() && !lacksRegion;
    preview_->setEnabled(possible);
    apply_->setEnabled(possible);
    if (preview_->isChecked()) {
        possible ? pause_.start() : editor.monitor.endPreview();
    }
}

void RepairPanel::hideEvent(QHideEvent* event) {
    if (!event->spontaneous() && preview_->isChecked()) {
        editor.monitor.endPreview();
    }
}

void RepairPanel::paintMarks(QPainter& painter, const Lane& lane) const {
    painter.setPen(QPen(QColor(0, 0, 0, 140), 1));
    painter.setBrush(palette().link());
    double last = -100;
    for (auto mark = std::ranges::lower_bound(marks_, lane.raster.time.begin, {}, &Mark::time);
         mark != marks_.end() && mark->time < lane.raster.time.end; ++mark) {
        if (const double x = lane.raster.xOf(mark->time);
            x > last + 3 && std::ranges::count(lane.channels, mark->channel) > 0) {
            painter.drawPolygon(QPolygonF({{x - 4, 0}, {x + 4, 0}, {x, 9}}));
            last = x;
        }
    }
}

} // namespace ab
