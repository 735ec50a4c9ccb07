#pragma once

#include "solve/orders/site_scores.h"

#include <waypost/problem.h>

#include <vector>

namespace waypost {

/// Every site, by falling benefit in the network of all allowed sites. This breaks the methods' ties.
[[nodiscard]] std::vector<int> sitesByStrength(const Problem& problem);

/// A network that changes a site at a time, and knows what each site adds to it. It starts empty.
class Growth {
public:
    /// The problem must outlive it. `preference` is as for SiteScores.
    Growth(const Problem& problem, const std::vector<int>& preference);

    void add(int site) { change(site, 1); }
    void remove(int site) { change(site, -1); }

    [[nodiscard]] const Problem& problem() const { return problem_; }
    [[nodiscard]] Amount benefit() const { return benefit_; }
    [[nodiscard]] bool isEquipped(int site) const { return states_[site] == State::Equipped; }

    /// Neither equipped nor excluded.
    [[nodiscard]] bool isOpen(int site) const { return states_[site] == State::Open; }
    [[nodiscard]] int openCount() const { return openCount_; }

    /// The site's own benefit and its links to the other equipped sites.
    [[nodiscard]] Amount gain(int site) const { return gains_[site]; }

    /// The open sites, scored by gain.
    [[nodiscard]] SiteScores& open() { return open_; }

private:
    enum class State : char { Open, Equipped, Excluded };

    void change(int site, int sign);

    const Problem& problem_;
    std::vector<State> states_;
    std::vector<Amount> gains_;
    SiteScores open_;
    int openCount_ = 0;
    Amount benefit_ = 0;
};

}  // namespace waypost
