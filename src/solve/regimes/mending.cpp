#include "solve/regimes/mending.h"

#include "model/link_rows.h"
#include "solve/core/parallel.h"
#include "solve/regimes/piece.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace waypost {
namespace {

class Mender {
public:
    Mender(const Problem& problem, std::span<const Amount> weights, const Blocks& levelled,
           const Control& control, std::size_t mostLinks)
        : problem_(problem),
          weights_(weights),
          control_(control),
          linksLeft_(mostLinks),
          places_(placesOf(problem, levelled.order)),
          standings_(problem.siteCount()),
          holds_(std::make_unique_for_overwrite<bool[]>(problem.linkRows().rowStart.back())) {
        adopt(levelled);
    }

    /// Empty if it does not finish.
    std::optional<Blocks> run() {
        // At first the later end holds every link, so only a block that overtakes an earlier one can be at
        // fault.
        Rate lowest{1, 0};
        for (const Placed& block : blocks_) {
            if (!(lowest < block.rate)) {
                lowest = block.rate;
            } else if (!inspect(sitesOf(block))) {
                return {};
            }
        }
        // A few small rounds are the rule. Should they creep along a chain, levelling all at once is quicker.
        const std::size_t mostMembers = 3 * members_.size();
        while (!joined_.empty()) {
            if (members_.size() > mostMembers) joinAll();
            const std::size_t firstNew = members_.size();
            if (!levelGroups(takeGroups()) || !inspect(std::span(members_).subspan(firstNew))) return {};
        }
        return byFallingRate();
    }

private:
    struct Placed {
        int begin = 0;  ///< In `members_`.
        int size = 0;   ///< Zero once it has been levelled anew.
        Rate rate;
        int leader = 0;  ///< Towards the root of the blocks that it has been joined to.
    };

    struct Standing {
        double rate = NAN;  ///< Of its block, rounded. Not a number unless it is a candidate.
        int block = -1;
        int group = -1;  ///< In which it was last levelled.
        int index = 0;   ///< In that group.
        bool knowsHolders = false;
    };

    [[nodiscard]] std::span<const int> sitesOf(const Placed& block) const {
        return std::span(members_).subspan(block.begin, block.size);
    }

    void adopt(const Blocks& found) {
        auto begin = static_cast<int>(members_.size());
        members_.insert(members_.end(), found.order.begin(), found.order.end());
        for (const Block& block : found.list) {
            const auto index = static_cast<int>(blocks_.size());
            blocks_.push_back({begin, block.size, block.rate, index});
            for (const int site : sitesOf(blocks_.back())) {
                standings_[site].rate = block.rate.value();
                standings_[site].block = index;
            }
            begin += block.size;
        }
    }

    /// For each of a site's links, whether it counts in that site's load.
    bool* holdsOf(int site) {
        bool* const holds = &holds_[problem_.linkRows().rowStart[site]];
        if (!std::exchange(standings_[site].knowsHolders, true)) {
            std::ranges::transform(problem_.partners(site).sites, holds,
                                   [&](int partner) { return places_[partner] < places_[site]; });
        }
        return holds;
    }

    int rootOf(int block) {
        while (blocks_[block].leader != block)
            block = blocks_[block].leader = blocks_[blocks_[block].leader].leader;
        return block;
    }

    void join(int first, int second) {
        if (rootOf(first) == rootOf(second)) return;
        blocks_[rootOf(second)].leader = rootOf(first);
        joined_.insert(joined_.end(), {first, second});
    }

    void joinAll() {
        for (int block = 0; block < std::ssize(blocks_); ++block) {
            if (blocks_[block].size > 0) join(joined_.front(), block);
        }
    }

    /// Joins the blocks of these sites to those with which they hold a link the wrong way. Within a group,
    /// whose blocks were adopted by falling rate, it notes the new holders. Returns false if stopped.
    bool inspect(std::span<const int> sites) {
        for (const int site : sites) {
            if (control_.stop.stop_requested()) return false;
            const Standing own = standings_[site];
            const Problem::Partners partners = problem_.partners(site);
            bool* const holds = holdsOf(site);
            for (int at = 0; at < partners.size(); ++at) {
                const Standing& other = standings_[partners.sites[at]];
                const double lead = (own.rate - other.rate) * (2 * holds[at] - 1);
                if (!(lead >= 0) || partners.benefits[at] <= 0) continue;
                if (own.group >= 0 && other.group == own.group) {
                    holds[at] = other.block < own.block;
                } else if (blocks_[holds[at] ? other.block : own.block].rate <
                           blocks_[holds[at] ? own.block : other.block].rate) {
                    join(own.block, other.block);
                }
            }
        }
        return true;
    }

