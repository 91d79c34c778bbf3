#include "ui/panels/label_table.h"

#include "ui/clock.h"
#include "ui/text.h"

namespace ab {
namespace {

/// Says whether `before` was there.
bool replaceIn(std::vector<Label>& labels, const Label& before, const Label& after) {
    const auto found = std::ranges::find(labels, before);
    if (found != labels.end()) {
        *found = after;
    }
    return found != labels.end();
}

} // namespace

LabelTable::LabelTable(Session& session, QObject* parent)
    : QAbstractTableModel(parent), session_(session), labels_(session.document().history.current().labels) {
    connect(&session, &Session::changed, this, [this] {
        if (const Labels& now = session_.document().history.current().labels; now != labels_) {
            beginResetModel();
            labels_ = now;
            endResetModel();
        }
    });
}

QVariant LabelTable::data(const QModelIndex& index, int role) const {
    const Label& label = labels()[index.row()];
    if (role == Qt::ToolTipRole) {
        return plainToolTip(
            qString(label.name) +
            (label.band ? '\n' + tr("%1 to %2").arg(frequencyText(label.band->begin), frequencyText(label.band->end))
                        : QString()));
    }
    if (role != Qt::DisplayRole && role != Qt::EditRole) {
        return {};
    }
    return index.column() == 0   ? qString(label.name)
           : index.column() == 1 ? timeText(label.time.begin, 2)
           : label.time.empty()  ? QString()
                                 : tr("%1 s").arg(decimalText(label.time.size(), 2));
}

QVariant LabelTable::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    return role == Qt::DisplayRole ? QVariant(QStringList{tr("Name"), tr("Start"), tr("Length")}.value(section))
                                   : QVariant();
}

Qt::ItemFlags LabelTable::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() == 0);
}

bool LabelTable::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    const Label before = labels()[index.row()];
    Label after = before;
    after.name = value.toString().toStdString();
    const auto unnamed = std::exchange(unnamed_, std::nullopt);
    const StepPtr adding = unnamed && unnamed->first == before ? unnamed->second : nullptr;
    const QString title = tr("Rename label");
    session_.change(title, [before, after, adding, name = title.toStdString()](Document& document) {
        std::vector<Label> labels = document.labels();
        if (before == after || !replaceIn(labels, before, after)) {
            return;
        }
        History& history = document.history;
        const bool joins = &history.current() == adding.get() && !history.undoesRevision();
        history.moveTo(history.position() - (joins ? 1 : 0));
        document.setLabels(std::move(labels), joins ? adding->title : name);
    });
    return true;
}

void LabelTable::awaitName(const Label& label) {
    const History& history = session_.document().history;
    unnamed_ = {label, history.steps()[history.position()]};
}

void replaceLabel(Session& session, const QString& title, const Label& before, const Label& after) {
    session.changeLabels(title, [before, after](std::vector<Label>& labels) { replaceIn(labels, before, after); });
}

} // namespace ab
