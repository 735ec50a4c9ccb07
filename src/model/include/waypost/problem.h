#pragma once

#include <waypost/study.h>

#include <cstdint>
#include <memory>
#include <span>
#include <stop_token>
#include <vector>

namespace waypost {

/// A benefit or a cost as a whole number of small units, so that sums and comparisons are exact.
/// Problem::benefitValue and Problem::costValue give it in the planner's units. Only they can: a number far
/// beyond all the others, such as a loss that forbids a pair, is held as a smaller stand-in.
using Amount = std::int64_t;

/// A set of equipped sites.
struct Network {
    std::vector<int> sites;  ///< In rising order.
    Amount benefit = 0;
    Amount cost = 0;

    [[nodiscard]] int size() const { return static_cast<int>(sites.size()); }

    bool operator==(const Network&) const = default;
};

// Internal to the library.
class LinkFormula;
struct Catchments;
struct LinkRows;
struct Rounding;
struct SiteRule;

/// What the solvers see: whole numbers, and one benefit for each pair of sites. Immutable and cheap to copy.
class Problem {
public:
    /// Benefits, ignoring their signs, may add up to this, and so may costs. Doubles hold such sums exactly.
    static constexpr Amount largestTotal = Amount{1} << 52;

    struct SiteTerms {
        Amount benefit = 0;
        std::optional<Amount> cost;
        Status status = Status::Candidate;
        double sent = 0;  ///< Volumes, local mail included, for ranking.
        double received = 0;
        Amount benefitWhenReached = 0;  ///< Local mail under reach, which a town earns without equipment.
    };

    /// What a pair of different sites earns, both directions together.
    struct Link {
        int first = 0;
        int second = 0;
        Amount benefit = 0;
    };

    /// An Amount is the planner's number × 10^decimals.
    struct Scale {
        int benefitDecimals;
        int costDecimals;
    };

    /// The links of one site, by rising partner, without zeros.
    struct Partners {
        std::span<const int> sites;
        std::span<const Amount> benefits;

        [[nodiscard]] int size() const { return static_cast<int>(sites.size()); }
    };

    Problem();

    /// Repeated links are added. Throws InputError for a negative cost, an unknown site or too great a total.
    Problem(std::vector<SiteTerms> sites, std::span<const Link> links, Scale scale = {0, 0});

    [[nodiscard]] int siteCount() const { return static_cast<int>(sites_.size()); }
    [[nodiscard]] const SiteTerms& site(int site) const { return sites_[site]; }
    [[nodiscard]] Partners partners(int site) const;
    [[nodiscard]] Amount linkBenefit(int first, int second) const;
    [[nodiscard]] std::size_t linkCount() const;
    [[nodiscard]] bool hasNegativeLinks() const;

    /// An estimate for more than 5,000 sites is kept as a formula, and `partners` has only the links among
    /// the sites that are not excluded. Whether those too are so many that it has only some of theirs.
    [[nodiscard]] bool lacksLinks() const { return lacksLinks_; }

    /// Whether every site that is not excluded has a cost, as budgets and margins need.
    [[nodiscard]] bool hasCosts() const;

    [[nodiscard]] std::vector<int> sitesWith(Status status) const;
    [[nodiscard]] int smallestSize() const;  ///< The required sites.
    [[nodiscard]] int largestSize() const;   ///< All but the excluded ones.

    /// The benefit of equipping every site, the excluded ones too.
    [[nodiscard]] Amount totalBenefit() const;

    /// Values these distinct sites, whatever their status and the rules. An unknown cost counts as zero.
    [[nodiscard]] Network evaluate(std::vector<int> sites) const;

    /// Whether these distinct sites hold every required site and no excluded one, and meet every rule.
    [[nodiscard]] bool allows(std::span<const int> sites) const;

    /// The rules that these distinct sites break, numbered as in Assumptions::rules.
    [[nodiscard]] std::vector<int> brokenRules(std::span<const int> sites) const;

    /// The sites that these serve, in rising order: without reach, themselves.
    [[nodiscard]] std::vector<int> reached(std::span<const int> sites) const;

    [[nodiscard]] bool hasRules() const { return !rules_.empty(); }
    [[nodiscard]] bool hasReach() const { return catchments_ != nullptr; }

    // Each of these keeps all that it does not name.
    [[nodiscard]] Problem withStatus(int site, Status status) const;
    [[nodiscard]] Problem withStatus(std::span<const int> sites, Status status) const;
    [[nodiscard]] Problem withoutRule(int rule) const;  ///< The other rules keep their numbers.
    [[nodiscard]] Problem withoutRules() const;

    /// Other numbers for the same sites. Throws as the constructor does.
    [[nodiscard]] Problem withNumbers(std::vector<SiteTerms> sites, std::span<const Link> links,
                                      Scale scale) const;

    /// The problem of ordering a plan: only its sites can be equipped, and the rules, which it meets as a
    /// whole, are dropped.
    [[nodiscard]] Problem limitedTo(std::span<const int> plan) const;

    [[nodiscard]] Scale scale() const { return scale_; }
    [[nodiscard]] double benefitValue(Amount benefit) const;
    [[nodiscard]] double costValue(Amount cost) const;

    // Internal to the library.
    [[nodiscard]] std::span<const std::shared_ptr<const SiteRule>> siteRules() const { return rules_; }
    [[nodiscard]] const Catchments* catchments() const { return catchments_.get(); }
    [[nodiscard]] const Rounding* rounding() const { return rounding_.get(); }
    [[nodiscard]] const LinkRows& linkRows() const { return *links_; }
    [[nodiscard]] const LinkFormula* formula() const { return formula_.get(); }
    Problem(std::vector<SiteTerms> sites, LinkRows links, const Rounding& rounding,
            std::shared_ptr<const LinkFormula> formula);

    /// Other terms and links in the same units, and no formula.
    [[nodiscard]] Problem withLinks(std::vector<SiteTerms> sites, LinkRows links) const;

private:
    friend Problem makeProblem(const Study& study, const Assumptions& assumptions, std::stop_token stop);

    void setSites(std::vector<SiteTerms> sites);

    std::shared_ptr<const std::vector<SiteTerms>> sharedSites_;
    std::span<const SiteTerms> sites_;
    int requiredCount_ = 0;
    int excludedCount_ = 0;
    bool hasCosts_ = true;
    Amount ownBenefits_ = 0;
    std::shared_ptr<const LinkRows> links_;
    std::vector<std::shared_ptr<const SiteRule>> rules_;  ///< Those that are switched on.
    std::shared_ptr<const Catchments> catchments_;
    std::shared_ptr<const Rounding> rounding_;  ///< Null when every number is exact.
    std::shared_ptr<const LinkFormula> formula_;
    bool lacksLinks_ = false;
    Scale scale_{0, 0};
};

/// Applies the assumptions to the tables. Decimals as typed stay exact; computed benefits are rounded at
/// about 1e-12 of their total. Throws InputError when the assumptions need data that the study lacks, and
/// Stopped.
[[nodiscard]] Problem makeProblem(const Study& study, const Assumptions& assumptions,
                                  std::stop_token stop = {});

}  // namespace waypost
