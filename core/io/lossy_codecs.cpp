#include "core/io/lossy_codecs.h"

#include "core/io/encoding.h"
#include "core/io/vorbis_encoder.h"

namespace ab {
namespace {

constexpr Range<int> kVorbisRates{8000, 192000};

std::vector<int> listedRatesOf(const std::string& encoding) {
    if (encoding == "opus") {
        return {8000, 12000, 16000, 24000, 48000};
    }
    std::vector rates{8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000};
    if (encoding == "aac") {
        rates.insert(rates.end(), {64000, 88200, 96000});
    }
    return rates;
}

/// MPEG-1 has the three highest rates, MPEG-2 the next three, and MPEG-2.5 the rest.
std::vector<int> mp3Bitrates(int rate) {
    return rate >= 32000   ? std::vector{32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320}
           : rate >= 16000 ? std::vector{8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}
                           : std::vector{8, 16, 24, 32, 40, 48, 56, 64};
}

/// The lowest and the highest. A frame of AAC holds at most 6 bits for each sample.
std::pair<int, int> bitrateLimits(const std::string& encoding, int rate, int channels) {
    return encoding == "opus" ? std::pair(6 * channels, 256 * channels)
                              : std::pair(8 * channels, 6 * rate * channels / 1000);
}

bool hasBitrate(const std::string& encoding, int bitrate, int rate, int channels) {
    if (encoding == "mp3") {
        return std::ranges::count(mp3Bitrates(rate), bitrate) > 0;
    }
    const auto [lowest, highest] = bitrateLimits(encoding, rate, channels);
    return encoding == "vorbis" ? io::vorbisHasBitrate(bitrate, rate, channels)
                                : bitrate >= lowest && bitrate <= highest;
}

std::string numbersText(const std::vector<int>& numbers) {
    std::vector<std::string> words(numbers.size());
    std::ranges::transform(numbers, words.begin(), [](int number) { return std::to_string(number); });
    return listText(words);
}

} // namespace

bool isLossy(const std::string& encoding) {
    return encoding == "mp3" || encoding == "vorbis" || encoding == "opus" || encoding == "aac";
}

int codecRate(const std::string& encoding, int rate) {
    if (!isLossy(encoding)) {
        return rate;
    }
    if (encoding == "vorbis") {
        return std::clamp(rate, kVorbisRates.begin, kVorbisRates.end);
    }
    const std::vector<int> rates = listedRatesOf(encoding);
    return encoding == "mp3" && rate % 44100 == 0 ? 44100 : *std::lower_bound(rates.begin(), rates.end() - 1, rate);
}

std::vector<int> usualBitrates(const std::string& encoding, int rate, int channels) {
    std::vector bitrates{8, 16, 24, 32, 48, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 448, 640};
    std::erase_if(bitrates, [&](int bitrate) { return !hasBitrate(encoding, bitrate, rate, channels); });
    return bitrates;
}

void io::checkCodec(const std::string& encoding, const CodecSetting& setting, int rate, int channels) {
    const Text title = encodingNamed(encoding).title;
    if (codecRate(encoding, rate) != rate) {
        throw UsageError(encoding == "vorbis" ? Text::tr("%1 has no rate of %2 Hz. It takes %3 to %4 Hz.")
                                                    .with(title, rate, kVorbisRates.begin, kVorbisRates.end)
                                              : Text::tr("%1 has no rate of %2 Hz. It takes %3.")
                                                    .with(title, rate, numbersText(listedRatesOf(encoding))));
    }
    if (setting.bitrate != 0 && !hasBitrate(encoding, setting.bitrate, rate, channels)) {
        throw UsageError(
            Text::tr("%1 has no bit rate of %2 kbit/s at %3 Hz (channels: %4). It takes %5.")
                .with(title, setting.bitrate, rate, channels,
                      numbersText(encoding == "mp3" ? mp3Bitrates(rate) : usualBitrates(encoding, rate, channels))));
    }
}

int io::bitrateFor(const std::string& encoding, const CodecSetting& setting, int rate, int channels) {
    // Each step of quality is a quarter of an octave.
    const double forChannel = (encoding == "opus" ? 96 : 112) * std::exp2((setting.quality.value_or(8) - 8) / 4);
    const auto [lowest, highest] = bitrateLimits(encoding, rate, channels);
    return setting.bitrate != 0 ? setting.bitrate
                                : std::clamp(static_cast<int>(std::lround(forChannel)) * channels, lowest, highest);
}

} // namespace ab
