#include "io/study_file/study_file.h"
#include "tests/support/files.h"
#include "tests/support/generators.h"
#include "tests/ui/report/read_back.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/common/numbers.h"
#include "ui/document/edits.h"
#include "ui/map/map_view.h"
#include "ui/plan/network_list.h"
#include "ui/plan/network_model.h"
#include "ui/rollout/period_editor.h"
#include "ui/rules/rule_card.h"
#include "ui/sheet/notice.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLabel>
#include <QRegularExpression>
#include <QTableView>

// The window, the PDF, the workbook and the command line's JSON tell of one plan. Each is read as a planner
// would get it, and held against the JSON.
namespace waypost::ui {
namespace {

using SheetRows = std::vector<std::map<QString, QString>>;

/// Costs that go against size, so that the best order of all sites is far from a plan chosen by cost.
Study studyToAgreeOn() {
    Study study = test::denseNationalStudy(14);
    for (int site = 0; site < std::ssize(study.sites); ++site) {
        study.sites[site].name = std::string("Town") + static_cast<char>('A' + site);
        double sent = 0;
        for (const Flow& flow : study.flows.from(site)) sent += flow.volume;
        study.sites[site].cost = std::round(sent * std::pow(4, site % 3)) + 1;
    }
    study.scenario().assumptions.statuses[study.sites[3].id] = Status::Excluded;
    study.robustness.draws = 3;
    return study;
}

/// Each kind of question gets another kind of roll-out, and only that of a budget must end in the plan.
Schedule scheduleToAgreeOn(const Results& results) {
    const Question::Kind kind = results.question.kind;
    const Schedule three{
        {.amounts = {0, 0, 0}, .discount = 0.1}, {"Y1", "Y2", "Y3"}, {}, kind == Question::Kind::Budget};
    const Phasing bySize = kind == Question::Kind::Size ? Phasing::Sizes : Phasing::Closures;
    Schedule schedule = withPlanSplit(three, needsCosts(kind) ? Phasing::Budgets : bySize, results);
    if (kind == Question::Kind::Size) ++schedule.terms.amounts.back();
    return schedule;
}

class AgreementTest : public WindowFixture, public testing::WithParamInterface<Question::Kind> {
protected:
    [[nodiscard]] virtual Study study() const { return studyToAgreeOn(); }

    /// What the planner does between asking the question and exporting.
    virtual void prepare() { setSchedule(document, scheduleToAgreeOn(planner.results())); }

    void SetUp() override {
        WindowFixture::SetUp();
        openStudy(study());
        planner.askBy(GetParam());
        if (GetParam() == Question::Kind::Budget)
            planner.ask({GetParam(), std::round(0.8 * planner.results().question.value)});
        ASSERT_TRUE(settles());
        prepare();
        io::saveStudy(document.study(), path("plan.waypost"));

        choose({"File", "Export", "Workbook"});
        enterFileName(path("plan.xlsx"));
        ASSERT_TRUE(eventually([this] { return QFile::exists(path("plan.xlsx")); }));
        ASSERT_EQ(test::runProgram(WAYPOST_WINDOW, {path("plan.waypost"), "--export-pdf", path("plan.pdf"),
                                                    "--time-limit", "3000"})
                      .exitCode,
                  0);
        for (const std::string& page : pdfPages(path("plan.pdf")))
            paper += QString::fromStdString(page) + u' ';
    }

    [[nodiscard]] QJsonObject json(const QStringList& command) const {
        const test::Finished run =
            test::runProgram(WAYPOST_CLI, command + QStringList{path("plan.waypost"), "--format", "json"});
        EXPECT_EQ(run.exitCode, 0) << run.errors;
        return QJsonDocument::fromJson(QByteArray::fromStdString(run.out)).object();
    }

