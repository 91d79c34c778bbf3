#pragma once

#include "ui/model/session.h"

#include <QAbstractTableModel>

namespace ab {

/// The session's labels as rows of name, start and length. Editing a name renames the label.
class LabelTable final : public QAbstractTableModel {
    Q_OBJECT

public:
    LabelTable(Session& session, QObject* parent);

    const std::vector<Label>& labels() const { return *labels_; }

    /// The name that is typed next for `label`, which has just been added, joins that undo step.
    void awaitName(const Label& label);

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(labels_->size());
    }
    int columnCount(const QModelIndex& /*parent*/) const override { return 3; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    Session& session_;
    Labels labels_;
    std::optional<std::pair<Label, StepPtr>> unnamed_; ///< and the step that added it
};

/// Puts `after` in the place of `before`, as one undo step. Labels go by value, as their rows may have moved by then.
void replaceLabel(Session& session, const QString& title, const Label& before, const Label& after);

} // namespace ab
