#include "ui/widgets/notice_board.h"

#include "ui/widgets/controls.h"

#include <QEvent>
#include <QTimer>

namespace ab {
namespace {

constexpr int kMostNotices = 3;
constexpr int kNoteMilliseconds = 5000;
constexpr int kWidestNotice = 620;

bool isNote(const QWidget* notice) {
    return notice->property("severity") == "note";
}

} // namespace

NoticeBoard::NoticeBoard(QWidget* over) : QWidget(over) {
    tightLayout(QBoxLayout::TopToBottom, 6, this);
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::ArrowCursor);
    over->installEventFilter(this);
    hide();
}

QList<QWidget*> NoticeBoard::notices() const {
    return findChildren<QWidget*>("notice", Qt::FindDirectChildrenOnly);
}

void NoticeBoard::post(Severity severity, const QString& message) {
    clearNotes();
    for (QWidget* old : notices()) {
        if (old->findChild<QLabel*>()->text() == message) {
            remove(old);
        }
    }
    if (notices().size() == kMostNotices) {
        remove(notices().front());
    }
    auto* notice = new QFrame;
    notice->setObjectName("notice");
    notice->setProperty("severity", severity == Severity::Note      ? "note"
                                    : severity == Severity::Warning ? "warning"
                                                                    : "failure");
    QLabel* text = plainLabel(message);
    text->setWordWrap(true);
    text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text->setFocusPolicy(Qt::NoFocus);
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 8, notice);
    row->setContentsMargins(12, 5, severity == Severity::Note ? 12 : 5, 5);
    row->addWidget(text, 1);
    if (severity == Severity::Note) {
        QTimer::singleShot(kNoteMilliseconds, notice, [this, notice] { remove(notice); });
    } else {
        row->addWidget(closeButton(tr("Close the message"), [this, notice] { remove(notice); }), 0, Qt::AlignTop);
    }
    layout()->addWidget(notice);
    notice->show();
    place();
}

void NoticeBoard::clearNotes() {
    for (QWidget* notice : notices()) {
        if (isNote(notice)) {
            remove(notice);
        }
    }
}

void NoticeBoard::clear() {
    for (QWidget* notice : notices()) {
        remove(notice);
    }
}

void NoticeBoard::remove(QWidget* notice) {
    notice->setObjectName({});
    notice->hide();
    notice->deleteLater();
    place();
}

void NoticeBoard::place() {
    int widest = 0;
    for (const QWidget* notice : notices()) {
        widest = std::max(widest, fontMetrics().size(0, notice->findChild<QLabel*>()->text()).width() + 64);
    }
    widest = std::min({widest, kWidestNotice, parentWidget()->width() - 20});
    layout()->invalidate();
    setFixedSize(std::max(widest, 0), std::max(layout()->totalHeightForWidth(widest), 0));
    move((parentWidget()->width() - width()) / 2, 36);
    // A note goes by itself, and must not keep the user from the sound under it.
    setAttribute(Qt::WA_TransparentForMouseEvents, std::ranges::all_of(notices(), isNote));
    setVisible(!notices().isEmpty());
}

bool NoticeBoard::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        place();
    }
    return QWidget::eventFilter(watched, event);
}

} // namespace ab
