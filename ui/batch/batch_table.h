#pragma once

#include "core/batch/batch.h"

#include <QAbstractTableModel>

namespace ab {

/// A row for each file of a batch. It makes no item for a row, so an archive of any size shows at once.
class BatchTable : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Input, Result, State, Remarks, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    const std::vector<BatchFile>& files() const { return files_; }
    void setFiles(std::vector<BatchFile> files);
    void setFile(size_t row, const BatchFile& file);

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    static QString textOf(const BatchFile& file, int column);

    std::vector<BatchFile> files_;
};

} // namespace ab
