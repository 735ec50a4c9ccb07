#pragma once

#include "planning/plan_table.h"

#include <string>
#include <variant>
#include <vector>

// What a command has to say, apart from the format that it is said in.
namespace waypost::cli {

enum class Format { Table, Csv, Json };

/// One value of the answer. People see it only if it has a title.
struct Figure {
    io::Column column;
    std::variant<io::Datum, std::vector<io::Datum>> value;
};

/// People see it only if its table has a title, and programs only if it has a key.
struct Listing {
    std::string key;
    io::Table table;
    bool namesEverySite = false;  ///< Otherwise people get the first few of a list.

    /// Of a listing of sites: its last columns, which JSON gathers in the object "attributes".
    std::optional<std::size_t> attributeCount;

    UnitColumns units;  ///< For CSV, in which the listing stands alone.
};

[[nodiscard]] Listing listingOf(std::string key, const PlanTable& table);

struct Output {
    std::vector<Figure> figures;
    std::vector<Listing> listings;       ///< CSV is the first one with a key, or else the figures as one row.
    std::vector<std::string> sentences;  ///< For people, below the rest.

    /// What nobody should miss, such as a missing proof. With CSV and JSON it goes to standard error.
    std::vector<std::string> cautions;

    /// Of a command that solves. It follows the released figures, since those are CSV's first columns.
    std::optional<PlanStatus> status;
    std::vector<Figure> laterFigures;

    bool csvIsFigures = false;  ///< Although there is a listing.
};

[[nodiscard]] std::string formatted(const Output& output, Format format);

/// The ids of these sites, as a figure's value.
[[nodiscard]] std::vector<io::Datum> idsOf(const std::vector<int>& list, const std::vector<Site>& sites);

}  // namespace waypost::cli
