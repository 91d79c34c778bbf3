#include "ui/panels/label_table.h"

#include "ui/clock.h"
#include "ui/text.h"

namespace ab {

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
    Label renamed = labels()[index.row()];
    renamed.name = value.toString().toStdString();
    replaceLabel(session_, tr("Rename label"), labels()[index.row()], renamed);
    return true;
}

void replaceLabel(Session& session, const QString& title, const Label& before, const Label& after) {
    session.changeLabels(title, [before, after](std::vector<Label>& labels) {
        if (const auto found = std::ranges::find(labels, before); found != labels.end()) {
            *found = after;
        }
    });
}

} // namespace ab