    /// As GDAL reads it.
    [[nodiscard]] SheetRows sheet(const QString& name) const {
        const test::Finished run = test::runProgram(
            "ogr2ogr", {"--config", "OGR_XLSX_HEADERS", "FORCE", "-f", "CSV", "-lco", "SEPARATOR=TAB", "-lco",
                        "STRING_QUOTING=IF_NEEDED", "/vsistdout/", path("plan.xlsx"), name});
        const QStringList lines = QString::fromStdString(run.out).split(u'\n', Qt::SkipEmptyParts);
        const QStringList titles = lines.value(0).split(u'\t');
        SheetRows rows;
        for (const QString& line : lines.mid(1)) {
            auto& row = rows.emplace_back();
            for (qsizetype column = 0; column < titles.size(); ++column)
                row[titles[column]] = line.split(u'\t').value(column);
        }
        return rows;
    }

    /// The numbers that follow `start` in the section of the PDF that begins with `heading`.
    [[nodiscard]] std::vector<double> printedRow(const QString& heading, const QString& start) const {
        const QString section = paper.mid(paper.indexOf(heading));
        const QString row = QRegularExpression(start + "((?: [-0-9.,%–]+)+)").match(section).captured(1);
        std::vector<double> numbers;
        for (QString word : row.split(u' ', Qt::SkipEmptyParts))
            numbers.push_back(word.remove(u',').remove(u'%').toDouble());
        numbers.resize(std::max<std::size_t>(numbers.size(), 5), qQNaN());
        return numbers;
    }

    [[nodiscard]] QString tile(const char* name) const {
        return window->findChild<QWidget*>(name)->accessibleName();
    }

    static auto roundsFrom(double exact) {
        return testing::DoubleNear(exact, std::max(0.51, 6e-4 * std::abs(exact)));
    }
    static auto isExactly(double exact) { return testing::DoubleNear(exact, 1e-12 * std::abs(exact)); }

    void expectSameHeadline(const QJsonObject& plan);
    void expectSameSites(const QJsonObject& plan);
    void expectSameOrder(const QJsonObject& plan);
    void expectSameRollout(const QJsonObject& plan);
    void expectSameTimetable(const QJsonArray& sites);

