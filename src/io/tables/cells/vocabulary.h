#pragma once

#include "io/tables/request.h"

#include <waypost/study.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What headers and labels mean, in the main European languages.
namespace waypost::io {

enum class Fit {
    None,
    Faint,    ///< A kind of place, such as "Country", for an id or a name.
    Partial,  ///< One of its words fits, as in "CostPerFULL".
    Exact,
};

/// For the roles of a site table, and for Role::Value.
[[nodiscard]] Fit fitOf(std::string_view header, Role role);

/// Whether the header is the usual name of some role.
[[nodiscard]] bool isPlainHeader(std::string_view header);

/// What a header names that holds many sites.
enum class Area {
    None,
    Country,  ///< Or a county. These are often the sites themselves.
    Region,   ///< Or a state, a province, a district.
};

[[nodiscard]] Area areaOf(std::string_view header);

enum class End { Origin, Destination };

/// A header that speaks of one end of a flow: "from", "dest_lat", "Zielort", "city1".
struct EndHeader {
    enum class Certainty { Numbered, Hinted, Named };

    End end = End::Origin;
    Certainty certainty = Certainty::Named;
    std::string rest;  ///< Its other words, which the other end's header usually shares.
};

[[nodiscard]] std::vector<EndHeader> endHeadersOf(std::string_view header);

/// The end that a caption beside a matrix speaks of first: "From/To" gives the origin.
[[nodiscard]] std::optional<End> endOfCaption(std::string_view caption);
[[nodiscard]] bool namesBothEnds(std::string_view caption);

/// Whether the header is that of a year, a code, a distance or the like, whose numbers are no volumes.
[[nodiscard]] bool describesRow(std::string_view header);

/// Whether the header is that of a class of service or the like, whose numbers only stand for names.
[[nodiscard]] bool namesCategory(std::string_view header);

[[nodiscard]] bool namesPostcode(std::string_view header);

/// "2024", "2024-Q1", "2023/24".
[[nodiscard]] bool isPeriod(std::string_view text);

/// Whether the header is that of a date, or of a figure about a place, whose cells are no ids.
[[nodiscard]] bool describesPlace(std::string_view header);

enum class TotalName { No, Mentioned, Yes };

[[nodiscard]] TotalName totalNameOf(std::string_view label);

/// "Source: ...", "* provisional", "# comment".
[[nodiscard]] bool startsLikeNote(std::string_view text);

/// Whether a sheet or file of this name is likely to hold that table.
[[nodiscard]] bool isNamedFor(std::string_view name, TableKind kind);

[[nodiscard]] std::optional<Status> statusOf(std::string_view text);

}  // namespace waypost::io
