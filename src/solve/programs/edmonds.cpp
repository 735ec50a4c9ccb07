#include "solve/programs/edmonds.h"

#include "solve/programs/mip.h"

#include <algorithm>
#include <bit>
#include <cstdint>

namespace waypost {
namespace {

class EdmondsProgram {
public:
    EdmondsProgram(const Problem& problem, int k) : k_(k) {
        const std::vector<int> sites = allowedSites(problem);
        siteCount_ = static_cast<int>(sites.size());
        program_.rows.push_back({.isEquation = true, .limit = k * (k - 1) / 2});
        for (int first = 0; first < siteCount_; ++first) {
            for (int second = first + 1; second < siteCount_; ++second) {
                const Amount own = problem.site(sites[first]).benefit + problem.site(sites[second]).benefit;
                const double benefit = static_cast<double>(problem.linkBenefit(sites[first], sites[second])) +
                                       static_cast<double>(own) / (k - 1);
                program_.rows[0].terms.push_back(
                    {program_.add({sites[first], sites[second], benefit, true})});
                ends_.push_back(1U << first | 1U << second);
            }
        }
        for (int place = 0; place < siteCount_; ++place) {
            if (problem.site(sites[place]).status == Status::Required) {
                program_.rows.push_back({linksAcross(1U << place), true, k - 1});
            }
        }
    }

    [[nodiscard]] const LinearProgram& program() const { return program_; }

    /// Adds the worst broken split of each size, and returns how many that was.
    int addBrokenCuts(const std::vector<int>& chosen) {
        std::vector<std::pair<int, Side>> worst(siteCount_);
        for (Side side = 1; side < 1U << (siteCount_ - 1); ++side) {
            const auto across = std::ranges::count_if(chosen, [&](int link) { return crosses(link, side); });
            const int size = std::popcount(side);
            auto& entry = worst[std::min(size, siteCount_ - size)];
            if (const int excess = static_cast<int>(across) - mostAcross(size); excess > entry.first) {
                entry = {excess, side};
            }
        }
        std::erase_if(worst, [](const auto& entry) { return entry.first == 0; });
        for (const auto& [excess, side] : worst) {
            program_.rows.push_back({linksAcross(side), false, mostAcross(std::popcount(side))});
        }
        return static_cast<int>(worst.size());
    }

private:
    using Side = std::uint32_t;  ///< A bit for each allowed site.

    [[nodiscard]] bool crosses(int link, Side side) const {
        const Side inside = ends_[link] & side;
        return inside != 0 && inside != ends_[link];
    }

    [[nodiscard]] std::vector<LinearProgram::Term> linksAcross(Side side) const {
        std::vector<LinearProgram::Term> terms;
        for (int link = 0; link < std::ssize(ends_); ++link) {
            if (crosses(link, side)) terms.push_back({link});
        }
        return terms;
    }

    /// A network has most links across when it is split as evenly as the sides allow.
    [[nodiscard]] int mostAcross(int sideSize) const {
        const int inside =
            std::clamp(k_ / 2, std::max(0, k_ - (siteCount_ - sideSize)), std::min(k_, sideSize));
        return inside * (k_ - inside);
    }

    int k_;
    int siteCount_ = 0;
    std::vector<Side> ends_;
    LinearProgram program_;
};

}  // namespace

EdmondsResult solveEdmonds(const Problem& problem, int k, const Control& control) {
    EdmondsProgram edmonds(problem, k);
    EdmondsResult result;
    while (!result.finished) {
        const MipResult solved = solveMip(edmonds.program(), control);
        if (!solved.finished) break;
        result.bound = solved.bound;
        result.links.clear();
        for (const int link : *solved.ones) {
            const LinearProgram::Variable& y = edmonds.program().variables[link];
            result.links.push_back({y.site, y.partner, problem.linkBenefit(y.site, y.partner)});
        }
        const int added = edmonds.addBrokenCuts(*solved.ones);
        result.cuts += added;
        result.finished = added == 0;
    }
    return result;
}

}  // namespace waypost
