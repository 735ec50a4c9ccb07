#include "ui/planner/planner.h"

#include "planning/plan_parts.h"
#include "planning/questions.h"
#include "planning/sequences.h"
#include "ui/document/edits.h"

#include <waypost/error.h>

#include <algorithm>
#include <chrono>

namespace waypost::ui {
namespace {

constexpr std::chrono::milliseconds restBeforeProving{150};

int sameSiteIn(const Study& target, const Study& source, int site) {
    return target.findSite(source.sites[site].id).value_or(-1);
}

PartOf<Sequence> bestOrderPart() {
    return sequencePart({}, Scope::AllSites);
}

bool areAlike(const std::optional<Answer>& a, const std::optional<Answer>& b) {
    if (!a || !b) return !a && !b;
    return a->network == b->network && a->bound == b->bound && a->proven == b->proven &&
           a->limitedByRounding == b->limitedByRounding;
}

}  // namespace

Planner::Planner(Document& document, JobRunner& runner, QObject* parent)
    : QObject(parent),
      document_(document),
      runner_(runner),
      firstJob_(runner),
      answerJob_(runner),
      regimesDemand_(*this, JobPriority::Normal),
      frontierDemand_(*this),
      orderDemand_(*this, JobPriority::Normal) {
    restTimer_.setSingleShot(true);
    restTimer_.setInterval(restBeforeProving);
    connect(&restTimer_, &QTimer::timeout, this, [this] {
        adoptHeldBack();
        if (!answerJob_.isRunning()) searchAnswer(Patience::Limited);
        updateDemands();
        emit stateChanged();
    });
    connect(&document, &Document::changed, this, &Planner::followDocument);
    connect(&document, &Document::questionChanged, this, [this] {
        // Another scenario's question waits for that scenario's results.
        if (!stale_ && document_.question()) showQuestion(*document_.question());
    });
    frontierDemand_.set({frontierPart([size = sizeOnScreen_] { return size->load(); })});
    followDocument(Document::ProblemInputs);
}

QString Planner::error() const {
    if (!solveError_.isEmpty()) return solveError_;
    const Failure* refusal = results_.refusal();
    return refusal ? refusal->message : QString();
}

int Planner::documentSite(int resultsSite) const {
    if (results_.isEmpty() || resultsSite < 0 || resultsSite >= results_.problem->siteCount()) return -1;
    return sitesRenumbered_ ? sameSiteIn(document_.study(), *results_.study, resultsSite) : resultsSite;
}

int Planner::resultsSite(int documentSite) const {
    if (results_.isEmpty() || documentSite < 0 || documentSite >= std::ssize(document_.study().sites)) {
        return -1;
    }
    return sitesRenumbered_ ? sameSiteIn(*results_.study, document_.study(), documentSite) : documentSite;
}

void Planner::ask(const Question& question) {
    awaitedKind_.reset();
    showQuestion(question);
    askQuestion(document_, question, dragKey_);
}

void Planner::beginDrag() {
    dragKey_ = QString::number(++dragCount_);
}

void Planner::endDrag() {
    dragKey_.clear();
    adoptHeldBack();
}

void Planner::askBy(Question::Kind kind) {
    awaitedKind_.reset();
    if (results_.isEmpty() || kind == results_.question.kind) return;
    if (kind == Question::Kind::Margin && results_.problem->hasCosts() &&
        regimesPart(RegimeAxis::Margin).isMissingFrom(results_)) {
        awaitedKind_ = kind;
        return;
    }
    if (results_.answer) return ask(questionFor(results_.answer->network, kind, results_));

    // Leaving a question that has no answer goes back to the size of the last one that had.
    const Problem& problem = *results_.problem;
    const int k = std::clamp(sizeOnScreen_->load(), problem.smallestSize(), problem.largestSize());
    const std::optional<Answer> shown =
        book_.lookUp(results_, {Question::Kind::Size, static_cast<double>(k)});
    ask(questionFor(shown ? shown->network : results_.regimes->network(0), kind, results_));
}

Shared<BuildOrder> Planner::bestOrder() const {
    const Shared<Sequence> sequence = bestOrderPart().in(results_);
    return sequence && sequence->order ? Shared<BuildOrder>(sequence, &*sequence->order) : nullptr;
}

void Planner::requestBestOrder() {
    if (!results_.isEmpty() && !stale_) orderDemand_.set({bestOrderPart()});
}

void Planner::followDocument(Document::Changes changes) {
    if (!changes.testAnyFlags(Document::ProblemInputs)) {
        if (stale_ || results_.isEmpty()) return;
        const Results before = results_;
        results_.study = document_.snapshot();
        results_.dropOutdated(before);
        updateDemands();
        emit partsChanged();
        return;
    }
    answerJob_.cancel();
    restTimer_.stop();
    awaitedKind_.reset();
    solveError_.clear();
    stale_ = true;
    sitesRenumbered_ |= changes.testFlag(Document::SiteList);
    scenarioSwitched_ |= changes.testFlags(Document::CurrentAssumptions | Document::ScenarioList);
    orderDemand_.set({});
    updateDemands();

    solveFirst();
    if (changes.testFlag(Document::WholeStudy)) {
        publish({});
    } else {
        emit stateChanged();
    }
}

void Planner::solveFirst() {
    std::optional<std::vector<int>> sitesShown;
    if (results_.answer && !sitesRenumbered_) sitesShown = results_.answer->network.sites;

    using First = std::pair<Results, std::optional<Network>>;
    firstJob_.start<First>({
        .title = document_.study().sites.empty() ? QString() : tr("Finding the regimes"),
        .work =
            [study = document_.snapshot(), earlier = results_, sitesShown](const JobContext<First>& job) {
                First first(firstResultsAfter(earlier, study, job.control), std::nullopt);
                if (sitesShown) first.second = first.first.problem->evaluate(*sitesShown);
                return first;
            },
        .done =
            [this](const First& first) { takeFirst(first.first, first.second ? &*first.second : nullptr); },
        .failed =
            [this](const QString& message) {
                solveError_ = message;
                stale_ = false;
                publish({});
            },
        .stopped =
            [this] {
                solveError_ = tr("Solving was stopped. Choose Continue to take it up again.");
                emit stateChanged();
            },
    });
}

void Planner::takeFirst(const Results& first, const Network* shown) {
    book_ = {};
    openSolve_.reset();
    if (first.answer) book_.remember(first.question, *first.answer);
    const Question question = questionAfter(results_, first, shown);
    results_ = first;
    results_.study = document_.snapshot();  // The same tables, with any edits since that call for no solve.
    stale_ = sitesRenumbered_ = scenarioSwitched_ = false;
    lookUpAnswer(question, shown);

    Parts regimes{ladderPart(RegimeAxis::Penalty)};
    if (results_.problem->hasCosts()) {
        regimes.insert(needsCosts(question.kind) ? regimes.begin() : regimes.end(),
                       ladderPart(RegimeAxis::Margin));
    }
    awaitRest();
    regimesDemand_.set(regimes);
    if (isConstrained(*results_.problem)) regimesDemand_.improve(Patience::Limited);
    updateDemands();
    publish(results_);

    // A study that earns nothing yet gets its opening question once it does.
    if (!stale_ && results_.regimes->list.size() > 1) document_.setQuestion(results_.question);
}

void Planner::publish(Results results) {
    results_ = std::move(results);
    if (results_.isEmpty()) book_ = {};
    emit resultsChanged();
    emit regimesChanged();
    emit frontierChanged();
    emit bestOrderChanged();
    emit partsChanged();
    emit answerChanged();
    emit stateChanged();
}

/// Another measure counts in another unit, in which the old penalty or margin means nothing.
Question Planner::questionAfter(const Results& older, const Results& newer, const Network* shown) {
    const std::optional<Question> asked = document_.question();
    if (scenarioSwitched_) translations_.clear();
    if (!asked) return newer.question;
    if (scenarioSwitched_ || !shown) return *asked;
    if (asked->kind == Question::Kind::Size || asked->kind == Question::Kind::Budget) return *asked;

    const Asking before{older.assumptions().measure, *asked};
    const Measure now = newer.assumptions().measure;
    if (before.first == now) return *asked;
    for (const auto& [from, to] : translations_) {
        if (from == before && to.first == now) return to.second;
    }
    const Asking after{now, questionFor(*shown, asked->kind, newer)};
    translations_.insert(translations_.begin(), {{before, after}, {after, before}});
    return after.second;
}

bool Planner::lookUpAnswer(const Question& question, const Network* hint) {
    std::optional<Answer> answer;
    std::exception_ptr refusal;
    try {
        answer = book_.lookUp(results_, question, hint);
    } catch (const InputError&) {
        refusal = std::current_exception();
    }
    if (answer) sizeOnScreen_->store(answer->network.size());

    const Results before = results_;
    results_.question = question;
    results_.answer = std::move(answer);
    results_.dropOutdated(before);
    if (refusal) answerPart().fail(results_, refusal);
    return !areAlike(before.answer, results_.answer);
}

void Planner::showQuestion(Question question) {
    if (results_.isEmpty() || question == results_.question) return;
    answerJob_.cancel();
    lookUpAnswer(question, results_.answer ? &results_.answer->network : nullptr);
    awaitRest();
    updateDemands();
    emit answerChanged();
    emit stateChanged();
}

void Planner::refreshAnswer() {
    if (lookUpAnswer(Question(results_.question), results_.answer ? &results_.answer->network : nullptr)) {
        emit answerChanged();
    }
}

/// Proofs can wait for the slider to rest, but an empty map cannot.
void Planner::awaitRest() {
    restTimer_.start();
    if (!results_.answer) searchAnswer(Patience::Limited);
}

bool Planner::isAnswerOpen() const {
    return results_.answer ? !isSettled(*results_.answer) : !results_.refusal();
}

void Planner::searchAnswer(Patience patience) {
    if (stale_ || results_.isEmpty() || !isAnswerOpen()) return;
    const bool frontierProvesIt = results_.question.kind == Question::Kind::Size &&
                                  frontierDemand_.isRunning() && !isConstrained(*results_.problem) &&
                                  results_.answer;
    if (frontierProvesIt) return;

    const auto take = [this](const Results& found) {
        if (found.answer) book_.remember(found.question, *found.answer);
        refreshAnswer();
        if (found.refusal()) {
            answerPart().copy(found, results_);
            emit answerChanged();
        }
        updateDemands();
        emit stateChanged();
    };
    const auto open = std::make_shared<Shared<OpenSolve>>(openSolve_);
    answerJob_.start<Results>({
        .title = results_.answer ? answerPart().terms().activity : tr("Looking for an allowed network"),
        .work =
            [problem = results_.problem, question = results_.question, patience,
             open](const JobContext<Results>& job) {
                Results found{.problem = problem, .question = question};
                const bool limited = patience == Patience::Limited;
                continuedAnswerPart(open).solve(
                    found, limited ? job.control.limitedTo(answerPart().terms().seconds) : job.control,
                    job.publish);
                return found;
            },
        .done =
            [this, take, open](const Results& found) {
                openSolve_ = *open;
                take(found);
            },
        .failed =
            [this](const QString& message) {
                solveError_ = message;
                emit stateChanged();
            },
        .improved = take,
    });
}

void Planner::adopt(const Part& part, const Results& solved) {
    heldBack_.erase(part.key());
    if (stale_ || !part.holds(solved, results_)) return updateDemands();
    const Results before = results_;
    const Shared<BuildOrder> orderBefore = bestOrder();
    part.copy(solved, results_);
    results_.dropOutdated(before);

    const bool hasOtherRegimes =
        results_.regimes != before.regimes || results_.marginRegimes != before.marginRegimes;
    const bool hasOtherFrontier = results_.frontier != before.frontier;
    // Every receiver must find the answer up to date.
    const bool hasOtherAnswer =
        lookUpAnswer(before.question, before.answer ? &before.answer->network : nullptr);
    updateDemands();
    if (hasOtherRegimes) emit regimesChanged();
    if (hasOtherFrontier) emit frontierChanged();
    if (bestOrder() != orderBefore) emit bestOrderChanged();
    if (!hasOtherRegimes && !hasOtherFrontier) emit partsChanged();
    if (hasOtherAnswer) emit answerChanged();
    if (awaitedKind_) askBy(*awaitedKind_);
    // Only a search of its own can tell that no more than rounding keeps a size from its proof.
    const bool frontierHasEnded =
        hasOtherFrontier && !frontierDemand_.isRunning() && !frontierDemand_.stoppedAt_;
    if (frontierHasEnded && results_.question.kind == Question::Kind::Size && isAnswerOpen())
        restTimer_.start();
    emit stateChanged();
}

void Planner::adoptSoFar(const Part& part, const Results& solved) {
    // Charts of many sizes take longer to draw again than a step of a drag may.
    const bool isDragging = !dragKey_.isEmpty() && restTimer_.isActive();
    if (!isDragging || !part.isIn(results_)) return adopt(part, solved);
    heldBack_.insert_or_assign(part.key(), std::pair(part, solved));
}

void Planner::adoptHeldBack() {
    for (const auto& [key, held] : std::exchange(heldBack_, {})) adopt(held.first, held.second);
}

void Planner::updateDemands() {
    for (Demand* demand : demands_) demand->update();
}

bool Planner::isSearching() const {
    return firstJob_.isRunning() || answerJob_.isRunning() || restTimer_.isActive() ||
           std::ranges::any_of(demands_, &Demand::isRunning);
}

bool Planner::canResume() const {
    if (isSearching()) return false;
    if (stale_) return true;
    return !results_.isEmpty() && (isAnswerOpen() || std::ranges::any_of(demands_, &Demand::canImprove));
}

void Planner::resume() {
    if (!canResume()) return;
    solveError_.clear();
    if (stale_) {
        solveFirst();
    } else {
        for (Demand* demand : demands_) demand->improve(Patience::Unlimited);
        updateDemands();
        searchAnswer(Patience::Unlimited);
    }
    emit stateChanged();
}

}  // namespace waypost::ui
