#include "solve/orders/site_scores.h"

#include <algorithm>
#include <bit>

namespace waypost {

SiteScores::SiteScores(std::vector<int> preference)
    : siteAt_(std::move(preference)),
      placeOf_(siteAt_.size()),
      scores_(siteAt_.size(), absent),
      blockBits_(static_cast<int>(std::bit_width(siteAt_.size())) / 2),
      bestOfBlock_((siteAt_.size() + (std::size_t{1} << blockBits_) - 1) >> blockBits_, stale) {
    for (int place = 0; place < std::ssize(siteAt_); ++place) placeOf_[siteAt_[place]] = place;
}

int SiteScores::top() {
    int top = none;
    Amount topScore = absent;
    for (int block = 0; block < std::ssize(bestOfBlock_); ++block) {
        int& best = bestOfBlock_[block];
        if (best == stale) {
            const auto first = scores_.begin() + (block << blockBits_);
            const auto last = first + std::min<std::ptrdiff_t>(1 << blockBits_, scores_.end() - first);
            best = static_cast<int>(std::max_element(first, last) - scores_.begin());
        }
        if (scores_[best] > topScore) {
            topScore = scores_[best];
            top = siteAt_[best];
        }
    }
    return top;
}

ScoreWalk::~ScoreWalk() {
    for (const auto& [site, score] : taken_) scores_.set(site, score);
}

int ScoreWalk::operator[](int rank) {
    while (rank >= std::ssize(taken_)) {
        const int site = scores_.top();
        if (site == SiteScores::none) return site;
        taken_.emplace_back(site, scores_.score(site));
        scores_.erase(site);
    }
    return taken_[rank].first;
}

}  // namespace waypost
