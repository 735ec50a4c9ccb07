#include "solve/regimes/piece.h"

#include "solve/regimes/share_flow.h"

#include <algorithm>
#include <array>
#include <optional>

namespace waypost {
namespace {

void appendBlock(const Piece& piece, Blocks& blocks) {
    if (piece.sites.empty()) return;
    for (const Piece::Member& member : piece.sites) blocks.order.push_back(member.site);
    blocks.list.push_back({static_cast<int>(piece.sites.size()), meanRate(piece)});
}

void appendUnfinished(Piece piece, Blocks& blocks) {
    for (const Piece::Link& link : piece.links) piece.sites[link.later].bonus += link.benefit;
    for (const Piece::Member& member : piece.sites) {
        blocks.order.push_back(member.site);
        blocks.list.push_back({1, {member.bonus, member.weight}});
    }
    blocks.complete = false;
}

void divide(Piece whole, Blocks& blocks, const Control& control) {
    std::vector<Piece> waiting;
    waiting.push_back(std::move(whole));
    while (!waiting.empty()) {
        Piece piece = std::move(waiting.back());
        waiting.pop_back();
        if (piece.sites.size() < 2) {
            appendBlock(piece, blocks);
            continue;
        }
        const auto chosen = control.shouldStop() ? std::nullopt : bestSubset(piece, meanRate(piece), control);
        if (!chosen) {
            appendUnfinished(std::move(piece), blocks);
        } else if (std::ranges::count(*chosen, 1) == 0) {
            appendBlock(piece, blocks);
        } else {
            for (Piece& part : parted(piece, *chosen)) waiting.push_back(std::move(part));
        }
    }
}

}  // namespace

Piece pieceOf(const Problem& problem, std::span<const Amount> weights, std::span<const int> sites, int begin,
              const std::vector<int>& places) {
    Piece piece;
    piece.sites.reserve(sites.size());
    for (int local = 0; local < std::ssize(sites); ++local) {
        const int site = sites[local];
        const Problem::Partners partners = problem.partners(site);
        Amount bonus = problem.site(site).benefit;
        for (int at = 0; at < partners.size(); ++at) {
            const int offset = places[partners.sites[at]] - begin;
            const Amount benefit = std::max<Amount>(partners.benefits[at], 0);
            bonus += offset < 0 ? benefit : 0;
            if (static_cast<unsigned>(offset) < static_cast<unsigned>(local) && benefit > 0) {
                piece.links.push_back({offset, local, benefit});
            }
        }
        piece.sites.push_back({site, bonus, weights[site]});
    }
    return piece;
}

Rate meanRate(const Piece& piece) {
    Rate rate{0, 0};
    for (const Piece::Member& member : piece.sites) {
        rate.benefit += member.bonus;
        rate.weight += member.weight;
    }
    for (const Piece::Link& link : piece.links) rate.benefit += link.benefit;
    return rate;
}

std::optional<std::vector<char>> bestSubset(Piece& piece, Rate price, const Control& control) {
    Wide reach = 0;
    for (const Piece::Member& member : piece.sites) {
        reach += Wide{std::abs(member.bonus)} * price.weight + Wide{std::abs(price.benefit)} * member.weight;
    }
    for (const Piece::Link& link : piece.links) reach += Wide{link.benefit} * price.weight;
    if (reach < Wide{1} << 62) return ShareFlow<Amount>(piece, price).bestSubset(piece, control);
    return ShareFlow<Wide>(piece, price).bestSubset(piece, control);
}

std::array<Piece, 2> parted(const Piece& piece, const std::vector<char>& chosen) {
    std::array<Piece, 2> parts;
    std::vector<int> index(piece.sites.size());
    for (std::size_t local = 0; local < piece.sites.size(); ++local) {
        std::vector<Piece::Member>& sites = parts[chosen[local]].sites;
        index[local] = static_cast<int>(sites.size());
        sites.push_back(piece.sites[local]);
    }
    std::array<std::size_t, 3> linkCounts{};
    for (const Piece::Link& link : piece.links) ++linkCounts[chosen[link.earlier] + chosen[link.later]];
    parts[0].links.reserve(linkCounts[0]);
    parts[1].links.reserve(linkCounts[2]);
    for (const Piece::Link& link : piece.links) {
        if (chosen[link.earlier] == chosen[link.later]) {
            parts[chosen[link.later]].links.push_back(
                {index[link.earlier], index[link.later], link.benefit, link.earlierShare});
        } else {
            parts[0].sites[index[chosen[link.later] ? link.earlier : link.later]].bonus += link.benefit;
        }
    }
    return parts;
}

Blocks levelPiece(Piece piece, const Control& control) {
    Blocks blocks;
    if (std::ranges::count(piece.sites, 0, &Piece::Member::weight) == 0) {
        divide(std::move(piece), blocks, control);
        return blocks;
    }

    // Mean rates only make sense between the best networks at the highest and at the lowest price.
    const auto free = bestSubset(piece, {Problem::largestTotal + 1, 1}, control);
    auto parts = parted(piece, free.value_or(std::vector<char>(piece.sites.size())));
    appendBlock(parts[1], blocks);
    const auto paying = free ? bestSubset(parts[0], {0, 1}, control) : std::nullopt;
    if (!paying) {
        appendUnfinished(std::move(parts[0]), blocks);
        return blocks;
    }
    parts = parted(parts[0], *paying);
    divide(std::move(parts[1]), blocks, control);
    appendBlock(parts[0], blocks);
    return blocks;
}

}  // namespace waypost
