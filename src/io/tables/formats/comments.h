#pragma once

#include <string>
#include <string_view>

// The lines that start with "#" or "%" at the top of a text table. One of them may be its header.
namespace waypost::io {

/// The text under them, or all of it if there is none.
[[nodiscard]] std::string_view afterComments(std::string_view text);

/// Overwrites them with spaces, so that lines keep their numbers; a header loses only its sign. Gives the
/// sign that later comments would have, or 0 if there are none to expect.
char blankComments(std::string& text, char delimiter);

/// Whether a row that starts with this cell is one of those later comments. "#7" is an id.
[[nodiscard]] inline bool isComment(std::string_view cell, char sign) {
    return cell.starts_with(sign) && (cell.size() == 1 || cell[1] == ' ' || cell[1] == sign);
}

}  // namespace waypost::io
