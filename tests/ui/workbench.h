#pragma once

#include "ui/document/document.h"
#include "ui/jobs/job_runner.h"
#include "ui/planner/planner.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QTableView>
#include <QTest>

#include <gmock/gmock.h>

namespace waypost::test {

/// The best pair, Boston and Denver, is no part of the best triple: Albany, Boston and Chicago.
inline Study fourSiteStudy() {
    Study study{.title = "Four sites", .coordinates = Coordinates::Geographic};
    study.sites = {{"a", "Albany", Position{-73.8, 42.7}, 10},
                   {"b", "Boston", Position{-71.1, 42.4}, 30},
                   {"c", "Chicago", Position{-87.6, 41.9}, 20},
                   {"d", "Denver", Position{-105, 39.7}, 40}};
    study.flows =
        Flows(4, std::vector<Flow>{{0, 1, 5}, {0, 2, 5}, {1, 2, 5}, {1, 3, 7}, {0, 3, 1}, {2, 3, 1}});
    study.scenario().question = Question{Question::Kind::Size, 2};
    return study;
}

/// Sets the user's locale for the rest of a test.
class LocaleGuard {
public:
    explicit LocaleGuard(const QLocale& locale) { QLocale::setDefault(locale); }
    ~LocaleGuard() { QLocale::setDefault(before_); }

private:
    QLocale before_;
};

/// One of the workbench's views on a document, with a model tester on each of its tables.
template <class View>
class Workbench : public testing::Test {
protected:
    Workbench() { view.resize(980, 540); }

    void open(Study study) {
        // A tester visits every cell at each change.
        constexpr std::size_t mostSitesTested = 40;
        if (study.sites.size() <= mostSitesTested) {
            for (const QTableView* table : view.template findChildren<QTableView*>()) {
                new QAbstractItemModelTester(table->model(),
                                             QAbstractItemModelTester::FailureReportingMode::Fatal, &view);
            }
        }
        document.reset(std::move(study));
        view.show();
        activate();
        settle();
    }

    /// Without a window manager, nothing gives the focus back after a popup or a dialog.
    void activate() {
        QTest::qWait(0);
        view.activateWindow();
        ASSERT_TRUE(QTest::qWaitFor([this] { return QGuiApplication::focusWindow() == view.windowHandle(); },
                                    patience));
    }

    void settle() {
        ASSERT_TRUE(QTest::qWaitFor([this] { return runner.isIdle() && !planner.isSearching(); }, patience));
    }

    /// By its object name, accessible name or text. The test ends if there is none.
    template <class Widget>
    Widget& find(const QString& name, const QWidget* within = nullptr) {
        for (Widget* widget : (within ? within : &view)->template findChildren<Widget*>()) {
            if (widget->objectName() == name || widget->accessibleName() == name ||
                widget->property("text") == name) {
                return *widget;
            }
        }
        throw std::runtime_error("There is no widget called " + name.toStdString());
    }

    /// Opens a combo box and picks the first item that starts so.
    void choose(const QString& name, const QString& item) {
        auto& box = find<QComboBox>(name);
        const QModelIndex index = box.model()->index(box.findText(item, Qt::MatchStartsWith), 0);
        ASSERT_TRUE(index.isValid()) << item.toStdString();
        QTest::keyClick(&box, Qt::Key_Space);
        box.view()->setCurrentIndex(index);
        QTest::keyClick(box.view(), Qt::Key_Return);
        activate();
        settle();
    }

    static void click(QAbstractItemView& table, int row, int column, Qt::KeyboardModifiers modifiers = {}) {
        const QModelIndex index = table.model()->index(row, column);
        table.scrollTo(index);
        table.setFocus();
        QTest::mouseClick(table.viewport(), Qt::LeftButton, modifiers, table.visualRect(index).center());
    }

    static std::string cell(const QAbstractItemView& table, int row, int column) {
        return table.model()->index(row, column).data().toString().toStdString();
    }

    [[nodiscard]] const Study& study() const { return document.study(); }

    static constexpr int patience = 120'000;

    ui::Document document;
    ui::JobRunner runner;
    ui::Planner planner{document, runner};
    View view{planner};
};

}  // namespace waypost::test
