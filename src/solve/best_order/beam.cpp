#include "solve/best_order/beam.h"

#include "solve/best_order/reinsertion.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <random>

namespace waypost {
namespace {

using Word = std::uint64_t;
constexpr int wordBits = 64;

/// A subset, as one site more than a subset of the layer before.
struct Step {
    int parent = 0;
    int site = 0;
};

struct Subset {
    Step step;
    Word hash = 0;
    Amount benefit = 0;
    Amount loss = 0;
};

/// One run of the recursion. Backwards it takes sites away, which is the same problem with other bonuses.
class BeamPass {
public:
    BeamPass(const Problem& block, std::span<const Amount> ceilings, bool backwards, std::size_t width)
        : block_(block),
          size_(block.siteCount()),
          words_((size_ + wordBits - 1) / wordBits),
          width_(width),
          ceilings_(ceilings.begin(), ceilings.end()),
          layer_{Subset{.benefit = backwards ? block.totalBenefit() : 0}},
          masks_(words_),
          current_(words_) {
        if (backwards) std::ranges::reverse(ceilings_);
        std::mt19937_64 random(size_);
        for (int site = 0; site < size_; ++site) {
            const std::span<const Amount> links = block.partners(site).benefits;
            const Amount bonus = block.site(site).benefit;
            gains_.push_back(backwards ? -std::accumulate(links.begin(), links.end(), bonus) : bonus);
            keys_.push_back(random());
        }
    }

    /// `later[t]` is the least loss after size t. Raises `sofar[t]`, the least up to size t, and `proven`,
    /// the least of a whole order; all three speak only of orders that lose less than `toBeat`. Returns such
    /// an order, if it finds one.
    std::vector<int> run(Amount toBeat, std::span<const Amount> later, std::span<Amount> sofar,
                         Amount& proven, const Control& control) {
        Amount leastDropped = toBeat;
        Amount leastDroppedInAll = toBeat;
        for (int size = 1; size <= size_; ++size) {
            const Amount limit = toBeat - later[size];
            cutoff_ = limit;
            if (!extend(ceilings_[size], control)) return {};
            if (cutoff_ < limit) {
                leastDropped = std::min(leastDropped, cutoff_);
                leastDroppedInAll = std::min(leastDroppedInAll, cutoff_ + later[size]);
            }
            Amount least = limit;
            for (const Subset& subset : layer_) least = std::min(least, subset.loss);
            sofar[size] = std::max({sofar[size], sofar[size - 1], std::min(least, leastDropped)});
            proven = std::max(proven, std::min(least + later[size], leastDroppedInAll));
        }
        if (layer_.empty()) return {};

        std::vector<int> order(size_);
        for (int size = size_ - 1, index = 0; size >= 0; index = history_[size--][index].parent) {
            order[size] = history_[size][index].site;
        }
        return order;
    }

private:
    bool extend(Amount ceiling, const Control& control) {
        next_.clear();
        slots_.assign(std::bit_ceil(4 * std::min(width_, 1 + layer_.size() * size_)), -1);
        for (int parent = 0; parent < std::ssize(layer_); ++parent) {
            if (parent % 256 == 0 && control.shouldStop()) return false;
            moveTo(parent);
            const Subset& from = layer_[parent];
            for (int site = 0; site < size_; ++site) {
                const Amount benefit = from.benefit + gains_[site];
                const Amount loss = from.loss + ceiling - benefit;
                if (loss >= cutoff_ || (current_[site / wordBits] >> (site % wordBits) & 1U)) continue;
                insert({{parent, site}, from.hash ^ keys_[site], benefit, loss});
                if (next_.size() == 2 * width_) narrow();
            }
        }
        if (next_.size() > width_) narrow();

        std::vector<Word> masks;
        std::vector<Step>& steps = history_.emplace_back();
        steps.reserve(next_.size());
        for (const Subset& subset : next_) {
            for (int word = 0; word < words_; ++word) masks.push_back(wordOf(subset.step, word));
            steps.push_back(subset.step);
        }
        masks_ = std::move(masks);
        layer_.swap(next_);
        return true;
    }

    [[nodiscard]] Word wordOf(Step step, int word) const {
        const Word added = step.site / wordBits == word ? Word{1} << (step.site % wordBits) : 0;
        return masks_[static_cast<std::size_t>(step.parent) * words_ + word] | added;
    }

