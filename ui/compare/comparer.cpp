#include "ui/compare/comparer.h"

#include "ui/plan/scene_feed.h"
#include "ui/planner/planner.h"

#include <algorithm>
#include <string_view>
#include <unordered_map>

// What is being compared, and the solves that it needs. What comes of them is in comparer_outcomes.cpp.
namespace waypost::ui {
namespace {

std::vector<int> sitesWithIds(const Study& study, const std::vector<std::string>& ids) {
    if (ids.empty()) return {};
    std::unordered_map<std::string_view, int> indices(study.sites.size());
    for (const Site& site : study.sites) indices.emplace(site.id, static_cast<int>(indices.size()));
    std::vector<int> sites;
    for (const std::string& id : ids) {
        if (const auto found = indices.find(id); found != indices.end()) sites.push_back(found->second);
    }
    return sites;
}

const Scenario* findScenario(const Study& study, const QString& name) {
    const auto found = std::ranges::find(study.scenarios, name.toStdString(), &Scenario::name);
    return found == study.scenarios.end() ? nullptr : &*found;
}

SideChoice usualChoice(MapSide side) {
    return {side == MapSide::Left ? SideChoice::Kind::Order : SideChoice::Kind::Optimum};
}

}  // namespace

Comparer::Comparer(Planner& planner, QObject* parent)
    : QObject(parent), planner_(planner), methods_(planner) {
    for (const MapSide side : {MapSide::Left, MapSide::Right}) {
        of(side) = {usualChoice(side), false, std::make_unique<ScenarioSolver>(planner)};
        connect(of(side).solver.get(), &ScenarioSolver::changed, this, &Comparer::changed);
    }
    connect(&methods_, &MethodSolver::changed, this, &Comparer::changed);
    connect(&SceneFeed::of(planner), &SceneFeed::changed, this, &Comparer::update);
    connect(&planner, &Planner::resultsChanged, this, &Comparer::update);
    connect(&planner, &Planner::frontierChanged, this, &Comparer::changed);
    connect(&planner, &Planner::answerChanged, this, [this] {
        requestSolves();
        emit moved();
    });
    connect(&planner.document(), &Document::changed, this,
            [this](Document::Changes changes) { followDocument(changes.testFlag(Document::WholeStudy)); });
    takeResults();
}

void Comparer::setActive(bool active) {
    active_ = active;
    requestSolves();
}

void Comparer::choose(MapSide side, const SideChoice& choice) {
    Side& chosen = of(side);
    chosen.choice = choice;
    chosen.solver->forget();
    // At the same size, a scenario that differs only in its question would show nothing.
    const Scenario* scenario = otherScenario(chosen);
    chosen.ownQuestion =
        scenario && scenario->question && scenario->assumptions == planner_.document().assumptions();
    update();
}

void Comparer::setAsksOwnQuestion(MapSide side, bool own) {
    of(side).ownQuestion = own;
    update();
}

const std::vector<int>& Comparer::ownSites(SideChoice::Kind kind) const {
    return (kind == SideChoice::Kind::OwnOrder ? ownOrder_ : ownNetwork_).sites;
}

void Comparer::setOwnSites(SideChoice::Kind kind, const std::vector<int>& sites) {
    OwnSites& own = kind == SideChoice::Kind::OwnOrder ? ownOrder_ : ownNetwork_;
    own = {{}, sites};
    for (const int site : sites) own.ids.push_back(planner_.results().study->sites.at(site).id);
    methods_.setOwnOrder(ownOrder_.sites);
    update();
}

const Scenario* Comparer::otherScenario(const Side& side) const {
    if (side.choice.kind != SideChoice::Kind::Scenario) return nullptr;
    const Study& study = planner_.document().study();
    const Scenario* scenario = findScenario(study, side.choice.scenario);
    return scenario == &study.scenario() ? nullptr : scenario;
}

void Comparer::takeResults() {
    const std::shared_ptr<const Study>& study = planner_.results().study;
    for (OwnSites* own : {&ownNetwork_, &ownOrder_}) {
        own->sites = study ? sitesWithIds(*study, own->ids) : std::vector<int>();
    }
    methods_.forget();
    methods_.setOwnOrder(ownOrder_.sites);
    for (const Side& side : sides_) side.solver->forget();
    problem_ = planner_.results().problem;
}

void Comparer::followDocument(bool isAnotherStudy) {
    if (isAnotherStudy) ownNetwork_ = ownOrder_ = {};
    for (const MapSide side : {MapSide::Left, MapSide::Right}) {
        const SideChoice& chosen = choice(side);
        const bool hasGone = chosen.kind == SideChoice::Kind::Scenario &&
                             !findScenario(planner_.document().study(), chosen.scenario);
        if (hasGone || (isAnotherStudy && chosen.isOwn())) of(side).choice = usualChoice(side);
    }
    update();
}

void Comparer::update() {
    if (problem_ != planner_.results().problem) takeResults();
    requestSolves();
    emit changed();
}

void Comparer::requestSolves() {
    if (!active_ || planner_.isStale() || planner_.results().isEmpty()) {
        methods_.pause();
        for (const Side& side : sides_) side.solver->pause();
        return;
    }
    SceneFeed& scenes = SceneFeed::of(planner_);
    scenes.request();
    methods_.request({choice(MapSide::Left), choice(MapSide::Right)});
    for (const Side& side : sides_) {
        const Scenario* scenario = otherScenario(side);
        if (!scenario || !scenes.isCurrent()) continue;
        side.solver->request(
            {scenario->name, scenario->assumptions, side.ownQuestion ? scenario->question : std::nullopt},
            size().value_or(0), scenes.scene());
    }
}

}  // namespace waypost::ui
