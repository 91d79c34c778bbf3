#include "ui/text.h"

#include <QCoreApplication>
#include <QFile>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace ab {

QString qString(const Path& path) {
    return QFile::decodeName(path.c_str());
}

Path pathOf(const QString& name) {
    return QFile::encodeName(name).toStdString();
}

QString plainToolTip(const QString& text) {
    return "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString plainMenuText(QString text) {
    return text.replace('&', "&&").replace('\t', ' ');
}

QString timeText(Seconds time, int decimals) {
    const int64_t scale = std::llround(std::pow(10, decimals));
    const int64_t ticks = std::llround(std::clamp(time, 0.0, 1e9) * static_cast<double>(scale));
    const int64_t seconds = ticks / scale;
    const auto padded = [](int64_t value, int digits) { return QString::number(value).rightJustified(digits, '0'); };
    const QString minutes =
        seconds >= 3600 ? padded(seconds / 3600, 1) + ':' + padded(seconds / 60 % 60, 2) : padded(seconds / 60, 1);
    return minutes + ':' + padded(seconds % 60, 2) +
           (decimals > 0 ? QLocale().decimalPoint() + padded(ticks % scale, decimals) : QString());
}

QString decimalText(double value, int decimals) {
    const bool zero = std::abs(value) * std::pow(10, decimals) < 0.5;
    return (value < 0 && !zero ? QString("−") : QString()) + QLocale().toString(std::abs(value), 'f', decimals);
}

QString frequencyText(Hertz frequency) {
    return QCoreApplication::translate("Units", "%1 Hz").arg(decimalText(frequency, frequency < 1000 ? 1 : 0));
}

QString pitchClassText(int semitonesAboveC) {
    return QCoreApplication::translate("Units", "C C♯ D D♯ E F F♯ G G♯ A A♯ B").split(' ').value(semitonesAboveC);
}

QString noteText(Hertz frequency) {
    if (frequency < 16) {
        return {};
    }

    const double pitch = 69 + 12 * std::log2(frequency / 440);
    const int note = qRound(pitch);
    const int cents = qRound(100 * (pitch - note));
    return QString("%1%2 %3%4¢")
        .arg(pitchClassText(note % 12))
        .arg(note / 12 - 1)
        .arg(cents < 0 ? "−" : "+")
        .arg(std::abs(cents));
}

void installTranslations() {
    for (const auto& [name, folder] :
         {std::pair<QString, QString>{"qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath)},
          std::pair<QString, QString>{"audiobrush", ":/i18n"}}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(QLocale(), name, "_", folder)) {
            QCoreApplication::installTranslator(translator);
        }
    }
    Text::setTranslator([](const char* english) {
        // lupdate files these strings under either context, as it cannot always resolve the namespace.
        const QString translated = QCoreApplication::translate("ab::Text", english);
        return (translated != english ? translated : QCoreApplication::translate("Text", english)).toStdString();
    });
}

} // namespace ab
