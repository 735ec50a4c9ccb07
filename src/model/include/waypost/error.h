#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace waypost {

/// Bad input or an impossible request. The message is UTF-8 plain text for the planner: it names the place
/// and the cause, and says what to change.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A question that provably has no answer under the rules. The message names the conflict and the way out.
class NoAnswer : public InputError {
public:
    NoAnswer(const std::string& message, std::vector<int> rules)
        : InputError(message), rules_(std::move(rules)) {}

    /// A smallest set of rules that conflict with each other or the question, as in Assumptions::rules.
    [[nodiscard]] const std::vector<int>& rules() const { return rules_; }

private:
    std::vector<int> rules_;
};

/// Thrown by work that has nothing to show when it is stopped, such as reading. Solvers return their best.
class Stopped : public std::runtime_error {
public:
    Stopped() : std::runtime_error("Stopped.") {}
};

}  // namespace waypost
