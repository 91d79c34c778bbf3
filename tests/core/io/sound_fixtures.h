#pragma once

#include <cstdint>
#include <string>

/// Sound files spelled out byte by byte from their specifications, with none of the code under test.
namespace ab::test {

inline std::string little(uint64_t value, int width) {
    std::string bytes;
    for (int i = 0; i < width; ++i) {
        bytes += static_cast<char>(value >> 8 * i);
    }
    return bytes;
}

inline std::string big(uint64_t value, int width) {
    const std::string bytes = little(value, width);
    return {bytes.rbegin(), bytes.rend()};
}

inline std::string zeros(size_t count) {
    return std::string(count, '\0');
}

/// `order` is `little` for WAV, and `big` for RIFX and AIFF.
inline std::string chunk(const std::string& id, const std::string& content, decltype(little) order = little) {
    return id + order(content.size(), 4) + content + zeros(content.size() % 2);
}

/// `tag` is 1 for integers, 3 for floats, 6 for A-law and 7 for µ-law.
inline std::string waveFormat(int tag, int channels, int bits, int rate = 8000, decltype(little) order = little) {
    const int frame = channels * bits / 8;
    return chunk("fmt ",
                 order(tag, 2) + order(channels, 2) + order(rate, 4) + order(rate * frame, 4) + order(frame, 2) +
                     order(bits, 2),
                 order);
}

/// 16-bit integers at 8 kHz.
inline std::string extensibleFormat(int channels, uint32_t mask) {
    return chunk("fmt ", waveFormat(0xfffe, channels, 16).substr(8) + little(22, 2) + little(16, 2) + little(mask, 4) +
                             little(1, 4) + little(0x100000, 4) + big(0x800000aa00389b71, 8));
}

inline std::string waveFile(const std::string& chunks) {
    return chunk("RIFF", "WAVE" + chunks);
}

/// 16-bit mono at 8 kHz.
inline std::string aiffFile(const std::string& samples, const std::string& chunks, bool littleEndian = false) {
    const std::string common = big(1, 2) + big(samples.size() / 2, 4) + big(16, 2) + big(0x400bfa00, 4) + zeros(6);
    return chunk("FORM",
                 (littleEndian ? "AIFC" : "AIFF") +
                     chunk("COMM", common + (littleEndian ? "sowt" + zeros(2) : ""), big) +
                     chunk("SSND", zeros(8) + samples, big) + chunks,
                 big);
}

/// 16-bit mono at 8 kHz.
inline std::string cafFile(const std::string& samples, const std::string& chunks) {
    return "caff" + big(0x10000, 4) + "desc" + big(32, 8) + big(0x40bf400000000000, 8) + "lpcm" + big(0, 4) +
           big(2, 4) + big(1, 4) + big(1, 4) + big(16, 4) + chunks + "data" + big(samples.size() + 4, 8) + zeros(4) +
           samples;
}

inline std::string cuePoint(int id, int frame) {
    return little(id, 4) + little(frame, 4) + "data" + zeros(8) + little(frame, 4);
}

/// "Start" at frame 100, and "Café" from 400 to 800 in Latin-1.
inline std::string cueChunks() {
    return chunk("cue ", little(2, 4) + cuePoint(1, 100) + cuePoint(2, 400)) +
           chunk("LIST", "adtl" + chunk("labl", little(1, 4) + "Start" + zeros(1)) +
                             chunk("ltxt", little(2, 4) + little(400, 4) + "rgn " + zeros(8)) +
                             chunk("labl", little(2, 4) + "Caf\xe9" + zeros(1)));
}

inline std::string broadcastChunk(uint64_t timeReference) {
    return chunk("bext", "Take one" + zeros(330) + little(timeReference, 8) + zeros(256) + "A=PCM\r\n");
}

inline std::string ixmlChunk(uint32_t high, uint32_t low) {
    const auto element = [](const std::string& half, uint32_t value) {
        const std::string name = "TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_" + half + ">";
        return "<" + name + std::to_string(value) + "</" + name;
    };
    return chunk("iXML", "<BWFXML>" + element("HI", high) + element("LO", low) + "</BWFXML>");
}

constexpr const char* kCoverBytes = "\x89PNG cover";

/// Version 2.3, with the title "Dawn", a cover and a private frame.
inline std::string id3Tag() {
    const auto frame = [](const std::string& id, const std::string& content) {
        return id + big(content.size(), 4) + zeros(2) + content;
    };
    const std::string frames = frame("TIT2", zeros(1) + "Dawn") + frame("PRIV", "own" + zeros(1) + "er") +
                               frame("APIC", zeros(1) + "image/png" + big(0x000300, 3) + kCoverBytes);
    return "ID3" + big(0x030000, 3) + big(frames.size(), 4) + frames;
}

/// An APE tag with the album "Woods", and ID3v1 with the artist "Robin".
inline std::string trailingTags() {
    const std::string item = little(5, 4) + zeros(4) + "Album" + zeros(1) + "Woods" + little(20, 4) + zeros(4) +
                             "Comment" + zeros(1) + std::string(20, 'c');
    return item + "APETAGEX" + little(2000, 4) + little(item.size() + 32, 4) + little(2, 4) + zeros(12) + "TAG" +
           zeros(30) + "Robin" + zeros(89) + "\xff";
}

/// A mono 16-bit WAV with one of everything.
inline std::string richWaveFile(const std::string& samples) {
    return waveFile(broadcastChunk(1000) + waveFormat(1, 1, 16) + chunk("odd!", "abc") + chunk("data", samples) +
                    cueChunks() + ixmlChunk(0, 1000) + chunk("LIST", "INFO" + chunk("IART", "Robin" + zeros(1))) +
                    chunk("id3 ", id3Tag()));
}

} // namespace ab::test
