#pragma once

/// What staged files need of the handler that `tidyUpOnFatalSignals` installs.
namespace ab {

/// A fatal signal deletes the file at `path` until `forgetOnSignal` is given the same pointer.
void deleteOnSignal(const char* path);
void forgetOnSignal(const char* path);

/// While one lives, a fatal signal from outside waits, and ends the program when the last one goes.
class SignalsDeferred {
public:
    SignalsDeferred();
    SignalsDeferred(const SignalsDeferred&) = delete;
    SignalsDeferred& operator=(const SignalsDeferred&) = delete;
    ~SignalsDeferred();
};

} // namespace ab
