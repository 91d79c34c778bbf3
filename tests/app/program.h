#pragma once

#include "tests/support/signals.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>

class QProcess;

namespace ab::test {

/// The built program, run in a temporary folder with no display.
class Program {
public:
    struct Result {
        int status = -1;
        QString output;
        QString errors;
    };

    Result run(const QStringList& words, const QString& locale = "C.UTF-8") const;
    /// The same, without waiting for its end.
    std::unique_ptr<QProcess> start(const QStringList& words, const QString& locale = "C.UTF-8") const;
    /// What `--json` prints. Throws, with the program's message, unless it succeeds.
    QJsonObject ask(QStringList words) const;

    QString path(const QString& name) const { return folder_.filePath(name); }
    void write(const QString& name, const Snapshot& sound, const std::string& encoding = "pcm16") const;
    void writeText(const QString& name, const QByteArray& text) const;
    Snapshot read(const QString& name) const;
    QByteArray bytesOf(const QString& name) const;

private:
    QTemporaryDir folder_;
};

} // namespace ab::test
