#include "ui/planner/planner.h"

#include "ui/planner/questions.h"

#include <waypost/error.h>

#include <algorithm>
#include <chrono>

// Following the document and answering questions. The searches are in planner_searches.cpp.
namespace waypost::ui {
namespace {

constexpr std::chrono::milliseconds restBeforeProving{150};

int sameSiteIn(const Study& target, const Study& source, int site) {
    return target.findSite(source.sites[site].id).value_or(-1);
}

}  // namespace

Planner::Planner(Document& document, JobRunner& runner, QObject* parent)
    : QObject(parent),
      document_(document),
      runner_(runner),
      regimesJob_(runner),
      marginJob_(runner),
      frontierJob_(runner),
      orderJob_(runner),
      answerJob_(runner) {
    restTimer_.setSingleShot(true);
    restTimer_.setInterval(restBeforeProving);
    connect(&restTimer_, &QTimer::timeout, this, [this] {
        proveAnswer(Patience::Limited);
        emit stateChanged();
    });
    connect(&document, &Document::changed, this, &Planner::followDocument);
    connect(&document, &Document::questionChanged, this, [this] {
        // Another scenario's question waits for that scenario's results.
        if (!stale_ && document_.question()) showQuestion(*document_.question());
    });
    followDocument(Document::ProblemInputs);
}

QString Planner::error() const {
    return solveError_.isEmpty() ? questionError_ : solveError_;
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
    questionByMeasure_.clear();
    showQuestion(question);
    document_.setQuestion(question);
}

void Planner::askBy(Question::Kind kind) {
    awaitedKind_.reset();
    if (results_.isEmpty() || kind == results_.question.kind) return;
    if (kind == Question::Kind::Margin && !results_.marginRegimes && results_.problem->hasCosts()) {
        awaitedKind_ = kind;
        return;
    }
    if (results_.answer) {
        ask(questionFor(results_.answer->network, kind, results_));
        return;
    }
    // Leaving a question that has no answer goes back to the size of the last one that had.
    const Problem& problem = *results_.problem;
    const int k = std::clamp(sizeOnScreen_->load(), problem.smallestSize(), problem.largestSize());
    ask(questionFor(book_.lookUp(results_, {Question::Kind::Size, static_cast<double>(k)})->network, kind,
                    results_));
}

void Planner::followDocument(Document::Changes changes) {
    if (!changes.testAnyFlags(Document::ProblemInputs)) return;
    for (Job* job : {&marginJob_, &frontierJob_, &orderJob_, &answerJob_}) job->cancel();
    restTimer_.stop();
    awaitedKind_.reset();
    solveError_.clear();
    stale_ = true;
    sitesRenumbered_ |= changes.testFlag(Document::SiteList);
    scenarioSwitched_ |= changes.testFlags(Document::CurrentAssumptions | Document::ScenarioList);

    solveRegimes(Patience::Limited);
    if (changes.testFlag(Document::WholeStudy)) {
        publish({});
    } else {
        emit stateChanged();
    }
}

void Planner::publish(Results results) {
    results_ = std::move(results);
    if (results_.isEmpty()) {
        book_ = {};
        questionError_.clear();
    }
    emit resultsChanged();
    emit marginRegimesChanged();
    emit frontierChanged();
    emit bestOrderChanged();
    emit answerChanged();
    emit stateChanged();
}

/// Another measure counts in another unit, in which the old penalty or margin means nothing.
Question Planner::questionAfter(const Results& older, const Results& newer, const Network* shown) {
    const std::optional<Question> asked = document_.question();
    if (scenarioSwitched_) questionByMeasure_.clear();
    if (!asked) return openingQuestion(*newer.regimes);
    if (scenarioSwitched_ || !shown) return *asked;
    if (asked->kind == Question::Kind::Size || asked->kind == Question::Kind::Budget) return *asked;

    const Measure before = older.study->scenario().assumptions.measure;
    const Measure now = newer.study->scenario().assumptions.measure;
    if (before == now) return *asked;
    questionByMeasure_[before] = *asked;
    return questionByMeasure_.try_emplace(now, questionFor(*shown, asked->kind, newer)).first->second;
}

bool Planner::lookUpAnswer(const Network* hint) {
    std::optional<Answer> answer;
    questionError_.clear();
    try {
        answer = book_.lookUp(results_, results_.question, hint);
    } catch (const InputError& error) {
        questionError_ = QString::fromUtf8(error.what());
    }
    if (answer) sizeOnScreen_->store(answer->network.size());

    const std::optional<Answer>& shown = results_.answer;
    const bool same = answer && shown && answer->network == shown->network && answer->bound == shown->bound &&
                      answer->proven == shown->proven;
    results_.answer = std::move(answer);
    return !same;
}

void Planner::showQuestion(const Question& question) {
    if (results_.isEmpty() || question == results_.question) return;
    answerJob_.cancel();
    results_.question = question;
    lookUpAnswer(results_.answer ? &results_.answer->network : nullptr);
    if (results_.answer && !results_.answer->proven) {
        restTimer_.start();
    } else {
        restTimer_.stop();
    }
    emit answerChanged();
    emit stateChanged();
}

void Planner::refreshAnswer() {
    if (lookUpAnswer(results_.answer ? &results_.answer->network : nullptr)) emit answerChanged();
}

}  // namespace waypost::ui
