#include "core/base/hash.h"
#include "core/document/ledger.h"
#include "core/document/project_file.h"
#include "tests/fuzz/fuzz_target.h"

#include <sstream>

namespace ab::fuzz {
namespace {

constexpr size_t kLedgerSeal = 17;

template <typename Value>
std::string rawBytes(const Value& value) {
    return {reinterpret_cast<const char*>(&value), sizeof(value)};
}

/// A fuzzer cannot guess a checksum, so lines and header are sealed here. An input is the JSON lines of a ledger.
/// A line that starts with "!" stays unsealed, and a first line that does gives the header's two sizes.
std::string projectAround(const std::string& input) {
    std::string ledger;
    std::istringstream lines(input);
    for (std::string line; std::getline(lines, line);) {
        ledger += line.starts_with('!') ? line + '\n' : sealedLine(line);
    }
    const std::string block(blockBytes(BlockEncoding::Int16), '\x01');
    std::string header = std::string("\x89"
                                     "Audio Brush\r\n\x1a\n") +
                         rawBytes(int64_t{1});
    header += input.starts_with('!') && input.size() > 16 ? input.substr(1, 16)
                                                          : rawBytes(std::ssize(ledger)) + rawBytes(std::ssize(block));
    header += rawBytes(checksum(std::as_bytes(std::span(header))));
    return header + ledger + block + ledger + header;
}

void openProject(const std::string& input) {
    const MemoryFile file(projectAround(input));
    const MemoryFile scratch;
    BlockStore store(File::openOrCreate(scratch.path()));
    Progress progress;
    const Document document = loadProject(File::open(file.path()), store, progress).document;
    std::array<float, 64> samples{};
    for (const StepPtr& step : document.history.steps()) {
        checkLimits(step->audio.shape());
        step->audio.read(step->audio.channels() - 1, step->audio.frames() - 32, std::span<float>(samples));
    }
    require(document.audio().frames() > 0, "a project that opens holds sound");
}

std::vector<std::string> projectSeeds() {
    BlockStore store;
    const BlockPtr block = store.add(std::span<const float>(std::vector<float>(kBlockFrames, 257.0F / 32768)));
    const Snapshot audio = Snapshot({8000, 2, 40000}).with({{0, 0, block}, {1, 2, block}});
    Document document{History({"Original", {}, audio}), std::make_shared<const SourceFormat>(SourceFormat{
                                                            "wav", "pcm16", {{"riff", "bext", {std::byte{7}}}}})};
    document.history.push({"Erase", "{}", audio.with({{0, 0, nullptr}, {0, 1, block}})});
    document.setLabels({{"a", {1, 2}, FrequencyRange{3, 4}}}, "Label");
    History shorter = document.history;
    shorter.moveTo(0);
    shorter.push(document.history.steps()[2]->change);
    document.history.revise(shorter, "Remove");
    std::string seed;
    std::istringstream lines(LedgerWriter().linesFor(document, true, &StoredBlock::position));
    for (std::string line; std::getline(lines, line);) {
        seed += line.substr(kLedgerSeal) + '\n';
    }
    return {seed, seed + "!damaged\n", "!" + rawBytes(int64_t{500}) + rawBytes(int64_t{0}) + '\n' + seed};
}

const bool addedProject = addTarget("project", {openProject, projectSeeds});

} // namespace
} // namespace ab::fuzz
