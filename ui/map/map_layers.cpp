#include "ui/map/map_layers.h"

#include "ui/map/ground.h"
#include "ui/map/scene_data.h"
#include "ui/map/thin_shapes.h"

#include <QPainter>

#include <algorithm>
#include <cstring>

namespace waypost::ui {
namespace {

constexpr int flashMilliseconds = 900;

/// More rings than this would hide the map instead of pointing at anything.
constexpr std::size_t mostFlashes = 40;

}  // namespace

bool MapLayers::setScene(const MapScene& scene) {
    const bool samePlaces = scene.data().geometry == painter_.scene().data().geometry;
    MapContent content = samePlaces ? painter_.content() : MapContent{};
    painter_ = MapPainter(scene);
    painter_.setContent(std::move(content));
    drawing_ = {};
    groundIsOld_ = true;
    if (!samePlaces) {
        flashes_.clear();
        hasContent_ = false;
    }
    if (selected_ >= scene.siteCount()) selected_ = -1;
    return samePlaces;
}

void MapLayers::setContent(MapContent content) {
    const bool hadContent = std::exchange(hasContent_, true);
    if (content == painter_.content()) return;
    const NetworkTally::Change change = painter_.setContent(std::move(content));
    networkIsOld_ = true;
    if (!hadContent || change.entered.size() + change.left.size() > mostFlashes) {
        flashes_.clear();
        return;
    }
    std::erase_if(flashes_, [&](const Flash& flash) {
        return flash.entered != painter_.tally().isEquipped(flash.site);
    });
    for (const bool entered : {false, true}) {
        for (const int site : entered ? change.entered : change.left) {
            flashes_.push_back({site, entered, {}});
            flashes_.back().age.start();
        }
    }
    if (flashes_.size() > mostFlashes) flashes_.erase(flashes_.begin(), flashes_.end() - mostFlashes);
}

void MapLayers::setSelected(int site) {
    const int valid = site >= 0 && site < painter_.scene().siteCount() ? site : -1;
    if (std::exchange(selected_, valid) != valid) networkIsOld_ = true;
}

int MapLayers::siteAt(QPointF pixel, const Viewport& viewport) const {
    int found = -1;
    double nearest = 8;
    const auto consider = [&](int site, QPointF centre, double radius) {
        const QPointF away = centre - pixel;
        if (away.manhattanLength() > 40) return;
        // Inside several marks, the smallest is on top.
        const double distance = std::hypot(away.x(), away.y());
        const double rank = distance <= radius ? -1 / (1 + distance) : distance - radius;
        if (rank < nearest) std::tie(nearest, found) = std::pair(rank, site);
    };
    for (const MapPainter::PlacedMark& each : drawing_.marks) {
        consider(each.site, each.centre, each.mark.radius);
    }
    if (nearest < 0) return found;

    const MapScene::Data& scene = painter_.scene().data();
    for (const int site : scene.placedByWeight) {
        consider(site, viewport.toPixel(*scene.place(site)), scene.sites[site].weight > 0 ? 3 : 0);
    }
    if (nearest < 0) return found;
    for (const MapPainter::PlacedLabel& label : drawing_.labels) {
        if (label.box.contains(pixel)) return label.site;
    }
    return found;
}

void MapLayers::paint(QPainter& screen, const Viewport& viewport, const Theme& theme, const QFont& font,
                      const QRectF& covered) {
    const double pixelRatio = screen.device()->devicePixelRatio();
    if (!ink_ || ink_->theme() != theme || ink_->font() != font || ink_->pixelRatio() != pixelRatio) {
        ink_.emplace(theme, font, pixelRatio);
        groundIsOld_ = true;
    }
    if (std::exchange(viewport_, viewport) != viewport) groundIsOld_ = true;
    if (std::exchange(covered_, covered) != covered) networkIsOld_ = true;

    if (std::exchange(groundIsOld_, false)) {
        const QSizeF pixels = viewport.rect().size() * pixelRatio;
        for (QImage* layer : {&ground_, &network_}) {
            const QSize size(qCeil(pixels.width()), qCeil(pixels.height()));
            if (layer->size() != size) *layer = QImage(size, QImage::Format_RGB32);
            layer->setDevicePixelRatio(pixelRatio);
        }
        QPainter layer(&ground_);
        paintThinShapes(layer, [&] { paintGround(layer, *ink_, viewport, painter_.scene()); });
        networkIsOld_ = true;
    }
    if (std::exchange(networkIsOld_, false)) {
        std::memcpy(network_.bits(), ground_.constBits(), ground_.sizeInBytes());
        QPainter layer(&network_);
        drawing_ = painter_.paintNetwork(layer, *ink_, viewport, selected_, covered);
    }
    screen.drawImage(QPointF(), network_);

    std::erase_if(flashes_, [](const Flash& flash) { return flash.age.hasExpired(flashMilliseconds); });
    screen.save();
    screen.setClipRect(viewport.rect().adjusted(0, 0, 0, -drawing_.legendHeight), Qt::IntersectClip);
    for (const Flash& flash : flashes_) {
        screen.setOpacity(
            std::min(1.0, 2 - 2 * static_cast<double>(flash.age.elapsed()) / flashMilliseconds));
        paintRing(screen, flash.site, flash.entered ? Mark::Kind::Entering : Mark::Kind::Leaving);
    }
    screen.setOpacity(1);
    if (selected_ >= 0) paintRing(screen, selected_, Mark::Kind::Selected);
    screen.restore();
}

void MapLayers::paintRing(QPainter& screen, int site, Mark::Kind kind) {
    const std::optional<QPointF>& place = painter_.scene().data().place(site);
    if (!place || !viewport_.rect().contains(viewport_.toPixel(*place))) return;
    const auto marked = std::ranges::find(drawing_.marks, site, &MapPainter::PlacedMark::site);
    const double radius = marked == drawing_.marks.end() ? 3 : marked->mark.radius;
    ink_->drawMark(screen, viewport_.toPixel(*place),
                   {kind, std::round(radius) + (kind == Mark::Kind::Entering ? 1.5 : 3.5)});
}

}  // namespace waypost::ui
