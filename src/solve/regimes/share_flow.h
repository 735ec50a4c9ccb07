#pragma once

#include "solve/regimes/piece.h"

#include <algorithm>
#include <numeric>
#include <optional>
#include <vector>

namespace waypost {

/// A minimum cut without a source or a sink.
///
/// Each site holds a share of each of its links, and has a surplus when its bonus and shares exceed its
/// price. Push-relabel hands shares on from surpluses to deficits. When no more can be handed on, the sites
/// that a surplus can still reach are the smallest set that maximises benefit less price.
///
/// All numbers are multiplied by the price's denominator; `Value` must hold their total.
template <typename Value>
class ShareFlow {
public:
    ShareFlow(const Piece& piece, Rate price)
        : size_(static_cast<int>(piece.sites.size())),
          factor_(price.weight),
          rowStart_(size_ + 1),
          arcs_(2 * piece.links.size()),
          surplus_(size_),
          distance_(size_) {
        for (int site = 0; site < size_; ++site) {
            surplus_[site] =
                static_cast<Value>(price.surplus(piece.sites[site].bonus, piece.sites[site].weight));
        }
        for (const Piece::Link& link : piece.links) {
            ++rowStart_[link.earlier + 1];
            ++rowStart_[link.later + 1];
        }
        std::partial_sum(rowStart_.begin(), rowStart_.end(), rowStart_.begin());
        nextArc_ = rowStart_;
        for (const Piece::Link& link : piece.links) {
            const Value whole = factor_ * link.benefit;
            const Value share =
                link.earlierShare == 1
                    ? whole
                    : std::min(whole, static_cast<Value>(static_cast<double>(whole) *
                                                         static_cast<double>(link.earlierShare)));
            const int forward = nextArc_[link.earlier]++;
            const int backward = nextArc_[link.later]++;
            arcs_[forward] = {share, link.later, backward};
            arcs_[backward] = {whole - share, link.earlier, forward};
            surplus_[link.earlier] += share;
            surplus_[link.later] += whole - share;
        }
    }

    /// Marks the best subset, and leaves the final shares in `piece`. Empty if stopped.
    [[nodiscard]] std::optional<std::vector<char>> bestSubset(Piece& piece, const Control& control) {
        while (measureDistances()) {
            if (control.shouldStop()) return std::nullopt;
            dischargeForAWhile();
        }
        nextArc_ = rowStart_;
        for (Piece::Link& link : piece.links) {
            const Value share = arcs_[nextArc_[link.earlier]++].share;
            ++nextArc_[link.later];
            link.earlierShare = static_cast<float>(share) / static_cast<float>(factor_ * link.benefit);
        }
        return reachedBySurplus();
    }

private:
    struct Arc {
        Value share;
        int partner;
        int opposite;
    };

    /// Labels sites with their distance to a deficit, and queues the surpluses that have one, farthest first.
    bool measureDistances() {
        queue_.clear();
        constexpr int unknown = -1;
        int inReach = 0;
        for (int site = 0; site < size_; ++site) {
            if (distance_[site] == size_) continue;  // Out of reach once is out of reach for good.
            ++inReach;
            distance_[site] = surplus_[site] < 0 ? 0 : unknown;
            if (surplus_[site] < 0) queue_.push_back(site);
        }
        for (std::size_t head = 0; head < queue_.size() && std::ssize(queue_) < inReach; ++head) {
            const int site = queue_[head];
            for (int at = rowStart_[site]; at < rowStart_[site + 1]; ++at) {
                const Arc& arc = arcs_[at];
                if (distance_[arc.partner] != unknown || arcs_[arc.opposite].share == 0) continue;
                distance_[arc.partner] = distance_[site] + 1;
                queue_.push_back(arc.partner);
            }
        }
        std::ranges::replace(distance_, unknown, size_);
        std::erase_if(queue_, [this](int site) { return surplus_[site] <= 0; });
        std::ranges::reverse(queue_);
        nextArc_ = rowStart_;
        return !queue_.empty();
    }

    /// Labels go stale, so this ends after about as much work as measuring them again takes.
    void dischargeForAWhile() {
        std::ptrdiff_t work = std::ssize(arcs_) + size_;
        for (std::size_t head = 0; head < queue_.size() && work > 0; ++head) {
            const int site = queue_[head];
            while (distance_[site] < size_ && !pushDownhill(site)) {
                relabel(site);
                work -= rowStart_[site + 1] - rowStart_[site] + 1;
            }
        }
    }

    /// Whether all the surplus went.
    bool pushDownhill(int site) {
        const int below = distance_[site] - 1;
        for (int at = nextArc_[site]; at < rowStart_[site + 1]; ++at) {
            Arc& arc = arcs_[at];
            if (distance_[arc.partner] != below || arc.share == 0) continue;
            const Value amount = std::min(arc.share, surplus_[site]);
            Value& theirs = surplus_[arc.partner];
            if (theirs <= 0 && theirs + amount > 0) queue_.push_back(arc.partner);
            theirs += amount;
            arc.share -= amount;
            arcs_[arc.opposite].share += amount;
            if ((surplus_[site] -= amount) == 0) {
                nextArc_[site] = at;
                return true;
            }
        }
        return false;
    }

    void relabel(int site) {
        int nearest = size_;
        for (int at = rowStart_[site]; at < rowStart_[site + 1]; ++at) {
            const int through = distance_[arcs_[at].partner] + 1;
            nearest = std::min(nearest, arcs_[at].share > 0 ? through : size_);
        }
        distance_[site] = nearest;
        nextArc_[site] = rowStart_[site];
    }

    std::vector<char> reachedBySurplus() {
        std::vector<char> reached(size_);
        for (int site = 0; site < size_; ++site) {
            reached[site] = static_cast<char>(surplus_[site] > 0);
            if (reached[site]) queue_.push_back(site);
        }
        while (!queue_.empty()) {
            const int site = queue_.back();
            queue_.pop_back();
            for (int at = rowStart_[site]; at < rowStart_[site + 1]; ++at) {
                const Arc& arc = arcs_[at];
                if (reached[arc.partner] || arc.share == 0) continue;
                reached[arc.partner] = 1;
                queue_.push_back(arc.partner);
            }
        }
        return reached;
    }

    int size_;
    Value factor_;
    std::vector<int> rowStart_;
    std::vector<Arc> arcs_;
    std::vector<Value> surplus_;
    std::vector<int> distance_;
    std::vector<int> nextArc_;
    std::vector<int> queue_;
};

}  // namespace waypost
