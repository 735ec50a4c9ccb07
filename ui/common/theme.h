#pragma once

#include <QColor>
#include <QPalette>

namespace waypost::ui {

/// The colours of everything that Waypost draws itself.
///
/// Hues follow Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness, and
/// paired hues also differ in lightness, so they survive a grey printer. Colour never carries meaning alone.
struct Theme {
    bool dark = false;

    QColor background;
    QColor text;
    QColor mutedText;
    QColor grid;

    QColor water;
    QColor land;
    QColor border;

    QColor equipped;    ///< The network, wherever it is shown.
    QColor unequipped;  ///< Sites outside it.
    QColor accent;      ///< Where the slider is, and what has just changed.
    QColor onlyLeft;    ///< In a comparison; drawn as a triangle that points down.
    QColor onlyRight;   ///< In a comparison; drawn as a triangle that points up.

    /// These three are legible as text on the background.
    QColor good;
    QColor warning;
    QColor error;

    /// Light or dark, to suit a widget's palette. Ask again on QEvent::PaletteChange.
    [[nodiscard]] static Theme of(const QPalette& palette);

    /// Black on white, whatever the screen shows.
    [[nodiscard]] static Theme print();

    /// The colour of a chart's line. Any index is allowed.
    [[nodiscard]] QColor series(int index) const;

    /// From the background at 0 to strong blue at 1, or to strong red at −1.
    [[nodiscard]] QColor heat(double strength) const;

    bool operator==(const Theme&) const = default;
};

/// `from` at 0, and `to` at 1.
[[nodiscard]] QColor blend(const QColor& from, const QColor& to, double share);

[[nodiscard]] QColor withOpacity(QColor colour, double opacity);

/// Black or white, whichever reads better on `fill`.
[[nodiscard]] QColor textOn(const QColor& fill);

/// As the web's accessibility guidelines define it: from 1 to 21, and text needs 4.5.
[[nodiscard]] double contrastRatio(const QColor& a, const QColor& b);

}  // namespace waypost::ui
