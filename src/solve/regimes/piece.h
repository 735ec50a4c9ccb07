#pragma once

#include "solve/regimes/blocks.h"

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

/// The exact blocks of a piece, by divide and conquer: a cut at the piece's mean rate either shows that it is
/// one block, or parts it into two pieces that are solved apart. Sites keep their order inside a block.
[[nodiscard]] Blocks levelPiece(Piece piece, const Control& control);

}  // namespace waypost
