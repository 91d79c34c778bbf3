#include "ui/text.h"

#include <QCoreApplication>
#include <QFile>
#include <QLocale>
#include <QRegularExpression>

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

QString speedText(double speed) {
    return QLocale().toString(speed) + QChar(u'×');
}

QString decimalText(double value, int decimals) {
    const bool zero = std::abs(value) * std::pow(10, decimals) < 0.5;
    return (value < 0 && !zero ? QString("−") : QString()) + QLocale().toString(std::abs(value), 'f', decimals);
}

QString frequencyText(Hertz frequency) {
    return QCoreApplication::translate("Units", "%1 Hz").arg(decimalText(frequency, frequency < 1000 ? 1 : 0));
}

QString pitchClassText(int semitonesAboveC, bool flats) {
    const QString names = flats ? QCoreApplication::translate("Units", "C D♭ D E♭ E F G♭ G A♭ A B♭ B")
                                : QCoreApplication::translate("Units", "C C♯ D D♯ E F F♯ G G♯ A A♯ B");
    return names.split(' ').value(semitonesAboveC);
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

QString withLocalNumbers(QString text) {
    static const QRegularExpression point(R"((?<=\d)\.(?=\d))");
    return text.replace(point, QLocale().decimalPoint());
}

} // namespace ab
