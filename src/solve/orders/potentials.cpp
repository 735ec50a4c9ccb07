#include "solve/orders/potentials.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

#include <algorithm>
#include <cmath>

namespace waypost {
namespace {

using Eigen::ArrayXd;

/// The links between sites that are not excluded.
class FittedLinks {
public:
    explicit FittedLinks(const Problem& problem)
        : problem_(problem), included_(ArrayXd::Ones(problem.siteCount())) {
        for (const int site : problem.sitesWith(Status::Excluded)) included_[site] = 0;
    }

    [[nodiscard]] int size() const { return problem_.siteCount(); }
    [[nodiscard]] const ArrayXd& included() const { return included_; }
    [[nodiscard]] double siteCount() const { return included_.sum(); }
    [[nodiscard]] double pairCount() const { return siteCount() * (siteCount() - 1) / 2; }

    template <class Visit>
    void forEachOf(int site, Visit visit) const {
        if (included_[site] == 0) return;
        const Problem::Partners partners = problem_.partners(site);
        for (int at = 0; at < partners.size(); ++at) {
            if (included_[partners.sites[at]] != 0) {
                visit(partners.sites[at], static_cast<double>(partners.benefits[at]));
            }
        }
    }

    /// Bounds the work of a fit whose error falls ever more slowly, alike on every machine.
    [[nodiscard]] int mostRounds() const {
        constexpr std::size_t linkVisits = 100'000'000;
        return static_cast<int>(
            std::clamp<std::size_t>(linkVisits / (problem_.linkCount() + size() + 1), 40, 1000));
    }

private:
    const Problem& problem_;
    ArrayXd included_;
};

constexpr double fitTolerance = 1e-11;

double qualityOf(double squaredError, double variation, double sumOfSquares) {
    const double noise = 1e-12 * sumOfSquares;
    if (variation <= noise) return squaredError <= noise ? 1 : 0;
    return std::min(1.0, 1 - squaredError / variation);
}

Potentials asPotentials(const ArrayXd& values, std::optional<double> quality) {
    return {{values.begin(), values.end()}, quality};
}

/// Solves the normal equations of the logarithmic fit by conjugate gradients, scaled by the degrees. They are
/// singular where the links form no odd cycle; starting from zero then gives the smallest solution.
ArrayXd solveLogarithms(const FittedLinks& links, const ArrayXd& degrees, const ArrayXd& sums,
                        const Control& control) {
    ArrayXd solution = ArrayXd::Zero(links.size());
    ArrayXd residual = sums;
    ArrayXd direction = residual / degrees.max(1);
    double size = (residual * direction).sum();
    const double enough = fitTolerance * fitTolerance * std::max(size, 1.0);
    for (int round = 0; round < links.mostRounds() && size > enough && !control.shouldStop(); ++round) {
        ArrayXd image = degrees * direction;
        for (int site = 0; site < links.size(); ++site) {
            double sum = 0;
            links.forEachOf(
                site, [&](int partner, double benefit) { sum += benefit > 0 ? direction[partner] : 0; });
            image[site] += sum;
        }
        const double curvature = (direction * image).sum();
        if (curvature <= 0) break;
        solution += size / curvature * direction;
        residual -= size / curvature * image;
        const double nextSize = (residual.square() / degrees.max(1)).sum();
        direction = residual / degrees.max(1) + nextSize / size * direction;
        size = nextSize;
    }
    return solution;
}

/// Fits constant + p(i)·p(j) to all pairs, by giving each p in turn its best value.
class ProductFit {
public:
    explicit ProductFit(const Problem& problem)
        : links_(problem), strengths_(ArrayXd::Zero(links_.size())), p_(strengths_) {
        for (int site = 0; site < links_.size(); ++site) {
            links_.forEachOf(site, [&](int /*partner*/, double benefit) {
                strengths_[site] += benefit;
                p_[site] += std::max(benefit, 0.0);
                sumOfSquares_ += benefit * benefit / 2;
            });
        }
        if (p_.sum() > 0) p_ /= std::sqrt(p_.sum());
    }

    void fit(bool withConstant, const Control& control) {
        if (sumOfSquares_ == 0) return;
        for (int round = 0; round < links_.mostRounds() && !control.shouldStop(); ++round) {
            const ArrayXd before = p_;
            if (withConstant) refitConstant();
            sweep();
            if ((p_ - before).abs().maxCoeff() <= fitTolerance * p_.maxCoeff()) return;
        }
    }

    [[nodiscard]] Potentials result() const {
        if (sumOfSquares_ == 0) return asPotentials(p_, std::nullopt);
        const Moments moments = measure();
        const double variation = sumOfSquares_ - moments.targets[0] * moments.targets[0] / links_.pairCount();
        return asPotentials(p_,
                            qualityOf(squaredError(moments, {constant_, 0, 1}), variation, sumOfSquares_));
    }

private:
    /// The normal equations for w in terms of 1, p(i) + p(j) and p(i)·p(j), summed over all pairs.
    struct Moments {
        Eigen::Matrix3d products;
        Eigen::Vector3d targets;
    };

