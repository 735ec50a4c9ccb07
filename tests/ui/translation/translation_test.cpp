#include "language/translation.h"

#include "io/study_file/study_file.h"
#include "io/tables/import.h"
#include "model/message.h"
#include "planning/rollout/schedule.h"
#include "tests/ui/report/read_back.h"
#include "tests/ui/translation/catalogue.h"
#include "tests/ui/translation/shown_text.h"
#include "tests/ui/window/window_fixture.h"
#include "tests/ui/workbench.h"
#include "ui/common/words.h"
#include "ui/import/import_dialog.h"
#include "ui/robustness/robustness_view.h"
#include "ui/window/workspace.h"

#include <QtWidgets>

// Russian has three plural forms, and Qt's own texts come in it. With the planner's data in Greek, any word
// in Latin letters is English that no translator could reach.
namespace waypost::ui {
namespace {

using test::pseudoTranslation;

/// Far out at sea, where the map has no names of its own.
constexpr auto greekSites =
    "id,name,lat,lon,cost,νομός\n"
    "α,Άλφα,-48.0,-123.7,900,Νότος\nβ,Βήτα,-48.2,-123.9,400,Νότος\nγ,Γάμμα,-49.0,-122.1,300,Νότος\n"
    "δ,Δέλτα,-45.6,-122.9,700,Βορράς\nε,Έψιλον,-45.9,-124.4,2000,Βορράς\nζ,Ζήτα,-46.6,-120.8,5000,Βορράς\n";

/// With a repeated pair and an unknown site, for the warnings.
constexpr auto greekFlows =
    "from,to,volume\nα,β,5000\nα,β,10\nβ,γ,4000\nα,γ,4500\nα,δ,1500\nδ,ε,300\nβ,δ,200\nε,ζ,20\nα,ω,5\n";

/// A line for each text with English in it, or with a placeholder that was never filled.
std::string englishIn(const QSet<QString>& texts) {
    static const QRegularExpression markup(R"(<[^>]*>|&\w+;)");
    static const QRegularExpression ownData(
        R"~((^|")(id|name|lat|lon|cost|from|to|volume)("|$)|\b(csv|pdf)\b|\S*translation_test\S*|https:\S*)~");
    static const QRegularExpression properNames(
        R"(\b(Waypost|Qt|QCustomPlot|OK|km|UTF-\w+|ISO|windows|Ctrl|Shift|Alt|Del|Ins|Esc)\b)");
    static const QRegularExpression english("[A-Za-z]{2}|%L?[n1-9]");
    QStringList found;
    for (QString text : texts) {
        text.remove(markup);
        if (QString(text).remove(ownData).remove(properNames).contains(english))
            found << text.simplified() + u'\n';
    }
    found.sort();
    return found.join(QString()).toStdString();
}

testing::AssertionResult isTranslated(const QSet<QString>& texts) {
    const std::string english = englishIn(texts);
    return testing::AssertionResult(english.empty()) << "these are not:\n" << english;
}

class TranslationTest : public WindowFixture {
protected:
    static void SetUpTestSuite() {
        test::writePseudoRussian(
            test::extractCatalogue(),
            QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/waypost/translations");
    }

    [[nodiscard]] Study greekStudy() const {
        Study study = io::importTables({io::TableRequest{writeFile("τόποι.csv", greekSites)},
                                        io::TableRequest{writeFile("ροές.csv", greekFlows)}});
        study.robustness.draws = 5;
        study.units = {"τεμάχια", Units::Period::Day, 300, "€", Units::SiteCosts::Yearly};
        study.scenarios.push_back({"Άλλο", {}, Question{Question::Kind::Size, 2}});
        return study;
    }

    /// A study with a question of this kind, a roll-out, and rules or reach.
    void plan(Question::Kind kind) {
        using enum Question::Kind;
        Study study = greekStudy();
        Assumptions& assumptions = study.scenario().assumptions;
        if (kind == Margin) assumptions.measure = Measure::Profit;
        if (kind == Penalty) {
            assumptions.measure = Measure::Service;
            study.units = {};
        }
        if (kind == Budget) assumptions.reach = 40;
        if (kind == Size) {
            assumptions.rules = {
                {Quota{"νομός", {}, 1, {}}}, {Spacing{10}}, {AtMostOne{{"α", "β"}}}, {Together{{"ε", "ζ"}}}};
            assumptions.statuses = {{"γ", Status::Required}};
        }
        study.scenario().question = {kind, kind == Size     ? 3
                                           : kind == Budget ? 2000
                                           : kind == Margin ? 1
                                                            : 1e5};
        openStudy(study);
        const Schedule two{{.amounts = {0, 0}, .discount = 0.1}, {"2030", "2031"}};
        setSchedule(document, withPlanSplit(two, needsCosts(kind) ? Phasing::Budgets : Phasing::Sizes,
                                            planner.results()));
        ASSERT_TRUE(settles());
    }

    /// Reads it with each of its tabs in front in turn, and the tabs within those.
    void read(QWidget& widget) {
        ASSERT_TRUE(settles());
        texts += test::textsOf(widget);
        for (QTabWidget* tabs : widget.findChildren<QTabWidget*>()) {
            if (!tabs->isVisible()) continue;
            const int front = tabs->currentIndex();
            for (int tab = 0; tab < tabs->count(); ++tab) {
                tabs->setCurrentIndex(tab);
                read(*tabs->currentWidget());
            }
            tabs->setCurrentIndex(front);
        }
    }

    /// Reads and closes the dialogs that are open, and counts them.
    void readDialogs() {
        ASSERT_TRUE(settles());
        for (QDialog* dialog : window->findChildren<QDialog*>()) {
            if (!dialog->isVisible()) continue;
            if (qobject_cast<QFileDialog*>(dialog) == nullptr) read(*dialog);
            texts << dialog->windowTitle();
            dialog->reject();
            ++dialogs;
        }
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    /// Opens every dialog that a menu or a button of the window leads to.
    void openEveryDialog() {
        const auto asksFirst = [](const QString& text) { return text.endsWith(u'…'); };
        const QStringList help{pseudoTranslation("&Glossary")};
        const auto actions = window->findChildren<QAction*>();
        for (const QPointer<QAction>& action : QList<QPointer<QAction>>(actions.begin(), actions.end())) {
            if (!action || !(asksFirst(action->text()) || help.contains(action->text()))) continue;
            action->trigger();
            readDialogs();
        }
        const auto buttons = window->findChildren<QAbstractButton*>();
        for (const QPointer<QAbstractButton>& button :
             QList<QPointer<QAbstractButton>>(buttons.begin(), buttons.end())) {
            if (!button || !asksFirst(button->text())) continue;
            button->click();
            readDialogs();
        }
    }

    const QLocale russian{QLocale::Russian};
    const test::LocaleGuard locale{russian};
    const Translation translation{russian};
    QSet<QString> texts;
    int dialogs = 0;
};

TEST_F(TranslationTest, EnglishIsFoundWhereverAWidgetShowsIt) {
    QTableWidget table(1, 1);
    table.setItem(0, 0, new QTableWidgetItem("A cell"));
    table.setToolTip(pseudoTranslation("Left %1 unfilled"));
    table.addAction("An action");

    class Painter : public QWidget {
        using QWidget::QWidget;
        void paintEvent(QPaintEvent* /*event*/) override { QPainter(this).drawText(0, 10, "Painted"); }
    };
    new Painter(&table);
    EXPECT_EQ(englishIn(test::textsOf(table)), "A cell\nAn action\nPainted\nЛефт %1 унфиллед\n");
}

TEST_F(TranslationTest, PluralsNumbersAndQtFollowTheLanguage) {
    EXPECT_EQ(sitesText(21), "¹21 ситес");
    EXPECT_EQ(sitesText(3), "²3 ситес");
    EXPECT_EQ(sitesText(1200), "³1\u00A0200 ситес");
    EXPECT_EQ(std::string(Message::tr("%n site(s)", nullptr, 22)), "²22 ситес");
    EXPECT_EQ(groupedNumber(12345.5), "12\u00A0345,5");
    EXPECT_EQ(QDialogButtonBox(QDialogButtonBox::Cancel).buttons().front()->text(), "Отмена");
}

TEST_F(TranslationTest, TheStartPageAndTheImportDialogFollowIt) {
    read(*window);
    drop({writeFile("τόποι.csv", greekSites), writeFile("ροές.csv", greekFlows)});
    auto* dialog = awaitDialog<ImportDialog>();
    ASSERT_TRUE(dialog && eventually([dialog] { return dialog->study() != nullptr; }));
    EXPECT_GE(dialog->study()->warnings.size(), 2U);
    read(*dialog);
    dialog->addFiles({writeFile("λάθη.csv", "from,to,volume\nα,β,5\nβ,γ,χ\n")});
    const auto* message = dialog->findChild<QLabel*>("importMessage");
    ASSERT_TRUE(
        eventually([message] { return message->text().contains(pseudoTranslation("is not a number")); }));
    read(*dialog);
    EXPECT_TRUE(isTranslated(texts));
}

TEST_F(TranslationTest, EveryDialogFollowsIt) {
    plan(Question::Kind::Size);
    document.selectSites({0, 1});
    openEveryDialog();
    EXPECT_GE(dialogs, 30);
    EXPECT_TRUE(isTranslated(texts));
}

TEST_F(TranslationTest, AConflictOfRulesFollowsIt) {
    plan(Question::Kind::Size);
    planner.ask({Question::Kind::Size, 1});
    read(*window);
    EXPECT_TRUE(texts.values().join(u' ').contains(pseudoTranslation("and you asked for 1")));
    EXPECT_TRUE(isTranslated(texts));
}

class TranslatedPlanTest : public TranslationTest, public testing::WithParamInterface<Question::Kind> {};

TEST_P(TranslatedPlanTest, EveryViewFollowsIt) {
    plan(GetParam());
    window->parts().workspace->showView(Workspace::View::Robustness);
    window->parts().workspace->robustnessView().run();
    read(*window);
    document.selectSites({1});
    read(*window);
    EXPECT_GT(texts.size(), 500);
    EXPECT_TRUE(isTranslated(texts));
}

TEST_P(TranslatedPlanTest, TheProgramPrintsItsReportInTheUsersLanguage) {
    plan(GetParam());
    io::saveStudy(document.study(), path("plan.waypost"));
    const auto reportIn = [this](const QString& languages) {
        QProcess program;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LANGUAGE", languages);
        program.setProcessEnvironment(environment);
        program.start(WAYPOST_WINDOW, {path("plan.waypost"), "--export-pdf", path("plan.pdf")});
        EXPECT_TRUE(program.waitForFinished(120'000) && program.exitCode() == 0);
        const QStringList lines = popplerOutput("pdftotext", {path("plan.pdf"), "-"}).split(u'\n');
        return QSet<QString>(lines.begin(), lines.end());
    };
    const QSet<QString> report = reportIn("de:ru");
    EXPECT_GT(report.size(), 100);
    EXPECT_TRUE(isTranslated(report));
    if (GetParam() == Question::Kind::Size) {
        EXPECT_GT(std::ranges::count(englishIn(reportIn("en:ru")), '\n'), 50);
    }
}

INSTANTIATE_TEST_SUITE_P(Questions, TranslatedPlanTest,
                         testing::Values(Question::Kind::Penalty, Question::Kind::Size,
                                         Question::Kind::Budget, Question::Kind::Margin));

}  // namespace
}  // namespace waypost::ui
