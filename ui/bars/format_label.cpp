#include "ui/bars/format_label.h"

#include "core/io/channel_layout.h"
#include "ui/text.h"

#include <QLocale>

#include <bit>

namespace ab {

FormatLabel::FormatLabel(const Session& session) {
    setObjectName("format");
    setProperty("role", "quiet");
    setTextFormat(Qt::PlainText);
    setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    setContentsMargins(0, 4, 8, 0);
    setMinimumWidth(48 * fontMetrics().averageCharWidth()); // a menu bar lays out its corner only once
    connect(&session, &Session::changed, this, [this, &session] { showFormat(session); });
}

void FormatLabel::showFormat(const Session& session) {
    constexpr Speakers kLowFrequency = 0x8;
    const Snapshot& audio = session.audio();
    const SourceFormat& format = *session.document().format;
    const std::string& joined = session.document().history.current().encoding;
    const Speakers speakers = speakersOf(format, audio.channels());
    const int low = (speakers & kLowFrequency) != 0 ? 1 : 0;
    const QString channels = audio.channels() == 1   ? tr("mono")
                             : audio.channels() == 2 ? tr("stereo")
                             : std::popcount(speakers) == audio.channels()
                                 ? QString("%1.%2").arg(audio.channels() - low).arg(low)
                                 : tr("%1 channels").arg(audio.channels());
    const QStringList parts{tr("%1 kHz").arg(QLocale().toString(audio.rate() / 1000.0, 'g', 6)),
                            qString(encodingTitle(joined.empty() ? format.encoding : joined)), channels};
    setText(session.isOpen() ? parts.join("  ·  ") : QString());
}

} // namespace ab
