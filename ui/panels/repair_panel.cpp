#include "ui/panels/repair_panel.h"

#include "ui/panels/noise_source.h"
#include "ui/text.h"

#include <QPainter>
#include <QSettings>

namespace ab {
namespace {

struct RepairPage {
    const char* kind;
    Text fault; ///< its name in the list
    std::vector<ArgumentName> keys;
    std::optional<Qt::Key> key; ///< with Shift; none for a repair that its menu entry applies at once
};

const std::vector<RepairPage>& repairPages() {
    static const std::vector<RepairPage> pages = {
        {"lift", Text::tr("Lift"), {"strength", "action", "db"}, Qt::Key_J},
        {"heal", Text::tr("Heal"), {"balance"}, Qt::Key_H},
        {"dewhistle", Text::tr("Whistle"), {}, {}},
        {"declick", Text::tr("Clicks"), {"sensitivity", "longest", "mouth"}, Qt::Key_K},
        {"declip", Text::tr("Clipping"), {"best"}, {}},
        {"denoise", Text::tr("Noise"), {"reduction", "threshold", "method", "neighbourhood", "iterations"}, Qt::Key_N},
        {"dereverb", Text::tr("Echo"), {"strength"}, Qt::Key_V},
        {"deplosive", Text::tr("Plosives"), {"sensitivity", "reduction"}, Qt::Key_U},
        {"deess", Text::tr("Esses"), {"sensitivity", "reduction"}, Qt::Key_E},
        {"highpass", Text::tr("Rumble"), {"hz"}, Qt::Key_B},
        {"separate", Text::tr("Layers"), {"tonal_db", "transient_db", "noise_db"}, Qt::Key_L}};
    return pages;
}

constexpr const char* kRepairKey = "repair/repair";

} // namespace

RepairPanel::RepairPanel(const Workbench& workbench)
    : Panel(workbench, "repairPanel", tr("Repair")), about_(explanation({})), noise_(new NoiseSource(bench)) {
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 8, this);
    column->addWidget(about_);
    column->addWidget(noise_);
    for (const RepairPage& page : repairPages()) {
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
    const std::string remembered = QSettings().value(kRepairKey).toString().toStdString();
    kind_ = forms_.contains(remembered) ? remembered : kind_;
    showKind();
}

std::vector<Panel::Page> RepairPanel::pages() const {
    std::vector<Page> all;
    for (const RepairPage& page : repairPages()) {
        all.push_back({page.kind, qString(page.fault), qString(editKind(page.kind).help)});
    }
    return all;
}

void RepairPanel::showPage(const QString& name) {
    kind_ = name.toStdString();
    QSettings().setValue(kRepairKey, name);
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
        addCommand(menu, {"declip", qString(editKind("declip").title), qString(editKind("declip").help)}, [this] {
            editor.session.apply(editor.editOfSelection("declip", forms_.at("declip")->arguments()));
        }));
    for (const RepairPage& page : repairPages()) {
        const EditKind& repair = editKind(page.kind);
        if (page.key) {
            addCommand(menu,
                       {page.kind, tr("%1…").arg(qString(repair.title)), qString(repair.help), {Qt::SHIFT | *page.key}},
                       [this, &page] {
                           showPage(page.kind);
                           emit wanted();
                       });
        }
    }
    menu.addSeparator();
    const auto addAtOnce = [&](const char* name, const char* kind, const QString& text) {
        bench.needsSelection(addCommand(menu, {name, text, qString(editKind(kind).help)}, [this, kind] {
            editor.session.apply(editor.editOfSelection(kind, forms_.at(kind)->arguments()));
        }));
    };
    addAtOnce("liftSelection", "lift", tr("Lift the Selection"));
    addAtOnce("healSelection", "heal", tr("Heal the Selection"));
    menu.addSeparator();
    preview_ =
        addSwitch(menu,
                  {"previewRepair",
                   tr("&Preview"),
                   tr("Shows and plays the result without applying it, and follows the controls."),
                   {Qt::SHIFT | Qt::Key_P}},
                  [this](bool on) {
                      if (on) {
                          emit wanted();
                          preview_->setChecked(true); // the panel that gave way may have ended a preview of its own
                          editor.monitor.preview(edit());
                      } else {
                          editor.monitor.endPreview();
                      }
                  });
    apply_ = addCommand(
        menu, {"applyRepair", tr("&Apply"), tr("Applies the repair as one undo step."), {Qt::CTRL | Qt::Key_Return}},
        [this] {
            editor.monitor.endPreview();
            editor.monitor.setRemovedOnly(false);
            editor.session.apply(edit());
        });
    setApplying(apply_);
    menu.addSeparator();
    menu.addMenu(noise_->menu());

    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 6);
    row->addWidget(pushButton(preview_));
    row->addWidget(pushButton(apply_));
    column.addLayout(row);
}

Edit RepairPanel::edit() const {
    Arguments own = forms_.at(kind_)->arguments();
    own.merge(noise_->arguments());
    if (kind_ == "separate") { // it is tuned for its own band, whatever is on screen
        own.set("band", *parameterNamed(editKind(kind_).parameters, "band").fallback);
    }
    if (kind_ == "dewhistle") {
        return {editKind(kind_), editor.selection.boxArguments()};
    }
    return editor.editOfSelection(kind_, own);
}

void RepairPanel::showKind() {
    for (const auto& [name, form] : forms_) {
        form->setVisible(name == kind_ && form->layout()->count() > 0);
    }
    noise_->setVisible(kind_ == "denoise");
    ParameterForm& lifting = *forms_.at("lift");
    lifting.setShown("db", lifting.arguments().word("action") == "attenuate");
    ParameterForm& denoising = *forms_.at("denoise");
    const std::string method = denoising.arguments().word("method");
    denoising.setShown("neighbourhood", method == "group");
    denoising.setShown("iterations", method != "combined");
    Arguments shrinking = denoising.arguments();
    shrinking.merge(noise_->arguments());
    editor.viewChoice.set("denoise", shrinking);

    const bool lacksRegion = (kind_ == "lift" || kind_ == "heal") && editor.selection.empty();
    about_->setText(qString(editKind(kind_).help) + ' ' +
                    (lacksRegion && kind_ == "lift"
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
