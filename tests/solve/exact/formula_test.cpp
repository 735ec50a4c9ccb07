#include "model/formula_problem.h"
#include "solve/analysis/robustness.h"
#include "solve/analysis/valuation.h"
#include "solve/formula/ceilings.h"
#include "solve/formula/formula_search.h"
#include "tests/support/generators.h"

#include <gmock/gmock.h>
#include <waypost/error.h>
#include <waypost/frontier.h>
#include <waypost/orders.h>
#include <waypost/regimes.h>
#include <waypost/rollout.h>

#include <random>

namespace waypost {
namespace {

Problem smallFormulaProblem(unsigned seed) {
    std::mt19937 random(seed);
    Study study = test::siteTableStudy(4 + static_cast<int>(random() % 8), seed);
    const bool alike = random() % 5 == 0;
    const bool ownBenefits = random() % 3 == 0;
    for (Site& site : study.sites) {
        if (alike) site.volume = 1;
        if (ownBenefits) site.benefit = static_cast<double>(random() % 9) / 8 - 0.25;
        site.cost = static_cast<double>(random() % 12);
        const auto dice = random() % 12;
        site.status = dice == 0 ? Status::Required : dice == 1 ? Status::Excluded : Status::Candidate;
    }
    study.sites[0].status = Status::Candidate;
    if (random() % 4 == 0) study.sites[1].volume = 0;
    Assumptions assumptions{.countLocalVolume = random() % 3 == 0,
                            .estimate = static_cast<Estimate>(1 + random() % 3)};
    if (random() % 4 == 0) {
        assumptions.measure = Measure::Profit;
        assumptions.profit.unitCostPerKm = 0.0005;
    }
    return formulaProblem(study, assumptions, 0);
}

std::vector<Network> everyNetworkOf(const Problem& problem) {
    std::vector<Network> networks;
    for (unsigned mask = 0; mask < 1U << static_cast<unsigned>(problem.siteCount()); ++mask) {
        std::vector<int> sites;
        for (unsigned site = 0; mask >> site != 0; ++site) {
            if ((mask >> site & 1U) != 0) sites.push_back(static_cast<int>(site));
        }
        if (problem.allows(sites)) networks.push_back(problem.evaluate(sites));
    }
    return networks;
}

bool answers(const Network& network, const Question& question) {
    if (question.kind == Question::Kind::Size) return network.size() == question.value;
    return question.kind != Question::Kind::Budget || static_cast<double>(network.cost) <= question.value;
}

double bestObjectiveOf(const Problem& problem, const std::vector<Network>& networks,
                       const Question& question) {
    double best = -HUGE_VAL;
    for (const Network& network : networks) {
        if (answers(network, question)) best = std::max(best, objectiveOf(problem, question, network));
    }
    return best;
}

std::vector<Question> questionsFor(const Problem& problem) {
    std::vector<Question> questions;
    for (int k = problem.smallestSize(); k <= problem.largestSize(); ++k) {
        questions.push_back({Question::Kind::Size, static_cast<double>(k)});
    }
    const auto required = static_cast<double>(problem.evaluate(problem.sitesWith(Status::Required)).cost);
    for (const double step : {0.0, 1.0, 3.0, 7.0}) {
        questions.push_back({Question::Kind::Budget, required + 5 * step});
        questions.push_back({Question::Kind::Penalty, step / 3});
        questions.push_back({Question::Kind::Margin, 1 + 2 * step});
    }
    return questions;
}

constexpr double lastDigits = 1e-10;

TEST(Formula, AnswersAreBoundedAndProvenOnlyWhenBest) {
    int beyondExcerpt = 0;
    int provenBeyond = 0;
    for (unsigned seed = 0; seed < 150; ++seed) {
        const Problem problem = smallFormulaProblem(seed);
        const std::vector<Network> networks = everyNetworkOf(problem);
        for (const Question& question : questionsFor(problem)) {
            const double best = bestObjectiveOf(problem, networks, question);
            for (const int mostLinked : {2, 6, 12}) {
                SCOPED_TRACE(testing::Message() << seed << " " << static_cast<int>(question.kind) << " "
                                                << question.value << " " << mostLinked);
                const auto check = [&](const Answer& answer) {
                    ASSERT_TRUE(problem.allows(answer.network.sites) && answers(answer.network, question));
                    ASSERT_EQ(answer.network, problem.evaluate(answer.network.sites));
                    ASSERT_GE(answer.bound, best - lastDigits);
                };
                const Answer answer = solveByFormula(problem, question, {.threads = 1}, check, mostLinked);
                ASSERT_NO_FATAL_FAILURE(check(answer));
                ASSERT_TRUE(answer.proven || mostLinked < problem.siteCount());
                beyondExcerpt += mostLinked == 2;
                provenBeyond += mostLinked == 2 && answer.proven;
            }
        }
    }
    EXPECT_GT(provenBeyond, beyondExcerpt / 2);
    EXPECT_LT(provenBeyond, beyondExcerpt);
}

TEST(Formula, OutsidersCeilingsCoverEveryLinkThatTheMatrixLacks) {
    constexpr int linkedCount = 3;
    const std::vector<int> open{0, 1, 2, 3, 4, 5, 6, 7, 8};
    for (unsigned seed = 0; seed < 12; ++seed) {
        const Problem problem =
            formulaProblem(test::siteTableStudy(9, seed), {.estimate = Estimate::Gravity}, 0);
        std::vector<double> weights(open.size());
        for (const int site : open) weights[site] = seed % 2 == 0 ? 1 : 1 + site % 3;
        for (const Network& network : everyNetworkOf(problem)) {
            double room = 0;
            for (const int site : network.sites) room += weights[site];
            const std::vector<double> ceilings =
                outsiderCeilings(*problem.formula(), open, weights, room, linkedCount, 6, {.threads = 1});
            double credited = 0;
            double earned = 0;
            for (const int site : network.sites) {
                if (site < linkedCount) continue;
                credited += ceilings[site - linkedCount];
                for (const int other : network.sites)
                    earned += other < site ? double(problem.linkBenefit(site, other)) : 0;
            }
            ASSERT_GE(credited, earned) << seed;
            ASSERT_TRUE(network.size() < 9 || credited < 1.001 * earned) << seed;
        }
    }
}

TEST(Formula, FrontiersRegimesAndOrdersHoldAgainstEnumeration) {
    int provenRegimes = 0;
    for (unsigned seed = 0; seed < 150; ++seed) {
        SCOPED_TRACE(seed);
        const Problem problem = smallFormulaProblem(seed);
        const std::vector<Network> networks = everyNetworkOf(problem);
        const Frontier frontier = findFrontier(problem);
        for (const FrontierPoint& point : frontier.points()) {
            ASSERT_EQ(frontier.network(point.k), problem.evaluate(frontier.network(point.k).sites));
            const Question size{Question::Kind::Size, static_cast<double>(point.k)};
            ASSERT_GE(problem.benefitValue(point.bound),
                      bestObjectiveOf(problem, networks, size) - lastDigits);
        }
        for (const RegimeAxis axis : {RegimeAxis::Penalty, RegimeAxis::Margin}) {
            const Regimes regimes = findRegimes(problem, axis);
            for (int index = 0; index < std::ssize(regimes.list); ++index) {
                const Network network = regimes.network(index);
                ASSERT_EQ(network, problem.evaluate(network.sites));
                if (!regimes.proven) continue;
                const Question penalty{Question::Kind::Penalty, regimes.list[index].from};
                ASSERT_NEAR(objectiveOf(problem, penalty, network),
                            bestObjectiveOf(problem, networks, penalty), lastDigits);
                ++provenRegimes;
            }
        }
        const BuildOrder best = findBuildOrder(problem, OrderMethod::Best);
        EXPECT_TRUE(best.proven);
        for (const BuildOrder& order :
             {best, findBuildOrder(problem, OrderMethod::RankingSent), evaluateOrder(problem, {{2, 0}})}) {
            for (int k = 1; k <= problem.largestSize(); ++k) {
                ASSERT_EQ(order.benefits[k - 1],
                          problem.evaluate({order.sites.begin(), order.sites.begin() + k}).benefit);
            }
            EXPECT_LE(order.area, best.area + lastDigits);
            EXPECT_GE(order.bound, best.area - lastDigits);
        }
    }
    EXPECT_GT(provenRegimes, 100);
}

TEST(Formula, AValuationFollowsTheNetwork) {
    const Problem problem = formulaProblem(test::siteTableStudy(9), {.estimate = Estimate::Gravity}, 0);
    Valuation valuation(problem, {{0, 1, 2, 3, 4}});
    for (const std::vector<int>& sites : {std::vector{0, 1, 2, 5}, std::vector{1, 8}}) {
        valuation.setNetwork(sites);
        std::vector<int> more = sites;
        more.push_back(7);
        const Amount benefit = problem.evaluate(sites).benefit;
        EXPECT_EQ(valuation.adds(7), problem.evaluate(more).benefit - benefit);
        EXPECT_EQ(valuation.adds(sites[0]),
                  benefit - problem.evaluate({sites.begin() + 1, sites.end()}).benefit);
        EXPECT_EQ(valuation.servedLinkCount(), std::ssize(sites) * (std::ssize(sites) - 1) / 2);
    }
}

TEST(Formula, MethodsThatReadEveryLinkRefuse) {
    const Problem problem = formulaProblem(test::siteTableStudy(9), {.estimate = Estimate::Proportional}, 0);
    const Question three{Question::Kind::Size, 3};
    EXPECT_THROW((void)findRollout(problem, {.amounts = {2, 4}}), InputError);
    EXPECT_THROW((void)findAlternatives(problem, three, 2), InputError);
    EXPECT_THROW((void)assessRobustness(problem, three, solve(problem, three).network, {}), InputError);
}

}  // namespace
}  // namespace waypost
