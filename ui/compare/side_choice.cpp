#include "ui/compare/side_choice.h"

#include "ui/common/words.h"

#include <QCoreApplication>

namespace waypost::ui {
namespace {

class SideNames {
    Q_DECLARE_TR_FUNCTIONS(SideNames)
};

}  // namespace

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
        case Kind::Order: return orderMethodName(choice.method);
        case Kind::Shift: return SideNames::tr("Maximum increment with shifts");
        case Kind::Scenario: return SideNames::tr("Scenario “%1”").arg(choice.scenario);
        case Kind::OwnNetwork: return SideNames::tr("Your own network");
        case Kind::OwnOrder: return SideNames::tr("Your own order");
    }
    return {};
}

QString choiceDescription(const SideChoice& choice) {
    using Kind = SideChoice::Kind;
    switch (choice.kind) {
        case Kind::Optimum:
            return SideNames::tr("The best network of this size, whatever the smaller ones were.");
        case Kind::Order: return orderMethodDescription(choice.method);
        case Kind::Shift:
            return SideNames::tr(
                "Adds the best site, then moves equipment between sites while that pays. "
                "Sites may close again, so this is no build order.");
        case Kind::Scenario: return SideNames::tr("The best network under that scenario's assumptions.");
        case Kind::OwnNetwork: return SideNames::tr("The sites that you type, or pick on the map.");
        case Kind::OwnOrder:
            return SideNames::tr(
                "The sites that you type, or pick on the map, in that order. "
                "The others follow by maximum increment.");
    }
    return {};
}

}  // namespace waypost::ui
