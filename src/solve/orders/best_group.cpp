#include "solve/orders/best_group.h"

#include <algorithm>

namespace waypost {

GroupFinder::GroupFinder(Growth& growth, const std::vector<int>& preference, int size)
    : growth_(growth),
      problem_(growth.problem()),
      size_(size),
      strongest_(problem_.siteCount()),
      reach_(preference) {
    for (int site = 0; site < problem_.siteCount(); ++site) {
        if (!growth_.isOpen(site)) continue;
        findStrongest(site);
        reach_.set(site, reachOf(site));
    }
}

void GroupFinder::add(int site) {
    growth_.add(site);
    reach_.erase(site);
    for (const int partner : problem_.partners(site).sites) {
        if (growth_.isOpen(partner)) reach_.set(partner, reachOf(partner));
    }
}

std::vector<int> GroupFinder::bestGroup(const Control& control) {
    best_.clear();
    bestValue_ = std::numeric_limits<Amount>::min();
    ScoreWalk byGain(growth_.open());
    tryByGains(byGain, control);

    const Amount thirdGain = size_ == 3 ? growth_.gain(byGain[0]) : 0;
    std::vector<int> tried;
    for (int anchor = reach_.top(); anchor != SiteScores::none; anchor = reach_.top()) {
        if (reach_.score(anchor) + thirdGain <= bestValue_ || control.shouldStop()) break;
        if (isOutdated(anchor)) {
            findStrongest(anchor);
            reach_.set(anchor, reachOf(anchor));
        } else {
            tryAnchor(anchor, byGain, control);
            reach_.erase(tried.emplace_back(anchor));
        }
    }
    for (const int anchor : tried) reach_.set(anchor, reachOf(anchor));
    arrangeBest();
    return best_;
}

void GroupFinder::findStrongest(int site) {
    StrongestLinks links;
    const Problem::Partners partners = problem_.partners(site);
    for (int at = 0; at < partners.size(); ++at) {
        const Amount benefit = partners.benefits[at];
        const int partner = partners.sites[at];
        if (benefit <= links.second || !growth_.isOpen(partner)) continue;
        links = benefit > links.first ? StrongestLinks{benefit, links.first, partner, links.firstPartner}
                                      : StrongestLinks{links.first, benefit, links.firstPartner, partner};
    }
    strongest_[site] = links;
}

bool GroupFinder::isOutdated(int site) const {
    const auto hasClosed = [this](int partner) {
        return partner != SiteScores::none && !growth_.isOpen(partner);
    };
    return hasClosed(strongest_[site].firstPartner) || hasClosed(strongest_[site].secondPartner);
}

Amount GroupFinder::reachOf(int site) const {
    const StrongestLinks& links = strongest_[site];
    return 2 * growth_.gain(site) + (size_ == 2 ? links.first : 2 * links.first + links.second);
}

void GroupFinder::tryByGains(ScoreWalk& byGain, const Control& control) {
    const int count = growth_.openCount();
    const auto gainAt = [&](int rank) { return growth_.gain(byGain[rank]); };
    for (int first = 0; first + size_ <= count; ++first) {
        for (int second = first + 1; second + size_ - 1 <= count; ++second) {
            const Amount gains = gainAt(first) + gainAt(second);
            if (gains + (size_ == 3 ? gainAt(second + 1) : 0) <= bestValue_) {
                if (second == first + 1) return;
                break;
            }
            const Amount pairValue = gains + problem_.linkBenefit(byGain[first], byGain[second]);
            if (size_ == 2) {
                offer(pairValue, {byGain[first], byGain[second]});
            } else {
                tryThirds(byGain[first], byGain[second], pairValue, byGain);
            }
            if (control.shouldStop()) return;
        }
    }
}

void GroupFinder::tryAnchor(int anchor, ScoreWalk& byGain, const Control& control) {
    const Problem::Partners partners = problem_.partners(anchor);
    const Amount topGain = growth_.gain(byGain[0]);
    const auto strongestBesides = [this](int site, int partner) {
        return strongest_[site].firstPartner == partner ? strongest_[site].second : strongest_[site].first;
    };
    for (int at = 0; at < partners.size(); ++at) {
        const int partner = partners.sites[at];
        const Amount link = partners.benefits[at];
        if (link <= 0 || !growth_.isOpen(partner) || growth_.gain(partner) > growth_.gain(anchor)) continue;
        const Amount pairValue = growth_.gain(anchor) + growth_.gain(partner) + link;
        if (size_ == 2) {
            offer(pairValue, {anchor, partner});
            continue;
        }
        const Amount otherLinks = std::min(link, strongestBesides(anchor, partner)) +
                                  std::min(link, strongestBesides(partner, anchor));
        if (pairValue + topGain + otherLinks <= bestValue_) continue;
        if (control.shouldStop()) return;
        tryThirds(anchor, partner, pairValue, byGain);
    }
}

void GroupFinder::tryThirds(int first, int second, Amount pairValue, ScoreWalk& byGain) {
    const auto offerThird = [&](int third, Amount links) {
        if (third != first && third != second && growth_.isOpen(third)) {
            offer(pairValue + growth_.gain(third) + links, {first, second, third});
        }
    };

    // The partners of either, by merging their rows.
    const Problem::Partners left = problem_.partners(first);
    const Problem::Partners right = problem_.partners(second);
    const int past = problem_.siteCount();
    for (int l = 0, r = 0; l < left.size() || r < right.size();) {
        const int leftSite = l < left.size() ? left.sites[l] : past;
        const int rightSite = r < right.size() ? right.sites[r] : past;
        const int third = std::min(leftSite, rightSite);
        offerThird(third, (leftSite == third ? left.benefits[l++] : 0) +
                              (rightSite == third ? right.benefits[r++] : 0));
    }

    // Then the best site that is a partner of neither.
    for (int rank = 0; rank < growth_.openCount(); ++rank) {
        const int third = byGain[rank];
        if (pairValue + growth_.gain(third) <= bestValue_) break;
        offerThird(third, problem_.linkBenefit(first, third) + problem_.linkBenefit(second, third));
    }
}

void GroupFinder::offer(Amount value, std::initializer_list<int> sites) {
    if (value <= bestValue_) return;
    bestValue_ = value;
    best_ = sites;
}

void GroupFinder::arrangeBest() {
    const auto areaOf = [this](const std::vector<int>& sites) {
        const Amount pair =
            growth_.gain(sites[0]) + growth_.gain(sites[1]) + problem_.linkBenefit(sites[0], sites[1]);
        return growth_.gain(sites[0]) + pair;
    };
    std::vector<int> arrangement = best_;
    std::ranges::sort(arrangement);
    do {
        if (areaOf(arrangement) > areaOf(best_)) best_ = arrangement;
    } while (std::next_permutation(arrangement.begin(), arrangement.end()));
}

}  // namespace waypost
