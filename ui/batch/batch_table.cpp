#include "ui/batch/batch_table.h"

#include "core/batch/batch_report.h"
#include "ui/text.h"

#include <QApplication>

namespace ab {
namespace {

QVariant colourOfRow(const BatchFile& file) {
    const bool dark = QApplication::palette().color(QPalette::Base).lightness() < 128;
    if (file.state == BatchFile::State::Failed) {
        return QColor(dark ? 0xf0626e : 0xb3202e);
    }
    if (file.state == BatchFile::State::Skipped) {
        return QApplication::palette().color(QPalette::Light);
    }
    return file.warnings.empty() ? QVariant() : QColor(dark ? 0xd9a441 : 0x8a5a00);
}

} // namespace

void BatchTable::setFiles(std::vector<BatchFile> files) {
    beginResetModel();
    files_ = std::move(files);
    endResetModel();
}

void BatchTable::setFile(size_t row, const BatchFile& file) {
    files_.at(row) = file;
    emit dataChanged(index(static_cast<int>(row), State), index(static_cast<int>(row), Remarks));
}

int BatchTable::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(files_.size());
}

int BatchTable::columnCount(const QModelIndex& /*parent*/) const {
    return ColumnCount;
}

QString BatchTable::textOf(const BatchFile& file, int column) {
    switch (column) {
    case Input:
        return qString(file.input.has_filename() ? file.input.filename() : file.input);
    case Result:
        return file.state == BatchFile::State::Failed ? QString() : qString(file.place);
    case State:
        return file.state == BatchFile::State::Working ? tr("Working, %1%").arg(qRound(100 * file.fraction))
                                                       : qString(titleOf(file.state));
    default:
        QStringList sentences;
        std::ranges::for_each(file.warnings, [&](const std::string& warning) { sentences << qString(warning); });
        return (sentences << qString(file.message)).join(' ').trimmed();
    }
}

QVariant BatchTable::data(const QModelIndex& index, int role) const {
    const BatchFile& file = files_.at(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return textOf(file, index.column()).replace('\n', ' ');
    case Qt::ToolTipRole: {
        const QString whole = index.column() == Input ? qString(file.input) : textOf(file, index.column());
        return whole.isEmpty() ? QVariant() : plainToolTip(whole);
    }
    case Qt::ForegroundRole:
        return colourOfRow(file);
    default:
        return {};
    }
}

QVariant BatchTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{tr("File"), tr("Result"), tr("State"), tr("Remarks")}.value(section);
}

} // namespace ab
