#include "core/base/child_process.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <limits>
#include <system_error>

namespace ab {

ChildProcess::ChildProcess(std::vector<std::string> arguments, const File* input, const File* second,
                           std::vector<std::string> variables) {
    std::vector<char*> words(arguments.size() + 1);
    std::ranges::transform(arguments, words.begin(), [](std::string& argument) { return argument.data(); });
    std::vector<char*> environment(variables.size());
    std::ranges::transform(variables, environment.begin(), [](std::string& variable) { return variable.data(); });
    for (char** own = environ; environment.empty() || environment.back() != nullptr; ++own) {
        environment.push_back(*own);
    }
    std::array<int, 2> ends{};
    int failure = ::pipe2(ends.data(), O_CLOEXEC) == 0 ? 0 : errno;
    if (failure == 0) {
        posix_spawn_file_actions_t actions{};
        posix_spawn_file_actions_init(&actions);
        input != nullptr ? posix_spawn_file_actions_adddup2(&actions, input->descriptor(), STDIN_FILENO)
                         : posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
        posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
        posix_spawn_file_actions_adddup2(&actions, errors_.descriptor(), STDERR_FILENO);
        if (second != nullptr) {
            posix_spawn_file_actions_adddup2(&actions, second->descriptor(), STDERR_FILENO + 1);
        }
        failure = ::posix_spawnp(&id_, words[0], &actions, nullptr, words.data(), environment.data());
        posix_spawn_file_actions_destroy(&actions);
        ::close(ends[1]);
        if (failure == 0) {
            output_ = ends[0];
            return;
        }
        ::close(ends[0]);
    }
    id_ = 0;
    if (failure != ENOENT) {
        throw Error(Text::tr("%1 did not start: %2").with(arguments[0], std::generic_category().message(failure)));
    }
}

ChildProcess::~ChildProcess() {
    if (started()) {
        ::kill(id_, SIGKILL);
        finish();
    }
}

void ChildProcess::awaitOutput(const Progress& progress) const {
    awaitOutput(progress, std::numeric_limits<double>::infinity());
}

bool ChildProcess::awaitOutput(const Progress& progress, double seconds) const {
    constexpr int kMillisecondsBetweenChecks = 50;
    pollfd watched{output_, POLLIN, 0};
    // Counting the checks leaves out any time that the machine was asleep.
    for (int64_t checks = 0; static_cast<double>(checks * kMillisecondsBetweenChecks) < 1000 * seconds; ++checks) {
        progress.throwIfCancelled();
        if (::poll(&watched, 1, kMillisecondsBetweenChecks) > 0) {
            return true;
        }
    }
    return false;
}

std::string ChildProcess::readSome(const Progress& progress) const {
    awaitOutput(progress);
    std::string piece(64 << 10, '\0');
    piece.resize(std::max<ssize_t>(::read(output_, piece.data(), piece.size()), 0));
    return piece;
}

std::vector<std::byte> ChildProcess::readOutput(size_t limit, const Progress& progress) const {
    std::vector<std::byte> bytes;
    while (started() && bytes.size() <= limit) {
        const std::string piece = readSome(progress);
        if (piece.empty()) {
            return bytes;
        }
        std::ranges::copy(std::as_bytes(std::span(piece)), std::back_inserter(bytes));
    }
    return {};
}

bool ChildProcess::finish() {
    if (!started()) {
        return false;
    }
    ::close(std::exchange(output_, -1));
    int status = 0;
    while (::waitpid(id_, &status, 0) < 0 && errno == EINTR) {
    }
    id_ = 0;
    return status == 0;
}

std::string ChildProcess::complaint() const {
    std::string start(400, '\0');
    start.resize(errors_.readSome(0, std::as_writable_bytes(std::span(start))));
    return start.substr(0, start.find('\n'));
}

} // namespace ab
