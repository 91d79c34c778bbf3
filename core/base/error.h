#pragma once

#include "core/base/text.h"

#include <stdexcept>

namespace ab {

/// A failure caused by the input or the environment. `what()` is a translated sentence that names the cause.
/// Any exception that is neither this nor `Cancelled` is a bug.
class Error : public std::runtime_error {
public:
    explicit Error(const std::string& message) : std::runtime_error(message) {}
    explicit Error(const Text& message) : std::runtime_error(message.str()) {}
};

/// A request that is wrong whatever the audio holds, such as a value out of range. Commands exit with status 2.
class UsageError : public Error {
public:
    using Error::Error;
};

/// Unwinds a job that the user stopped.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

} // namespace ab
