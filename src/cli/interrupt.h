#pragma once

#include <stop_token>
#include <thread>

namespace waypost::cli {

/// While it lives, the first Ctrl-C asks the work to stop, and the second ends the program.
class Interrupt {
public:
    Interrupt();
    ~Interrupt();

    [[nodiscard]] std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    void (*earlierHandler_)(int);
    std::jthread watcher_;
};

}  // namespace waypost::cli
