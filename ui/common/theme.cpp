#include "ui/common/theme.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace waypost::ui {
namespace {

double luminance(const QColor& colour) {
    const auto linear = [](double part) {
        return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
           0.0722 * linear(colour.blueF());
}

Theme themeFor(const QColor& background, const QColor& text) {
    Theme theme;
    theme.dark = luminance(background) < luminance(text);
    const auto either = [&](QRgb light, QRgb dark) { return QColor(theme.dark ? dark : light); };

    theme.background = background;
    theme.text = text;
    theme.mutedText = blend(background, text, 0.66);
    theme.grid = blend(background, text, 0.11);
    theme.water = blend(background, either(0x4A90C2, 0x04101C), theme.dark ? 0.6 : 0.17);
    theme.land = blend(background, either(0xB8A878, 0xC8D0D8), theme.dark ? 0.08 : 0.06);
    theme.border = blend(theme.land, text, 0.2);
    theme.equipped = either(0x0067A5, 0x56B4E9);
    theme.unequipped = blend(background, text, 0.47);
    theme.accent = either(0xD55E00, 0xFFA033);
    theme.onlyLeft = either(0xE69F00, 0xF0C442);
    theme.onlyRight = either(0xA8327D, 0xE07BB8);
    theme.good = either(0x00704F, 0x4FD1A5);
    theme.warning = either(0x8F5A00, 0xF0B840);
    theme.error = either(0xB5310B, 0xFF9470);
    return theme;
}

}  // namespace

Theme Theme::of(const QPalette& palette) {
    return themeFor(palette.color(QPalette::Active, QPalette::Base),
                    palette.color(QPalette::Active, QPalette::Text));
}

Theme Theme::print() {
    return themeFor(Qt::white, QColor(0x14181C));
}

QColor Theme::series(int index) const {
    static constexpr std::array<QRgb, 7> onLight{0x0067A5, 0xD55E00, 0x009E73, 0xA8327D,
                                                 0xC98A00, 0x3FA3DC, 0x505050};
    static constexpr std::array<QRgb, 7> onDark{0x56B4E9, 0xFF8A3D, 0x3CCB9F, 0xE07BB8,
                                                0xF0E442, 0x8E9BFF, 0xC4C4C4};
    return {(dark ? onDark : onLight)[static_cast<std::size_t>(index) % onLight.size()]};
}

QColor Theme::heat(double strength) const {
    return blend(background, strength < 0 ? error : equipped, std::abs(strength));
}

QColor blend(const QColor& from, const QColor& to, double share) {
    const double part = share > 0 ? std::min(share, 1.0) : 0;
    const auto mix = [part](int a, int b) { return static_cast<int>(std::lround(a + (b - a) * part)); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QColor withOpacity(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(std::clamp(opacity, 0.0, 1.0)));
    return colour;
}

QColor textOn(const QColor& fill) {
    return contrastRatio(fill, Qt::black) >= contrastRatio(fill, Qt::white) ? Qt::black : Qt::white;
}

double contrastRatio(const QColor& a, const QColor& b) {
    const double first = luminance(a) + 0.05;
    const double second = luminance(b) + 0.05;
    return std::max(first, second) / std::min(first, second);
}

}  // namespace waypost::ui
