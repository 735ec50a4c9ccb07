#include "ui/figures/figure_export.h"

#include "tests/support/comma_locale.h"

#include <QSvgRenderer>
#include <QtTest>
#include <QtWidgets>

#include <gmock/gmock.h>

namespace waypost::ui {
namespace {

class Swatch : public Figure {
public:
    [[nodiscard]] QString figureTitle() const override { return "<b>A&B</b>\uFFFF"; }
    [[nodiscard]] QSize figureSize() const override { return {40, 30}; }

    void paintFigure(QPainter& painter, QSize size, const Theme& theme) override {
        painter.fillRect(QRect({}, size), theme.equipped);
        painter.drawText(QPointF(0.5, 10.5), "\uFFFE\x01");
    }
};

class FigureExportTest : public testing::Test {
protected:
    QTemporaryDir folder;
    Swatch figure;
    QWidget owner;
};

TEST_F(FigureExportTest, SavesPngAtTwiceTheSize) {
    const QString path = folder.filePath("map.png");
    saveFigure(figure, path, &owner);
    ASSERT_TRUE(QTest::qWaitFor([&] { return QFile::exists(path); }, 30'000));
    const QImage image(path);
    EXPECT_EQ(image.size(), QSize(80, 60));
    EXPECT_EQ(image.pixelColor(79, 59), Theme::print().equipped);
}

TEST_F(FigureExportTest, SavesValidSvgWhateverTheTitle) {
    const QString path = folder.filePath("map.SVG");
    saveFigure(figure, path, &owner);
    ASSERT_TRUE(QTest::qWaitFor([&] { return QFile::exists(path); }, 30'000));
    EXPECT_EQ(QSvgRenderer(path).viewBox(), QRect(0, 0, 40, 30));
}

TEST_F(FigureExportTest, SvgIsTheSameWithADecimalComma) {
    const QByteArray usual = figureSvg(figure);
    const test::CommaLocale german;
    EXPECT_EQ(figureSvg(figure), usual);
}

TEST_F(FigureExportTest, SaysWhyItFailed) {
    saveFigure(figure, folder.filePath("missing/map.png"), &owner);
    ASSERT_TRUE(QTest::qWaitFor([&] { return owner.findChild<QMessageBox*>() != nullptr; }, 30'000));
    EXPECT_TRUE(owner.findChild<QMessageBox*>()->text().contains("map.png"));
}

TEST_F(FigureExportTest, CopiesFromTheMenu) {
    QMenu menu;
    addFigureActions(menu, figure, &owner);
    menu.popup({});
    QTest::keyClick(&menu, Qt::Key_C);
    EXPECT_EQ(QGuiApplication::clipboard()->image().size(), QSize(80, 60));
}

}  // namespace
}  // namespace waypost::ui