    /// Neighbours in a layer differ in few sites, so the gains are updated rather than recomputed.
    void moveTo(int index) {
        for (int word = 0; word < words_; ++word) {
            const Word target = masks_[static_cast<std::size_t>(index) * words_ + word];
            for (Word changed = target ^ current_[word]; changed != 0; changed &= changed - 1) {
                const int bit = std::countr_zero(changed);
                const Amount sign = (target >> bit & 1U) ? 1 : -1;
                const Problem::Partners partners = block_.partners(word * wordBits + bit);
                for (int at = 0; at < partners.size(); ++at) {
                    gains_[partners.sites[at]] += sign * partners.benefits[at];
                }
            }
            current_[word] = target;
        }
    }

    int& slotOf(const Subset& subset) {
        for (Word probe = subset.hash;; ++probe) {
            int& slot = slots_[probe & (slots_.size() - 1)];
            if (slot < 0) return slot;
            bool same = next_[slot].hash == subset.hash;
            for (int word = 0; same && word < words_; ++word) {
                same = wordOf(next_[slot].step, word) == wordOf(subset.step, word);
            }
            if (same) return slot;
        }
    }

    void insert(const Subset& subset) {
        int& slot = slotOf(subset);
        if (slot < 0) {
            slot = static_cast<int>(next_.size());
            next_.push_back(subset);
        } else if (subset.loss < next_[slot].loss) {
            next_[slot] = subset;
        }
    }

    /// Keeps the `width_` subsets that have lost least, in their order.
    void narrow() {
        std::vector<Amount> losses;
        losses.reserve(next_.size());
        for (const Subset& subset : next_) losses.push_back(subset.loss);
        const auto firstDropped = losses.begin() + static_cast<std::ptrdiff_t>(width_);
        std::ranges::nth_element(losses, firstDropped);
        cutoff_ = *firstDropped;
        auto ties = std::count(losses.begin(), firstDropped, cutoff_);
        std::erase_if(next_, [&](const Subset& subset) {
            return subset.loss > cutoff_ || (subset.loss == cutoff_ && ties-- <= 0);
        });
        std::ranges::fill(slots_, -1);
        for (int index = 0; index < std::ssize(next_); ++index) slotOf(next_[index]) = index;
    }

    const Problem& block_;
    int size_;
    int words_;
    std::size_t width_;
    std::vector<Amount> ceilings_;
    std::vector<Word> keys_;

    std::vector<Subset> layer_;
    std::vector<Word> masks_;
    std::vector<std::vector<Step>> history_;
    std::vector<Subset> next_;
    std::vector<int> slots_;
    Amount cutoff_ = 0;

    std::vector<Word> current_;
    std::vector<Amount> gains_;  ///< Of each site, on top of `current_`.
};

}  // namespace

Area orderByBeam(const Problem& block, std::span<const Amount> ceilings, std::vector<int>& order,
                 const Control& control) {
    constexpr std::size_t mostSteps = 16'000'000;
    constexpr std::size_t mostWidth = 1U << 19U;
    const int size = block.siteCount();
    const Area ceiling = std::accumulate(ceilings.begin(), ceilings.end(), Area{0});
    Amount toBeat = static_cast<Amount>(ceiling - sumOfBeginnings(block, order));
    Amount proven = 0;

    std::array leastLoss{std::vector<Amount>(size + 1), std::vector<Amount>(size + 1)};
    std::size_t width = 64;
    for (bool backwards = true; proven < toBeat && !control.shouldStop();
         backwards = !backwards, width *= 2) {
        if (width > std::min(mostWidth, mostSteps / size)) break;
        std::vector<Amount> later(size + 1);
        for (int taken = 0; taken < size; ++taken) later[taken] = leastLoss[!backwards][size - taken - 1];
        std::vector<int> better = BeamPass(block, ceilings, backwards, width)
                                      .run(toBeat, later, leastLoss[backwards], proven, control);
        if (better.empty()) continue;
        if (backwards) std::ranges::reverse(better);
        reinsertSites(block, better, control);
        order = std::move(better);
        toBeat = static_cast<Amount>(ceiling - sumOfBeginnings(block, order));
    }
    return ceiling - std::min(proven, toBeat);
}

}  // namespace waypost
