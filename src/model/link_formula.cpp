#include "model/link_formula.h"

#include "model/for_each_processor.h"
#include "model/formula_tally.h"
#include "model/gravity_balance.h"
#include "model/measures.h"
#include "model/message.h"

#include <waypost/error.h>

#include <numeric>

namespace waypost {
namespace {

bool measuresDistance(const Assumptions& assumptions) {
    return needsDistances(assumptions) || assumptions.minDistance > 0;
}

std::vector<Spot> spotsOfSenders(const Study& study, const std::vector<int>& senders) {
    std::vector<Spot> spots;
    spots.reserve(senders.size());
    for (const int site : senders) {
        const std::optional<Position>& position = study.sites[site].position;
        if (!position) {
            throw InputError(
                Message::tr("These assumptions need a position for site %1. Add it, or choose the "
                            "proportional estimate and the volume measure.")
                    .arg(study.sites[site].id));
        }
        spots.push_back(spotOf(*position, study.coordinates));
    }
    return spots;
}

/// Leaves room for bounds that count every link three times.
Scaling scalingOfFormula(double links, double ownBenefits) {
    constexpr double room = static_cast<double>(Problem::largestTotal) / 4.2;
    const double total = links + ownBenefits;
    if (!std::isfinite(total)) {
        throw InputError(Message::tr("The benefits or the costs are too large to add up."));
    }
    Scaling scaling{total > 0 ? static_cast<int>(std::min(300.0, std::floor(std::log10(room / total)))) : 0};
    scaling.factor = std::pow(10.0, scaling.decimals);
    scaling.ordinaryTotal = nearestAmount(1.05 * total * scaling.factor);
    return scaling;
}

WAYPOST_FOR_EACH_PROCESSOR
void findSquaredChords(Spot from, const double* x, const double* y, const double* z, std::size_t count,
                       double* __restrict chords) {
    for (std::size_t at = 0; at < count; ++at) chords[at] = squaredChord(from, {x[at], y[at], z[at]});
}

/// Adding 1.5 · 2^52 leaves the nearest whole number in the last bits, with no instruction that only the
/// newest processors have for vectors.
WAYPOST_FOR_EACH_PROCESSOR
void multiplyOut(double mass, double rate, const double* masses, const double* rates, const double* factors,
                 std::size_t count, Amount* __restrict links) {
    constexpr double shift = 0x1.8p52;
    for (std::size_t at = 0; at < count; ++at) {
        const double link = (mass * masses[at]) * (rate + rates[at]) * factors[at];
        links[at] = std::bit_cast<Amount>(link + shift) - std::bit_cast<Amount>(shift);
    }
}

}  // namespace

LinkFormula::LinkFormula(const Study& study, const Assumptions& assumptions, double ownBenefits,
                         const std::stop_token& stop)
    : ends_(study.sites.size()), mail_(study.sites.size()) {
    if (study.distances && measuresDistance(assumptions)) {
        throw InputError(
            Message::tr("A table of distances can value estimated flows among up to %Ln site(s). Merge the "
                        "small ones, or remove the table so that positions are used.",
                        nullptr, mostSitesForEstimate));
    }
    const std::vector<int> senders = sendersForEstimate(study, assumptions);
    pairCount_ = senders.size() * (senders.size() - 1) / 2;
    estimateMail(study, assumptions, senders, stop);
    measure(study, assumptions, senders, ownBenefits);

    std::vector<int> sites(ends_.size());
    std::iota(sites.begin(), sites.end(), 0);
    everySite_ = std::make_shared<const FormulaGroup>(*this, sites);

    FormulaTally all(*this);
    for (const int site : senders) {
        if (stop.stop_requested()) throw Stopped();
        all.add(site);
    }
    total_ = all.total();
    strengths_.resize(ends_.size());
    for (const int site : senders) strengths_[site] = all.linksOf(site);
}

void LinkFormula::estimateMail(const Study& study, const Assumptions& assumptions,
                               const std::vector<int>& senders, const std::stop_token& stop) {
    std::vector<double> volumes;
    volumes.reserve(senders.size());
    for (const int site : senders) volumes.push_back(study.sites[site].volume.value_or(0));

    if (assumptions.estimate == Estimate::Gravity) {
        const GravityBalance balance = balanceGravity(spotsOfSenders(study, senders), volumes,
                                                      assumptions.distanceDecay, study.coordinates, stop);
        for (std::size_t index = 0; index < senders.size(); ++index) {
            const double factor = balance.factors[index];
            const double local = std::pow(balance.localDistances[index], -assumptions.distanceDecay);
            ends_[senders[index]] = {{}, factor, 1, local};
            mail_[senders[index]] = {volumes[index], volumes[index], factor * factor * local};
        }
        return;
    }

    const bool hasLocalMail = assumptions.estimate == Estimate::Proportional;
    const double total = std::accumulate(volumes.begin(), volumes.end(), 0.0);
    double shares = 0;
    for (std::size_t index = 0; index < senders.size(); ++index) {
        const double others = hasLocalMail ? total : total - volumes[index];
        ends_[senders[index]] = {{}, volumes[index], others > 0 ? 1 / others : 0, 1};
        shares += q(senders[index]);
    }
    for (const int site : senders) {
        mail_[site] = hasLocalMail ? Mail{p(site), p(site), p(site) * q(site)}
                                   : Mail{p(site), p(site) * (shares - q(site)), 0};
    }
}

void LinkFormula::measure(const Study& study, const Assumptions& assumptions, const std::vector<int>& senders,
                          double ownBenefits) {
    const auto perVolume = [&](double distance) {
        return benefitPerVolumeOver(study, assumptions, distance);
    };
    const double decay = assumptions.estimate == Estimate::Gravity ? assumptions.distanceDecay : 0;
    const double least = assumptions.serveLossMakingLinks ? -HUGE_VAL : 0;
    const double nearest = std::max(perVolume(0), least);
    double furthest = nearest;
    if (decay > 0 || measuresDistance(assumptions)) {
        const std::vector<Spot> spots = spotsOfSenders(study, senders);
        const double widest = widestSquaredChord(spots);
        furthest = std::max(perVolume(distanceOfChord(widest, study.coordinates)), least);
        curve_.emplace([&](double distance) { return std::pow(distance, -decay) * perVolume(distance); },
                       widest, study.coordinates);
        curveStart_ = std::max(curve_->start(), squaredChordOf(assumptions.minDistance, study.coordinates));
        leastOnCurve_ = least;
        for (End& end : ends_) end.spot = spots.front();  // Keeps the sites without volume on the curve.
        for (std::size_t index = 0; index < senders.size(); ++index) {
            ends_[senders[index]].spot = spots[index];
        }
    }
    hasLosses_ = std::min(nearest, furthest) < 0;

    double volume = 0;
    for (const int site : senders) volume += mail_[site].sent;
    const double links = volume * std::max(std::abs(nearest), std::abs(furthest));
    scaling_ = scalingOfFormula(links, ownBenefits);
    if (links > 0 && ownBenefits > 1000 * links) {
        const double half = 0.5 / scaling_.factor;
        scaling_.errors = {half, half, half * static_cast<double>(pairCount_ + ends_.size()), 1, true};
    }
    for (End& end : ends_) {
        end.rate *= scaling_.factor * (curve_ ? 1 : nearest);
        end.atSamePlace *= assumptions.minDistance > 0 ? 0 : nearest;
    }
}

void LinkFormula::findLinks(int site, const Ends& others, std::span<Amount> links) const {
    constexpr std::size_t batch = 256;
    const End& from = ends_[site];
    std::array<double, batch> factors{};
    if (!curve_) factors.fill(1);
    for (std::size_t first = 0; first < links.size(); first += batch) {
        const std::size_t count = std::min(batch, links.size() - first);
        if (curve_) {
            findSquaredChords(from.spot, others.x + first, others.y + first, others.z + first, count,
                              factors.data());
            const DistanceCurve& curve = *curve_;
            const double start = curveStart_;
            const double least = leastOnCurve_;
            for (std::size_t at = 0; at < count; ++at) {
                factors[at] = factors[at] < start ? std::min(from.atSamePlace, others.atSamePlace[first + at])
                                                  : std::max(curve.at(factors[at]), least);
            }
        }
        multiplyOut(from.mass, from.rate, others.masses + first, others.rates + first, factors.data(), count,
                    &links[first]);
    }
}

Amount LinkFormula::link(int first, int second) const {
    if (first == second) return 0;
    const End& to = ends_[second];
    Amount benefit = 0;
    findLinks(first, {to.spot.data(), &to.spot[1], &to.spot[2], &to.mass, &to.rate, &to.atSamePlace},
              {&benefit, 1});
    return benefit;
}

FormulaGroup::FormulaGroup(const LinkFormula& formula, std::span<const int> sites)
    : formula_(&formula), places_(formula.siteCount(), -1) {
    for (const int site : sites) add(site);
}

void FormulaGroup::add(int site) {
    places_[site] = static_cast<int>(sites_.size());
    sites_.push_back(site);
    const LinkFormula::End& end = formula_->end(site);
    const std::array values{end.spot[0], end.spot[1], end.spot[2], end.mass, end.rate, end.atSamePlace};
    for (std::size_t column = 0; column < values.size(); ++column) columns_[column].push_back(values[column]);
}

void FormulaGroup::remove(int site) {
    const int place = places_[site];
    sites_[place] = sites_.back();
    places_[sites_.back()] = place;
    places_[site] = -1;
    sites_.pop_back();
    for (std::vector<double>& column : columns_) {
        column[place] = column.back();
        column.pop_back();
    }
}

void FormulaGroup::findLinks(int site, std::vector<Amount>& links) const {
    links.resize(sites_.size());
    const auto& [x, y, z, masses, rates, atSamePlace] = columns_;
    formula_->findLinks(site, {x.data(), y.data(), z.data(), masses.data(), rates.data(), atSamePlace.data()},
                        links);
    if (places_[site] >= 0) links[places_[site]] = 0;
}

}  // namespace waypost
