#pragma once

#include <waypost/study.h>

#include <cstdint>
#include <memory>
#include <span>
#include <stop_token>
#include <vector>

namespace waypost {

/// A benefit or a cost as a whole number of small units, so that sums and comparisons are exact.
/// Problem::benefitValue and Problem::costValue give it in the planner's units.
using Amount = std::int64_t;

/// A set of equipped sites.
struct Network {
    std::vector<int> sites;  ///< In rising order.
    Amount benefit = 0;
    Amount cost = 0;

    [[nodiscard]] int size() const { return static_cast<int>(sites.size()); }

    bool operator==(const Network&) const = default;
};

struct LinkRows;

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

    /// Whether every site that is not excluded has a cost, as budgets and margins need.
    [[nodiscard]] bool hasCosts() const;

    [[nodiscard]] std::vector<int> sitesWith(Status status) const;
    [[nodiscard]] int smallestSize() const;  ///< The required sites.
    [[nodiscard]] int largestSize() const;   ///< All but the excluded ones.

    /// The benefit of equipping every site, the excluded ones too.
    [[nodiscard]] Amount totalBenefit() const;

    /// Values these distinct sites, whatever their status. An unknown cost counts as zero.
    [[nodiscard]] Network evaluate(std::vector<int> sites) const;

    [[nodiscard]] Problem withStatus(int site, Status status) const;

    [[nodiscard]] Scale scale() const { return scale_; }
    [[nodiscard]] double benefitValue(Amount benefit) const;
    [[nodiscard]] double costValue(Amount cost) const;

private:
    friend Problem makeProblem(const Study& study, const Assumptions& assumptions, std::stop_token stop);

    std::vector<SiteTerms> sites_;
    std::shared_ptr<const LinkRows> links_;
    Scale scale_{0, 0};
};

/// Applies the assumptions to the tables. Decimals as typed stay exact; computed benefits are rounded at
/// about 1e-12 of their total. Throws InputError when the assumptions need data that the study lacks, and
/// Stopped.
[[nodiscard]] Problem makeProblem(const Study& study, const Assumptions& assumptions,
                                  std::stop_token stop = {});

}  // namespace waypost
