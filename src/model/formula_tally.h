#pragma once

#include "model/link_formula.h"

namespace waypost {

/// The links within a changing set of sites. A step takes O(1) under a product, and else O(sites in the set).
/// Its sums do not depend on the order of the steps.
class FormulaTally {
public:
    explicit FormulaTally(const LinkFormula& formula);

    void add(int site);
    void remove(int site);

    [[nodiscard]] const std::vector<int>& sites() const { return members_.sites(); }
    [[nodiscard]] Amount total() const { return total_; }

    /// What the total would lose without the site, or gain with it.
    [[nodiscard]] Amount linksOf(int site) const;

private:
    __extension__ using WideSum = __int128;

    /// Of a product's two factors, as whole numbers of 61 bits in all.
    struct Sums {
        std::int64_t p = 0;
        std::int64_t q = 0;
        WideSum pq = 0;
    };

    [[nodiscard]] Sums sumsWith(int site, std::int64_t sign) const;
    [[nodiscard]] Amount totalOf(const Sums& sums) const;

    const LinkFormula* formula_;
    FormulaGroup members_;
    Amount total_ = 0;

    Sums sums_;
    double unitOfP_ = 0;
    double unitOfQ_ = 0;

    std::vector<Amount> linksOfMember_;  ///< By place.
    std::vector<Amount> row_;
};

}  // namespace waypost
