#include "ui/map/map_painter.h"

#include "ui/common/numbers.h"
#include "ui/map/framing.h"
#include "ui/map/layers/layers.h"

#include <QPainter>

#include <algorithm>

namespace waypost::ui {

MapPainter::MapPainter(const MapScene& scene) : state_(scene) {}

std::vector<SharedLayer> MapPainter::layers() const {
    std::vector<SharedLayer> list{basemapLayer()};
    if (state_.style().showsTowns && std::ranges::none_of(ownLayers_, &Layer::hidesBasemap))
        list.push_back(townLayer());
    list.insert(list.end(), ownLayers_.begin(), ownLayers_.end());
    if (state_.catchments()) list.push_back(catchmentLayer());
    list.insert(list.end(),
                {dotLayer(!state_.catchments() && !state_.colouring()), linkLayer(), siteLayer()});
    return list;
}

std::vector<SharedLayer> MapPainter::groundLayers() const {
    std::vector<SharedLayer> list = layers();
    list.erase(std::ranges::find_if_not(list, &Layer::isStill), list.end());
    return list;
}

std::optional<QRectF> MapPainter::networkBox() const {
    const MapContent& content = state_.content();
    const CatchmentTally* catchments = state_.catchments();
    std::vector<QPointF> places;
    for (int site = 0; site < scene().siteCount(); ++site) {
        const bool isMarked = state_.tally().isEquipped(site) || state_.differs(site) ||
                              (state_.showsShares() && content.shares[site].standing != Standing::Never) ||
                              (catchments && catchments->servingSite(site) >= 0);
        const std::optional<QPointF>& place = scene().data().place(site);
        if (isMarked && place) places.push_back(*place);
    }
    return places.empty() ? std::nullopt : std::optional(boxAround(places));
}

QRectF MapPainter::windowForPaper() const {
    const QRectF frame = scene().data().frame;
    const std::optional<QRectF> box = networkBox();
    if (!box || box->width() > 0.55 * frame.width() || box->height() > 0.55 * frame.height()) return frame;
    QRectF window({}, (1.3 * box->size()).expandedTo(0.4 * frame.size()));
    window.moveCenter(box->center());
    return window;
}

Viewport MapPainter::viewportFor(const QRectF& window, QSizeF size, const QFont& font, int extraRows) {
    const double line = Legend::heightOf(font, 1);
    const double side = std::min(2 * line, size.width() / 20);
    const double top = std::min(line, size.height() / 18);
    const int rows = extraRows + (size.width() < 36 * line ? 2 : 1);
    return {window, size, {side, top, side, top + Legend::heightOf(font, rows)}};
}

int MapPainter::classRows(QSizeF size, const QFont& font) const {
    if (!state_.colouring()) return 0;
    MapInk ink(Theme::print(), font, 0);
    return Legend(ink, {{}, size}, classEntries(state_, ink.theme()), {}).rows();
}

void MapPainter::paintGround(QPainter& painter, MapInk& ink, const Viewport& viewport) const {
    MapDrawing drawing;
    Canvas canvas{painter, ink, viewport, state_, drawing};
    for (const SharedLayer& layer : groundLayers()) layer->paint(canvas);
}

MapDrawing MapPainter::paintOverGround(QPainter& painter, MapInk& ink, const Viewport& viewport,
                                       const QRectF& covered) const {
    MapDrawing drawing;
    Canvas canvas{painter, ink, viewport, state_, drawing};
    const std::vector<SharedLayer> list = layers();
    for (const SharedLayer& layer : std::span(list).subspan(groundLayers().size())) layer->paint(canvas);

    painter.setRenderHint(QPainter::Antialiasing);
    QRectF scale;
    if (!state_.style().panelScale) {
        const Legend legend(ink, viewport.rect(), classEntries(state_, ink.theme()), legendEntries(canvas));
        legend.paint(painter);
        drawing.legendHeight = legend.box().height();
        for (const auto& [entry, box] : legend.entries()) {
            drawing.legend << entry.text;
            if (entry.siteClass >= 0) drawing.classKeys.emplace_back(entry.siteClass, box);
        }
        scale = paintScale(painter, ink, viewport, *scene().data().geometry, legend.box().top());
    }
    LabelPlacer placer(viewport.rect().adjusted(1, 1, -1, -drawing.legendHeight));
    placer.reserve(scale);
    placer.reserve(covered);
    std::for_each(list.rbegin(), list.rend(),
                  [&](const SharedLayer& layer) { layer->label(canvas, placer); });
    return drawing;
}

std::vector<LegendEntry> MapPainter::legendEntries(const Canvas& canvas) const {
    if (!state_.style().showsPlan) return {};
    std::vector<LegendEntry> entries;
    const std::vector<SharedLayer> list = layers();
    std::for_each(list.rbegin(), list.rend(),
                  [&](const SharedLayer& layer) { layer->explain(canvas, entries); });

    const MapScene::Data& data = scene().data();
    if (data.estimated) entries.push_back({tr("Flows are estimated")});
    int outside = 0;
    int unplaced = 0;
    const QRectF shown = canvas.viewport.rect();
    for (const int site : state_.tally().sites()) {
        const std::optional<QPointF> pixel = canvas.pixelOf(site);
        unplaced += !pixel;
        outside += pixel && !shown.contains(*pixel);
    }
    if (outside > 0) entries.push_back({tr("%Ln equipped out of view", "sites", outside)});
    if (unplaced > 0) {
        entries.push_back({tr("%Ln without a position (%1 equipped)", "sites", data.unplacedCount)
                               .arg(formatCount(unplaced))});
    } else if (data.unplacedCount > 0) {
        entries.push_back({tr("%Ln without a position", "sites", data.unplacedCount)});
    }
    return entries;
}

MapDrawing MapPainter::paintVectors(QPainter& painter, const Viewport& viewport, const Theme& theme,
                                    const QFont& font) const {
    MapInk ink(theme, font, 0);
    painter.save();
    painter.setClipRect(viewport.rect(), Qt::IntersectClip);
    paintGround(painter, ink, viewport);
    MapDrawing drawing = paintOverGround(painter, ink, viewport);
    painter.restore();
    return drawing;
}

MapDrawing MapPainter::paintOnPaper(QPainter& painter, QSizeF size, const QFont& font) const {
    const Theme theme = Theme::print();
    MapDrawing drawing =
        paintVectors(painter, viewportFor(windowForPaper(), size, font, classRows(size, font)), theme, font);
    painter.setPen(QPen(theme.border, 0.75));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(QRectF({}, size));
    return drawing;
}

}  // namespace waypost::ui
