#pragma once

#include <optional>
#include <string>
#include <vector>

/// The rates and bit rates that MP3, Vorbis, Opus and AAC have.
namespace ab {

/// At most one of the two is set. With neither, the sound is hard to tell from the source.
struct CodecSetting {
    int bitrate = 0;               ///< in kbit/s, for all channels together
    std::optional<double> quality; ///< from 0 for the smallest file to 10 for the best sound
};

bool isLossy(const std::string& encoding);

/// The rate at which a codec takes a recording: its own, else the next one up, else the highest.
int codecRate(const std::string& encoding, int rate);

/// Those of the usual bit rates that it has at this rate and for so many channels.
std::vector<int> usualBitrates(const std::string& encoding, int rate, int channels);

namespace io {

constexpr double kVorbisQuality = 7;

/// Throws `UsageError`, naming the value and what there is instead, unless the codec has this rate and setting.
void checkCodec(const std::string& encoding, const CodecSetting& setting, int rate, int channels);

/// For Opus and AAC, whose quality is a bit rate.
int bitrateFor(const std::string& encoding, const CodecSetting& setting, int rate, int channels);

} // namespace io
} // namespace ab
