#pragma once

#include "solve/regimes/blocks.h"

#include <array>
#include <optional>
#include <vector>

namespace waypost {

/// Undecided sites and the links between them. Links to sites that are in have become bonuses.
struct Piece {
    struct Member {
        int site = 0;
        Amount bonus = 0;
        Amount weight = 0;
    };

    struct Link {
        int earlier = 0;  ///< Indices into `sites`.
        int later = 0;
        Amount benefit = 0;
        float earlierShare = 0;  ///< How the last cut shared the benefit; the next starts from there.
    };

    std::vector<Member> sites;
    std::vector<Link> links;
};

/// The sites that stand at the places from `begin` on, with all in earlier places taken to be in.
[[nodiscard]] Piece pieceOf(const Problem& problem, std::span<const Amount> weights,
                            std::span<const int> sites, int begin, const std::vector<int>& places);

/// What all its sites earn, and weigh.
[[nodiscard]] Rate meanRate(const Piece& piece);

/// Marks the smallest set of sites with the greatest surplus at this price; empty if stopped.
[[nodiscard]] std::optional<std::vector<char>> bestSubset(Piece& piece, Rate price, const Control& control);

/// The rest once the chosen sites are in, and the chosen sites once the rest is out.
[[nodiscard]] std::array<Piece, 2> parted(const Piece& piece, const std::vector<char>& chosen);

/// The exact blocks of a piece, by divide and conquer: a cut at the piece's mean rate either shows that it is
/// one block, or parts it into two pieces that are solved apart. Sites keep their order inside a block.
[[nodiscard]] Blocks levelPiece(Piece piece, const Control& control);

}  // namespace waypost
