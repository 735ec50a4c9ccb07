#pragma once

#include "model/distance_curve.h"
#include "model/rounding.h"

#include <memory>
#include <span>
#include <stop_token>

namespace waypost {

class FormulaGroup;

/// An estimate's links, worked out as they are asked for, when the sites are too many for a matrix.
///
/// A link is mass(i) · mass(j) · (rate(i) + rate(j)), times a function of the distance. Where that function
/// is a constant, the formula is a *product*, and a network is valued from two sums over its sites.
class LinkFormula : public std::enable_shared_from_this<LinkFormula> {
public:
    /// What a site puts into a link.
    struct End {
        Spot spot{};
        double mass = 0;
        double rate = 0;
        double atSamePlace = 0;  ///< The function's value where there is no distance.
    };

    /// Several ends as columns, which suits vector registers.
    struct Ends {
        const double* x;
        const double* y;
        const double* z;
        const double* masses;
        const double* rates;
        const double* atSamePlace;
    };

    /// `ownBenefits` is the sum of the sites' own, ignoring their signs. Throws InputError and Stopped.
    LinkFormula(const Study& study, const Assumptions& assumptions, double ownBenefits,
                const std::stop_token& stop);

    LinkFormula(const LinkFormula&) = delete;
    LinkFormula& operator=(const LinkFormula&) = delete;

    [[nodiscard]] int siteCount() const { return static_cast<int>(ends_.size()); }
    [[nodiscard]] const Scaling& scaling() const { return scaling_; }
    [[nodiscard]] bool isProduct() const { return !curve_; }
    [[nodiscard]] bool hasLosses() const { return hasLosses_; }
    [[nodiscard]] const End& end(int site) const { return ends_[site]; }

    /// A product's link is p(i) · q(j) + p(j) · q(i).
    [[nodiscard]] double p(int site) const { return ends_[site].mass; }
    [[nodiscard]] double q(int site) const { return ends_[site].mass * ends_[site].rate; }

    /// The links from a site to each of `others`, with a meaningless one to itself. Every link that is ever
    /// used comes from here, so it is the same to the last unit wherever it is counted.
    void findLinks(int site, const Ends& others, std::span<Amount> links) const;

    [[nodiscard]] Amount link(int first, int second) const;

    /// With each site at the place of its own number.
    [[nodiscard]] const FormulaGroup& everySite() const { return *everySite_; }

    /// The sum of a site's links to all the others.
    [[nodiscard]] Amount strength(int site) const { return strengths_[site]; }
    [[nodiscard]] Amount total() const { return total_; }

    /// The pairs of sites that both have a volume.
    [[nodiscard]] std::size_t pairCount() const { return pairCount_; }

    /// A site's mail, as volumes.
    struct Mail {
        double sent = 0;
        double received = 0;
        double local = 0;
    };
    [[nodiscard]] const Mail& mail(int site) const { return mail_[site]; }

private:
    void estimateMail(const Study& study, const Assumptions& assumptions, const std::vector<int>& senders,
                      const std::stop_token& stop);
    void measure(const Study& study, const Assumptions& assumptions, const std::vector<int>& senders,
                 double ownBenefits);

    std::vector<End> ends_;
    std::shared_ptr<const FormulaGroup> everySite_;
    std::vector<Mail> mail_;
    std::optional<DistanceCurve> curve_;
    double curveStart_ = 0;  ///< A squared chord.
    double leastOnCurve_ = -HUGE_VAL;
    bool hasLosses_ = false;
    Scaling scaling_;
    std::vector<Amount> strengths_;
    Amount total_ = 0;
    std::size_t pairCount_ = 0;
};

/// Distinct sites, packed so that a site's links to them all are quick to find.
class FormulaGroup {
public:
    explicit FormulaGroup(const LinkFormula& formula, std::span<const int> sites = {});

    [[nodiscard]] const std::vector<int>& sites() const { return sites_; }

    /// −1 for a site that it lacks.
    [[nodiscard]] int placeOf(int site) const { return places_[site]; }

    void add(int site);

    /// The last site takes its place.
    void remove(int site);

    /// By place, with zero for the site itself.
    void findLinks(int site, std::vector<Amount>& links) const;

private:
    const LinkFormula* formula_;
    std::vector<int> sites_;
    std::vector<int> places_;
    std::array<std::vector<double>, 6> columns_;  ///< As in LinkFormula::Ends.
};

}  // namespace waypost
