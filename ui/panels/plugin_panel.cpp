#include "ui/panels/plugin_panel.h"

#include "core/features/plugins/catalogue.h"
#include "core/features/plugins/plugin_edit.h"
#include "ui/text.h"
#include "ui/widgets/plugin_controls.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QCompleter>
#include <QHideEvent>
#include <QLineEdit>
#include <QSettings>

namespace ab {
namespace {

constexpr const char* kPluginKey = "plugin/id";

} // namespace

PluginPanel::PluginPanel(const Workbench& workbench)
    : Panel(workbench, "pluginPanel", tr("Plug-in")), column_(tightLayout(QBoxLayout::TopToBottom, 6, this)),
      about_(explanation({})),
      plugins_(choiceList("plugins", tr("Plug-in"), tr("Choose one, or type part of its name."))),
      presets_(choiceList("presets", tr("Preset"), tr("Sets the controls as one of the plug-in’s presets has them."))),
      rates_(choiceList("runRate", tr("Run at"),
                        qString(parameterNamed(editKind("plugin").parameters, "run_rate").help))) {
    for (QComboBox* list : {plugins_, presets_, rates_}) {
        list->setFocusPolicy(Qt::TabFocus);
        list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }
    plugins_->setEditable(true);
    plugins_->setInsertPolicy(QComboBox::NoInsert);
    plugins_->setFocusPolicy(Qt::StrongFocus);
    plugins_->completer()->setCompletionMode(QCompleter::PopupCompletion);
    plugins_->completer()->setFilterMode(Qt::MatchContains);
    plugins_->lineEdit()->setAccessibleName(plugins_->accessibleName());
    plugins_->lineEdit()->setPlaceholderText(tr("Choose a plug-in"));
    plugins_->completer()->popup()->setObjectName("completions");
    presets_->setPlaceholderText(tr("Your own values"));
    rates_->addItem(tr("Any rate"), 0);
    for (const int rate : {16000, 44100, 48000}) {
        rates_->addItem(tr("At %1 kHz").arg(QLocale().toString(rate / 1000.0, 'g', 6)), rate);
    }
    QBoxLayout* lists = tightLayout(QBoxLayout::LeftToRight, 6);
    lists->addWidget(presets_, 1);
    lists->addWidget(rates_, 1);
    column_->addWidget(plugins_);
    column_->addWidget(about_);
    column_->addLayout(lists);
    column_->addLayout(addActions());
    column_->addStretch();

    bench.supervise(jobs_);
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this,
            [this] { editor.monitor.preview(editor.editOfSelection("plugin", editor.plugin)); });
    connect(plugins_, &QComboBox::activated, this, [this] {
        QSettings().setValue(kPluginKey, plugins_->currentData());
        choose();
        bench.canvas.setFocus();
    });
    connect(presets_, &QComboBox::activated, this, [this] { makeControls(false); });
    connect(rates_, &QComboBox::activated, this, [this] { makeControls(true); });
    connect(&editor.session, &Session::replaced, this, [this] { makeControls(true); });
    connect(&editor.selection, &SelectionModel::changed, this, &PluginPanel::changed);
    connect(&editor.monitor, &Monitor::changed, this, [this] {
        if (!editor.monitor.previewing()) {
            pause_.stop();
            preview_->setChecked(false);
        }
    });
    choose();
}

QLayout* PluginPanel::addActions() {
    QMenu& menu = *bench.repairMenu.addMenu(tr("Plu&g-in"));
    addCommand(menu, {"showPlugins", tr("&Choose…"), qString(editKind("plugin").help), {Qt::SHIFT | Qt::Key_G}},
               [this] { emit wanted(); });
    preview_ = addSwitch(menu,
                         {"previewPlugin", tr("&Preview"),
                          tr("Shows and plays the result without applying it, and follows the controls.")},
                         [this](bool on) { on ? pause_.start(0) : editor.monitor.endPreview(); });
    apply_ = addCommand(menu, {"applyPlugin", tr("&Apply"), tr("Runs the plug-in on the selection, as one undo step.")},
                        [this] {
                            editor.monitor.endPreview();
                            editor.monitor.setRemovedOnly(false);
                            editor.session.apply(editor.editOfSelection("plugin", editor.plugin));
                        });
    setApplying(apply_);
    menu.addSeparator();
    addCommand(menu, {"rescanPlugins", tr("&Look for New Plug-ins"), tr("Lists the installed plug-ins again.")},
               [this] { scan(true); });
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 6);
    row->addWidget(pushButton(preview_));
    row->addWidget(pushButton(apply_));
    QPushButton* paint = pushButton(bench.action("pluginBrush"));
    paint->setText(tr("Paint"));
    row->addWidget(paint);
    return row;
}

