#include "planning/answer_book.h"

#include "planning/ladder.h"
#include "planning/plan_parts.h"
#include "planning/questions.h"
#include "tests/support/enumeration.h"
#include "tests/support/generators.h"

#include <gmock/gmock.h>
#include <waypost/error.h>

namespace waypost {
namespace {

using enum Question::Kind;

std::vector<Question> questionsAbout(const Problem& problem) {
    std::vector<Question> questions;
    for (int k = problem.smallestSize(); k <= problem.largestSize(); ++k) {
        questions.push_back({Size, static_cast<double>(k)});
    }
    const double requiredCost = problem.costValue(problem.evaluate(problem.sitesWith(Status::Required)).cost);
    for (const double value : {0.0, 0.25, 1.0, 2.0, 3.5, 7.0, 12.0, 1000.0}) {
        questions.insert(questions.end(),
                         {{Penalty, value}, {Margin, value}, {Budget, requiredCost + value}});
    }
    return questions;
}

bool fits(const Problem& problem, const Question& question, const Network& network) {
    return question.kind == Size
               ? network.size() == question.value
               : question.kind != Budget || problem.costValue(network.cost) <= question.value;
}

void expectSoundAnswers(const AnswerBook& book, const Results& results,
                        const std::vector<Network>& networks) {
    const Problem& problem = *results.problem;
    for (const Question& question : questionsAbout(problem)) {
        SCOPED_TRACE(testing::Message() << static_cast<int>(question.kind) << " at " << question.value);
        double best = -std::numeric_limits<double>::infinity();
        for (const Network& network : networks) {
            if (fits(problem, question, network)) {
                best = std::max(best, objectiveOf(problem, question, network));
            }
        }
        const Network anyHint = problem.evaluate({});
        const Answer answer = book.lookUp(results, question, &anyHint).value();
        EXPECT_THAT(networks, testing::Contains(answer.network));
        EXPECT_TRUE(fits(problem, question, answer.network));
        EXPECT_GE(answer.bound, best - 1e-9);
        EXPECT_TRUE(!answer.proven || answer.objective == best);
    }
}

TEST(AnswerBookTest, EveryLookUpIsAllowedBoundedAndProvenOnlyWhenBest) {
    for (unsigned seed = 0; seed < 150; ++seed) {
        SCOPED_TRACE(seed);
        const Problem problem = test::smallProblem(seed, {.mostSites = 7, .negativeBenefits = seed % 3 == 0});
        const Control control = seed % 5 == 0 ? Control().limitedTo(0) : Control();
        Results results{nullptr, std::make_shared<Problem>(problem),
                        std::make_shared<Regimes>(findRegimes(problem, RegimeAxis::Penalty, control)),
                        std::make_shared<Regimes>(findRegimes(problem, RegimeAxis::Margin, control))};
        AnswerBook book;
        complete(results, {ladderPart(RegimeAxis::Penalty), ladderPart(RegimeAxis::Margin)});

        const std::vector<Network> networks = test::allNetworks(problem);
        expectSoundAnswers(book, results, networks);
        results.frontier = std::make_shared<Frontier>(findFrontier(problem, control));
        expectSoundAnswers(book, results, networks);
        for (const Question& question : questionsAbout(problem)) {
            book.remember(question, solve(problem, question, control));
        }
        expectSoundAnswers(book, results, networks);
    }
}

TEST(AnswerBookTest, OffersNoNetworkThatBreaksARule) {
    Study study = test::clusteredStudy(4);
    study.scenario().assumptions.rules = {{AtMostOne{{study.sites[0].id, study.sites[1].id}}}};
    const Results results{.problem =
                              std::make_shared<Problem>(makeProblem(study, study.scenario().assumptions))};
    const Network broken = results.problem->evaluate({0, 1});
    const Network allowed = results.problem->evaluate({0, 2});
    EXPECT_FALSE(AnswerBook().lookUp(results, {Size, 2}, &broken));
    EXPECT_EQ(AnswerBook().lookUp(results, {Size, 2}, &allowed).value().status(), AnswerStatus::Feasible);
}

TEST(QuestionsTest, AValueInsideARegimeHasFewDigits) {
    EXPECT_EQ(valueInside({.from = 40'950, .to = 44'100}), 42'000);
    EXPECT_EQ(valueInside({.from = 0.1231, .to = 0.1233}), 0.1232);
    EXPECT_EQ(valueInside({.from = 0, .to = 10}), 7);
    EXPECT_EQ(valueInside({.from = 100, .to = std::numeric_limits<double>::infinity()}), 140);
}

TEST(QuestionsTest, AStudyOfOneBlockOpensOnHalfOfIt) {
    Regimes regimes;
    regimes.list = {{.k = 0, .from = 5}, {.k = 20, .benefit = 100, .to = 5}};
    EXPECT_EQ(openingQuestion(regimes), (Question{Size, 10}));
}

}  // namespace
}  // namespace waypost
