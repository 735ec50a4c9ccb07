#include "ui/common/words.h"

#include "ui/common/numbers.h"

#include <QCoreApplication>

#include <cmath>

namespace waypost::ui {
namespace {

class Words {
    Q_DECLARE_TR_FUNCTIONS(Words)
};

}  // namespace

QString measureName(Measure measure) {
    switch (measure) {
        case Measure::Volume: return Words::tr("Volume");
        case Measure::Service: return Words::tr("Service");
        case Measure::Profit: return Words::tr("Profit");
    }
    return {};
}

QString measureDescription(Measure measure) {
    switch (measure) {
        case Measure::Volume: return Words::tr("A link is worth the volume that it carries.");
        case Measure::Service: return Words::tr("A link is worth its volume times its distance.");
        case Measure::Profit:
            return Words::tr(
                "A link is worth its volume times the demand, times the rate less the unit cost.");
    }
    return {};
}

QString amountText(double amount, const QString& unit) {
    return withUnit(formatCompact(amount), unit);
}

QString estimateName(Estimate estimate) {
    switch (estimate) {
        case Estimate::None: return Words::tr("As in the table");
        case Estimate::Proportional: return Words::tr("Estimated: proportional");
        case Estimate::NonLocal: return Words::tr("Estimated: proportional, non-local");
        case Estimate::Gravity: return Words::tr("Estimated: gravity");
    }
    return {};
}

QString statusName(Status status) {
    switch (status) {
        case Status::Candidate: return Words::tr("Candidate");
        case Status::Required: return Words::tr("Required");
        case Status::Excluded: return Words::tr("Excluded");
    }
    return {};
}

QString questionName(Question::Kind kind) {
    switch (kind) {
        case Question::Kind::Penalty: return Words::tr("Penalty");
        case Question::Kind::Size: return Words::tr("Sites");
        case Question::Kind::Budget: return Words::tr("Budget");
        case Question::Kind::Margin: return Words::tr("Margin");
    }
    return {};
}

QString questionDescription(Question::Kind kind) {
    switch (kind) {
        case Question::Kind::Penalty:
            return Words::tr("The network with the most benefit left after a penalty for each site.");
        case Question::Kind::Size: return Words::tr("The network of this many sites with the most benefit.");
        case Question::Kind::Budget:
            return Words::tr("The network with the most benefit whose sites cost no more than the budget.");
        case Question::Kind::Margin:
            return Words::tr(
                "The network that earns the most after its sites' costs, when a unit of benefit earns the "
                "margin.");
    }
    return {};
}

QString questionText(const Question& question, const UnitNames& units) {
    const QString value = withUnit(formatNumber(question.value, 6), units.asked(question.kind));
    switch (question.kind) {
        case Question::Kind::Penalty: return Words::tr("Penalty per site: %1").arg(value);
        case Question::Kind::Size: return Words::tr("Number of sites: %1").arg(value);
        case Question::Kind::Budget: return Words::tr("Budget: %1").arg(value);
        case Question::Kind::Margin: return Words::tr("Margin: %1").arg(value);
    }
    return {};
}

QString orderMethodName(OrderMethod method) {
    switch (method) {
        case OrderMethod::Best: return Words::tr("Best build order");
        case OrderMethod::RankingSent: return Words::tr("Ranking by sent");
        case OrderMethod::RankingSentAndReceived: return Words::tr("Ranking by sent and received");
        case OrderMethod::Increment: return Words::tr("Maximum increment");
        case OrderMethod::IncrementByTwo: return Words::tr("Maximum increment by two");
        case OrderMethod::IncrementByThree: return Words::tr("Maximum increment by three");
        case OrderMethod::PotentialsLogarithmic: return Words::tr("Potentials, logarithmic");
        case OrderMethod::PotentialsDirect: return Words::tr("Potentials, direct");
        case OrderMethod::PotentialsFlexible: return Words::tr("Potentials, flexible");
    }
    return {};
}

QString orderMethodDescription(OrderMethod method) {
    switch (method) {
        case OrderMethod::Best:
            return Words::tr("Seeks the order with the most benefit summed over all steps.");
        case OrderMethod::RankingSent: return Words::tr("The sites that send the most come first.");
        case OrderMethod::RankingSentAndReceived:
            return Words::tr("The sites that send and receive the most come first.");
        case OrderMethod::Increment: return Words::tr("Each step takes the site that adds the most.");
        case OrderMethod::IncrementByTwo:
            return Words::tr("Each step takes the two sites that add the most.");
        case OrderMethod::IncrementByThree:
            return Words::tr("Each step takes the three sites that add the most.");
        case OrderMethod::PotentialsLogarithmic:
            return Words::tr("Ranks sites by a strength fitted to the logarithms of their links.");
        case OrderMethod::PotentialsDirect:
            return Words::tr("Ranks sites by a strength fitted to their links as they are.");
        case OrderMethod::PotentialsFlexible:
            return Words::tr("Ranks sites by a strength fitted to their links with a more flexible formula.");
    }
    return {};
}

QString proofText(bool proven, double gap) {
    if (proven) return Words::tr("Proven optimal");
    if (!std::isfinite(gap) || gap <= 0) return Words::tr("Best found");
    // Rounding down would claim more than is proven.
    const double step = gap < 1e-3 ? 1e-4 : 1e-3;
    return Words::tr("Best found, within %1").arg(formatPercent(std::ceil(gap / step * (1 - 1e-12)) * step));
}

QString sitesText(qint64 count) {
    return Words::tr("%Ln site(s)", nullptr, static_cast<int>(count));
}

}  // namespace waypost::ui
