#include "ui/map/map_panels.h"

#include "ui/map/framing.h"
#include "ui/map/layers/layers.h"

#include <QPainter>

#include <algorithm>

namespace waypost::ui {
namespace {

constexpr double panelGap = 8;
constexpr double panelMargin = 8;

/// Those that add the most first.
std::vector<int> sitesThatChanged(const NetworkTally& before, const NetworkTally& after) {
    std::vector<int> sites;
    std::ranges::copy_if(after.sites(), std::back_inserter(sites),
                         [&](int site) { return !before.isEquipped(site); });
    std::ranges::copy_if(before.sites(), std::back_inserter(sites),
                         [&](int site) { return !after.isEquipped(site); });
    return sites;
}

}  // namespace

MapPanels::MapPanels(const MapScene& scene, std::vector<MapPanel> panels,
                     const std::vector<SharedLayer>& ownLayers) {
    MapPainter map(scene);
    map.setOwnLayers(ownLayers);
    std::vector<QPointF> corners;
    Amount most = 0;
    for (MapPanel& panel : panels) {
        const NetworkTally before = map.state().tally();
        map.setContent(panel.content);
        const NetworkTally& tally = map.state().tally();
        if (panel.content.notable.empty()) {
            panel.content.notable = sitesThatChanged(before, tally);
            map.setContent(std::move(panel.content));
        }
        if (!tally.sites().empty()) most = std::max(most, tally.adds(tally.sites().front()));
        const QRectF window = map.windowForPaper();
        corners.insert(corners.end(), {window.topLeft(), window.bottomRight()});
        titles_ << panel.title;
        maps_.push_back(map);
    }
    window_ = boxAround(corners);
    for (MapPainter& each : maps_) each.state().setStyle({.showsTowns = false, .panelScale = most});
}

int MapPanels::rowsFor(int columns) const {
    return (static_cast<int>(maps_.size()) + columns - 1) / columns;
}

Viewport MapPanels::viewportFor(QSizeF size, int columns, const QFont& font) const {
    const int rows = rowsFor(columns);
    const QSizeF cell((size.width() - (columns - 1) * panelGap) / columns,
                      size.height() / rows - panelGap - Legend::heightOf(font, 1));
    return {window_, cell.expandedTo({1, 1}), {panelMargin, panelMargin, panelMargin, panelMargin}};
}

int MapPanels::columnsFor(QSizeF size, const QFont& font) const {
    int best = 1;
    for (int columns = 2; columns <= std::ssize(maps_); ++columns) {
        if (viewportFor(size, columns, font).scale() > viewportFor(size, best, font).scale()) best = columns;
    }
    return best;
}

double MapPanels::heightFor(double width, double most, const QFont& font) const {
    if (maps_.empty()) return 0;
    const double legend = Legend::heightOf(font, 2 + maps_.back().classRows({width, most}, font));
    const QSizeF room(width, most - legend);
    const int columns = columnsFor(room, font);
    const Viewport viewport = viewportFor(room, columns, font);
    const double needed = std::max(window_.height() * viewport.scale(), 0.4 * viewport.rect().width());
    return most - rowsFor(columns) * std::max(0.0, viewport.rect().height() - needed - 2 * panelMargin);
}

std::vector<MapDrawing> MapPanels::paint(QPainter& painter, QSizeF size, const Theme& theme,
                                         const QFont& font) const {
    if (maps_.empty()) return {};
    MapInk ink(theme, font, 0);
    const MapPainter& last = maps_.back();
    const Viewport whole(window_, size, {});
    MapDrawing nothing;
    const std::vector<LegendEntry> entries = last.legendEntries({painter, ink, whole, last.state(), nothing});
    const Legend legend(ink, whole.rect(), classEntries(last.state(), theme), entries);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    legend.paint(painter);

    const QSizeF room(size.width(), legend.box().top());
    const int columns = columnsFor(room, font);
    const Viewport viewport = viewportFor(room, columns, font);
    const double titleHeight = Legend::heightOf(font, 1);
    const QSizeF step = viewport.rect().size() + QSizeF(panelGap, panelGap + titleHeight);
    QFont bold = font;
    bold.setBold(true);
    std::vector<MapDrawing> drawings;
    for (int index = 0; index < std::ssize(maps_); ++index) {
        const int row = index / columns;
        painter.save();
        painter.translate(index % columns * step.width(), row * step.height() + titleHeight);
        painter.setFont(bold);
        painter.setPen(theme.text);
        painter.drawText(QPointF(0, -5), QFontMetricsF(bold).elidedText(titles_[index], Qt::ElideRight,
                                                                        viewport.rect().width()));
        drawings.push_back(maps_[index].paintVectors(painter, viewport, theme, font));
        painter.setPen(QPen(theme.border, 0.75));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(viewport.rect());
        painter.restore();
    }
    painter.restore();
    return drawings;
}

}  // namespace waypost::ui