    [[nodiscard]] double pullOn(int site) const {
        double pull = 0;
        links_.forEachOf(site, [&](int partner, double benefit) { pull += benefit * p_[partner]; });
        return pull;
    }

    void sweep() {
        double sum = p_.sum();
        double squares = p_.square().sum();
        for (int site = 0; site < links_.size(); ++site) {
            const double otherSum = sum - p_[site];
            const double otherSquares = squares - p_[site] * p_[site];
            if (links_.included()[site] == 0 || otherSquares <= 1e-12 * squares) continue;

            // Far from the busiest sites p dwindles; cutting it off keeps arithmetic out of slow subnormals.
            const double best = (pullOn(site) - constant_ * otherSum) / otherSquares;
            p_[site] = best > 1e-70 ? best : 0;
            sum = otherSum + p_[site];
            squares = otherSquares + p_[site] * p_[site];
        }
    }

    [[nodiscard]] Moments measure() const {
        double linked = 0;
        for (int site = 0; site < links_.size(); ++site) linked += p_[site] * pullOn(site) / 2;
        const double n = links_.siteCount();
        const double s1 = p_.sum();
        const double s2 = p_.square().sum();
        const double mixed = s1 * s2 - p_.cube().sum();
        const double pairs = (s1 * s1 - s2) / 2;
        return {Eigen::Matrix3d{{links_.pairCount(), (n - 1) * s1, pairs},
                                {(n - 1) * s1, (n - 2) * s2 + s1 * s1, mixed},
                                {pairs, mixed, (s2 * s2 - p_.square().square().sum()) / 2}},
                {strengths_.sum() / 2, (strengths_ * p_).sum(), linked}};
    }

    [[nodiscard]] double squaredError(const Moments& moments, const Eigen::Vector3d& weights) const {
        return sumOfSquares_ - 2 * weights.dot(moments.targets) + weights.dot(moments.products * weights);
    }

    /// The constant trades against a shift of every p, a valley that single steps would creep along. One
    /// regression on the three terms crosses it.
    void refitConstant() {
        const Moments moments = measure();
        constant_ = (moments.targets[0] - moments.products(0, 2)) / links_.pairCount();

        const Eigen::Vector3d weights = moments.products.ldlt().solve(moments.targets);
        if (!(weights[2] > 0 && squaredError(moments, weights) < squaredError(moments, {constant_, 0, 1}))) {
            return;
        }
        const double root = std::sqrt(weights[2]);
        const ArrayXd shifted = (root * p_ + weights[1] / root) * links_.included();

        // A huge shift would turn the form into a sum, and lose the digits that tell the sites apart.
        if (shifted.minCoeff() < 0 || shifted.square().maxCoeff() > 100 * std::sqrt(sumOfSquares_)) return;
        p_ = shifted;
        constant_ = weights[0] - weights[1] * weights[1] / weights[2];
    }

    FittedLinks links_;
    ArrayXd strengths_;
    ArrayXd p_;
    double constant_ = 0;
    double sumOfSquares_ = 0;
};

}  // namespace

Potentials fitLogarithmic(const Problem& problem, const Control& control) {
    const FittedLinks links(problem);
    const ArrayXd zeros = ArrayXd::Zero(links.size());
    ArrayXd degrees = zeros;
    ArrayXd sums = zeros;
    double sumOfSquares = 0;
    for (int site = 0; site < links.size(); ++site) {
        if (control.shouldStop()) return asPotentials(zeros, std::nullopt);
        links.forEachOf(site, [&](int partner, double benefit) {
            if (benefit <= 0 || partner < site) return;
            const double logarithm = std::log(benefit);
            sumOfSquares += logarithm * logarithm;
            for (const int end : {site, partner}) {
                ++degrees[end];
                sums[end] += logarithm;
            }
        });
    }
    const double linkCount = degrees.sum() / 2;
    if (linkCount == 0) return asPotentials(zeros, std::nullopt);

    // Around their mean the logarithms add up to zero, and so does the second term of [4.1.7].
    const double mean = sums.sum() / 2 / linkCount;
    sums -= mean * degrees;
    const bool complete = linkCount == links.pairCount() && links.siteCount() > 2;
    const ArrayXd logarithms =
        complete ? ArrayXd(sums / (links.siteCount() - 2)) : solveLogarithms(links, degrees, sums, control);

    const double variation = sumOfSquares - linkCount * mean * mean;
    return asPotentials((degrees > 0).select((logarithms + mean / 2).exp(), 0),
                        qualityOf(variation - (logarithms * sums).sum(), variation, sumOfSquares));
}

Potentials fitDirect(const Problem& problem, const Control& control) {
    ProductFit product(problem);
    product.fit(false, control);
    return product.result();
}

Potentials fitFlexible(const Problem& problem, const Control& control) {
    ProductFit product(problem);
    product.fit(false, control);
    product.fit(true, control);
    return product.result();
}

}  // namespace waypost
