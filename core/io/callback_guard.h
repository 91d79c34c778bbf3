#pragma once

#include <exception>

namespace ab::io {

/// Carries an exception from a callback past the C library that made the call.
class CallbackGuard {
public:
    /// Runs `action` unless an earlier one failed, and tells whether it ran to its end.
    template <typename Action>
    bool attempt(Action action) noexcept {
        try {
            if (!failure_) {
                action();
            }
        } catch (...) {
            failure_ = std::current_exception();
        }
        return !failure_;
    }

    void rethrow() const {
        if (failure_) {
            std::rethrow_exception(failure_);
        }
    }

private:
    std::exception_ptr failure_;
};

} // namespace ab::io
