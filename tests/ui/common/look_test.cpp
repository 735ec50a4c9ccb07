#include "ui/common/icons.h"
#include "ui/common/samples.h"
#include "ui/common/theme.h"

#include <QApplication>
#include <QFile>
#include <QScopeGuard>

#include <gmock/gmock.h>

namespace waypost::ui {
namespace {

const QPalette lightPalette(QColor(0xEFEFEF));
const QPalette darkPalette(QColor(0x303030));

TEST(Theme, TextAndMarksStandOutFromTheirGround) {
    EXPECT_FALSE(Theme::of(lightPalette).dark);
    EXPECT_TRUE(Theme::of(darkPalette).dark);
    for (const Theme& theme : {Theme::of(lightPalette), Theme::of(darkPalette), Theme::print()}) {
        for (const QColor& ink : {theme.text, theme.mutedText, theme.good, theme.warning, theme.error}) {
            EXPECT_GE(contrastRatio(ink, theme.background), 4.5) << ink.name().toStdString();
        }
        for (const QColor& mark : {theme.equipped, theme.accent}) {
            EXPECT_GE(contrastRatio(mark, theme.land), 3) << mark.name().toStdString();
        }
    }
}

TEST(Icons, FollowThePalette) {
    const auto restore =
        qScopeGuard([before = QApplication::palette()] { QApplication::setPalette(before); });
    const QIcon add = icon(Icon::Add);
    for (const QPalette& palette : {lightPalette, darkPalette}) {
        QApplication::setPalette(palette);
        const QColor centre = add.pixmap(48).toImage().pixelColor(24, 24);
        EXPECT_EQ(centre.alpha(), 255);
        EXPECT_GE(contrastRatio(centre, palette.button().color()), 4.5);
    }
}

TEST(Resources, AreCompiledIn) {
    EXPECT_EQ(applicationIcon().pixmap(32).toImage().pixelColor(16, 16).alpha(), 255);
    ASSERT_EQ(samples().size(), 2);
    for (const Sample& sample : samples()) {
        EXPECT_GT(QFile(sample.sitesPath()).size(), 0);
        EXPECT_GT(QFile(sample.flowsPath()).size(), 0);
    }
}

}  // namespace
}  // namespace waypost::ui
