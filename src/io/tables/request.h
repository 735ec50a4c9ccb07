#pragma once

#include "model/message.h"

#include <QString>

#include <array>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Which tables to import, and whatever should not be guessed about them. All std::string text is UTF-8.
namespace waypost::io {

/// Distances are laid out as flows are, and take the same roles.
enum class TableKind { Sites, Flows, Distances };
enum class Shape { List, Matrix };

/// What a column holds.
enum class Role {
    Id,
    Name,
    Latitude,
    Longitude,
    X,
    Y,
    Cost,
    Benefit,
    Volume,
    Status,
    Origin,
    Destination,
    Value,
    OriginName,
    OriginLatitude,
    OriginLongitude,
    OriginX,
    OriginY,
    DestinationName,
    DestinationLatitude,
    DestinationLongitude,
    DestinationX,
    DestinationY,
};

struct RoleInfo {
    Role role;
    TableKind table;
    std::string_view key;  ///< The command line's option is --KEY-column.
    Message meaning;       ///< Completes "The column that holds ...".
};

/// In the order of Role.
inline constexpr std::array<RoleInfo, 23> roles{{
    {Role::Id, TableKind::Sites, "id", Message::tr("the site's id")},
    {Role::Name, TableKind::Sites, "name", Message::tr("the site's name")},
    {Role::Latitude, TableKind::Sites, "lat", Message::tr("the latitude")},
    {Role::Longitude, TableKind::Sites, "lon", Message::tr("the longitude")},
    {Role::X, TableKind::Sites, "x", Message::tr("the planar x")},
    {Role::Y, TableKind::Sites, "y", Message::tr("the planar y")},
    {Role::Cost, TableKind::Sites, "cost", Message::tr("the site's cost")},
    {Role::Benefit, TableKind::Sites, "site-benefit", Message::tr("the site's own benefit")},
    {Role::Volume, TableKind::Sites, "volume", Message::tr("the site's total volume")},
    {Role::Status, TableKind::Sites, "status", Message::tr("the site's status")},
    {Role::Origin, TableKind::Flows, "origin", Message::tr("the origin")},
    {Role::Destination, TableKind::Flows, "destination", Message::tr("the destination")},
    {Role::Value, TableKind::Flows, "value", Message::tr("the flow's volume")},
    {Role::OriginName, TableKind::Flows, "origin-name", Message::tr("the origin's name")},
    {Role::OriginLatitude, TableKind::Flows, "origin-lat", Message::tr("the origin's latitude")},
    {Role::OriginLongitude, TableKind::Flows, "origin-lon", Message::tr("the origin's longitude")},
    {Role::OriginX, TableKind::Flows, "origin-x", Message::tr("the origin's planar x")},
    {Role::OriginY, TableKind::Flows, "origin-y", Message::tr("the origin's planar y")},
    {Role::DestinationName, TableKind::Flows, "destination-name", Message::tr("the destination's name")},
    {Role::DestinationLatitude, TableKind::Flows, "destination-lat",
     Message::tr("the destination's latitude")},
    {Role::DestinationLongitude, TableKind::Flows, "destination-lon",
     Message::tr("the destination's longitude")},
    {Role::DestinationX, TableKind::Flows, "destination-x", Message::tr("the destination's planar x")},
    {Role::DestinationY, TableKind::Flows, "destination-y", Message::tr("the destination's planar y")},
}};

[[nodiscard]] constexpr const RoleInfo& infoOf(Role role) {
    return roles.at(static_cast<std::size_t>(role));
}

/// Keeps only the rows of a list that have this text in this column, such as one year of many.
struct RowFilter {
    std::string column;
    std::string text;

    bool operator==(const RowFilter&) const = default;
};

/// One table. Everything that is left empty is guessed.
struct TableRequest {
    QString path;      ///< A file or a Qt resource. With `text`, only the name that messages use.
    std::string text;  ///< A pasted range, or a file's bytes.

    std::string sheet;                ///< A workbook's sheet or an archive's file, by name.
    std::string encoding;             ///< Such as "windows-1250".
    std::optional<char> delimiter;    ///< A space stands for any run of spaces and tabs.
    std::optional<char> decimalMark;  ///< '.' or ','.
    std::optional<int> headerRow;     ///< The header's last line, counted from 1; 0 if there is no header.

    std::optional<Shape> shape;               ///< Not for sites.
    std::optional<bool> rowsAreDestinations;  ///< Matrices only.

    /// A column is given by its header, or by its number from 1. Empty text leaves the role unused; without a
    /// value column, each row of a flow list counts as one.
    std::map<Role, std::string> columns;
    std::vector<RowFilter> filters;
    std::vector<std::string> blankTexts;  ///< Marks such as "x" that stand for no flow.

    std::string crs{};  ///< The coordinate system of its positions, such as "EPSG:27700".

    bool operator==(const TableRequest&) const = default;
};

/// A new study needs sites or flows. Several tables may name the same workbook.
struct ImportRequest {
    std::optional<TableRequest> sites;
    std::optional<TableRequest> flows;
    std::optional<TableRequest> distances{};  ///< Road distances or travel times between the sites.

    bool operator==(const ImportRequest&) const = default;
};

}  // namespace waypost::io
