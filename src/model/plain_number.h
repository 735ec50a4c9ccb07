#pragma once

#include <array>
#include <charconv>
#include <string>

namespace waypost {

/// A number for a message, the same in every locale.
[[nodiscard]] inline std::string plainNumber(double number) {
    std::array<char, 32> text{};
    return {
        text.data(),
        std::to_chars(text.data(), text.data() + text.size(), number, std::chars_format::general, 15).ptr};
}

}  // namespace waypost
