#include "solve/questions/open_solve.h"
#include "tests/solve/exact/oracle.h"
#include "tests/support/enumeration.h"
#include "tests/support/flat_problem.h"
#include "tests/support/generators.h"

#include <gmock/gmock.h>
#include <waypost/error.h>
#include <waypost/solve.h>

namespace waypost::test {
namespace {

using Kind = Question::Kind;
using testing::HasSubstr;

std::vector<Question> randomQuestions(const Problem& problem, const std::vector<Network>& networks,
                                      unsigned seed) {
    std::mt19937_64 random(seed);
    const auto anyNetwork = [&] { return networks[random() % networks.size()]; };
    const auto typicalGain =
        static_cast<std::uint64_t>(std::abs(networks.back().benefit) / problem.siteCount());
    return {{Kind::Size, static_cast<double>(anyNetwork().size())},
            {Kind::Budget, static_cast<double>(anyNetwork().cost + random() % 2)},
            {Kind::Penalty, static_cast<double>(random() % (4 * typicalGain + 2)) / 2},
            {Kind::Margin, static_cast<double>(random() % 13) / 4}};
}

Network bestFor(const Problem& problem, const std::vector<Network>& networks, const Question& question) {
    if (question.kind == Kind::Penalty) {
        return bestAtPrice(networks, penaltyRate(question.value, problem.scale()), false);
    }
    if (question.kind == Kind::Margin) {
        return bestAtPrice(networks, marginRate(question.value, problem.scale()), true);
    }
    return *std::ranges::max_element(networks, {}, [&](const Network& network) {
        const bool allowed =
            question.kind == Kind::Size ? network.size() == question.value : network.cost <= question.value;
        return std::pair(allowed, network.benefit);
    });
}

void expectAllowed(const std::vector<Network>& networks, const Question& question, const Network& network) {
    EXPECT_NE(std::ranges::find(networks, network), networks.end());
    EXPECT_TRUE(question.kind != Kind::Size || network.size() == question.value);
    EXPECT_TRUE(question.kind != Kind::Budget || network.cost <= question.value);
}

void expectBestAnswers(const Problem& problem, unsigned seed) {
    const std::vector<Network> networks = allNetworks(problem);
    for (const Question& question : randomQuestions(problem, networks, seed)) {
        SCOPED_TRACE(testing::Message()
                     << "seed " << seed << ", kind " << int(question.kind) << ", " << question.value);
        const Network best = bestFor(problem, networks, question);
        const double optimum = objectiveOf(problem, question, best);
        const auto expectBounded = [&](const Answer& answer) {
            expectAllowed(networks, question, answer.network);
            EXPECT_GE(answer.bound, optimum - 1e-14 * std::abs(double(best.benefit)));
            EXPECT_TRUE(!answer.proven || answer.objective == optimum);
        };
        expectBounded(solve(problem, question, Control{}.limitedTo(0)));

        const Answer answer = solve(problem, question, {}, expectBounded);
        expectBounded(answer);
        EXPECT_TRUE(answer.proven);
        if (question.kind == Kind::Penalty || question.kind == Kind::Margin) {
            EXPECT_EQ(answer.network.size(), best.size());
        }
    }
}

TEST(Solve, EveryQuestionAgreesWithEnumeration) {
    for (unsigned seed = 0; seed < 1500; ++seed) {
        expectBestAnswers(smallProblem(seed, {.mostSites = 11, .negativeBenefits = seed % 2 == 0}), seed);
    }
}

TEST(Solve, StaysExactNearTheLargestTotals) {
    for (unsigned seed = 0; seed < 400; ++seed) {
        expectBestAnswers(magnified(smallProblem(seed, {.negativeBenefits = seed % 2 == 0}), seed), seed);
    }
}

TEST(Solve, TheReportsFourSitesAreNotNested) {
    const std::vector<Problem::Link> links{{0, 1, 5}, {0, 2, 5}, {1, 2, 5}, {1, 3, 7}, {0, 3, 1}, {2, 3, 1}};
    const Problem problem(std::vector<Problem::SiteTerms>(4), links);
    EXPECT_THAT(solve(problem, {Kind::Size, 2}).network.sites, testing::ElementsAre(1, 3));
    EXPECT_THAT(solve(problem, {Kind::Size, 3}).network.sites, testing::ElementsAre(0, 1, 2));
}

TEST(Solve, ABudgetAsTypedBuysWhatItAddsUpTo) {
    const Problem problem({{1, 1}, {1, 2}}, {}, {0, 1});
    EXPECT_EQ(solve(problem, {Kind::Budget, 0.3}).network.size(), 2);
    EXPECT_EQ(solve(problem, {Kind::Budget, 0.29}).network.size(), 1);
}

TEST(Solve, ImpossibleQuestionsSayWhatToChange) {
    const Problem problem({{0, 5, Status::Required}, {0, 7, Status::Required}, {0, {}, Status::Excluded}},
                          {});
    const auto refusal = [](const Problem& asked, Question question) -> std::string {
        try {
            (void)solve(asked, question);
        } catch (const InputError& error) {
            return error.what();
        }
        return "answered";
    };
    EXPECT_THAT(refusal(problem, {Kind::Size, 1}), HasSubstr("at least 2"));
    EXPECT_THAT(refusal(problem, {Kind::Size, 3}), HasSubstr("at most 2, or exclude fewer"));
    EXPECT_THAT(refusal(problem, {Kind::Size, 1.5}), HasSubstr("whole number"));
    EXPECT_THAT(refusal(problem, {Kind::Budget, 11}), HasSubstr("cost 12"));
    EXPECT_THAT(refusal(problem, {Kind::Penalty, -1}), HasSubstr("from zero up"));
    EXPECT_THAT(refusal(problem.withStatus(2, Status::Candidate), {Kind::Budget, 99}),
                HasSubstr("cost column"));
}

TEST(Solve, AProblemWithoutSitesHasTheEmptyNetwork) {
    for (const Kind kind : {Kind::Size, Kind::Budget, Kind::Penalty, Kind::Margin}) {
        const Answer answer = solve(Problem(), {kind, 0});
        EXPECT_TRUE(answer.proven);
        EXPECT_EQ(answer.network, Network{});
    }
}

TEST(Solve, GoesOnFromWhereverItWasStopped) {
    const Problem flat = flatProblem(50, 1);
    const Problem clustered = makeProblem(clusteredStudy(120), {});
    const Problem spaced = makeProblem(clusteredStudy(120), {.rules = {{Spacing{20}}}});
    for (const auto& [problem, question] : {std::pair(flat, Question{Question::Kind::Size, 20}),
                                            std::pair(clustered, Question{Question::Kind::Budget, 4000}),
                                            std::pair(spaced, Question{Question::Kind::Size, 12})}) {
        const Answer best = solve(problem, question);
        std::shared_ptr<const OpenSolve> open;
        Answer answer{.bound = HUGE_VAL, .proven = false};
        for (double seconds = 1e-4; !answer.proven; seconds *= 1.1) {
            const Answer before = answer;
            const bool goesOn = open != nullptr;
            answer = solveFrom(open, problem, question, Control{}.limitedTo(seconds));
            if (!answer.found) continue;
            ASSERT_GE(answer.bound, best.objective);
            EXPECT_TRUE(!goesOn || (answer.bound <= before.bound && answer.objective >= before.objective));
        }
        EXPECT_EQ(answer.objective, best.objective);
        EXPECT_EQ(open, nullptr);
    }
}

TEST(Solve, KeepsItsBoundForTheSameQuestionOnly) {
    const Problem problem = flatProblem(150, 1);
    const Question question{Question::Kind::Size, 40};
    std::shared_ptr<const OpenSolve> open;
    std::stop_source stop;
    int reports = 0;
    const Answer first = solveFrom(open, problem, question, {stop.get_token()}, [&](const Answer&) {
        if (++reports == 4) stop.request_stop();
    });
    const Control none{stop.get_token()};
    ASSERT_LT(first.bound, solve(problem, question, none).bound);
    EXPECT_EQ(solveFrom(open, problem, question, none).bound, first.bound);
    const Question other{Question::Kind::Size, 41};
    EXPECT_EQ(solveFrom(open, problem, other, none).bound, solve(problem, other, none).bound);
}

}  // namespace
}  // namespace waypost::test
