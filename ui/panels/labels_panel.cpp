#include "ui/panels/labels_panel.h"

#include "core/io/label_file.h"
#include "ui/canvas/rulers.h"
#include "ui/files/file_dialogs.h"
#include "ui/panels/label_table.h"
#include "ui/text.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QTreeView>

#include <ranges>

namespace ab {
namespace {

constexpr QRgb kLabelColour = 0xff8fe3b0;

Box boxOfLabel(const Label& label) {
    return {label.time, label.band.value_or(Box().band)};
}

} // namespace

LabelsPanel::LabelsPanel(const Workbench& workbench)
    : Panel(workbench, "labelsPanel", tr("Labels")), table_(new LabelTable(editor.session, this)), list_(new QTreeView),
      hint_(explanation(tr("Press N to name the selection, or the place of the playhead."))) {
    list_->setObjectName("labelList");
    list_->setAccessibleName(tr("Labels"));
    list_->setModel(table_);
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    list_->header()->setResizeContentsPrecision(0);
    list_->installEventFilter(this);

    bench.editMenu.addSeparator();
    QMenu& menu = *bench.editMenu.addMenu(tr("&Labels"));
    const auto command = [&](const ActionSpec& spec, void (LabelsPanel::*run)()) {
        return addCommand(menu, spec, [this, run] { (this->*run)(); });
    };
    QAction* add = bench.needsRecording(
        command({"addLabel", tr("&Add a Label"), tr("Names the selection, or the place of the playhead."), {Qt::Key_N}},
                &LabelsPanel::addLabel));
    add->setIconText(tr("Add"));
    QAction* move =
        command({"moveLabel", tr("&Move"), tr("Moves the chosen label to the selection, or to the playhead.")},
                &LabelsPanel::moveChosen);
    QAction* remove =
        command({"removeLabels", tr("&Remove"), tr("Removes the chosen labels.")}, &LabelsPanel::removeChosen);
    QAction* read = bench.needsRecording(command(
        {"importLabels", tr("&Import…"), tr("Adds the labels of an Audacity label file or a Raven selection table.")},
        &LabelsPanel::importLabels));
    QAction* write = command({"exportLabels", tr("&Export…"), tr("Writes the labels for Audacity or Raven.")},
                             &LabelsPanel::exportLabels);

    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 6, this);
    column->addWidget(hint_);
    column->addWidget(list_);
    for (const auto& actions : {QList{add, move, remove}, QList{read, write}}) {
        QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 6);
        for (QAction* action : actions) {
            row->addWidget(pushButton(action));
        }
        column->addLayout(row);
    }

    const auto enable = [this, move, remove, write] {
        move->setEnabled(chosen().size() == 1);
        remove->setEnabled(!chosen().empty());
        write->setEnabled(!table_->labels().empty());
        hint_->setVisible(table_->labels().empty());
        bench.canvas.update();
    };
    connect(table_, &QAbstractItemModel::modelReset, this, enable);
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this, enable);
    const auto reveal = [this](const QModelIndex& index) {
        if (index.isValid()) {
            const Label label = table_->labels()[index.row()];
            editor.reveal(boxOfLabel(label));
            if (label.channel > 0 && label.channel <= editor.session.audio().channels()) {
                editor.selection.set(std::vector(editor.selection.shapes()), {label.channel - 1});
            }
        }
    };
    connect(&editor.viewport, &Viewport::clockChanged, list_, &QAbstractItemView::doItemsLayout);
    connect(list_, &QAbstractItemView::clicked, this, reveal);
    connect(list_, &QAbstractItemView::activated, this, reveal);
    bench.canvas.addOverlay([this](QPainter& painter, const Lane& lane) { paintLabels(painter, lane); });
    enable();
}

bool LabelsPanel::eventFilter(QObject* watched, QEvent* event) {
    // In the list, Delete removes labels and not the sound that they select.
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (key != nullptr && (key->key() == Qt::Key_Delete || key->key() == Qt::Key_Backspace)) {
        if (event->type() == QEvent::KeyPress) {
            removeChosen();
        }
        event->accept();
        return true;
    }
    return Panel::eventFilter(watched, event);
}

std::vector<Label> LabelsPanel::chosen() const {
    std::vector<Label> labels;
    for (const QItemSelectionRange& range : list_->selectionModel()->selection()) {
        labels.insert(labels.end(), table_->labels().begin() + range.top(),
                      table_->labels().begin() + range.bottom() + 1);
    }
    return labels;
}