void PluginPanel::scan(bool afresh) {
    jobs_.replace(
        tr("Looking for plug-ins"), [afresh](Progress& progress) { return installedPlugins(progress, afresh); },
        [this](std::shared_ptr<const PluginCatalogue> catalogue) { list(std::move(catalogue)); });
}

void PluginPanel::list(std::shared_ptr<const PluginCatalogue> catalogue) {
    catalogue_ = std::move(catalogue);
    editor.session.warn(catalogue_->warnings);
    plugins_->clear();
    for (const PluginInfo& plugin : catalogue_->plugins) {
        const bool twice = std::ranges::count(catalogue_->plugins, plugin.name, &PluginInfo::name) > 1;
        plugins_->addItem(qString(plugin.name + (!twice                   ? ""
                                                 : plugin.library.empty() ? " (LV2)"
                                                                          : " (LADSPA)")),
                          qString(plugin.id));
    }
    plugins_->setCurrentIndex(plugins_->findData(QSettings().value(kPluginKey)));
    choose();
}

const PluginInfo* PluginPanel::chosen() const {
    return catalogue_ && plugins_->currentIndex() >= 0 ? &catalogue_->plugins.at(plugins_->currentIndex()) : nullptr;
}

void PluginPanel::choose() {
    presets_->clear();
    presets_->addItem(tr("Usual values"));
    presets_->setCurrentIndex(0);
    if (const PluginInfo* plugin = chosen()) {
        for (const auto& [name, values] : plugin->presets) {
            presets_->addItem(qString(name));
        }
    }
    plugins_->lineEdit()->setCursorPosition(0);
    makeControls(false);
}

void PluginPanel::makeControls(bool keepValues) {
    const PluginInfo* plugin = chosen();
    ControlValues values = keepValues && controls_ != nullptr ? controls_->values() : ControlValues();
    delete std::exchange(controls_, nullptr);
    if (plugin != nullptr) {
        if (!keepValues && presets_->currentIndex() > 0) {
            values = std::next(plugin->presets.begin(), presets_->currentIndex() - 1)->second;
        }
        const int rate = rates_->currentData().toInt();
        controls_ = new PluginControls(*plugin, rate > 0 ? rate : editor.session.audio().rate(), values);
        column_->insertWidget(column_->count() - 1, controls_);
        connect(controls_, &PluginControls::edited, this, [this] {
            presets_->setCurrentIndex(-1);
            changed();
        });
    }
    changed();
}

void PluginPanel::changed() {
    const PluginInfo* plugin = chosen();
    editor.plugin = {};
    if (plugin != nullptr && controls_ != nullptr) {
        editor.plugin = {{"id", plugin->id}, {"name", plugin->name}, {"set", controlValuesText(controls_->values())}};
        if (const int rate = rates_->currentData().toInt(); rate > 0) {
            editor.plugin.set("run_rate", static_cast<double>(rate));
        }
    }
    about_->setText(catalogue_ && catalogue_->plugins.empty() ? tr("No LV2 or LADSPA plug-ins are installed.")
                                                              : qString(editKind("plugin").help));
    about_->setVisible(plugin == nullptr);
    presets_->setEnabled(plugin != nullptr);
    rates_->setEnabled(plugin != nullptr);
    const bool possible = plugin != nullptr && editor.session.isOpen();
    preview_->setEnabled(possible);
    apply_->setEnabled(possible);
    if (preview_->isChecked()) {
        possible ? pause_.start(150) : editor.monitor.endPreview();
    }
}

void PluginPanel::showEvent(QShowEvent* /*event*/) {
    if (!catalogue_ && !jobs_.busy()) {
        scan(false);
    }
}

void PluginPanel::hideEvent(QHideEvent* event) {
    if (!event->spontaneous() && preview_->isChecked()) {
        editor.monitor.endPreview();
    }
}

} // namespace ab
