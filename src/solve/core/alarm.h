#pragma once

#include <waypost/control.h>

#include <thread>

namespace waypost {

/// A stop token that follows a Control's Stop and its deadline too, for work that takes only a token.
class Alarm {
public:
    explicit Alarm(const Control& control);

    [[nodiscard]] std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    std::stop_callback<std::function<void()>> onStop_;
    std::jthread timer_;
};

}  // namespace waypost
