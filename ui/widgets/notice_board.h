#pragma once

#include "ui/model/session.h"

#include <QWidget>

namespace ab {

/// Messages that float over the top of another widget. A note fades by itself; warnings and failures stay until closed.
class NoticeBoard : public QWidget {
    Q_OBJECT

public:
    explicit NoticeBoard(QWidget* over);

    void post(Severity severity, const QString& message);
    void clearNotes();
    void clear();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QList<QWidget*> notices() const;
    void remove(QWidget* notice);
    void place();
};

} // namespace ab
