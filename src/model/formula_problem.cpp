#include "model/formula_problem.h"

#include "model/link_formula.h"
#include "model/link_rows.h"
#include "model/time_basis.h"

#include <algorithm>

namespace waypost {

Problem formulaProblem(const Study& study, const Assumptions& assumptions, int mostInMatrix,
                       const std::stop_token& stop) {
    const double periods = periodsInBenefit(study.units, assumptions.measure);
    double ownBenefits = 0;
    for (const Site& site : study.sites) ownBenefits += std::abs(site.benefit * periods);
    const auto formula = std::make_shared<const LinkFormula>(study, assumptions, ownBenefits, stop);
    const Rounding rounding{formula->scaling(), scaleCosts(study.sites)};

    std::vector<Problem::SiteTerms> terms;
    std::vector<int> linked;
    for (int index = 0; index < std::ssize(study.sites); ++index) {
        const Site& site = study.sites[index];
        const LinkFormula::Mail& mail = formula->mail(index);
        double local = mail.local * benefitPerVolume(study, assumptions, index, index).value_or(0);
        if (!assumptions.serveLossMakingLinks) local = std::max(local, 0.0);
        terms.push_back(
            {rounding.benefits.amountOf(site.benefit * periods) + rounding.benefits.amountOf(local),
             {},
             assumptions.statusOf(site),
             mail.sent,
             mail.received});
        if (site.cost) terms.back().cost = rounding.costs.amountOf(*site.cost);
        if (terms.back().status != Status::Excluded) linked.push_back(index);
    }

    // Without a matrix, the links among the strongest sites are still there for a map to draw.
    if (std::ssize(linked) > mostInMatrix) {
        constexpr int mostToDraw = 500;
        std::ranges::stable_sort(linked, std::greater{}, [&](int site) { return formula->strength(site); });
        linked.resize(std::min(mostToDraw, mostInMatrix));
    }
    return {std::move(terms), linksAmong(*formula, std::move(linked), stop), rounding, formula};
}

}  // namespace waypost
