#pragma once

#include <waypost/problem.h>

#include <limits>
#include <vector>

namespace waypost {

/// A score for some of the sites, where changes are far commoner than asking for the top.
///
/// Each new site changes the score of all its partners, which would cost a heap log n apiece. Here the sites
/// lie in blocks that know their best, so a change takes constant time and top() about √n.
class SiteScores {
public:
    static constexpr int none = -1;

    /// Starts empty. `preference` lists every site once; of two equal scores, the earlier site's is the
    /// better.
    explicit SiteScores(std::vector<int> preference);

    void set(int site, Amount score) {
        const int place = placeOf_[site];
        int& best = bestOfBlock_[place >> blockBits_];
        if (best == place && score < scores_[place]) best = stale;
        scores_[place] = score;
        if (best != stale && beats(place, best)) best = place;
    }

    void erase(int site) { set(site, absent); }
    [[nodiscard]] Amount score(int site) const { return scores_[placeOf_[site]]; }

    /// The site with the best score, or `none`.
    [[nodiscard]] int top();

private:
    static constexpr Amount absent = std::numeric_limits<Amount>::min();
    static constexpr int stale = -1;

    [[nodiscard]] bool beats(int place, int other) const {
        return scores_[place] > scores_[other] || (scores_[place] == scores_[other] && place < other);
    }

    std::vector<int> siteAt_;
    std::vector<int> placeOf_;
    std::vector<Amount> scores_;
    int blockBits_;
    std::vector<int> bestOfBlock_;
};

/// Lists sites by falling score, only as far as it is asked to. The scores must not change while it lives.
class ScoreWalk {
public:
    explicit ScoreWalk(SiteScores& scores) : scores_(scores) {}
    ScoreWalk(const ScoreWalk&) = delete;
    ScoreWalk& operator=(const ScoreWalk&) = delete;
    ~ScoreWalk();

    /// The site of this rank, from 0, or SiteScores::none.
    [[nodiscard]] int operator[](int rank);

private:
    SiteScores& scores_;
    std::vector<std::pair<int, Amount>> taken_;
};

}  // namespace waypost