    QString paper;
};

void AgreementTest::expectSameHeadline(const QJsonObject& plan) {
    std::map<QString, QString> record;
    for (const auto& row : sheet("Assumptions")) record[row.at("Item")] = row.at("Value");
    for (const auto& [key, item, name] :
         {std::tuple("benefit", "Benefit", "benefitFigure"), {"cost", "Cost", "costFigure"}}) {
        const double figure = plan[key].toDouble();
        EXPECT_THAT(record[item].toDouble(), isExactly(figure));
        EXPECT_TRUE(tile(name).startsWith(formatCompact(figure))) << key;
        EXPECT_TRUE(paper.contains(formatCompact(figure).simplified())) << key;
    }
    const QString k = QString::number(plan["k"].toInt());
    EXPECT_EQ(record["Sites in the network"], k);
    EXPECT_TRUE(tile("sizeFigure").startsWith(k + " sites"));
    EXPECT_TRUE(paper.contains(
        QRegularExpression("(Recommendation: (equip|keep)|Equipping) " + k + " of the 14 sites")));
    EXPECT_TRUE(tile("shareFigure").startsWith(formatPercent(plan["share_of_all"].toDouble())));
    EXPECT_TRUE(paper.contains("That is " + formatPercentInColumn(plan["share_of_all"].toDouble())));
    EXPECT_THAT((std::vector{plan["status"].toString(), record["Status"]}),
                testing::Each(QString("optimal")));
    EXPECT_EQ(tile("proofBadge"), "Proven optimal");
    EXPECT_TRUE(paper.contains("Proven optimal"));
}

void AgreementTest::expectSameSites(const QJsonObject& plan) {
    const bool byMargin = needsCosts(GetParam());
    const QAbstractItemModel& list = *window->findChild<NetworkList*>()->model();
    const QJsonArray sites = plan["network"].toArray();
    const SheetRows rows = sheet("Network");
    ASSERT_EQ(std::ssize(rows), sites.size());
    ASSERT_EQ(list.rowCount(), sites.size());
    for (int row = 0; row < sites.size(); ++row) {
        const QString name = sites[row]["name"].toString();
        SCOPED_TRACE(name.toStdString());
        const QJsonObject why = json({"explain", "--site", name});
        const double adds = sites[row]["adds"].toDouble();
        const double limit = why[byMargin ? "enters_at" : "stays_to"].toDouble();
        const auto onScreen = [&](int column) { return list.index(row, column).data().toString(); };
        const std::vector<double> printed = printedRow("The chosen sites", name);
        const bool printsLimit =
            GetParam() == Question::Kind::Penalty || GetParam() == Question::Kind::Margin;

        EXPECT_THAT((std::vector{rows[row].at("Name"), onScreen(NetworkModel::Name)}), testing::Each(name));
        EXPECT_THAT(rows[row].at("Adds").toDouble(), isExactly(adds));
        EXPECT_EQ(onScreen(NetworkModel::Adds), formatCompact(adds));
        EXPECT_THAT(printed[0], roundsFrom(adds));
        EXPECT_THAT(rows[row].at(byMargin ? "Pays from" : "Stays to").toDouble(), isExactly(limit));
        EXPECT_EQ(onScreen(NetworkModel::Stays), formatCompact(limit));
        if (printsLimit) {
            EXPECT_THAT(printed[1], testing::DoubleNear(limit, 6e-4 * limit));
        }
        EXPECT_THAT(printed[printsLimit ? 2 : 1], roundsFrom(sites[row]["cost"].toDouble()));
        EXPECT_EQ(onScreen(NetworkModel::Cost), formatCompact(sites[row]["cost"].toDouble()));
        EXPECT_EQ(onScreen(NetworkModel::Step), rows[row].at("Step"));
        EXPECT_EQ(printed[printsLimit ? 3 : 2], rows[row].at("Step").toDouble());
    }
}

void AgreementTest::expectSameOrder(const QJsonObject& plan) {
    const QJsonArray steps = json({"order", "--of-plan"})["steps"].toArray();
    const SheetRows rows = sheet("Build order");
    ASSERT_EQ(steps.size(), plan["k"].toInt());
    ASSERT_EQ(std::ssize(rows), steps.size());
    EXPECT_EQ(steps.last()["cost"], plan["cost"]);
    EXPECT_EQ(steps.last()["share_of_all"], plan["share_of_all"]);
    for (int row = 0; row < steps.size(); ++row) {
        const QJsonValue step = steps[row];
        SCOPED_TRACE(row);
        EXPECT_TRUE(plan["sites"].toArray().contains(step["id"]));
        EXPECT_EQ(rows[row].at("Name"), step["name"].toString());
        const std::vector<double> printed =
            printedRow("Benefit added", QString(" %1 %2").arg(row + 1).arg(step["name"].toString()));
        EXPECT_THAT(printed[0], roundsFrom(step["adds"].toDouble()));
        EXPECT_NEAR(printed[1], 100 * step["share"].toDouble(), 0.051);
        EXPECT_NEAR(printed[2], 100 * step["share_of_all"].toDouble(), 0.051);
        EXPECT_THAT(printed[3], roundsFrom(step["cost"].toDouble()));
        for (const auto& [key, title] : {std::pair("adds", "Adds"),
                                         {"share", "Share of the plan"},
                                         {"share_of_all", "Share of all"},
                                         {"cost", "Cost so far"}}) {
            EXPECT_THAT(rows[row].at(title).toDouble(), isExactly(step[key].toDouble())) << key;
        }
    }
}

void AgreementTest::expectSameRollout(const QJsonObject& plan) {
    const QJsonObject rollout = json({"rollout", "--compare", "--time-limit", "3000"});
    choose({"View", "6 Roll-out"});
    ASSERT_TRUE(settles());
    std::map<QString, QString> record;
    for (const auto& row : sheet("Assumptions")) record[row.at("Item")] = row.at("Value");
    const double value = rollout["value"].toDouble();
    EXPECT_THAT(record["Roll-out: value"].toDouble(), isExactly(value));
    EXPECT_TRUE(window->findChild<QLabel*>("rolloutHeadline")->text().contains(formatCompact(value)));
    EXPECT_THAT(printedRow("Its benefits up to", "are worth")[0], roundsFrom(value));

    const QJsonArray periods = rollout["periods"].toArray();
    const bool isPlan = periods.last()["sites"] == plan["sites"];
    const QString ending = isPlan ? "The last network is the plan" : "The last network is not the plan";
    EXPECT_EQ(rollout["ends_in_plan"].toBool(), isPlan);
    EXPECT_TRUE(window->findChild<Notice*>("rolloutNotice")->text().contains(ending));
    EXPECT_EQ(paper.count(ending), isPlan ? 1 : 2) << "The first page warns when they differ.";
    EXPECT_EQ(std::ssize(window->findChild<MapView*>("rolloutMap")->content().network),
              periods.last()["k"].toInt());

    const QAbstractItemModel& onScreen = *window->findChild<PeriodEditor*>()->model();
    const SheetRows rows = sheet("Roll-out");
    ASSERT_EQ(std::ssize(rows), periods.size());
    for (int row = 0; row < periods.size(); ++row) {
        const QJsonValue period = periods[row];
        SCOPED_TRACE(row);
        const std::vector<double> printed = printedRow("Period by period", period["label"].toString());
        EXPECT_EQ(printed[0], period["k"].toInt());
        for (const auto& [key, title, column] :
             {std::tuple("benefit", "Benefit", 3), {"best_benefit", "From scratch", 4}}) {
            const double figure = period[key].toDouble();
            EXPECT_THAT(rows[row].at(title).toDouble(), isExactly(figure));
            EXPECT_EQ(onScreen.index(row, column).data().toString(), formatCompact(figure));
            EXPECT_THAT(printed, testing::Contains(roundsFrom(figure)));
        }
    }
    expectSameTimetable(rollout["timetable"].toArray());
}

void AgreementTest::expectSameTimetable(const QJsonArray& sites) {
    const bool closes = GetParam() == Question::Kind::Penalty;
    const QAbstractItemModel& onScreen = *window->findChild<QTableView*>("timetable")->model();
    const SheetRows rows = sheet("Timetable");
    ASSERT_EQ(std::ssize(rows), sites.size());
    for (int row = 0; row < sites.size(); ++row) {
        const QString name = sites[row]["name"].toString();
        const QString when = sites[row][closes ? "closes" : "opens"].toString();
        const QString words = (when.isEmpty() ? "Stays" : when) + u' ' + name;
        EXPECT_EQ(rows[row].at(closes ? "Closes" : "Opens") + rows[row].at("Name"), when + name);
        EXPECT_EQ(onScreen.index(row, 0).data().toString() + u' ' + onScreen.index(row, 1).data().toString(),
                  words);
        EXPECT_THAT(printedRow(closes ? "What closes when" : "What opens when", words)[0],
                    roundsFrom(sites[row]["adds"].toDouble()));
    }
}

TEST_P(AgreementTest, WindowReportWorkbookAndJsonTellOfOnePlan) {
    const QJsonObject plan = json({"solve"});
    ASSERT_GT(plan["k"].toInt(), 1);
    ASSERT_LT(plan["k"].toInt(), 13);
    expectSameHeadline(plan);
    expectSameSites(plan);
    expectSameOrder(plan);
    expectSameRollout(plan);
}

INSTANTIATE_TEST_SUITE_P(EveryQuestion, AgreementTest,
                         testing::Values(Question::Kind::Penalty, Question::Kind::Size,
                                         Question::Kind::Budget, Question::Kind::Margin));

class UnitsAgreementTest : public AgreementTest {
protected:
    [[nodiscard]] Study study() const override {
        Study priced = studyToAgreeOn();
        priced.units = {"items", Units::Period::Week, 365, "EUR", Units::SiteCosts::Yearly};
        priced.scenario().assumptions.measure = Measure::Profit;
        priced.scenario().assumptions.profit.rate = 0.0005;
        return priced;
    }
};

TEST_P(UnitsAgreementTest, AllTellOfTheSameLossInTheSameUnits) {
    const QJsonObject plan = json({"solve"});
    const double net = plan["net_earnings"].toDouble();
    ASSERT_LT(net, 0);
    EXPECT_EQ(plan["benefit_unit"], "EUR a year");
    const QString loss = formatCompact(-net) + " EUR a year";
    EXPECT_EQ(tile("outcomeFigure"), "Loses " + loss + " after site costs");
    EXPECT_TRUE(paper.contains("the plan loses " + loss.simplified()));
    std::map<QString, QString> record;
    for (const auto& row : sheet("Assumptions")) record[row.at("Item")] = row.at("Value");
    EXPECT_THAT(record["Net earnings (EUR a year)"].toDouble(), isExactly(net));
    EXPECT_THAT(sheet("Network").at(0).at("Adds (EUR a year)").toDouble(),
                isExactly(plan["network"][0]["adds"].toDouble()));

    const QJsonObject rollout = json({"rollout", "--time-limit", "3000"});
    const double presentValue = rollout["net_present_value"].toDouble();
    EXPECT_THAT(record["Roll-out: net present value (EUR)"].toDouble(), isExactly(presentValue));
    EXPECT_TRUE(paper.contains("net present value is " + formatCompact(presentValue).simplified() + " EUR"));
}

INSTANTIATE_TEST_SUITE_P(ASizeOrABudget, UnitsAgreementTest,
                         testing::Values(Question::Kind::Size, Question::Kind::Budget));

class RulesAgreementTest : public AgreementTest {
protected:
    [[nodiscard]] Study study() const override {
        Study ruled = studyToAgreeOn();
        ruled.attributeColumns = {"Zone"};
        for (int index = 0; Site & site : ruled.sites) {
            site.attributes["Zone"] = std::string("Zone") + static_cast<char>('P' + index++ % 3);
        }
        ruled.scenario().assumptions.rules = {{Quota{"Zone", {}, 1, 3}},
                                              {Together{{ruled.sites[0].id, ruled.sites[13].id}}}};
        return ruled;
    }

