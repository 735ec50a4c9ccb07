#include "model/formula_tally.h"

#include <numeric>
#include <utility>

namespace waypost {

FormulaTally::FormulaTally(const LinkFormula& formula) : formula_(&formula), members_(formula) {
    if (!formula.isProduct()) return;
    for (int site = 0; site < formula.siteCount(); ++site) {
        unitOfP_ += formula.p(site) * 0x1p-61;
        unitOfQ_ += formula.q(site) * 0x1p-61;
    }
}

FormulaTally::Sums FormulaTally::sumsWith(int site, std::int64_t sign) const {
    if (unitOfQ_ == 0) return {};
    const std::int64_t p = nearestAmount(formula_->p(site) / unitOfP_);
    const std::int64_t q = nearestAmount(formula_->q(site) / unitOfQ_);
    return {sums_.p + sign * p, sums_.q + sign * q, sums_.pq + sign * WideSum{p} * q};
}

Amount FormulaTally::totalOf(const Sums& sums) const {
    return nearestAmount(static_cast<double>(WideSum{sums.p} * sums.q - sums.pq) * unitOfP_ * unitOfQ_);
}

void FormulaTally::add(int site) {
    if (formula_->isProduct()) {
        sums_ = sumsWith(site, 1);
        total_ = totalOf(sums_);
    } else {
        members_.findLinks(site, row_);
        std::ranges::transform(linksOfMember_, row_, linksOfMember_.begin(), std::plus{});
        const Amount gain = std::accumulate(row_.begin(), row_.end(), Amount{0});
        linksOfMember_.push_back(gain);
        total_ += gain;
    }
    members_.add(site);
}

void FormulaTally::remove(int site) {
    if (formula_->isProduct()) {
        sums_ = sumsWith(site, -1);
        total_ = totalOf(sums_);
    } else {
        members_.findLinks(site, row_);
        std::ranges::transform(linksOfMember_, row_, linksOfMember_.begin(), std::minus{});
        total_ -= std::exchange(linksOfMember_[members_.placeOf(site)], linksOfMember_.back());
        linksOfMember_.pop_back();
    }
    members_.remove(site);
}

Amount FormulaTally::linksOf(int site) const {
    const int place = members_.placeOf(site);
    if (formula_->isProduct()) {
        return place < 0 ? totalOf(sumsWith(site, 1)) - total_ : total_ - totalOf(sumsWith(site, -1));
    }
    if (place >= 0) return linksOfMember_[place];
    std::vector<Amount> links;
    members_.findLinks(site, links);
    return std::reduce(links.begin(), links.end());
}

}  // namespace waypost
