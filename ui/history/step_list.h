#pragma once

#include "ui/model/editor.h"

#include <QAbstractListModel>
#include <QStyledItemDelegate>

namespace ab {

/// Of the chosen step, in the list and on the canvas. The usual colour map has no green.
constexpr QRgb kChosenStepColour = 0x35e0a1;

/// The steps of the history that pass a filter. Only the rows on screen are ever read, so thousands stay quick.
class StepList : public QAbstractListModel {
    Q_OBJECT

public:
    enum Role { PositionRole = Qt::UserRole, RemarkRole, CurrentRole, ChosenRole, SkippedRole };

    StepList(Editor& editor, QObject* parent);

    /// Keeps the steps whose title or remark has each of these words.
    void setWords(const QString& words);
    /// Keeps the steps with these ids; none for all.
    void setOnly(std::optional<std::vector<int>> ids);
    QModelIndex indexOf(int position) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// A tick switches the step on or off, and a text renames it.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void relist();
    QString remarkOf(int position) const;

    Editor& editor_;
    History history_; ///< as it was listed
    std::vector<int> positions_;
    QStringList words_;
    std::optional<std::vector<int>> only_;
};

/// Draws a step's switch, its name, and at the right its time or its state.
class StepDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

/// As the window shows it.
QString titleOf(const Step& step);

} // namespace ab
