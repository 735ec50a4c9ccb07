#include "ui/compare/sentence.h"

#include "tests/ui/workbench.h"
#include "ui/compare/site_finder.h"

#include <waypost/error.h>

namespace waypost::ui {
namespace {

using Kind = SideChoice::Kind;
using testing::ElementsAre;

std::string sentenceFor(Kind left, std::vector<int> leftSites, Kind right, std::vector<int> rightSites,
                        bool proven = true) {
    const Study study = test::fourSiteStudy();
    const Problem problem = makeProblem(study, {});
    return comparisonSentence(study, problem, {{left}, problem.evaluate(std::move(leftSites)), proven},
                              {{right}, problem.evaluate(std::move(rightSites)), proven})
        .replace(QChar(0xA0), u' ')
        .toStdString();
}

TEST(Sentence, NamesTheLossAndTheSitesWhicheverSideTheOptimumIsOn) {
    const std::string expected =
        "Building in this order gives up 28.6% at 2 sites. It has Albany where the optimum has Denver.";
    EXPECT_EQ(sentenceFor(Kind::Order, {0, 1}, Kind::Optimum, {1, 3}), expected);
    EXPECT_EQ(sentenceFor(Kind::Optimum, {1, 3}, Kind::Order, {0, 1}), expected);
}

TEST(Sentence, NeverCallsAnUnprovenNetworkTheOptimum) {
    EXPECT_EQ(
        sentenceFor(Kind::OwnNetwork, {1, 3}, Kind::Optimum, {0, 1}, false),
        "Your own network earns 40% more at 2 sites. It has Denver where the best network found has Albany.");
}

TEST(Sentence, TellsAgreementATieAndUnequalSizesApart) {
    EXPECT_THAT(sentenceFor(Kind::Order, {1, 3}, Kind::Optimum, {1, 3}),
                testing::HasSubstr("gives up nothing"));
    EXPECT_THAT(sentenceFor(Kind::Shift, {0, 1}, Kind::Order, {0, 2}), testing::HasSubstr("just as much"));
    EXPECT_EQ(sentenceFor(Kind::OwnNetwork, {0, 1}, Kind::Order, {0, 1, 2}),
              "Your own network earns 66.7% less, with 2 sites against 3. It lacks Chicago.");
    EXPECT_EQ(sentenceFor(Kind::Order, {}, Kind::Optimum, {}), "Both networks are empty.");
}

TEST(Sentence, AtAMarginTellsWhatIsLeftAfterCosts) {
    const Study study = test::fourSiteStudy();
    const Problem problem = makeProblem(study, {});
    const auto beside = [&](std::vector<int> sites) {
        return comparisonSentence(study, problem, {{Kind::Order}, problem.evaluate(std::move(sites))},
                                  {{}, problem.evaluate({0, 1, 2, 3}), true}, {Question::Kind::Margin, 5})
            .toStdString();
    };
    EXPECT_THAT(beside({0, 1, 2}), testing::EndsWith("It costs 60 against 100, and nets 15 against 20."));
    EXPECT_THAT(beside({}), testing::HasSubstr("does not cover its costs at any step"));
}

TEST(SiteFinder, ReadsIdsAndNamesAndAsksWhenANameIsShared) {
    const Study study{
        .sites = {{"1", "Portland, OR"}, {"2", "Salem"}, {"3", "Salem"}, {"4", "Reno"}, {"5", "4"}}};
    const SiteFinder finder(study);
    EXPECT_THAT(finder.read(" portland, or \n\nreno; 3"), ElementsAre(0, 3, 2));
    for (const char* text : {"Salem", "Reno\n4", "Boise"}) {
        EXPECT_THROW((void)finder.read(text), InputError) << text;
    }
    for (int site = 0; site < 5; ++site) EXPECT_THAT(finder.read(finder.nameOf(site)), ElementsAre(site));
}

}  // namespace
}  // namespace waypost::ui
