#include "ui/panels/display_panel.h"

#include "core/display/views/views.h"
#include "core/edit/region_arguments.h"
#include "core/io/channel_layout.h"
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

Parameters lookParameters() {
    const auto tick = [](const char* key, const Text& title, const Text& help) {
        return Parameter{.key = key, .title = title, .help = help, .type = Parameter::Type::Flag};
    };
    return {tick("auto_contrast", Text::tr("Contrast from the recording"),
                 Text::tr("Sets the floor, the range and the tilt so that the background is dark, however loud the "
                          "recording is.")),
            tick("waveform", Text::tr("Waveform"), Text::tr("Shows the waveform above the spectrogram.")),
            tick("notes", Text::tr("Note names"),
                 Text::tr("Shows a keyboard and the names of the notes in place of hertz.")),
            timeFormatParameter()};
}

} // namespace

DisplayPanel::DisplayPanel(const Workbench& workbench)
    : Panel(workbench, "displayPanel", tr("Display")),
      view_(new ParameterForm(parametersNamed(viewParameters(), {"view", "windows"}), Qt::Vertical)),
      features_(new ParameterForm(featureTicks(), Qt::Vertical)),
      form_(new ParameterForm(displayParameters(), Qt::Vertical)),
      extras_(new ParameterForm(lookParameters(), Qt::Vertical)), lanes_(new QComboBox) {
    lanes_->setObjectName("lanes");
    lanes_->setAccessibleName(tr("Lanes"));
    lanes_->setToolTip(tr("Which channels are shown. A shared lane shows the loudest channel at each point."));
    lanes_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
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
    column->addWidget(extras_);
    column->addWidget(features_);
    column->addStretch();
    alignTitles(*this);

    connect(form_, &ParameterForm::edited, this, [this](const std::string& key) {
        const Arguments values = form_->arguments();
        // The fields are rounded, so only the one that was edited is taken.
        Colouring colouring = editor.viewport.colouring();
        colouring.map = values.word("map");
        colouring.floor = key == "floor" ? values.number("floor") : colouring.floor;
        colouring.range = key == "range" ? values.number("range") : colouring.range;
        colouring.tilt = key == "tilt" ? values.number("tilt") : colouring.tilt;
        key == "scale" ? editor.viewport.setScale(scaleNamed(values.word("scale")))
                       : editor.viewport.setColouring(colouring);
    });
    connect(extras_, &ParameterForm::edited, this, &DisplayPanel::takeExtra);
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
    addLookMenu();
    showView();
    listLanes();
}

void DisplayPanel::addViewMenu() {
    QMenu* menu = bench.viewMenu.addMenu(tr("&Kind of View"));
    auto* group = new QActionGroup(this);
    const Parameters declared = viewParameters();
    int key = Qt::Key_2; // the first view has the key after the others'
    const Parameter views = parameterNamed(declared, "view");
    for (const Choice& view : views.choices) {
        const std::string name = view.name + "View";
        QAction* action =
            group->addAction(addSwitch(*menu,
                                       {name.c_str(),
                                        qString(view.title),
                                        tr("Shows the sound in this view."),
                                        {Qt::CTRL | (view.name == "multi" ? Qt::Key_8 : static_cast<Qt::Key>(key++))}},
                                       [this, kind = view.name](bool) {
                                           view_->setValue("view", kind);
                                           chooseView();
                                       }));
        const auto follow = [this, action, kind = view.name] {
            action->setChecked(editor.viewChoice.shown(editor.viewport.activePane()).word("view") == kind);
        };
        connect(&editor.viewChoice, &ViewChoice::changed, action, follow);
    }
    group->actions().front()->setChecked(true);
}

void DisplayPanel::addLookMenu() {
    for (const Parameter& parameter : lookParameters()) {
        const bool tick = parameter.type == Parameter::Type::Flag;
        QMenu& menu = tick ? bench.viewMenu : *bench.viewMenu.addMenu(qString(parameter.title));
        for (const Choice& choice : tick ? std::vector<Choice>{{"", parameter.title}} : parameter.choices) {
            const std::string name = "show-" + parameter.key + choice.name;
            const auto set = [this, key = parameter.key, word = choice.name](bool on) {
                extras_->setValue(key, word.empty() ? Value(on) : Value(word));
                takeExtra(key);
            };
            QAction* action = addSwitch(menu, {name.c_str(), qString(choice.title), qString(parameter.help)}, set);
            connect(this, &DisplayPanel::lookShown, action,
                    [action, key = parameter.key, word = choice.name](const Arguments& look) {
                        action->setChecked(word.empty() ? look.flag(key) : look.word(key) == word);
                    });
        }
    }
}

void DisplayPanel::takeExtra(const std::string& key) {
    const Arguments look = extras_->arguments();
    Viewport& viewport = editor.viewport;
    key == "auto_contrast" ? viewport.setAutomaticContrast(look.flag(key))
    : key == "waveform"    ? viewport.setWaveformShown(look.flag(key))
    : key == "notes"       ? viewport.setShowsNotes(look.flag(key))
                           : viewport.setTimeFormat(look.word(key));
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
    if (chosen.word("view") == "multi") {
        editor.viewport.setLevel(std::nullopt);
    }
}

void DisplayPanel::showView() {
    const Arguments chosen = editor.viewChoice.shown(editor.viewport.activePane());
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
    const std::vector<std::string> names = channelNamesOf(*editor.session.document().format, channels);
    lanes_->clear();
    lanes_->addItem(tr("One for each channel"), Viewport::kLanePerChannel);
    lanes_->addItem(tr("One for all channels"), Viewport::kMergedLane);
    for (int channel = 0; channel < channels; ++channel) {
        lanes_->addItem(tr("Channel %1 only").arg(qString(names[channel])), channel);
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
    form_->setValue("tilt", viewport.colouring().tilt);
    extras_->setValue("auto_contrast", viewport.contrastIsAutomatic());
    extras_->setValue("waveform", viewport.waveformShare() > 0);
    extras_->setValue("notes", viewport.showsNotes());
    extras_->setValue("time_format", currentClock().format);
    emit lookShown(extras_->arguments());
}

} // namespace ab
