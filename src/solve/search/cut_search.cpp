#include "solve/search/cut_search.h"

#include <algorithm>
#include <limits>

namespace waypost {
namespace {

constexpr std::int64_t stepsPerCutSite = 60;
constexpr std::int64_t stepsPerCutLink = 40;

std::vector<char> marksAmong(const Piece& piece, const std::vector<int>& sites) {
    std::vector<char> marks;
    marks.reserve(piece.sites.size());
    for (const Piece::Member& member : piece.sites) {
        marks.push_back(static_cast<char>(std::ranges::find(sites, member.site) != sites.end()));
    }
    return marks;
}

/// The site whose links hold most of the piece together.
int hubOf(const Piece& piece) {
    std::vector<Amount> strengths(piece.sites.size());
    for (const Piece::Link& link : piece.links) {
        strengths[link.earlier] += link.benefit;
        strengths[link.later] += link.benefit;
    }
    return piece.sites[std::ranges::max_element(strengths) - strengths.begin()].site;
}

/// A network in the making.
struct Filling {
    Amount benefit = 0;
    Amount room = 0;  ///< Negative when it has too many sites.
    std::vector<int> added{};

    void add(const Piece& piece) {
        benefit += meanRate(piece).benefit;
        room -= std::ssize(piece.sites);
        for (const Piece::Member& member : piece.sites) added.push_back(member.site);
    }

    /// With the piece, and the room that is then left worth `price` a site. Rounded down.
    [[nodiscard]] Amount valueWith(const Piece& piece, Rate price) const {
        const Wide scaled = price.surplus(benefit + meanRate(piece).benefit, std::ssize(piece.sites) - room);
        const Wide whole = scaled / price.weight - (scaled % price.weight < 0);
        return static_cast<Amount>(
            std::clamp<Wide>(whole, -2 * Problem::largestTotal, 2 * Problem::largestTotal));
    }
};

}  // namespace

class CutSearch::Stretch {
public:
    Stretch(const Landscape& landscape, int size, int margin, Effort& effort)
        : landscape_(landscape),
          size_(size),
          span_(landscape.blocksAround(size, margin)),
          piece_(landscape.pieceOf(span_)),
          effort_(effort) {
        for (const Piece::Member& member : piece_.sites)
            effort.spend(2 * landscape.problem().partners(member.site).size());
    }

    /// Lowers the node's bound and gives it a pivot, or offers its best network. Newton's method finds the
    /// multiplier: a cut at the mean rate parts the undecided sites, and only the part in which the size
    /// falls is cut again.
    void bound(Node& node, Incumbent& incumbent) const {
        Filling filling{landscape_.benefitOfFirst(span_.begin), size_ - span_.begin};
        Piece piece = decide(node, filling);
        node.pivot = -1;
        while (node.bound > incumbent.choice().benefit) {
            const Rate mean = !piece.sites.empty() ? meanRate(piece)
                              : filling.room > 0   ? span_.rateAfter
                                                   : span_.rateBefore;
            const Rate price = std::clamp(mean, span_.rateAfter, span_.rateBefore);
            spendOn(piece);
            const std::optional<std::vector<char>> chosen = bestSubset(piece, price, effort_.control());
            if (!chosen) return;
            auto [rest, best] = parted(piece, *chosen);
            node.bound = std::min(node.bound, filling.valueWith(best, price));

            const bool isOneBlock = best.sites.empty() && !rest.sites.empty() && !(mean < price);
            if (isOneBlock && filling.room > 0) {
                if (filling.room < std::ssize(piece.sites)) {
                    node.pivot = hubOf(piece);
                    return;
                }
                std::swap(rest, best);  // At its own rate, all of a block is as good as none.
            }
            const bool overflows = std::ssize(best.sites) > filling.room;
            if (!overflows) filling.add(best);
            if (!overflows && filling.room == 0) return offer(filling, incumbent);
            if (overflows ? !(price < span_.rateBefore) : !(span_.rateAfter < price)) return;
            piece = std::move(overflows ? best : rest);
        }
    }

private:
    void spendOn(const Piece& piece) const {
        effort_.spend(500 + stepsPerCutSite * std::ssize(piece.sites) +
                      stepsPerCutLink * std::ssize(piece.links));
    }

    /// The sites that the node leaves open.
    [[nodiscard]] Piece decide(const Node& node, Filling& filling) const {
        const auto [rest, in] = parted(piece_, marksAmong(piece_, node.in));
        filling.add(in);
        std::vector<char> stays = marksAmong(rest, node.out);
        for (char& mark : stays) mark ^= 1;
        return std::move(parted(rest, stays)[1]);
    }

    void offer(const Filling& filling, Incumbent& incumbent) const {
        if (filling.benefit <= incumbent.choice().benefit) return;
        const std::vector<int>& order = landscape_.order().sites();
        Choice choice{{order.begin(), order.begin() + span_.begin}, filling.benefit, size_};
        choice.sites.insert(choice.sites.end(), filling.added.begin(), filling.added.end());
        incumbent.offer(std::move(choice));
    }

    const Landscape& landscape_;
    int size_;
    Landscape::Span span_;
    Piece piece_;
    Effort& effort_;
};

/// Of equal bounds the deepest comes first, which finds a network among many ties.
bool CutSearch::Node::operator<(const Node& other) const {
    return std::pair(bound, in.size() + out.size()) <
           std::pair(other.bound, other.in.size() + other.out.size());
}

CutSearch::CutSearch(const Landscape& landscape, int size, int leastMargin)
    : size_(size),
      margin_(leastMargin),
      open_{{static_cast<Amount>(landscape.bound({Goal::Kind::Exactly, size}))}} {
    const Landscape::Span block = landscape.blocksAround(size, 0);
    margin_ = std::max(margin_, (block.end - block.begin) / 2);
}

void CutSearch::keep(Node node, const Incumbent& incumbent) {
    if (node.bound <= incumbent.choice().benefit) return;
    open_.push_back(std::move(node));
    std::push_heap(open_.begin(), open_.end());
}

void CutSearch::advance(const Landscape& landscape, Incumbent& incumbent, Effort& effort) {
    std::optional<Stretch> stretch;
    const auto boundAndKeep = [&](Node node) {
        if (!stretch) stretch.emplace(landscape, size_, margin_, effort);
        stretch->bound(node, incumbent);
        node.margin = effort.control().shouldStop() ? 0 : margin_;
        keep(std::move(node), incumbent);
    };
    while (bound() > incumbent.choice().benefit && !effort.exhausted()) {
        std::pop_heap(open_.begin(), open_.end());
        Node node = std::move(open_.back());
        open_.pop_back();
        if (node.pivot >= 0) {
            Node without = node;
            without.out.push_back(node.pivot);
            node.in.push_back(node.pivot);
            boundAndKeep(std::move(without));
        } else if (node.margin == margin_) {
            margin_ *= 2;
            stretch.reset();
        }
        boundAndKeep(std::move(node));
    }
}

Amount CutSearch::bound() const {
    return open_.empty() ? std::numeric_limits<Amount>::min() : open_.front().bound;
}

}  // namespace waypost
