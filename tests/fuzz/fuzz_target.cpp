#include "tests/fuzz/fuzz_target.h"

#include "core/base/error.h"

#include <sys/mman.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <map>

namespace ab::fuzz {
namespace {

std::map<std::string, Target>& targets() {
    static std::map<std::string, Target> all;
    return all;
}

/// scripts/fuzz names the target, and the folder for its inputs.
const Target& chosenTarget() {
    const char* name = std::getenv("AUDIOBRUSH_FUZZ_TARGET");
    require(name != nullptr && targets().contains(name), "AUDIOBRUSH_FUZZ_TARGET names a target");
    return targets().at(name);
}

} // namespace

bool addTarget(const std::string& name, Target target) {
    return targets().emplace(name, target).second;
}

void require(bool condition, const char* claim) {
    if (!condition) {
        std::fprintf(stderr, "Not true: %s\n", claim);
        std::abort();
    }
}

MemoryFile::MemoryFile(const std::string& content) : descriptor_(::memfd_create("fuzz", MFD_CLOEXEC)) {
    require(::write(descriptor_, content.data(), content.size()) == std::ssize(content), "the input is stored");
}

MemoryFile::~MemoryFile() {
    ::close(descriptor_);
}

std::string writtenBytes(const std::string& name, const std::function<void(const Path&)>& write) {
    std::string folder = std::filesystem::temp_directory_path() / "audiobrush-seed-XXXXXX";
    require(::mkdtemp(folder.data()) != nullptr, "there is a folder for seeds");
    write(Path(folder) / name);
    const File file = File::open(Path(folder) / name);
    std::string bytes(file.size(), '\0');
    file.read(0, std::as_writable_bytes(std::span(bytes)));
    std::filesystem::remove_all(folder);
    return bytes;
}

extern "C" int LLVMFuzzerInitialize(int*, char***) {
    // One thread makes findings repeatable, and with nothing on the PATH no input is handed to another program.
    ::setenv("AUDIOBRUSH_THREADS", "1", 1);
    const char* corpus = std::getenv("AUDIOBRUSH_FUZZ_CORPUS");
    int count = 0;
    for (const std::string& seed : corpus != nullptr ? chosenTarget().seeds() : std::vector<std::string>()) {
        writeWholeFile(Path(corpus) / ("seed-" + std::to_string(++count)), std::as_bytes(std::span(seed)));
    }
    ::setenv("PATH", "/nonexistent", 1);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
    static const Target& target = chosenTarget();
    try {
        target.run({data, size});
    } catch (const Error& refusal) {
        require(*refusal.what() != '\0', "a refusal has a message");
    }
    return 0;
}

} // namespace ab::fuzz
