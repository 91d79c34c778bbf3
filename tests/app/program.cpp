#include "tests/app/program.h"

#include "core/io/audio_export.h"
#include "core/io/audio_import.h"

#include <QFile>
#include <QJsonDocument>
#include <QProcess>

namespace ab::test {

std::unique_ptr<QProcess> Program::start(const QStringList& words, const QString& locale) const {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE"}) {
        environment.remove(name);
    }
    environment.insert("LC_ALL", locale);
    environment.insert("XDG_STATE_HOME", path("state"));
    environment.insert("XDG_DATA_HOME", path("data"));
    auto process = std::make_unique<QProcess>();
    process->setProcessEnvironment(environment);
    process->setWorkingDirectory(folder_.path());
    process->start(PROGRAM, words);
    return process;
}

Program::Result Program::run(const QStringList& words, const QString& locale) const {
    const std::unique_ptr<QProcess> process = start(words, locale);
    const bool ended = process->waitForFinished(300000) && process->exitStatus() == QProcess::NormalExit;
    return {ended ? process->exitCode() : -1, process->readAllStandardOutput(), process->readAllStandardError()};
}

QJsonObject Program::ask(QStringList words) const {
    words.insert(1, "--json");
    const Result result = run(words);
    const QJsonDocument answer = QJsonDocument::fromJson(result.output.toUtf8());
    if (result.status != 0 || !answer.isObject()) {
        qWarning("%s", qPrintable(result.errors));
        throw std::runtime_error(result.errors.toStdString());
    }
    return answer.object();
}

void Program::write(const QString& name, const Snapshot& sound, const std::string& encoding) const {
    Progress progress;
    exportAudio(path(name).toStdString(), sound, {"wav", encoding, {}}, {}, progress);
}

void Program::writeText(const QString& name, const QByteArray& text) const {
    writeWholeFile(path(name).toStdString(), std::as_bytes(std::span(text.data(), text.size())));
}

Snapshot Program::read(const QString& name) const {
    Progress progress;
    return importAudio(path(name).toStdString(), sharedStore(), progress).audio;
}

QByteArray Program::bytesOf(const QString& name) const {
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace ab::test
