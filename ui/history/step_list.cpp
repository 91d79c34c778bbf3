#include "ui/history/step_list.h"

#include "core/document/earlier_sound.h"
#include "core/revision/revision.h"
#include "ui/clock.h"
#include "ui/text.h"

#include <QApplication>
#include <QPainter>

namespace ab {
namespace {

constexpr QRgb kSkippedColour = 0xf0626e;

QString stepTimeText(const Step& step) {
    const std::optional<TimeRange> time = timeOf(step);
    if (!time || time == Box().time) {
        return time ? StepList::tr("all") : QString();
    }
    const QString start = timeText(std::max(time->begin, 0.0), 2);
    const QString end =
        timeText(std::isfinite(time->end) ? time->end : std::max(step.audio.duration(), time->begin), 2);
    return start == end || currentClock().wholeFrames() > 0 ? start : start + "–" + end;
}

QString stateText(StepState state) {
    return state == StepState::Off       ? StepList::tr("off")
           : state == StepState::Skipped ? StepList::tr("skipped")
           : state == StepState::Idle    ? StepList::tr("no effect")
                                         : QString();
}

} // namespace

QString titleOf(const Step& step) {
    const bool mayQuoteNames = step.recipeEntry.empty() || step.standing.named ||
                               step.title.find("“") != std::string::npos || !step.splices.empty();
    return mayQuoteNames ? qString(step.title) : withLocalNumbers(qString(step.title));
}

StepList::StepList(Editor& editor, QObject* parent)
    : QAbstractListModel(parent), editor_(editor), history_(editor.session.document().history) {
    const auto redraw = [this] {
        if (!positions_.empty()) {
            emit dataChanged(index(0), index(rowCount() - 1));
        }
    };
    connect(&editor.session, &Session::changed, this, &StepList::relist);
    connect(&editor.monitor, &Monitor::referenceChosen, this, redraw);
    connect(&editor.chosenStep, &ChosenStep::changed, this, redraw);
    connect(&editor.viewport, &Viewport::clockChanged, this, redraw);
    relist();
}

void StepList::setWords(const QString& words) {
    words_ = words.split(' ', Qt::SkipEmptyParts);
    relist();
}

void StepList::setOnly(std::optional<std::vector<int>> ids) {
    only_ = std::move(ids);
    relist();
}

void StepList::relist() {
    beginResetModel();
    history_ = editor_.session.document().history;
    positions_.clear();
    for (int position = 0; editor_.session.isOpen() && position < std::ssize(history_.steps()); ++position) {
        const Step& step = *history_.steps()[position];
        const auto says = [&](const QString& word) {
            return (titleOf(step) + ' ' + stateText(step.standing.state)).contains(word, Qt::CaseInsensitive);
        };
        if ((!only_ || std::ranges::binary_search(*only_, step.standing.id)) && std::ranges::all_of(words_, says)) {
            positions_.push_back(position);
        }
    }
    endResetModel();
}

QModelIndex StepList::indexOf(int position) const {
    const auto found = std::ranges::lower_bound(positions_, position);
    return found != positions_.end() && *found == position ? index(static_cast<int>(found - positions_.begin()))
                                                           : QModelIndex();
}

int StepList::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(positions_.size());
}

QString StepList::remarkOf(int position) const {
    const Step& step = *history_.steps()[position];
    const int reference = editor_.monitor.reference();
    if (reference >= 0 && (position == 0 || step.isEdit()) && editsUpTo(history_, position) == reference) {
        return tr("compared with");
    }
    return step.standing.state == StepState::On ? stepTimeText(step) : stateText(step.standing.state);
}

QVariant StepList::data(const QModelIndex& index, int role) const {
    const int position = positions_.at(index.row());
    const Step& step = *history_.steps()[position];
    const StepState state = step.standing.state;
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return titleOf(step);
    case Qt::CheckStateRole:
        return flags(index).testFlag(Qt::ItemIsUserCheckable)
                   ? QVariant(state == StepState::Off ? Qt::Unchecked : Qt::Checked)
                   : QVariant();
    case Qt::ForegroundRole:
        return position > history_.position() || state != StepState::On ? QVariant(QApplication::palette().mid())
                                                                        : QVariant();
    case Qt::ToolTipRole:
    case Qt::AccessibleDescriptionRole:
        return state == StepState::On ? QVariant() : plainToolTip(qString(remarkOn(step.standing)));
    case Qt::StatusTipRole:
        return tr("A double click changes the step. With Ctrl, a click goes back to it.");
    case PositionRole:
        return position;
    case RemarkRole:
        return remarkOf(position);
    case CurrentRole:
        return position == history_.position();
    case ChosenRole:
        return step.standing.id == editor_.chosenStep.id();
    case SkippedRole:
        return state == StepState::Skipped;
    default:
        return {};
    }
}

Qt::ItemFlags StepList::flags(const QModelIndex& index) const {
    const int position = index.isValid() ? positions_.at(index.row()) : 0;
    Qt::ItemFlags flags = Qt::ItemIsEnabled;
    flags.setFlag(Qt::ItemIsEditable, position > 0);
    flags.setFlag(Qt::ItemIsUserCheckable, position > 0);
    return flags;
}

bool StepList::setData(const QModelIndex& index, const QVariant& value, int role) {
    const Step& step = *history_.steps()[positions_.at(index.row())];
    if (role == Qt::CheckStateRole) {
        editor_.session.revise(step.standing.id, {.on = value.toInt() == Qt::Checked});
    } else if (value.toString() != titleOf(step)) {
        editor_.session.revise(step.standing.id, {.name = value.toString().simplified().toStdString()});
    }
    return true;
}

void StepDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    constexpr int kSwitchRoom = 24;
    const QString remark = index.data(StepList::RemarkRole).toString();
    const bool current = index.data(StepList::CurrentRole).toBool();
    QStyleOptionViewItem row = option;
    initStyleOption(&row, index);
    row.state.setFlag(QStyle::State_Selected, current);
    row.state.setFlag(QStyle::State_HasFocus, false);
    row.text = row.fontMetrics.elidedText(
        row.text, Qt::ElideRight, row.rect.width() - row.fontMetrics.horizontalAdvance(remark) - 22 - kSwitchRoom);
    row.widget->style()->drawControl(QStyle::CE_ItemViewItem, &row, painter, row.widget);
    painter->setPen(index.data(StepList::SkippedRole).toBool() ? QColor(kSkippedColour)
                    : current                                  ? row.palette.color(QPalette::HighlightedText)
                                                               : row.palette.color(QPalette::Light));
    painter->drawText(row.rect.adjusted(0, 0, -6, 0), Qt::AlignRight | Qt::AlignVCenter, remark);
    if (index.data(StepList::ChosenRole).toBool()) {
        painter->setPen(QColor(kChosenStepColour));
        painter->drawRect(row.rect.adjusted(0, 0, -1, -1));
    }
}

QSize StepDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const {
    return {0, option.fontMetrics.height() + 5};
}

} // namespace ab
