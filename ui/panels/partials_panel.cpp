#include "ui/panels/partials_panel.h"

#include "core/base/json.h"
#include "core/features/tones/partial_table.h"
#include "core/features/tones/seam_outlines.h"
#include "ui/canvas/seam_overlay.h"
#include "ui/files/file_dialogs.h"
#include "ui/text.h"

#include <QTreeWidget>

namespace ab {

PartialsPanel::PartialsPanel(const Workbench& workbench)
    : FindingPanel(workbench, "partialsPanel", tr("Partials"), {tr("Frequency"), tr("Level"), tr("T60")}),
      search_(new ParameterForm(parametersNamed(partialsParameters(), {"count", "tracker", "band"}), Qt::Vertical,
                                "partials")),
      resizing_(
          new ParameterForm(parametersNamed(editKind("resynth").parameters, {"semitones", "stretch"}), Qt::Vertical)),
      hint_(explanation(tr("Find lists the strongest partials of the selection, or of the whole recording."))),
      plot_(new DecayPlot(partials_)) {
    QMenu& menu = *bench.repairMenu.addMenu(tr("Part&ials"));
    QAction* look = bench.needsRecording(
        addCommand(menu, {"findPartials", tr("&Find"), tr("Tracks the strongest partials of the selection.")},
                   [this] { find(); }));
    QAction* write = addCommand(
        menu, {"exportPartials", tr("&Export…"), tr("Writes the table as CSV, or with every track as JSON.")},
        [this] { exportPartials(); });
    QAction* preview = addPreview(
        menu, {"previewResynthesis", tr("&Preview"), tr("Shows and plays the sound that these partials make.")});
    QAction* rebuild = addApply(menu, {"resynthesise", tr("&Resynthesise"), qString(editKind("resynth").help)});
    needingPartials_ = {write, preview, rebuild};

    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 6, this);
    column->addWidget(search_);
    column->addLayout(buttonRow({look, write}));
    column->addWidget(hint_);
    column->addWidget(plot_);
    column->addWidget(list, 1);
    column->addWidget(resizing_);
    column->addLayout(buttonRow({preview, rebuild}));
    alignTitles(*this);

    connect(resizing_, &ParameterForm::edited, this, &PartialsPanel::refreshPreview);
    connect(list, &QTreeWidget::currentItemChanged, this, [this] {
        plot_->choose(list->currentIndex().row());
        bench.canvas.update();
    });
    connect(list, &QAbstractItemView::activated, this, [this](const QModelIndex& index) {
        editor.selection.set({outlineOf(partials_[index.row()], found_.number("band"))}, editor.selection.channels());
    });
    list->setToolTip(tr("Double-click a partial to select it."));
    bench.canvas.addOverlay([this](QPainter& painter, const Lane& lane) {
        for (int i = 0; i < std::ssize(partials_) && isVisible() && editor.monitor.showsDocument(); ++i) {
            paintPartial(painter, lane, partials_[i],
                         i == list->currentIndex().row() ? kSeamColour : QColor(255, 255, 255, 150));
        }
    });
    showPartials({});
}

Edit PartialsPanel::edit() const {
    Arguments arguments = found_;
    arguments.merge(resizing_->arguments());
    return {editKind("resynth"), arguments};
}

void PartialsPanel::find() {
    emit wanted();
    Arguments arguments = editor.selection.boxArguments();
    arguments.merge(search_->arguments());
    arguments = completed(partialsParameters(), arguments);
    jobs.replace(tr("Tracking partials"), std::bind_front(partialsOf, arguments, editor.session.audio()),
                 [this, arguments](std::vector<Partial> partials) {
                     if (partials.empty()) {
                         editor.session.tell(Severity::Note, qString(noToneMessage()));
                     }
                     found_ = arguments;
                     showPartials(std::move(partials));
                 });
}

void PartialsPanel::showPartials(std::vector<Partial> partials) {
    list->clear();
    partials_ = std::move(partials);
    for (const Partial& partial : partials_) {
        addRow({tr("%1 Hz").arg(decimalText(partial.frequency, 1)), tr("%1 dB").arg(decimalText(partial.level, 1)),
                partial.t60 ? tr("%1 s").arg(decimalText(*partial.t60, 2)) : QString("–")});
    }
    list->setCurrentItem(list->topLevelItem(0));
    hint_->setVisible(partials_.empty());
    plot_->setVisible(!partials_.empty());
    for (QAction* action : needingPartials_) {
        action->setEnabled(!partials_.empty());
    }
    refreshPreview();
    bench.canvas.update();
}

void PartialsPanel::exportPartials() {
    askFileToWrite(*this, tr("Export Partials"), besideDocument(editor.session.document(), tr(" partials") + ".csv"),
                   {tr("Table (*.csv)"), tr("Tracks (*.json)")}, [this, partials = partials_](const Path& path, int) {
                       editor.session.write(path, [path, partials](const Document&, Progress&) {
                           const std::string text = lowerCase(path.extension().string()) == ".json"
                                                        ? jsonText({{"partials", partialsJson(partials)}})
                                                        : partialsCsv(partials);
                           writeWholeFile(path, std::as_bytes(std::span(text)));
                       });
                   });
}

} // namespace ab
