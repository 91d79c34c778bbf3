#include "ui/panels/display_panel.h"

#include "core/display/views/views.h"
#include "core/edit/region_arguments.h"
#include "ui/canvas/picture.h"
#include "ui/canvas/view_marks.h"
#include "ui/text.h"

#include <QActionGroup>
#include <QComboBox>
#include <QSettings>

namespace ab {
namespace {

Parameters featureTicks() {
    Parameters ticks;
    for (int index = 0; index < kFeatureCount; ++index) {
        const Choice& feature = featureChoices()[index];
        ticks.push_back({.key = feature.name,
                         .title = feature.title,
                         .help = Text::tr("A sign of a steady tone, which the view requires if it is ticked."),
                         .type = Parameter::Type::Flag,
                         .fallback = std::ranges::count(TonalnessMeasure().features, static_cast<Feature>(index)) > 0});
    }
    return ticks + parametersNamed(tonalnessParameters(), {"geometric_mean"});
}

} // namespace

DisplayPanel::DisplayPanel(const Workbench& workbench)
    : Panel(workbench, "displayPanel", tr("Display")),
      view_(new ParameterForm(parametersNamed(viewParameters(), {"view", "windows"}), Qt::Vertical)),
      features_(new ParameterForm(featureTicks(), Qt::Vertical)),
      form_(new ParameterForm(displayParameters(), Qt::Vertical)), lanes_(new QComboBox) {
    lanes_->setObjectName("lanes");
    lanes_->setAccessibleName(tr("Lanes"));
    lanes_->setToolTip(tr("Which channels are shown. A shared lane shows the loudest channel at each point."));
    lanes_->setFocusPolicy(Qt::TabFocus);
    QLabel* title = plainLabel(tr("Lanes"), "quiet");
    title->setObjectName("parameterTitle");
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 10);
    row->addWidget(title);
    row->addWidget(lanes_, 1);
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 6, this);
    column->addWidget(view_);
    column->addLayout(row);
    column->addWidget(form_);
    column->addWidget(features_);
    column->addStretch();
    alignTitles(*this);

    connect(form_, &ParameterForm::edited, this, [this](const std::string& key) {
        const Arguments values = form_->arguments();
        key == "scale" ? editor.viewport.setScale(scaleNamed(values.word("scale")))
                       : editor.viewport.setColouring(colouringOf(values));
    });
    connect(lanes_, &QComboBox::activated, this, [this] {
        editor.viewport.setLaneChoice(lanes_->currentData().toInt());
        QSettings().setValue("display/merged", editor.viewport.laneChoice() == Viewport::kMergedLane);
    });
    connect(&editor.session, &Session::replaced, this, &DisplayPanel::listLanes);
    connect(&editor.viewport, &Viewport::changed, this, &DisplayPanel::showViewport);
    connect(view_, &ParameterForm::edited, this, &DisplayPanel::chooseView);
    connect(features_, &ParameterForm::edited, this, &DisplayPanel::chooseView);
    connect(&editor.viewChoice, &ViewChoice::changed, this, &DisplayPanel::showView);
    bench.jobs.watch(editor.viewChoice.jobs(), [this] { editor.viewChoice.giveUp(); });
    auto* marks = new WindowMarks(editor, this);
    bench.canvas.addOverlay(std::bind_front(&WindowMarks::paint, marks));
    connect(marks, &WindowMarks::outdated, this, [this] { bench.canvas.update(); });
    addViewMenu();
    showView();
    listLanes();
}

void DisplayPanel::addViewMenu() {
    QMenu* menu = bench.viewMenu.addMenu(tr("&Kind of View"));
    auto* group = new QActionGroup(this);
    const Parameters declared = viewParameters();
    int key = Qt::Key_2;
    const Parameter views = parameterNamed(declared, "view");
    for (const Choice& view : views.choices) {
        const std::string name = view.name + "View";
        QAction* action = group->addAction(addSwitch(*menu,
                                                     {name.c_str(),
                                                      qString(view.title),
                                                      tr("Shows the sound in this view."),
                                                      {Qt::CTRL | static_cast<Qt::Key>(key++)}},
                                                     [this, kind = view.name](bool) {
                                                         view_->setValue("view", kind);
                                                         chooseView();
                                                     }));
        connect(&editor.viewChoice, &ViewChoice::changed, action, [this, action, kind = view.name] {
            action->setChecked(editor.viewChoice.chosen().word("view") == kind);
        });
    }
    group->actions().front()->setChecked(true);
}

void DisplayPanel::chooseView() {
    Arguments chosen = view_->arguments();
    const Arguments ticks = features_->arguments();
    std::string features;
    for (const Choice& feature : featureChoices()) {
        features += !ticks.flag(feature.name) ? "" : features.empty() ? feature.name : "," + feature.name;
    }
    chosen.merge({{"features", features}, {"geometric_mean", ticks.flag("geometric_mean")}});
    if (chosen.word("view") == "constant-q" && editor.viewChoice.chosen().word("view") != "constant-q") {
        editor.viewport.setScale(FrequencyScale::Log);
    }
    editor.viewChoice.choose(chosen);
}

void DisplayPanel::showView() {
    const Arguments chosen = editor.viewChoice.chosen();
    view_->setValue("view", chosen.word("view"));
    view_->setValue("windows", chosen.flag("windows"));
    view_->setShown("windows", chosen.word("view") == "adaptive");
    const QStringList features = QString::fromStdString(chosen.word("features")).split(',');
    for (const Choice& feature : featureChoices()) {
        features_->setValue(feature.name, features.contains(QString::fromStdString(feature.name)));
    }
    features_->setValue("geometric_mean", chosen.flag("geometric_mean"));
    features_->setVisible(chosen.word("view") == "tonalness");
}

void DisplayPanel::listLanes() {
    const int channels = editor.session.audio().channels();
    lanes_->clear();
    lanes_->addItem(tr("One for each channel"), Viewport::kLanePerChannel);
    lanes_->addItem(tr("One for all channels"), Viewport::kMergedLane);
    for (int channel = 0; channel < channels; ++channel) {
        lanes_->addItem(tr("Channel %1 only").arg(channel + 1), channel);
    }
    lanes_->setEnabled(channels > 1);
    showViewport();
}

void DisplayPanel::showViewport() {
    const Viewport& viewport = editor.viewport;
    lanes_->setCurrentIndex(lanes_->findData(viewport.laneChoice()));
    form_->setValue("scale", nameOf(viewport.raster().scale));
    form_->setValue("map", viewport.colouring().map);
    form_->setValue("floor", viewport.colouring().floor);
    form_->setValue("range", viewport.colouring().range);
}

} // namespace ab