    void prepare() override {
        for (const char* panel : {"Alternatives", "Rules"}) {
            choose({"Plan", panel});
            ASSERT_TRUE(settles());
        }
    }

    void expectSamePrices();
    void expectSameGroups();
    void expectSameAlternatives();
};

void RulesAgreementTest::expectSamePrices() {
    const QJsonArray rules = json({"rules"})["rules"].toArray();
    const SheetRows rows = sheet("Rules");
    ASSERT_EQ(rules.size(), 2);
    ASSERT_EQ(rows.size(), 2U);
    EXPECT_GT(rules[0]["price"].toDouble() + rules[1]["price"].toDouble(), 0);
    for (int rule = 0; rule < 2; ++rule) {
        const double price = rules[rule]["price"].toDouble();
        const double freed =
            json({"solve", "--drop-rule", QString::number(rule + 1)})["objective"].toDouble();
        EXPECT_NEAR(price, freed - planner.results().answer.value_or(Answer{}).objective,
                    1e-9 * std::abs(freed));
        EXPECT_THAT(rows[rule].at("Price").toDouble(), isExactly(price));
        EXPECT_THAT(printedRow("Rules and their prices", rules[rule]["rule"].toString())[0],
                    roundsFrom(price));
        const QString onScreen = window->findChildren<RuleCard*>()[rule]->findChild<Notice*>()->text();
        EXPECT_TRUE(onScreen.contains(price > 0 ? formatCompact(price) : "nothing"))
            << onScreen.toStdString();
    }
}

void RulesAgreementTest::expectSameGroups() {
    const QJsonArray groups = json({"groups"})["groups"].toArray();
    const QAbstractItemModel& table = *window->findChild<QTableView*>("groupTable")->model();
    const SheetRows rows = sheet("Groups");
    ASSERT_EQ(groups.size(), 3);
    ASSERT_EQ(rows.size(), 3U);
    for (int row = 0; row < 3; ++row) {
        const int k = groups[row]["k"].toInt();
        const double served = groups[row]["mail_share"].toDouble();
        const std::vector<double> printed = printedRow("The plan by Zone", groups[row]["group"].toString());
        EXPECT_THAT(k, testing::AllOf(testing::Ge(1), testing::Le(3)));
        EXPECT_THAT((std::vector{rows[row].at("Sites").toDouble(), table.index(row, 1).data().toDouble(),
                                 printed[0]}),
                    testing::Each(k));
        EXPECT_THAT(rows[row].at("Mail served").toDouble(), isExactly(served));
        EXPECT_EQ(table.index(row, 3).data().toString(), formatPercent(served));
        EXPECT_NEAR(printed[2], 100 * served, 0.051);
    }
}

void RulesAgreementTest::expectSameAlternatives() {
    const QJsonArray others = json({"alternatives"})["alternatives"].toArray();
    const SheetRows rows = sheet("Alternatives");
    ASSERT_GT(others.size(), 1);
    ASSERT_EQ(std::ssize(rows), others.size());
    const QList<QFrame*> frames = window->findChildren<QFrame*>();
    for (int row = 1; row < others.size(); ++row) {
        const double loss = others[row]["loss"].toDouble();
        const QString rank = QString::number(row + 1);
        EXPECT_THAT(rows[row].at("Gives up").toDouble(), isExactly(loss));
        EXPECT_THAT(printedRow("next best answers", "Yes " + rank)[3], roundsFrom(loss));
        const auto card = std::ranges::find(frames, "Alternative " + rank, &QFrame::accessibleName);
        ASSERT_NE(card, frames.end());
        EXPECT_TRUE(std::ranges::any_of((*card)->findChildren<QLabel*>(), [loss](const QLabel* label) {
            return label->text().contains(formatCompact(loss));
        }));
    }
}

TEST_P(RulesAgreementTest, TheyTellOfTheSamePricesGroupsAndAlternatives) {
    const QJsonObject plan = json({"solve"});
    expectSameHeadline(plan);
    expectSameOrder(plan);
    expectSamePrices();
    expectSameGroups();
    expectSameAlternatives();
    EXPECT_TRUE(paper.contains("The plan meets the rules “From 1 to 3 sites in each Zone” and"));
}

INSTANTIATE_TEST_SUITE_P(UnderRules, RulesAgreementTest,
                         testing::Values(Question::Kind::Penalty, Question::Kind::Size,
                                         Question::Kind::Budget, Question::Kind::Margin));

class ReachAgreementTest : public AgreementTest {
protected:
    [[nodiscard]] Study study() const override {
        Study reaching = studyToAgreeOn();
        reaching.scenario().assumptions.reach = 500;
        return reaching;
    }

