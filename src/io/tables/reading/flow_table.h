#pragma once

#include "io/tables/layout/layout.h"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace waypost::io {

/// An id as the flows spell it.
struct Label {
    std::string id;
    std::string name;
    std::string qualifier;     ///< Its state or code, if the table has a column for that.
    int line = 0;              ///< Where it first stands.
    bool isQualified = false;  ///< Another site has its name, so `id` ends in the qualifier.
    bool isOrigin = false;
    bool isDestination = false;
    bool isUnlabelled = false;  ///< A row or column of a matrix that has no label; `id` describes it.
    bool isDropped = false;     ///< A total, or merged into another label.

    [[nodiscard]] bool isTwoSided() const { return isOrigin && isDestination; }
};

/// The id of one of several towns of a name: "Springfield/IL".
[[nodiscard]] std::string qualifiedId(std::string_view id, std::string_view qualifier);

/// Stands between an id and its qualifier while a list is being read.
inline constexpr char qualifierMark = '\x1F';

/// Flows as they were written, between labels that have not been matched with sites yet.
class FlowTable {
public:
    struct Entry {
        int destination = 0;
        int line = 0;
        double volume = 0;
    };

    /// By the id with which the label was added; -1 if there is none. As fast as the rest of a row's reading,
    /// which std::unordered_map is not.
    [[nodiscard]] int find(std::string_view id) const;

    /// Starts to fetch the memory that `find` will need.
    void expect(std::string_view id) const;

    /// Throws TableError past the limits.
    int add(std::string_view id, int line);
    int addUnlabelled(std::string description, int line);

    void addFlow(int origin, int destination, double volume, int line) {
        if (volume != 0 || keepsZeros) rows[origin].push_back({destination, line, volume});
    }

    /// Moves each label's flows to `target[label]`, or drops them if that is negative.
    void redirect(const std::vector<int>& target);

    /// Drops these labels and their flows.
    void drop(const std::vector<int>& unwanted);

    /// A target for `redirect` that moves nothing.
    [[nodiscard]] std::vector<int> identity() const;

    [[nodiscard]] int size() const { return static_cast<int>(labels.size()); }

    std::vector<Label> labels;
    std::vector<std::vector<Entry>> rows;  ///< By origin.

    /// A list's own coordinates: a row for each label that has them, with y and x as written.
    Grid positions;
    std::vector<int> positionLabels;  ///< For each of those rows.

    int lastFigureLine = 0;  ///< Of a list: below it, the value column is empty.

    /// Said with the warning about repeated pairs, if a column such as the year may explain them.
    std::string repeatsHint;
    bool keepsZeros = false;
    bool countsRows = false;  ///< There is no value column, so repeated pairs are the point.

private:
    struct Slot {
        std::uint64_t key = 0;
        int label = -1;
    };

    void index(int label);

    std::vector<Slot> slots_ = std::vector<Slot>(1024);
};

}  // namespace waypost::io
