#include "io/tables/cells/settled_land.h"

#include <array>
#include <cmath>
#include <string_view>

namespace waypost::io {

bool isSettledLand(Position position) {
    // A line for each degree from the north pole, and a hexadecimal digit for each four from 180° west.
    static constexpr std::array<std::string_view, 180> squares{
#include "io/tables/cells/settled_land.inc"
    };
    if (!(std::abs(position.y) < 90 && std::abs(position.x) < 180)) return false;
    const int column = static_cast<int>(std::floor(position.x)) + 180;
    const char digit = squares.at(89 - static_cast<int>(std::floor(position.y)))[column / 4];
    return (((digit >= 'a' ? digit - 'a' + 10 : digit - '0') >> (3 - column % 4)) & 1) != 0;
}

}  // namespace waypost::io