Label LabelsPanel::labelOfSelection() const {
    if (editor.selection.empty()) {
        return {{}, {editor.transport.position(), editor.transport.position()}};
    }
    const Box bounds = editor.selection.bounds();
    return {{},
            bounds.time.within(editor.viewport.wholeTime()),
            bounds.band == Box().band ? std::nullopt : std::optional(bounds.band.within(editor.viewport.wholeBand()))};
}

void LabelsPanel::addLabel() {
    Label label = labelOfSelection();
    label.name = tr("Label %1").arg(table_->labels().size() + 1).toStdString();
    emit wanted();
    editor.session.changeLabels(
        tr("Add label"), [label](std::vector<Label>& labels) { labels.push_back(label); },
        [this, label](bool) {
            const std::vector<Label>& labels = table_->labels();
            const QModelIndex index =
                table_->index(static_cast<int>(std::ranges::find(labels, label) - labels.begin()), 0);
            list_->setCurrentIndex(index);
            if (index.isValid() && !editor.transport.playing()) { // while listening, the keys stay with the transport
                table_->awaitName(label);
                list_->edit(index);
            }
        });
}

void LabelsPanel::moveChosen() {
    const Label before = chosen().front();
    Label after = labelOfSelection();
    after.name = before.name;
    replaceLabel(editor.session, tr("Move label"), before, after);
}

void LabelsPanel::removeChosen() {
    editor.session.changeLabels(tr("Remove labels"), [gone = chosen()](std::vector<Label>& labels) {
        // Both lists are in order of time but for the order of choosing, so the search rarely goes far from the back.
        for (const Label& label : std::ranges::reverse_view(gone)) {
            if (const auto found = std::find(labels.rbegin(), labels.rend(), label); found != labels.rend()) {
                labels.erase(std::next(found).base());
            }
        }
    });
}

void LabelsPanel::importLabels() {
    askFileToOpen(*this, tr("Import Labels"), folderOf(editor.session.document()),
                  {tr("Label files (*.txt *.tsv *.csv)")}, [this](const Path& path) {
                      emit wanted();
                      const auto warnings = std::make_shared<std::vector<std::string>>();
                      const auto add = [path, warnings,
                                        recording = editor.session.document().source](std::vector<Label>& labels) {
                          const LabelList read = readLabelFile(path, recording);
                          if (read.labels.empty()) {
                              throw Error(Text::tr("“%1” holds no labels.").with(path));
                          }
                          labels.insert(labels.end(), read.labels.begin(), read.labels.end());
                          *warnings = read.warnings;
                      };
                      editor.session.changeLabels(tr("Import labels"), add,
                                                  [this, warnings](bool) { editor.session.warn(*warnings); });
                  });
}

void LabelsPanel::exportLabels() {
    askLabelsToWrite(*this, besideDocument(editor.session.document(), tr(" labels") + ".txt"),
                     [this](const Path& path, LabelFormat format) {
                         editor.session.write(path, [path, format](const Document& document, Progress&) {
                             writeLabelFile(path, document.labels(), format, document.audio().nyquist());
                         });
                     });
}

void LabelsPanel::paintLabels(QPainter& painter, const Lane& lane) const {
    // With more labels than pixels, those that would fall on the last one drawn are left out.
    QRectF lastBox(-100, 0, 1, 1);
    QRectF lastTag;
    for (const Label& label : table_->labels()) {
        const bool elsewhere = label.channel > 0 && label.channel <= editor.session.audio().channels() &&
                               std::ranges::count(lane.channels, label.channel - 1) == 0;
        if (elsewhere || label.time.end < lane.raster.time.begin || label.time.begin > lane.raster.time.end) {
            continue;
        }
        const QRectF box = lane.rectOf(boxOfLabel(label));
        if (box.bottom() < 0 || box.top() > lane.raster.height ||
            lastBox.adjusted(-3, -3, 3, 3).contains(box.adjusted(0, 0, 0.1, 0.1))) {
            continue;
        }
        lastBox = box.adjusted(0, 0, 0.1, 0.1);
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setPen(QPen(QColor(kLabelColour), 1, label.band ? Qt::SolidLine : Qt::DotLine));
        painter.drawRect(box);
        const QPointF corner(std::max(box.left(), 0.0) + 2,
                             std::max(box.top() - painter.fontMetrics().height() - 3, 2.0));
        if (lane.index == 0 && !label.name.empty() &&
            !lastTag.adjusted(-10, -lastTag.height(), 0, 0).contains(corner)) {
            lastTag = paintTag(painter, corner,
                               painter.fontMetrics().elidedText(qString(label.name).simplified(), Qt::ElideRight, 220),
                               kLabelColour);
        }
    }
}

} // namespace ab
