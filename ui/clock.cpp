#include "ui/clock.h"

#include "core/edit/value_format.h"

#include <QLocale>
#include <QRegularExpression>

namespace ab {
namespace {

constexpr const char* kDropFrame = "29.97";
/// Drop-frame timecode skips two numbers at the start of each minute but every tenth.
constexpr int64_t kDroppingMinute = 60 * 30 - 2;
constexpr int64_t kTenMinutes = 10 * kDroppingMinute + 2;

Clock& windowClock() {
    static Clock clock;
    return clock;
}

QString padded(int64_t value, int digits) {
    return QString::number(value).rightJustified(digits, '0');
}

/// A count as its whole part, and its fraction with the decimal mark.
std::pair<int64_t, QString> parted(double count, int decimals) {
    const int64_t scale = std::llround(std::pow(10, decimals));
    const int64_t ticks = std::llround(count * static_cast<double>(scale));
    return {ticks / scale, decimals > 0 ? QLocale().decimalPoint() + padded(ticks % scale, decimals) : QString()};
}

} // namespace

Parameter timeFormatParameter() {
    return {.key = "time_format",
            .title = Text::tr("Times"),
            .help = Text::tr("How times are written: in minutes and seconds, seconds, samples or timecode."),
            .type = Parameter::Type::Choice,
            .fallback = Clock().format,
            .choices = {{"minutes", Text::tr("Minutes and seconds")},
                        {"seconds", Text::tr("Seconds")},
                        {"samples", Text::tr("Samples")},
                        {"24", Text::tr("Timecode, 24 frames")},
                        {"25", Text::tr("Timecode, 25 frames")},
                        {kDropFrame, Text::tr("Timecode, 29.97 drop-frame")},
                        {"30", Text::tr("Timecode, 30 frames")}}};
}

int Clock::wholeFrames() const {
    return qRound(QString::fromStdString(format).toDouble());
}

double Clock::unitsPerSecond() const {
    return format == "samples" ? rate : format == kDropFrame ? 30000.0 / 1001 : std::max(wholeFrames(), 1);
}

QString Clock::text(Seconds time, int decimals) const {
    const double count = std::clamp(time, 0.0, 1e9) * unitsPerSecond();
    if (const int frames = wholeFrames(); frames > 0) {
        // A moment belongs to the frame that it lies in.
        auto [number, fraction] = decimals > 3 ? parted(count, decimals - 2) : parted(std::floor(count + 1e-4), 0);
        if (format == kDropFrame) {
            number += 18 * (number / kTenMinutes) + 2 * ((number % kTenMinutes - 2) / kDroppingMinute);
        }
        const int64_t seconds = number / frames;
        return padded(seconds / 3600, 2) + ':' + padded(seconds / 60 % 60, 2) + ':' + padded(seconds % 60, 2) +
               (format == kDropFrame ? ';' : ':') + padded(number % frames, 2) + fraction;
    }
    const auto [whole, fraction] = parted(count, format == "samples" ? 0 : decimals);
    if (format != "minutes") {
        return QString::number(whole) + fraction;
    }
    const QString minutes =
        whole >= 3600 ? padded(whole / 3600, 1) + ':' + padded(whole / 60 % 60, 2) : padded(whole / 60, 1);
    return minutes + ':' + padded(whole % 60, 2) + fraction;
}

std::optional<Seconds> Clock::read(QString typed) const {
    typed = typed.trimmed().replace(QLocale().decimalPoint(), ".");
    static const QRegularExpression timecode(R"(^(\d{1,4}):([0-5]?\d):([0-5]?\d)[:;](\d{1,2}(\.\d*)?)$)");
    if (const QRegularExpressionMatch match = timecode.match(typed); match.hasMatch()) {
        const int minutes = 60 * match.captured(1).toInt() + match.captured(2).toInt();
        const int dropped = format == kDropFrame ? 2 * (minutes - minutes / 10) : 0;
        const double frame = match.captured(4).toDouble();
        const double number = (60.0 * minutes + match.captured(3).toInt()) * wholeFrames() + frame - dropped;
        return frame < wholeFrames() ? std::optional(number / unitsPerSecond()) : std::nullopt;
    }
    const bool inSeconds = typed.contains(':') || typed.endsWith('s');
    const std::optional<double> count = parseTime(typed.chopped(typed.endsWith('s') ? 1 : 0).trimmed().toStdString());
    return count && format == "samples" && !inSeconds ? *count / rate : count;
}

const Clock& currentClock() {
    return windowClock();
}

void useClock(const Clock& clock) {
    windowClock() = clock;
}

} // namespace ab