    void prepare() override {}
};

TEST_P(ReachAgreementTest, TheyTellOfTheSameCatchments) {
    const QJsonObject plan = json({"solve"});
    const QJsonArray sites = plan["network"].toArray();
    const qsizetype reached = plan["reached"].toArray().size();
    ASSERT_GT(sites.size(), 1);
    ASSERT_GT(reached, sites.size());
    expectSameHeadline(plan);
    expectSameOrder(plan);

    const QString mail = formatPercent(plan["share_of_mail"].toDouble());
    EXPECT_EQ(tile("rangeFigure"), QString("%1 of towns reached, with %2 of the mail")
                                       .arg(formatPercent(plan["share_of_towns"].toDouble()), mail));
    EXPECT_TRUE(paper.contains(QString("reaches %1 of the 14 towns, which send and receive %2")
                                   .arg(QString::number(reached), mail)));
    const SheetRows towns = sheet("Catchments");
    EXPECT_EQ(std::ranges::count_if(towns, [](const auto& town) { return !town.at("Served by").isEmpty(); }),
              reached);

    const QAbstractItemModel& list = *window->findChild<NetworkList*>()->model();
    const SheetRows rows = sheet("Network");
    ASSERT_EQ(std::ssize(rows), sites.size());
    for (int row = 0; row < sites.size(); ++row) {
        const double handles = sites[row]["handles"].toDouble();
        const std::vector<double> printed = printedRow("The chosen sites", sites[row]["name"].toString());
        EXPECT_THAT(printed[0], roundsFrom(sites[row]["adds"].toDouble()));
        EXPECT_EQ(printed[1], sites[row]["towns"].toDouble());
        EXPECT_THAT(printed[2], roundsFrom(handles));
        EXPECT_THAT(rows[row].at("Handles").toDouble(), isExactly(handles));
        EXPECT_EQ(list.index(row, NetworkModel::Handles).data().toString(), formatCompact(handles));
    }
}

INSTANTIATE_TEST_SUITE_P(UnderReach, ReachAgreementTest,
                         testing::Values(Question::Kind::Size, Question::Kind::Budget));

}  // namespace
}  // namespace waypost::ui
