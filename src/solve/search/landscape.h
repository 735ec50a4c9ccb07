#pragma once

#include "solve/regimes/piece.h"
#include "solve/search/gain_limits.h"
#include "solve/search/goal.h"
#include "solve/search/site_order.h"

#include <optional>

namespace waypost {

enum class Weighing { BySite, ByCost };

/// The Lagrangian relaxation of the size or budget row, solved once for every multiplier by the density
/// decomposition (see blocks.h), and shared by all the searches on a problem.
///
/// It gives a good order of the candidates, the concave envelope that bounds any goal, and reduced-cost
/// fixing: which sites are too far above or below the goal's multiplier to be in doubt.
class Landscape {
public:
    /// Sites that every better choice has, and those that it may have.
    struct Window {
        std::vector<int> in;
        std::vector<int> open;
    };

    /// Whole blocks, by their places in the order, and the rates of the blocks on either side.
    struct Span {
        int begin = 0;
        int end = 0;
        Rate rateBefore;
        Rate rateAfter;
    };

    Landscape(const Problem& problem, Weighing weighing, const Control& control);

    /// The same as by site, from the proven regimes of the penalty, which must come from cuts.
    Landscape(const Problem& problem, const Regimes& regimes, const Control& control);

    /// Lets windows leave out the sites that a bound on one site fewer shows to be too weak.
    void findGainLimits(const Control& control) { gainLimits_.emplace(problem_, control); }

    [[nodiscard]] const Problem& problem() const { return problem_; }
    [[nodiscard]] const SiteOrder& order() const { return order_; }
    [[nodiscard]] const Blocks& blocks() const { return blocks_; }
    [[nodiscard]] Amount weight(int site) const { return weights_[site]; }

    /// The benefit of the required sites with the first `size` candidates of the order.
    [[nodiscard]] Amount benefitOfFirst(int size) const { return benefitOfFirst_[size]; }

    [[nodiscard]] Choice choiceOf(std::vector<int> sites) const;

    /// The beginning of the order that suits the goal best.
    [[nodiscard]] Choice firstGuess(const Goal& goal) const;

    /// No choice has a greater objective.
    [[nodiscard]] double bound(const Goal& goal) const;

    /// Whether Johnson's condition proves the first guess best.
    [[nodiscard]] bool settles(const Goal& goal) const { return nested_ && goal.kind != Goal::Kind::AtMost; }

    [[nodiscard]] Window window(const Incumbent& incumbent) const;

    /// Whether its blocks are exactly those of the sizes, as the two below need.
    [[nodiscard]] bool suitsCuts() const { return !places_.empty(); }

    /// The block of the site at this place, and others up to at least `margin` places beyond it.
    [[nodiscard]] Span blocksAround(int place, int margin) const;
    [[nodiscard]] Piece pieceOf(const Span& span) const;

private:
    /// The bound before rounding down, and the price of weight at which it is reached.
    struct Tangent {
        Amount whole = 0;
        double part = 0;
        double price = 0;
    };

    /// A block, and the sums of those with higher rates.
    struct Level {
        Rate rate;
        Rate above;
    };

    Landscape(const Problem& problem, Weighing weighing, Blocks blocks, const Control& control);

    void findLevels();
    [[nodiscard]] Tangent tangent(const Goal& goal) const;

    Problem problem_;
    std::vector<Amount> weights_;
    Blocks blocks_;
    bool nested_;  ///< Every beginning of the order is the best of its size, and sites are all that is
                   ///< weighed.
    SiteOrder order_;
    std::vector<int> places_;  ///< As placesOf gives them, if it suits cuts.
    std::vector<Amount> benefitOfFirst_;
    std::optional<GainLimits> gainLimits_;
    std::vector<double> loads_;  ///< By place: the site's part of its block's gain.
    std::vector<Level> levels_;  ///< By falling rate.
    Amount weightlessGain_ = 0;
};

}  // namespace waypost
