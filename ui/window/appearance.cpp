#include "ui/window/appearance.h"

#include "ui/common/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>
#include <QToolTip>

namespace waypost::ui {
namespace {

constexpr char appearanceKey[] = "window/appearance";
const QStringList appearanceNames{"system", "light", "dark"};

/// Leaves off the dated icons that Qt puts on OK and Cancel where no desktop says otherwise, and outlines
/// check boxes, which Fusion draws in a darker shade of even a dark window.
class PlainButtonStyle : public QProxyStyle {
public:
    using QProxyStyle::QProxyStyle;

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* more) const override {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, more);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const QColor window = option->palette.color(QPalette::Window);
        if (element != PE_IndicatorCheckBox || window.lightness() > 127 || (option->state & State_HasFocus)) {
            return;
        }
        painter->save();
        painter->setPen(blend(window, option->palette.color(QPalette::WindowText), 0.5));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

/// The system's, but for its placeholder colour, which is often too faint for the notes that are written in
/// it.
QPalette systemPalette() {
    QApplication::setPalette(QPalette());  // A palette with nothing set gives way to the system's.
    QPalette palette;
    palette.setColor(QPalette::PlaceholderText, Theme::of(QApplication::palette()).mutedText);
    return palette;
}

QPalette makePalette(bool dark) {
    const auto either = [dark](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
    const QColor window = either(0xF3F4F6, 0x272B31);
    const QColor base = either(0xFFFFFF, 0x1B1E23);
    const QColor text = either(0x1B2027, 0xE4E7EB);
    const QColor button = either(0xF3F4F6, 0x353A42);

    QPalette palette(button, window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, blend(window, text, 0.4));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::AlternateBase, blend(base, text, 0.035));
    palette.setColor(QPalette::ToolTipBase, either(0xFFFFFF, 0x353A42));
    palette.setColor(QPalette::PlaceholderText, blend(base, text, 0.62));
    palette.setColor(QPalette::Highlight, either(0x0067A5, 0x2474AD));
    palette.setColor(QPalette::Disabled, QPalette::Highlight, blend(window, text, 0.3));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, Theme::of(palette).equipped);
    palette.setColor(QPalette::Disabled, QPalette::Light,
                     window);  // Fusion would emboss disabled text with it.
    return palette;
}

}  // namespace

Appearance chosenAppearance() {
    return static_cast<Appearance>(
        std::max<qsizetype>(0, appearanceNames.indexOf(QSettings().value(appearanceKey).toString())));
}

void chooseAppearance(Appearance appearance) {
    static const QString systemStyle = QApplication::style()->name();
    static QString styleInUse;
    static const QPalette systemToolTips = QToolTip::palette();
    QSettings().setValue(appearanceKey, appearanceNames[static_cast<int>(appearance)]);

    // Native styles ignore much of a palette, and Fusion follows it.
    const bool native = appearance == Appearance::System;
    const QString style = native ? systemStyle : QStringLiteral("fusion");
    if (std::exchange(styleInUse, style) != style) QApplication::setStyle(new PlainButtonStyle(style));

    const QPalette palette = native ? systemPalette() : makePalette(appearance == Appearance::Dark);
    QApplication::setPalette(palette);
    QToolTip::setPalette(native ? systemToolTips : palette);
}

}  // namespace waypost::ui
