#include "ui/common/icons.h"

#include "ui/common/theme.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace waypost::ui {
namespace {

/// SVG path data on a grid of 24 by 24.
const char* outlineOf(Icon which) {
    switch (which) {
        case Icon::New: return "M6 3h8l5 5v13H6zM14 3v5h5M12.5 12v6M9.5 15h6";
        case Icon::Open: return "M3 19V5h6l2 2.5h8V11M3 19l3-8h16l-3 8z";
        case Icon::Save: return "M4 4h13l3 3v13H4zM8 4v5h7V4M8 20v-7h8v7";
        case Icon::Import: return "M4 14v6h16v-6M12 3v12M7.5 10.5L12 15l4.5-4.5";
        case Icon::Export: return "M4 14v6h16v-6M12 15V3M7.5 7.5L12 3l4.5 4.5";
        case Icon::Pdf: return "M5 3h9l5 5v13H5zM14 3v5h5M9 17.5V15M12 17.5v-6M15 17.5v-4";
        case Icon::Print: return "M7 8V3h10v5M7 17H3V8h18v9h-4M7 13h10v8H7z";
        case Icon::Undo: return "M9 4L4 9l5 5M4 9h10.5a5.5 5.5 0 0 1 0 11H10";
        case Icon::Redo: return "M15 4l5 5-5 5M20 9H9.5a5.5 5.5 0 0 0 0 11H14";
        case Icon::Copy: return "M9 8h11v13H9zM5 16V4h10";
        case Icon::Add: return "M12 5v14M5 12h14";
        case Icon::Remove: return "M5 12h14";
        case Icon::Edit: return "M4 20l1-5L16 4l4 4L9 19zM13.5 6.5l4 4";
        case Icon::Settings: return "M4 6h16M4 12h16M4 18h16M15 3.5v5M8 9.5v5M13 15.5v5";
        case Icon::Previous: return "M15 5l-7 7 7 7";
        case Icon::Next: return "M9 5l7 7-7 7";
        case Icon::Play: return "M7 4.5L19 12 7 19.5z";
        case Icon::Pause: return "M8 5v14M16 5v14";
        case Icon::Stop: return "M6 6h12v12H6z";
        case Icon::Search: return "M4 10.5a6.5 6.5 0 0 0 13 0 6.5 6.5 0 0 0-13 0M15.5 15.5L21 21";
        case Icon::Fit: return "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5";
        case Icon::FrameNetwork: return "M3 7V3h4M17 3h4v4M21 17v4h-4M7 21H3v-4M8 15.5l3.5-8 5 7z";
        case Icon::WholeWindow: return "M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6";
        case Icon::Lasso: return "M7 15C1 12 3 4 12 4s12 9 3 11.5c-3 .8-6 .5-8-.5 3-3 5 4-1 6";
        case Icon::Box: return "M4 7V4h3M10.5 4h3M17 4h3v3M4 10.5v3M4 17v3h3M12 12l9 3.5-4 1.5-1.5 4z";
        case Icon::Layers: return "M12 3.5L21.5 9 12 14.5 2.5 9zM2.5 14.5L12 20l9.5-5.5";
        case Icon::Swap: return "M4 8h16M16 4l4 4-4 4M20 16H4M8 12l-4 4 4 4";
        case Icon::Robustness: return "M12 3l8 3v6c0 4-3 7.5-8 9-5-1.5-8-5-8-9V6zM8.5 12l2.5 2.5L15.5 10";
        case Icon::Help:
            return "M3 12a9 9 0 0 0 18 0 9 9 0 0 0-18 0M9.3 9.5a2.7 2.7 0 1 1 2.7 2.8v1.2M12 16.8v.2";
        case Icon::Proven: return "M3 12a9 9 0 0 0 18 0 9 9 0 0 0-18 0M7.5 12.5l3 3 6-6.5";
        case Icon::Unproven: return "M3 12a9 9 0 0 0 18 0 9 9 0 0 0-18 0M7.5 13c2.5-5.5 6.5 3.5 9-2";
        case Icon::Warning: return "M12 3.5L22 20H2zM12 10v4M12 17v.2";
        case Icon::Error: return "M3 12a9 9 0 0 0 18 0 9 9 0 0 0-18 0M9 9l6 6M15 9l-6 6";
    }
    return "";
}

QColor inkOf(Icon which, QIcon::Mode mode) {
    const QPalette palette = QGuiApplication::palette();
    const QColor ink = palette.color(QPalette::Active, QPalette::ButtonText);
    if (mode == QIcon::Disabled) return blend(palette.color(QPalette::Button), ink, 0.35);
    if (mode == QIcon::Selected) return palette.color(QPalette::HighlightedText);
    switch (which) {
        case Icon::Proven: return Theme::of(palette).good;
        case Icon::Unproven:
        case Icon::Warning: return Theme::of(palette).warning;
        case Icon::Error: return Theme::of(palette).error;
        default: return blend(palette.color(QPalette::Button), ink, 0.82);
    }
}

class OutlineIcon : public QIconEngine {
public:
    explicit OutlineIcon(Icon which) : which_(which) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QString svg = QStringLiteral(
                                "<svg viewBox='0 0 24 24'><path d='%1' fill='none' stroke='%2' "
                                "stroke-width='1.9' stroke-linecap='round' stroke-linejoin='round'/></svg>")
                                .arg(QLatin1String(outlineOf(which_)), inkOf(which_, mode).name());
        QSvgRenderer renderer(svg.toUtf8());
        renderer.setAspectRatioMode(Qt::KeepAspectRatio);
        renderer.render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        const QString key = QStringLiteral("waypost-icon-%1-%2x%3%4")
                                .arg(static_cast<int>(which_))
                                .arg(size.width())
                                .arg(size.height())
                                .arg(inkOf(which_, mode).name());
        QPixmap result;
        if (size.isEmpty() || QPixmapCache::find(key, &result)) return result;
        result = QPixmap(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        painter.end();
        QPixmapCache::insert(key, result);
        return result;
    }

    [[nodiscard]] QIconEngine* clone() const override { return new OutlineIcon(which_); }

private:
    Icon which_;
};

}  // namespace

QIcon icon(Icon which) {
    return QIcon(new OutlineIcon(which));
}

QIcon applicationIcon() {
    QSvgRenderer renderer(QStringLiteral(":/icons/waypost.svg"));
    QIcon result;
    for (const int side : {16, 24, 32, 48, 64, 128, 256}) {
        QPixmap pixmap(side, side);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        renderer.render(&painter);
        painter.end();
        result.addPixmap(pixmap);
    }
    return result;
}

}  // namespace waypost::ui
