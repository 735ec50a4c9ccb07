#pragma once

#include <string>
#include <string_view>
#include <vector>

// How a planner's text is matched with the gazetteer's names and codes.
namespace waypost::geo {

/// In lower case, without accents or punctuation, and with "Saint" as "st" and the like.
[[nodiscard]] std::vector<std::string> nameWords(std::string_view name);

/// Equal for "St. Gallen" and "SANKT-GALLEN".
[[nodiscard]] std::string nameKey(std::string_view name);

/// Its letters and digits, in capitals.
[[nodiscard]] std::string codeKey(std::string_view code);

/// One way of finding a place's name in a cell.
struct NameReading {
    std::string key;
    double plausibility = 1;

    /// What follows the name to say where it is: "IL" in "Springfield, IL".
    std::string qualifier{};

    /// A qualifier that is not set off by a comma or brackets must name a region for this reading to count.
    bool needsQualifier = false;

    /// "Berlin-Spandau" is in Berlin, but "Villeneuve-le-Roi" is not in any Villeneuve.
    double leastPopulation = 0;
};

/// The whole text first, then what is left of it without a qualifier or words such as "Depot".
[[nodiscard]] std::vector<NameReading> readingsOfName(std::string_view text);

/// Whether some town has this name only by chance: "North", "Alpha", "Central".
[[nodiscard]] bool isEverydayWord(std::string_view text);

}  // namespace waypost::geo
