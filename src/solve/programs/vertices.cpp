#include "solve/programs/vertices.h"

#include "solve/programs/linear_program.h"

#include <algorithm>
#include <optional>

namespace waypost {
namespace {

/// Maximises the sites' own benefits plus `pairTerm(w, x(i), x(j))` over all pairs.
template <class PairTerm>
class VertexSearch {
public:
    VertexSearch(const Problem& problem, PairTerm pairTerm, const Control& control)
        : problem_(problem),
          pairTerm_(pairTerm),
          control_(control),
          sites_(allowedSites(problem)),
          x_(sites_.size()) {
        std::ranges::stable_sort(sites_, std::greater{}, [&](int site) { return isRequired(site); });
        for (const int site : sites_) {
            std::vector<Amount>& row = links_.emplace_back();
            for (const int partner : sites_) row.push_back(problem.linkBenefit(site, partner));
        }
    }

    [[nodiscard]] VertexResult run(int k) {
        visit(0, k, 0);
        best_->finished = !stopped_;
        return *best_;
    }

private:
    [[nodiscard]] bool isRequired(int site) const { return problem_.site(site).status == Status::Required; }

    void visit(int place, int onesLeft, Amount objective) {
        const int placesLeft = static_cast<int>(sites_.size()) - place;
        if (placesLeft == 0) {
            reach(objective);
            return;
        }
        for (const int x : {1, 0}) {
            if (stopped_ || (x == 1 ? onesLeft == 0 : onesLeft == placesLeft || isRequired(sites_[place]))) {
                continue;
            }
            x_[place] = x;
            Amount terms = x * problem_.site(sites_[place]).benefit;
            for (int earlier = 0; earlier < place; ++earlier) {
                terms += pairTerm_(links_[place][earlier], x_[earlier], x);
            }
            visit(place + 1, onesLeft - x, objective + terms);
        }
    }

    void reach(Amount objective) {
        if (++visited_ % 4096 == 0) stopped_ = control_.shouldStop();
        if (best_ && objective <= best_->objective) return;
        best_ = VertexResult{.objective = objective};
        for (std::size_t place = 0; place < sites_.size(); ++place) {
            if (x_[place] == 1) best_->sites.push_back(sites_[place]);
        }
    }

    const Problem& problem_;
    PairTerm pairTerm_;
    const Control& control_;
    std::vector<int> sites_;  ///< The required first, so that every branch ends in a corner.
    std::vector<std::vector<Amount>> links_;
    std::vector<int> x_;
    std::optional<VertexResult> best_;
    std::size_t visited_ = 0;
    bool stopped_ = false;
};

}  // namespace

VertexResult maximiseQuadratic(const Problem& problem, int k, const Control& control) {
    const auto term = [](Amount w, int x, int y) { return w * ((x + y - (x - y) * (x - y)) / 2); };
    return VertexSearch(problem, term, control).run(k);
}

VertexResult minimiseConcave(const Problem& problem, int k, const Control& control) {
    Amount strongest = 0;
    for (const int site : allowedSites(problem)) {
        for (const Amount benefit : problem.partners(site).benefits) strongest = std::max(strongest, benefit);
    }
    const auto negatedTerm = [strongest](Amount w, int x, int y) {
        return -(strongest - w) * std::min(x, y);
    };
    VertexResult result = VertexSearch(problem, negatedTerm, control).run(k);
    result.objective = -result.objective;
    return result;
}

}  // namespace waypost
