#include "solve/orders/shift.h"

#include "model/message.h"
#include "solve/formula/excerpt.h"
#include "solve/orders/best_group.h"

#include <waypost/error.h>

#include <algorithm>

namespace waypost {
namespace {

/// A growing network that can find its best shift: one equipped site out, one open site in.
class Shifter {
public:
    explicit Shifter(const Problem& problem)
        : problem_(problem),
          byStrength_(sitesByStrength(problem)),
          growth_(problem, byStrength_),
          leavers_(byStrength_),
          joiners_(byStrength_),
          worstLosses_(problem.siteCount()) {
        for (int site = 0; site < problem.siteCount(); ++site) {
            if (problem.hasNegativeLinks()) {
                for (const Amount benefit : problem.partners(site).benefits) {
                    worstLosses_[site] = std::max(worstLosses_[site], -benefit);
                }
            }
            rescore(site);
        }
    }

    [[nodiscard]] ShiftedNetworks run(const Control& control) {
        for (const int site : byStrength_) {
            if (problem_.site(site).status != Status::Required) continue;
            toggle(site);
            finishSize();
        }
        while (growth_.openCount() > 0) {
            if (result_.steps.size() == 1 && problem_.smallestSize() == 0 && !control.shouldStop()) {
                toggle(result_.steps[0].added[0]);
                for (const int site : GroupFinder(growth_, byStrength_, 2).bestGroup(control)) toggle(site);
            } else {
                toggle(growth_.open().top());
            }
            while (!control.shouldStop() && shiftOnce(control)) {
            }
            finishSize();
        }
        return std::move(result_);
    }

private:
    struct Shift {
        Amount gain = 0;
        int leaver = SiteScores::none;
        int joiner = SiteScores::none;
    };

    [[nodiscard]] bool mayLeave(int site) const {
        return growth_.isEquipped(site) && problem_.site(site).status == Status::Candidate;
    }

    void rescore(int site) {
        if (mayLeave(site)) leavers_.set(site, -growth_.gain(site));
        if (growth_.isOpen(site)) joiners_.set(site, growth_.gain(site) + worstLosses_[site]);
    }

    void toggle(int site) {
        if (growth_.isEquipped(site)) {
            growth_.remove(site);
            leavers_.erase(site);
        } else {
            growth_.add(site);
            joiners_.erase(site);
        }
        rescore(site);
        for (const int partner : problem_.partners(site).sites) rescore(partner);
        if (std::erase(changed_, site) == 0) changed_.push_back(site);
    }

    [[nodiscard]] bool shiftOnce(const Control& control) {
        const Shift shift = bestShift(control);
        if (shift.gain == 0) return false;
        toggle(shift.leaver);
        toggle(shift.joiner);
        return true;
    }

    [[nodiscard]] Shift bestShift(const Control& control) {
        Shift best;
        ScoreWalk leavers(leavers_);
        ScoreWalk joiners(joiners_);
        if (leavers[0] == SiteScores::none) return best;
        for (int rank = 0; joiners[rank] != SiteScores::none && !control.shouldStop(); ++rank) {
            const int joiner = joiners[rank];
            const Amount gain = growth_.gain(joiner);
            if (gain + worstLosses_[joiner] - growth_.gain(leavers[0]) <= best.gain) break;
            const auto offer = [&](int leaver, Amount link) {
                const Amount net = gain - growth_.gain(leaver) - link;
                if (net > best.gain) best = {net, leaver, joiner};
            };
            for (int next = 0;
                 leavers[next] != SiteScores::none && gain - growth_.gain(leavers[next]) > best.gain;
                 ++next) {
                offer(leavers[next], problem_.linkBenefit(joiner, leavers[next]));
            }

            // Parting with a loss-making partner can pay even when that partner adds more than the joiner.
            const Problem::Partners partners = problem_.partners(joiner);
            for (int at = 0; worstLosses_[joiner] > 0 && at < partners.size(); ++at) {
                if (mayLeave(partners.sites[at])) offer(partners.sites[at], partners.benefits[at]);
            }
        }
        return best;
    }

    void finishSize() {
        ShiftedNetworks::Step& step = result_.steps.emplace_back();
        for (const int site : changed_) {
            (growth_.isEquipped(site) ? step.added : step.removed).push_back(site);
        }
        changed_.clear();
        result_.benefits.push_back(growth_.benefit());
    }

    const Problem& problem_;
    std::vector<int> byStrength_;
    Growth growth_;
    SiteScores leavers_;  ///< The site that adds least is the top.
    SiteScores joiners_;  ///< Scored by the most that they can add once any one site has left.
    std::vector<Amount> worstLosses_;
    std::vector<int> changed_;  ///< Since the last size.
    ShiftedNetworks result_;
};

}  // namespace

Network ShiftedNetworks::network(const Problem& problem, int k) const {
    if (k < 0 || k > std::ssize(steps)) {
        throw InputError(Message::tr("Choose a size up to %1.").arg(std::to_string(steps.size())));
    }
    std::vector<char> equipped(problem.siteCount());
    for (const Step& step : std::span(steps).first(k)) {
        for (const int site : step.added) equipped[site] = 1;
        for (const int site : step.removed) equipped[site] = 0;
    }
    std::vector<int> sites;
    for (int site = 0; site < problem.siteCount(); ++site) {
        if (equipped[site]) sites.push_back(site);
    }
    return problem.evaluate(std::move(sites));
}

ShiftedNetworks findShiftedNetworks(const Problem& problem, const Control& control) {
    if (problem.hasReach()) {
        throw InputError(
            Message::tr("The shift variant weighs the links between sites, and under reach the links are "
                        "between towns. Use maximum increment, or the best order."));
    }
    return Shifter(withAllLinks(problem, control.stop)).run(control);
}

}  // namespace waypost
