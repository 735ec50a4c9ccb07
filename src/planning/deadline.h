#pragma once

#include <waypost/control.h>

#include <thread>

namespace waypost {

/// Makes a control's deadline a stop, for work that knows only stop tokens and has nothing to show when it is
/// stopped, such as makeProblem. Such work is given a moment even when the deadline has passed, so that an
/// ordinary study has a first network under any limit.
class DeadlineStop {
public:
    explicit DeadlineStop(const Control& control);

    [[nodiscard]] std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    std::stop_callback<std::function<void()>> relay_;
    std::jthread timer_;
};

}  // namespace waypost
