#include "ui/bars/format_label.h"

#include "core/audio/peak_level.h"
#include "core/io/channel_layout.h"
#include "core/level/loudness.h"
#include "ui/text.h"

#include <QLocale>
#include <QStyle>

#include <bit>

namespace ab {

FormatLabel::FormatLabel(const Session& session) : session_(session) {
    setObjectName("format");
    setProperty("role", "quiet");
    setTextFormat(Qt::PlainText);
    setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    setContentsMargins(0, 4, 8, 0);
    setMinimumWidth(62 * fontMetrics().averageCharWidth()); // a menu bar lays out its corner only once
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &FormatLabel::measure);
    connect(&session, &Session::changed, this, [this] {
        constexpr Seconds kSoundForEachSecond = 600; // a long recording's picture takes longer
        jobs_.cancel();
        showFormat();
        pause_.start(qRound(1000 * (0.5 + session_.audio().duration() / kSoundForEachSecond)));
    });
}

void FormatLabel::measure() {
    const Snapshot& audio = session_.audio();
    jobs_.replace(
        {},
        [audio, speakers = speakersOf(*session_.document().format, audio.channels())](Progress& progress) {
            return loudnessOf(audio, speakers, audio.whole(), progress);
        },
        [this](Decibels loudness) { showFormat(std::isfinite(loudness) ? std::optional(loudness) : std::nullopt); });
}

void FormatLabel::showFormat(std::optional<Decibels> loudness) {
    const Snapshot& audio = session_.audio();
    const SourceFormat& format = *session_.document().format;
    const std::string& joined = session_.document().history.current().encoding;
    const Speakers speakers = speakersOf(format, audio.channels());
    const int low = (speakers & kLowFrequencySpeaker) != 0 ? 1 : 0;
    const QString channels = audio.channels() == 1   ? tr("mono")
                             : audio.channels() == 2 ? tr("stereo")
                             : std::popcount(speakers) == audio.channels()
                                 ? QString("%1.%2").arg(audio.channels() - low).arg(low)
                                 : tr("%1 channels").arg(audio.channels());
    QStringList parts{tr("%1 kHz").arg(QLocale().toString(audio.rate() / 1000.0, 'g', 6)),
                      qString(encodingTitle(joined.empty() ? format.encoding : joined)), channels};
    if (!session_.isOpen()) { // the depth of a take is known only at its end
        parts.removeAt(1);
    }
    const Decibels over = overloadOf(audio);
    if (over > 0 || loudness) {
        parts << (over > 0 ? tr("%1 dB over").arg(decimalText(over, 1)) : tr("%1 LUFS").arg(decimalText(*loudness, 1)));
    }
    if (property("over").toBool() != (over > 0)) {
        setProperty("over", over > 0);
        style()->polish(this);
    }
    setText(session_.frontTab() != 0 ? parts.join("  ·  ") : QString());
}

} // namespace ab
