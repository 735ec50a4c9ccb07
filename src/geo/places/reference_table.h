#pragma once

#include "geo/places/locate.h"

#include <string_view>
#include <unordered_map>

namespace waypost::geo {

struct Evidence;

/// Words that head a column of postcodes.
inline constexpr std::string_view postcodeHeadings =
    "postcode postal postalcode pcd pcds zip zipcode plz postleitzahl npa cp cap cep postnummer postnr "
    "pincode";

/// The planner's own list of postcodes, or of any codes or names, with their positions. Such lists run to
/// millions of rows, so it keeps only those that one study's sites could use.
class ReferenceTable {
public:
    explicit ReferenceTable(const Study& study);

    [[nodiscard]] bool wants(std::string_view code) const;

    /// A code may come once for each village that has it. The country, a name or an ISO code, may be empty.
    void add(std::string_view code, std::string_view name, std::string_view country, Position degrees);

    /// What the column that best matches this table says of each site; empty if none does.
    [[nodiscard]] std::vector<SiteLocation> judge(const Evidence& evidence) const;

private:
    struct Row {
        std::string name;
        std::string country;
        Position position;
    };

    [[nodiscard]] const std::vector<Row>& rowsFor(std::string_view cell) const;

    std::unordered_map<std::string, std::vector<Row>> rows_;
};

}  // namespace waypost::geo