    /// The sites of the joined blocks, the largest group first, and in each by falling rate.
    std::vector<std::vector<int>> takeGroups() {
        std::vector<std::tuple<int, double, int>> ranked;
        for (const int block : std::exchange(joined_, {}))
            ranked.emplace_back(rootOf(block), -blocks_[block].rate.value(), block);
        std::ranges::sort(ranked);
        std::vector<std::vector<int>> groups;
        int lastRoot = -1;
        for (const auto& [root, rate, block] : ranked) {
            if (std::exchange(lastRoot, root) != root) groups.emplace_back();
            for (const int site : sitesOf(blocks_[block])) {
                standings_[site].group = groupCount_ + static_cast<int>(groups.size());
                standings_[site].index = static_cast<int>(groups.back().size());
                groups.back().push_back(site);
            }
            blocks_[block].size = 0;
        }
        groupCount_ += static_cast<int>(groups.size());
        std::ranges::stable_sort(groups, std::greater{}, &std::vector<int>::size);
        return groups;
    }

    Piece pieceOfGroup(const std::vector<int>& group) {
        Piece piece;
        for (const int site : group) {
            const Standing own = standings_[site];
            const Problem::Partners partners = problem_.partners(site);
            const bool* const holds = holdsOf(site);
            Amount bonus = problem_.site(site).benefit;
            for (int at = 0; at < partners.size(); ++at) {
                const Standing& other = standings_[partners.sites[at]];
                const Amount benefit = std::max<Amount>(partners.benefits[at], 0);
                if (other.group != own.group) {
                    bonus += holds[at] * benefit;
                } else if (other.index < own.index && benefit > 0) {
                    piece.links.push_back({other.index, own.index, benefit});
                }
            }
            piece.sites.push_back({site, bonus, weights_[site]});
        }
        return piece;
    }

    /// Returns false if stopped, or if they have too many links.
    bool levelGroups(const std::vector<std::vector<int>>& groups) {
        std::size_t links = 0;
        for (const std::vector<int>& group : groups) links += linksToScan(problem_, group);
        if (links > linksLeft_) return false;
        linksLeft_ -= links;
        std::vector<Blocks> found(groups.size());
        forEachInParallel(static_cast<int>(groups.size()), threadsForLinks(links, control_), [&](int index) {
            found[index] = control_.shouldStop() ? Blocks{.complete = false}
                                                 : levelPiece(pieceOfGroup(groups[index]), control_);
        });
        if (!std::ranges::all_of(found, &Blocks::complete)) return false;
        for (const Blocks& blocks : found) adopt(blocks);
        return true;
    }

    Blocks byFallingRate() {
        std::erase_if(blocks_, [](const Placed& block) { return block.size == 0; });
        std::ranges::stable_sort(blocks_, [](const Placed& a, const Placed& b) { return b.rate < a.rate; });
        Blocks all;
        for (const Placed& block : blocks_) {
            const std::span<const int> sites = sitesOf(block);
            all.order.insert(all.order.end(), sites.begin(), sites.end());
            all.list.push_back({block.size, block.rate});
        }
        all.list = pooled(all.list);
        return all;
    }

    const Problem& problem_;
    std::span<const Amount> weights_;
    const Control& control_;
    std::size_t linksLeft_;
    std::vector<int> places_;
    std::vector<int> members_;
    std::vector<Placed> blocks_;
    std::vector<Standing> standings_;  ///< By site.
    std::unique_ptr<bool[]> holds_;    ///< As the problem's rows. A row is filled in when it is first needed.
    std::vector<int> joined_;
    int groupCount_ = 0;
};

}  // namespace

Blocks mendBlocks(const Problem& problem, std::span<const Amount> weights, Blocks levelled,
                  const Control& control, std::size_t mostLinks) {
    if (std::ranges::is_sorted(levelled.list,
                               [](const Block& a, const Block& b) { return b.rate < a.rate; })) {
        levelled.list = pooled(levelled.list);
        return levelled;
    }
    std::optional<Blocks> mended = Mender(problem, weights, levelled, control, mostLinks).run();
    levelled.complete = false;
    return std::move(mended).value_or(std::move(levelled));
}

}  // namespace waypost
