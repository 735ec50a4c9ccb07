#include "ui/compare/comparer.h"

#include "model/site_rules.h"
#include "planning/allowed.h"
#include "planning/scenarios.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/document/edits.h"
#include "ui/plan/scene_feed.h"
#include "ui/planner/planner.h"
#include "ui/planner/table_text.h"

#include <algorithm>

namespace waypost::ui {
namespace {

using ChoiceKind = SideChoice::Kind;

constexpr std::array bothSides{MapSide::Left, MapSide::Right};

SideChoice usualChoice(MapSide side) {
    return {side == MapSide::Left ? ChoiceKind::Order : ChoiceKind::Optimum};
}

QString captionOf(const Problem& problem, const UnitNames& units, const Network& network,
                  const QString& remark) {
    const QString benefit = amountText(problem.benefitValue(network.benefit), units.benefit);
    QStringList parts{sitesText(network.size()),
                      units.benefit.isEmpty() ? Comparer::tr("benefit %1").arg(benefit) : benefit};
    if (problem.hasCosts()) {
        parts << Comparer::tr("cost %1").arg(amountText(problem.costValue(network.cost), units.cost));
    }
    if (!remark.isEmpty()) parts << remark;
    return parts.join(QStringLiteral(" · "));
}

QString whyMissing(const Part& part, const Results& results, const QString& meanwhile) {
    const Failure* failure = part.failureIn(results);
    return failure ? failure->message : meanwhile;
}

std::vector<Method> comparedMethods() {
    std::vector<Method> methods;
    for (const SideChoice& choice : allMethods()) methods.push_back(choice.asMethod());
    return methods;
}

bool isAlwaysCharted(const Method& method) {
    using enum OrderMethod;
    return method.kind == Method::Kind::Order &&
           (method.order == Best || method.order == RankingSent || method.order == Increment);
}

}  // namespace

Comparer::Comparer(Planner& planner, QObject* parent) : QObject(parent), planner_(planner), tables_(planner) {
    for (const MapSide side : bothSides)
        of(side) = {usualChoice(side), false, std::make_unique<Demand>(planner)};
    connect(&SceneFeed::of(planner), &SceneFeed::changed, this, &Comparer::changed);
    connect(&planner, &Planner::resultsChanged, this, [this] {
        sizeLookedAt_.reset();
        update();
    });
    connect(&planner, &Planner::partsChanged, this, &Comparer::update);
    connect(&planner, &Planner::frontierChanged, this, &Comparer::changed);
    connect(&planner, &Planner::answerChanged, this, &Comparer::followAnswer);
    connect(&planner.document(), &Document::changed, this,
            [this](Document::Changes changes) { followDocument(changes.testFlag(Document::WholeStudy)); });
    update();
}

void Comparer::setActive(bool active) {
    active_ = active;
    demandParts();
}

void Comparer::choose(MapSide side, const SideChoice& choice) {
    of(side).choice = choice;
    // On equal terms, a scenario that differs only in its question would show nothing.
    const Scenario* scenario = otherScenario(side);
    of(side).ownQuestion =
        scenario && scenario->question && scenario->assumptions == planner_.document().assumptions();
    update();
}

void Comparer::setAsksOwnQuestion(MapSide side, bool own) {
    of(side).ownQuestion = own;
    update();
}

const Scenario* Comparer::otherScenario(MapSide side) const {
    const Shared<Study>& study = planner_.results().study;
    if (!study || choice(side).kind != ChoiceKind::Scenario) return nullptr;
    const Scenario* scenario = findScenario(*study, choice(side).scenario.toStdString());
    return scenario == &study->scenario() ? nullptr : scenario;
}

const std::vector<int>& Comparer::ownSites(SideChoice::Kind kind) const {
    return kind == ChoiceKind::OwnOrder ? ownOrder_ : ownNetwork_;
}

void Comparer::setOwnSites(SideChoice::Kind kind, const std::vector<int>& sites) {
    std::vector<std::string> ids;
    ids.reserve(sites.size());
    for (const int site : sites) ids.push_back(planner_.results().study->sites.at(site).id);
    (kind == ChoiceKind::OwnOrder ? setOwnOrder : setOwnNetwork)(planner_.document(), std::move(ids));
}

void Comparer::lookAt(std::optional<int> k) {
    const Results& results = planner_.results();
    if (results.isEmpty()) return;
    if (k) k = std::clamp(*k, results.problem->smallestSize(), results.problem->largestSize());
    const bool isPlan =
        results.answer && !needsCosts(results.question.kind) && k == results.answer->network.size();
    sizeLookedAt_ = isPlan ? std::nullopt : k;
    question_ = results.question;
    demandParts();
    emit moved();
}

void Comparer::followDocument(bool isAnotherStudy) {
    if (planner_.isStale()) forgetGivenNetworks();
    for (const MapSide side : bothSides) {
        const SideChoice& chosen = choice(side);
        const bool hasGone = chosen.kind == ChoiceKind::Scenario &&
                             !findScenario(planner_.document().study(), chosen.scenario.toStdString());
        if (hasGone || (isAnotherStudy && chosen.isOwn())) of(side).choice = usualChoice(side);
    }
    update();
}

bool Comparer::forgetGivenNetworks() {
    bool forgot = false;
    for (const MapSide side : bothSides) {
        if (choice(side).kind != ChoiceKind::Given) continue;
        of(side).choice = usualChoice(side);
        forgot = true;
    }
    return forgot;
}

void Comparer::followAnswer() {
    if (question_ != planner_.results().question) {
        sizeLookedAt_.reset();
        if (forgetGivenNetworks()) update();
    }
    demandParts();
    emit moved();
}

void Comparer::update() {
    const Shared<Study>& study = planner_.results().study;
    const Study& edited = planner_.document().study();
    ownNetwork_ = study ? sitesWithIds(*study, edited.ownNetwork) : std::vector<int>();
    ownOrder_ = study ? sitesWithIds(*study, edited.ownOrder) : std::vector<int>();
    // Under rules, the best order is of the plan's sites, and must not be called one of all sites.
    for (Side& side : sides_) {
        if (study && planner_.results().problem->hasRules() && side.choice == SideChoice{ChoiceKind::Order}) {
            side.choice = {ChoiceKind::PlanOrder};
        }
    }
    demandParts();
    emit changed();
}

PartOf<Sequence> Comparer::sequenceOf(const SideChoice& choice) const {
    const Results& results = planner_.results();
    if (choice.kind == ChoiceKind::PlanOrder) return planOrderPart(results);
    return sequencePart(choice.asMethod(), widestScope(*results.problem));
}

PartOf<Frontier> Comparer::frontierOf(const Scenario& scenario) const {
    return scenarioFrontierPart(scenario.name, [focus = focus_] { return focus->load(); });
}

std::optional<Question> Comparer::questionOf(MapSide side, const ComparisonTerms& terms) const {
    const Scenario& scenario = *otherScenario(side);
    if (asksOwnQuestion(side) && scenario.question) return scenario.question;
    if (terms.question.kind == Question::Kind::Size) return {};
    return equalTerms(planner_.results(), scenario);
}

void Comparer::demandParts() {
    const Results& results = planner_.results();
    if (!active_ || results.isEmpty()) {
        for (const Side& side : sides_) side.demand->set({});
        return tables_.set({});
    }
    SceneFeed::of(planner_).request();
    const std::optional<ComparisonTerms> held = terms();
    if (held) focus_->store(held->size);
    for (const MapSide side : bothSides) {
        Parts parts;
        if (choice(side).isMethod()) parts.push_back(sequenceOf(choice(side)));
        if (const Scenario* scenario = otherScenario(side); scenario && held) {
            const std::optional<Question> question = questionOf(side, *held);
            parts.push_back(question ? Part(scenarioAnswerPart(scenario->name, *question))
                                     : Part(frontierOf(*scenario)));
        }
        of(side).demand->set(parts);
    }
    Parts listed{planOrderPart(results), scenariosPart()};
    if (!results.problem->hasRules()) {
        for (const Method& method : comparedMethods())
            listed.push_back(sequencePart(method, Scope::AllSites));
    }
    tables_.set(listed);
}

std::optional<ComparisonTerms> Comparer::terms() const {
    const Results& results = planner_.results();
    if (results.isEmpty()) return {};
    const auto ofSize = [&](int k) {
        return ComparisonTerms{{Question::Kind::Size, static_cast<double>(k)}, bestOfSize(results, k), k};
    };
    if (sizeLookedAt_) return ofSize(*sizeLookedAt_);
    if (results.answer && needsCosts(results.question.kind)) {
        return ComparisonTerms{results.question, results.answer, results.answer->network.size()};
    }
    const bool showsOwnNetwork = std::ranges::any_of(
        sides_, [](const Side& side) { return side.choice.kind == ChoiceKind::OwnNetwork; });
    if (showsOwnNetwork && !ownNetwork_.empty()) {
        return ofSize(std::clamp(static_cast<int>(ownNetwork_.size()), results.problem->smallestSize(),
                                 results.problem->largestSize()));
    }
    return results.answer ? std::optional(ofSize(results.answer->network.size())) : std::nullopt;
}

SideOutcome Comparer::outcome(MapSide side) const {
    const std::optional<ComparisonTerms> held = terms();
    if (!held) return {};
    switch (choice(side).kind) {
        case ChoiceKind::Optimum: return optimumOutcome(*held);
        case ChoiceKind::Scenario: return scenarioOutcome(side, *held);
        case ChoiceKind::OwnNetwork: return ownNetworkOutcome(*held);
        case ChoiceKind::Given: return givenOutcome(choice(side));
        default: return methodOutcome(choice(side), *held);
    }
}

SideOutcome Comparer::optimumOutcome(const ComparisonTerms& terms) const {
    const Results& results = planner_.results();
    if (!terms.best) {
        const bool isDecided =
            results.frontier && !std::ranges::binary_search(results.frontier->undecidedSizes(), terms.size);
        return {{},
                isDecided ? tr("The rules allow no network of this size.")
                          : tr("Finding the best network of this size…")};
    }
    const bool setsCostsAside = needsCosts(results.question.kind) && !needsCosts(terms.question.kind);
    const QString proof = proofText(*terms.best);
    return {ComparedSide{{}, terms.best->network, terms.best->proven},
            captionOf(*results.problem, UnitNames(*results.study), terms.best->network,
                      setsCostsAside ? tr("%1 for its size, costs aside").arg(proof) : proof)};
}

QString Comparer::remarkOn(const Method& method, const Sequence& sequence) {
    QStringList remarks;
    if (sequence.cutShort) remarks << tr("Cut short");
    if (const std::optional<BuildOrder>& order = sequence.order) {
        if (order->fitQuality) remarks << tr("Fit %1").arg(formatPercent(*order->fitQuality));
        if (order->optimalAtEverySize) {
            remarks << tr("Optimal at every size, by Johnson's condition");
        } else if (order->fitQuality) {
            remarks << tr("Johnson's condition not met");
        } else if (order->proven) {
            remarks << tr("Proven best order");
        } else if (method == Method{}) {
            remarks << proofText(false, shareLost(order->bound - order->area, order->bound));
        }
    }
    return remarks.join(QStringLiteral(" · "));
}

SideOutcome Comparer::methodOutcome(const SideChoice& choice, const ComparisonTerms& terms) const {
    if (choice.isOwn() && ownOrder_.empty())
        return {{}, tr("Double-click sites on the map in your order, or type them.")};
    const Results& results = planner_.results();
    const PartOf<Sequence> part = sequenceOf(choice);
    const Shared<Sequence> sequence = part.in(results);
    if (!sequence) return {{}, whyMissing(part, results, tr("Working it out…"))};

    const int k = needsCosts(terms.question.kind) ? stepsFor(*results.problem, *sequence, terms.question, {})
                                                  : std::min(terms.size, sequence->size());
    const Network network = sequence->network(*results.problem, k);
    QString remark = remarkOn(choice.asMethod(), *sequence);
    if (choice.isOwn() && k > std::ssize(ownOrder_)) {
        remark = tr("Your %Ln site(s), then maximum increment", nullptr, static_cast<int>(ownOrder_.size()));
    } else if (part.terms().basis == Basis::Plan) {
        remark = tr("Step %1 of the plan's %2").arg(formatCount(k), formatCount(sequence->size()));
    }
    return {ComparedSide{choice, network},
            captionOf(*results.problem, UnitNames(*results.study), network, remark)};
}

SideOutcome Comparer::ownNetworkOutcome(const ComparisonTerms& terms) const {
    if (ownNetwork_.empty()) return {{}, tr("Double-click sites on the map, or type them.")};
    const Results& results = planner_.results();
    const Network network = results.problem->evaluate(ownNetwork_);
    const Breaches breaches = breachesOf(*results.problem, terms.question, network);
    QStringList remarks;
    if (breaches.overBudget > 0)
        remarks << tr("Over the budget by %1")
                       .arg(amountText(breaches.overBudget, UnitNames(*results.study).cost));
    if (!breaches.sites.empty())
        remarks << tr("Ignores the status of %1").arg(listSites(*results.study, breaches.sites));
    for (const int rule : breaches.rules) {
        remarks << tr("Breaks the rule “%1”")
                       .arg(QString::fromStdString(
                           describe(results.assumptions().rules[rule], *results.study)));
    }
    return {
        ComparedSide{{ChoiceKind::OwnNetwork}, network},
        captionOf(*results.problem, UnitNames(*results.study), network, remarks.join(QStringLiteral(" · ")))};
}

SideOutcome Comparer::givenOutcome(const SideChoice& choice) const {
    const Problem& problem = *planner_.results().problem;
    const Network network = problem.evaluate(choice.sites);
    return {ComparedSide{choice, network},
            captionOf(problem, UnitNames(*planner_.results().study), network, {})};
}

SideOutcome Comparer::scenarioOutcome(MapSide side, const ComparisonTerms& terms) const {
    const Results& results = planner_.results();
    const Scenario* scenario = otherScenario(side);
    if (!scenario) {
        SideOutcome own = optimumOutcome(terms);
        if (own.side) own.side->choice = choice(side);
        return own;
    }

    const Shared<Problem> problem = scenarioProblemPart(scenario->name).in(results);
    const QString meanwhile = tr("Solving the scenario…");
    Answer answer;
    if (const std::optional<Question> question = questionOf(side, terms)) {
        const PartOf<Answer> part = scenarioAnswerPart(scenario->name, *question);
        const Shared<Answer> solved = part.in(results);
        if (!solved || !solved->found || part.failureIn(results))
            return {{}, whyMissing(part, results, meanwhile), problem};
        answer = *solved;
    } else {
        const Shared<Frontier> frontier = frontierOf(*scenario).in(results);
        if (!frontier || std::ranges::binary_search(frontier->undecidedSizes(), terms.size)) {
            return {{}, whyMissing(frontierOf(*scenario), results, meanwhile), problem};
        }
        const std::optional<Answer> best = bestOfSize({.problem = problem, .frontier = frontier}, terms.size);
        if (!best) {
            const QString range =
                tr("This scenario allows from %1 to %Ln site(s).", nullptr, problem->largestSize())
                    .arg(formatCount(problem->smallestSize()));
            return {{},
                    problem->hasRules() ? tr("This scenario allows no network of this size.") : range,
                    problem};
        }
        answer = *best;
    }
    const bool revalued = !valuesAlike(scenario->assumptions, results.assumptions());
    return {
        ComparedSide{choice(side), results.problem->evaluate(answer.network.sites), answer.proven, revalued},
        captionOf(*problem, UnitNames(*results.study, scenario->assumptions.measure), answer.network,
                  proofText(answer)),
        problem};
}

SideChoice Comparer::tableOrderChoice() const {
    const auto side = std::ranges::find_if(sides_, [](const Side& one) {
        return one.choice.isOrder() && one.choice.kind != ChoiceKind::PlanOrder;
    });
    return side == sides_.end() ? SideChoice{ChoiceKind::Order} : side->choice;
}

std::vector<MethodSummary> Comparer::summaries() const {
    return summariseMethods(planner_.results(), comparedMethods());
}

std::vector<NestingSeries> Comparer::series(const std::vector<MethodSummary>& summaries,
                                            bool everyMethod) const {
    std::vector<NestingSeries> all;
    for (const MethodSummary& summary : summaries) {
        const SideChoice method = choiceOf(summary.method);
        const bool isCompared = method == choice(MapSide::Left) || method == choice(MapSide::Right);
        if (!everyMethod && !isCompared && !isAlwaysCharted(summary.method)) continue;
        all.push_back(seriesOf(summary, isCompared));
    }
    return all;
}

std::function<std::optional<Amount>(int)> Comparer::benefitBySize(MapSide side) const {
    const Results& results = planner_.results();
    if (choice(side).isMethod()) {
        const Shared<Sequence> sequence = sequenceOf(choice(side)).in(results);
        if (!sequence) return {};
        return [sequence](int k) {
            return k <= sequence->size() ? std::optional(sequence->benefits[k - 1]) : std::nullopt;
        };
    }
    const Scenario* scenario = otherScenario(side);
    const Shared<Frontier> frontier = scenario ? frontierOf(*scenario).in(results) : results.frontier;
    const ChoiceKind kind = choice(side).kind;
    if (!frontier || kind == ChoiceKind::OwnNetwork || kind == ChoiceKind::Given) return {};
    if (scenario && (!valuesAlike(scenario->assumptions, results.assumptions()) ||
                     scenarioProblemPart(scenario->name).in(results)->scale().benefitDecimals !=
                         results.problem->scale().benefitDecimals)) {
        return {};
    }
    return [frontier](int k) {
        return frontier->has(k) ? std::optional(frontier->point(k).benefit) : std::nullopt;
    };
}

std::optional<int> Comparer::sizeOfLargestDifference() const {
    if (planner_.results().isEmpty()) return {};
    const auto left = benefitBySize(MapSide::Left);
    const auto right = benefitBySize(MapSide::Right);
    if (!left || !right) return {};

    const Problem& problem = *planner_.results().problem;
    int found = 0;
    double largest = 0;
    for (int k = std::max(1, problem.smallestSize()), last = problem.largestSize(); k <= last; ++k) {
        const std::optional<Amount> a = left(k);
        const std::optional<Amount> b = right(k);
        if (!a || !b) continue;
        const double share =
            shareLost(static_cast<double>(std::abs(*a - *b)), static_cast<double>(std::max(*a, *b)));
        if (share > largest) {
            largest = share;
            found = k;
        }
    }
    return found;
}

}  // namespace waypost::ui
