#pragma once

#include "solve/search/landscape.h"

#include <span>
#include <vector>

namespace waypost {

enum class Decision : char { Open, In, Out };

/// The sites that are still open, numbered from zero, once others have been decided.
struct Subproblem {
    struct Partner {
        int site;
        Amount benefit;
    };

    Choice fixed;               ///< The sites that are in.
    std::vector<int> sites;     ///< The problem's number for each open site.
    std::vector<Amount> bonus;  ///< Its own benefit, and its links to the sites that are in.
    std::vector<Amount> weight;
    std::vector<std::size_t> rowStart{0};
    std::vector<Partner> links;

    /// Throws Stopped, since this can take longer than a planner should wait for Stop.
    Subproblem(const Landscape& landscape, std::vector<int> in, std::vector<int> open,
               const Control& control);

    [[nodiscard]] int size() const { return static_cast<int>(sites.size()); }

    [[nodiscard]] std::span<const Partner> partners(int site) const {
        return {links.data() + rowStart[site], links.data() + rowStart[site + 1]};
    }

    /// Those of its open sites, rising, that are among these sites of the problem.
    [[nodiscard]] std::vector<int> openAmong(std::span<const int> chosen) const;

    /// Takes the decided sites out, keeping the order of the others.
    void apply(const std::vector<Decision>& decisions);
};

}  // namespace waypost
