#pragma once

#include <string>
#include <string_view>

// What the text that stands where an id belongs may be, other than a site.
namespace waypost::io {

enum class Placeholder {
    No,
    Perhaps,  ///< "NA" is also Namibia, and "None" a town near Turin.
    Yes,      ///< "NULL", "#N/A", "(blank)".
};

/// Whether the text is what programs and clerks write for something that they do not know.
[[nodiscard]] Placeholder placeholderOf(std::string_view text);

/// "Other", "Rest of the world", "99999": real mail, but of no one place.
[[nodiscard]] bool isCatchAll(std::string_view label);

/// "Printed:", "Page", "(17 rows affected)".
[[nodiscard]] bool startsLikeFooter(std::string_view text);

/// "Sent", "Net", "Share (%)": a figure about each site, beside a matrix.
[[nodiscard]] bool namesMargin(std::string_view label);

/// "1.2E+11" or "01-Mar", as a spreadsheet rewrites a code that it takes for a number or a date.
[[nodiscard]] bool looksRewritten(std::string_view id);

/// Equal for texts that look the same: accents are composed, and invisible characters left out.
[[nodiscard]] std::string visibleForm(std::string_view text);

/// Equal for ids that differ only in what looseKey ignores, in accents or punctuation, or in a number's form.
[[nodiscard]] std::string formKey(std::string_view id);

}  // namespace waypost::io
