#pragma once

#include "core/audio/block_store.h"
#include "core/base/progress.h"
#include "core/io/decoded_audio.h"
#include "core/io/file_survey.h"
#include "core/io/lossy_encoder.h"
#include "core/io/quantiser.h"

/// FLAC through libFLAC, which unlike libsndfile reads on past damage and takes every depth.
namespace ab::io {

constexpr int kMaxFlacChannels = 8;
constexpr size_t kMaxFlacBlockBytes = 0xffffff;

/// What the installed libFLAC can write.
std::vector<std::string> flacEncodings();

/// Adds the metadata blocks to the survey, except the stream's description and seek table, which every export makes
/// anew.
void surveyFlacBlocks(const File& file, FileSurvey& survey);

/// Decodes the survey's body and notes its faults. None if no frame can be decoded.
std::optional<DecodedAudio> decodeFlac(const File& file, FileSurvey& survey, BlockStore& store, Progress& progress);

/// Appends a whole FLAC stream to the file.
void writeFlac(File& file, const Metadata& items, int bits, Quantiser& samples, Progress& progress);
/// The same in Ogg's pages.
void writeOggFlac(File& file, const OggStreamSpec& spec, int bits, Quantiser& samples, Progress& progress);

} // namespace ab::io
