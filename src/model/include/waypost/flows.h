#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace waypost {

/// The mail sent from one site to another, or to itself. Sites are numbered as in Study::sites.
struct Flow {
    int origin = 0;
    int destination = 0;
    double volume = 0;

    bool operator==(const Flow&) const = default;
};

/// A sparse, square table of directed volumes.
///
/// Copies share their rows, and an edit replaces only the rows that it touches. So a snapshot for a worker
/// thread costs one pointer a site, however many flows there are.
class Flows {
public:
    /// By rising destination, each at most once, without zeros.
    using Row = std::vector<Flow>;

    Flows() = default;
    explicit Flows(int siteCount);

    /// Repeated pairs are added, in the order given.
    Flows(int siteCount, std::span<const Flow> flows);

    /// Takes the flows of each origin in any order. Repeated pairs are added, in the order given.
    explicit Flows(std::vector<std::vector<Flow>> rows);

    [[nodiscard]] int siteCount() const { return static_cast<int>(rows_.size()); }

    /// The number of cells that are not zero.
    [[nodiscard]] std::size_t count() const;

    [[nodiscard]] std::span<const Flow> from(int origin) const;
    [[nodiscard]] double volume(int origin, int destination) const;

    /// Overwrites these cells. Zero clears a cell, and the last of a repeated pair wins.
    void set(std::span<const Flow> cells);

    /// Appends sites without flows.
    void addSites(int count) { rows_.resize(rows_.size() + static_cast<std::size_t>(count)); }

    /// The table after site i has become `newIndex[i]`; a negative index drops the site and its flows.
    /// Takes O(sites): each row is rewritten when it is first read, on whichever thread that is.
    [[nodiscard]] Flows renumbered(std::span<const int> newIndex, int newSiteCount) const;

    [[nodiscard]] bool operator==(const Flows& other) const;

private:
    class SharedRow;

    std::vector<std::shared_ptr<const SharedRow>> rows_;  ///< Null for some of the empty rows.
};

}  // namespace waypost
