#pragma once

#include "core/audio/units.h"
#include "core/base/file.h"
#include "core/base/text.h"

#include <QString>

/// Core's strings and numbers as the window shows them.
namespace ab {

inline QString qString(const std::string& text) {
    return QString::fromStdString(text);
}
inline QString qString(const Text& text) {
    return qString(text.str());
}
QString qString(const Path& path);
Path pathOf(const QString& name);

/// `text` as a tooltip or menu entry that shows it letter for letter.
QString plainToolTip(const QString& text);
QString plainMenuText(QString text);

/// "1,760 Hz", with decimals for low frequencies.
QString frequencyText(Hertz frequency);
/// "F♯" for 6, or "G♭".
QString pitchClassText(int semitonesAboveC, bool flats = false);
/// "A6 +12¢", or nothing below the range of hearing.
QString noteText(Hertz frequency);
/// "0.5×".
QString speedText(double speed);
/// With a true minus sign, in the user's locale.
QString decimalText(double value, int decimals);

/// For the title of an edit, which is stored with decimal points.
QString withLocalNumbers(QString text);

} // namespace ab
