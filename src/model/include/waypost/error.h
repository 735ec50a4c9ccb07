#pragma once

#include <stdexcept>

namespace waypost {

/// Bad input or an impossible request. The message is UTF-8 plain text for the planner: it names the place
/// and the cause, and says what to change.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Thrown by work that has nothing to show when it is stopped, such as reading. Solvers return their best.
class Stopped : public std::runtime_error {
public:
    Stopped() : std::runtime_error("Stopped.") {}
};

}  // namespace waypost
