#include "ui/compare/side_choice.h"

#include "ui/common/words.h"

#include <QCoreApplication>

#include <algorithm>

namespace waypost::ui {
namespace {

class SideNames {
    Q_DECLARE_TR_FUNCTIONS(SideNames)
};

}  // namespace

Method SideChoice::asMethod() const {
    if (kind == Kind::Shift) return {Method::Kind::Shift};
    return kind == Kind::OwnOrder ? Method{Method::Kind::Own} : Method{Method::Kind::Order, method};
}

SideChoice choiceOf(const Method& method) {
    if (method.kind == Method::Kind::Order) return {SideChoice::Kind::Order, method.order};
    return {method.kind == Method::Kind::Shift ? SideChoice::Kind::Shift : SideChoice::Kind::OwnOrder};
}

NestingSeries seriesOf(const MethodSummary& summary, bool emphasised) {
    const SideChoice choice = choiceOf(summary.method);
    const auto style = static_cast<int>(std::ranges::find(allMethods(), choice) - allMethods().begin());
    NestingSeries series{choiceName(choice), summary.prices.front().k, {}, style, emphasised};
    series.losses.resize(summary.prices.back().k - series.firstSize + 1, qQNaN());
    for (const NestingPrice& price : summary.prices)
        series.losses[price.k - series.firstSize] = price.lossShare();
    return series;
}

const std::vector<SideChoice>& allMethods() {
    using enum OrderMethod;
    using Kind = SideChoice::Kind;
    static const std::vector<SideChoice> methods{{Kind::Order, Best},
                                                 {Kind::Order, RankingSent},
                                                 {Kind::Order, RankingSentAndReceived},
                                                 {Kind::Order, Increment},
                                                 {Kind::Order, IncrementByTwo},
                                                 {Kind::Order, IncrementByThree},
                                                 {Kind::Order, PotentialsLogarithmic},
                                                 {Kind::Order, PotentialsDirect},
                                                 {Kind::Order, PotentialsFlexible},
                                                 {Kind::Shift},
                                                 {Kind::OwnOrder}};
    return methods;
}

QString choiceName(const SideChoice& choice, bool proven) {
    using Kind = SideChoice::Kind;
    switch (choice.kind) {
        case Kind::Optimum:
            return proven ? SideNames::tr("Optimal network") : SideNames::tr("Best network found");
        case Kind::PlanOrder: return SideNames::tr("The plan's build order");
        case Kind::Order:
            return choice.method == OrderMethod::Best ? SideNames::tr("Best order of all sites")
                                                      : orderMethodName(choice.method);
        case Kind::Shift: return SideNames::tr("Maximum increment with shifts");
        case Kind::Scenario: return SideNames::tr("Scenario “%1”").arg(choice.scenario);
        case Kind::OwnNetwork: return SideNames::tr("Your own network");
        case Kind::OwnOrder: return SideNames::tr("Your own order");
        case Kind::Given: return choice.name;
    }
    return {};
}

QString choiceDescription(const SideChoice& choice) {
    using Kind = SideChoice::Kind;
    switch (choice.kind) {
        case Kind::Optimum:
            return SideNames::tr(
                "The best network for this size, budget or margin, whatever the smaller ones were.");
        case Kind::PlanOrder: return SideNames::tr("The plan's own sites, in the best order to equip them.");
        case Kind::Order: return orderMethodDescription(choice.method);
        case Kind::Shift:
            return SideNames::tr(
                "Adds the best site, then moves equipment between sites while that pays. "
                "Sites may close again, so this is no build order.");
        case Kind::Scenario: return SideNames::tr("The best network under that scenario's assumptions.");
        case Kind::Given: return SideNames::tr("Another answer to this question, from the side panel.");
        case Kind::OwnNetwork: return SideNames::tr("The sites that you type, or pick on the map.");
        case Kind::OwnOrder:
            return SideNames::tr(
                "The sites that you type, or pick on the map, in that order. "
                "The others follow by maximum increment.");
    }
    return {};
}

}  // namespace waypost::ui
