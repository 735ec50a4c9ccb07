#include "ui/report/report_dialog.h"

#include "tests/support/generators.h"
#include "tests/ui/report/read_back.h"
#include "ui/jobs/job_runner.h"
#include "ui/report/report_preview.h"

#include <QtTest>
#include <QtWidgets>

namespace waypost::ui {
namespace {

using testing::HasSubstr;

constexpr int patience = 120'000;

template <class Widget>
Widget* withText(QWidget& parent, const QString& text) {
    for (Widget* each : parent.findChildren<Widget*>()) {
        if (each->text().remove('&').contains(text)) return each;
    }
    return nullptr;
}

class ReportDialogTest : public testing::Test {
protected:
    ReportDialogTest() {
        QSettings().clear();
        dialog = makeDialog();
    }

    std::unique_ptr<ReportDialog> makeDialog(double size = 5) {
        auto made = std::make_unique<ReportDialog>(
            runner, requestFor(test::clusteredStudy(12), {Question::Kind::Size, size}));
        made->show();
        return made;
    }

    bool waitForLabel(const QString& text) {
        return QTest::qWaitFor([&] { return withText<QLabel>(*dialog, text) != nullptr; }, patience);
    }

    QTemporaryDir folder;
    JobRunner runner;
    std::unique_ptr<ReportDialog> dialog;
};

TEST_F(ReportDialogTest, SavesWhatWasChosenEvenBeforeThePreviewIsReady) {
    const QList<QLineEdit*> edits = dialog->findChildren<QLineEdit*>();
    edits[0]->selectAll();
    QTest::keyClicks(edits[0], "Spring plan");
    QTest::keyClicks(edits[1], "Network team");
    QTest::keyClick(withText<QCheckBox>(*dialog, "If the estimates are off"), Qt::Key_Space);
    QTest::keyClick(dialog->findChild<QComboBox*>(), Qt::Key_A);

    const QSignalSpy saves(dialog.get(), &ReportDialog::saved);
    QTest::mouseClick(withText<QPushButton>(*dialog, "Save PDF"), Qt::LeftButton);
    auto* files = dialog->findChild<QFileDialog*>();
    ASSERT_NE(files, nullptr);
    EXPECT_TRUE(files->selectedFiles().value(0).endsWith("Spring plan.pdf"));
    files->findChild<QLineEdit*>("fileNameEdit")->setText(folder.filePath("plan"));
    QTest::mouseClick(withText<QPushButton>(*files, "Save"), Qt::LeftButton);
    ASSERT_FALSE(files->isVisible());
    ASSERT_TRUE(QTest::qWaitFor([&] { return saves.count() == 1; }, patience));
    EXPECT_FALSE(dialog->isVisible());

    const std::vector<std::string> pages = pdfPages(folder.filePath("plan.pdf"));
    EXPECT_THAT(pages.front(), testing::AllOf(HasSubstr("Spring plan"), HasSubstr("Network team")));
    EXPECT_THAT(pages, testing::Each(testing::Not(HasSubstr("If the estimates are off"))));
    EXPECT_THAT(pdfInfo(folder.filePath("plan.pdf")), HasSubstr("(A4)"));

    dialog = makeDialog();
    EXPECT_EQ(dialog->findChildren<QLineEdit*>()[1]->text(), "Network team");
    EXPECT_FALSE(withText<QCheckBox>(*dialog, "If the estimates are off")->isChecked());
}

TEST_F(ReportDialogTest, PreviewFollowsTheSections) {
    for (QCheckBox* box : dialog->findChildren<QCheckBox*>()) {
        if (box->isChecked()) QTest::keyClick(box, Qt::Key_Space);
    }
    ASSERT_TRUE(waitForLabel("1 page"));
    QWidget* paper = dialog->findChild<ReportPreview*>()->viewport();
    const auto hasInk = [&] {
        const QImage image = paper->grab(paper->rect().adjusted(30, 30, -30, -30)).toImage();
        return !image.allGray();
    };
    EXPECT_TRUE(QTest::qWaitFor(hasInk, patience));

    QTest::keyClick(withText<QCheckBox>(*dialog, "Note on method"), Qt::Key_Space);
    EXPECT_TRUE(waitForLabel("2 pages"));
}

TEST_F(ReportDialogTest, StaysOpenAndSaysWhyItFailed) {
    dialog->save(folder.filePath("missing/plan.pdf"));
    EXPECT_TRUE(waitForLabel("plan.pdf"));
    EXPECT_TRUE(dialog->isVisible());

    dialog = makeDialog(99);
    EXPECT_TRUE(waitForLabel("99"));
}

TEST_F(ReportDialogTest, ClosingWhileItSolvesWritesNothing) {
    dialog->save(folder.filePath("plan.pdf"));
    ASSERT_TRUE(QTest::qWaitFor([&] { return !runner.isIdle(); }, patience));
    QTest::keyClick(dialog.get(), Qt::Key_Escape);
    dialog.reset();
    EXPECT_TRUE(QTest::qWaitFor([&] { return runner.isIdle(); }, patience));
    EXPECT_FALSE(QFile::exists(folder.filePath("plan.pdf")));
}

}  // namespace
}  // namespace waypost::ui
