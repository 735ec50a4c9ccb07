#include "ui/map/map_screen.h"

#include "ui/map/scene_data.h"
#include "ui/map/thin_shapes.h"

#include <QPainter>

#include <algorithm>
#include <cstring>

namespace waypost::ui {
namespace {

constexpr int flashMilliseconds = 900;
constexpr int restMilliseconds = 120;

/// More rings than this would hide the map instead of pointing at anything.
constexpr std::size_t mostFlashes = 40;

}  // namespace

bool MapScreen::setScene(const MapScene& scene) {
    const bool samePlaces = scene.data().geometry == painter_.scene().data().geometry;
    const MapPainter former = std::exchange(painter_, MapPainter(scene));
    painter_.setOwnLayers(former.ownLayers());
    painter_.state().setStyle(former.state().style());
    painter_.setContent(samePlaces ? former.state().content() : MapContent{});
    painter_.state().setSelection(former.state().selection(), former.state().current());
    drawing_ = {};
    groundIsOld_ = true;
    if (!samePlaces) {
        flashes_.clear();
        hasContent_ = false;
    }
    return samePlaces;
}

void MapScreen::setContent(MapContent content) {
    const bool hadContent = std::exchange(hasContent_, true);
    if (content == state().content()) return;
    const NetworkTally::Change change = painter_.setContent(std::move(content));
    wholeIsOld_ = true;
    if (!hadContent || change.entered.size() + change.left.size() > mostFlashes) {
        flashes_.clear();
        return;
    }
    std::erase_if(flashes_, [&](const Flash& flash) {
        return flash.entered != state().tally().isEquipped(flash.site);
    });
    for (const bool entered : {false, true}) {
        for (const int site : entered ? change.entered : change.left) {
            flashes_.push_back({site, entered, {}});
            flashes_.back().age.start();
        }
    }
    if (flashes_.size() > mostFlashes) flashes_.erase(flashes_.begin(), flashes_.end() - mostFlashes);
}

void MapScreen::setStyle(MapStyle style) {
    painter_.state().setStyle(std::move(style));
    wholeIsOld_ = true;
}

void MapScreen::setSelection(std::vector<int> sites, int current) {
    painter_.state().setSelection(std::move(sites), current);
    wholeIsOld_ = true;
}

void MapScreen::setOwnLayers(std::vector<SharedLayer> layers) {
    painter_.setOwnLayers(std::move(layers));
    wholeIsOld_ = true;
}

Viewport MapScreen::viewportFor(const QRectF& window, QSize size, const QFont& font) const {
    const SiteColouring* colouring = state().colouring();
    if (!colouring) return MapPainter::viewportFor(window, size, font);
    if (classRows_.classes != colouring->classes || classRows_.size != size || classRows_.font != font) {
        classRows_ = {colouring->classes, size, font, painter_.classRows(size, font)};
    }
    return MapPainter::viewportFor(window, size, font, classRows_.rows);
}

int MapScreen::siteAt(QPointF pixel, const Viewport& viewport) const {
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
    for (const MapDrawing::PlacedMark& each : drawing_.marks) {
        consider(each.site, each.centre, each.mark.radius);
    }
    if (nearest < 0) return found;

    const MapScene::Data& scene = painter_.scene().data();
    for (const int site : scene.placedByWeight) {
        consider(site, viewport.toPixel(*scene.place(site)), scene.sites[site].weight > 0 ? 3 : 0);
    }
    if (nearest < 0) return found;
    for (const MapDrawing::PlacedLabel& label : drawing_.labels) {
        if (label.box.contains(pixel)) return label.site;
    }
    return found;
}

int MapScreen::classAt(QPointF pixel) const {
    for (const auto& [index, box] : drawing_.classKeys) {
        if (box.contains(pixel)) return index;
    }
    return -1;
}

void MapScreen::paint(QPainter& screen, const Viewport& viewport, const Theme& theme, const QFont& font,
                      const QRectF& covered) {
    const double pixelRatio = screen.device()->devicePixelRatio();
    if (!ink_ || ink_->theme() != theme || ink_->font() != font || ink_->pixelRatio() != pixelRatio) {
        ink_.emplace(theme, font, pixelRatio);
        groundIsOld_ = true;
    }
    if (std::exchange(viewport_, viewport) != viewport) {
        isMoving_ = !painter_.ownLayers().empty() && viewport.rect() == groundViewport_.rect();
        (isMoving_ ? wholeIsOld_ : groundIsOld_) = true;
        sinceMove_.start();
    } else if (isMoving_ && sinceMove_.hasExpired(restMilliseconds)) {
        groundIsOld_ = true;
    }
    if (std::vector<SharedLayer> layers = painter_.groundLayers(); layers != groundLayers_) {
        groundLayers_ = std::move(layers);
        groundIsOld_ = true;
    }
    if (std::exchange(covered_, covered) != covered) wholeIsOld_ = true;

    if (std::exchange(groundIsOld_, false)) drawGround(pixelRatio);
    if (std::exchange(wholeIsOld_, false)) {
        if (isMoving_) {
            moveGround();
        } else {
            std::memcpy(whole_.bits(), ground_.constBits(), ground_.sizeInBytes());
        }
        QPainter layer(&whole_);
        drawing_ = painter_.paintOverGround(layer, *ink_, viewport, covered);
    }
    screen.drawImage(QPointF(), whole_);
    paintFlashes(screen, *ink_);
}

void MapScreen::drawGround(double pixelRatio) {
    const QSizeF pixels = viewport_.rect().size() * pixelRatio;
    for (QImage* layer : {&ground_, &whole_}) {
        const QSize size(qCeil(pixels.width()), qCeil(pixels.height()));
        if (layer->size() != size) *layer = QImage(size, QImage::Format_RGB32);
        layer->setDevicePixelRatio(pixelRatio);
    }
    QPainter layer(&ground_);
    paintThinShapes(layer, [&] { painter_.paintGround(layer, ink_.value(), viewport_); });
    groundViewport_ = viewport_;
    isMoving_ = false;
    wholeIsOld_ = true;
}

/// What comes into view has the basemap alone.
void MapScreen::moveGround() {
    const QRectF drawn = groundViewport_.rect();
    const QRectF moved(viewport_.toPixel(groundViewport_.toScene(drawn.topLeft())),
                       viewport_.toPixel(groundViewport_.toScene(drawn.bottomRight())));
    QPainter layer(&whole_);
    if (!moved.contains(viewport_.rect())) {
        std::vector<SharedLayer> own = painter_.ownLayers();
        painter_.setOwnLayers({});
        layer.save();
        paintThinShapes(layer, [&] { painter_.paintGround(layer, ink_.value(), viewport_); });
        layer.restore();
        painter_.setOwnLayers(std::move(own));
    }
    layer.drawImage(moved, ground_);
}

void MapScreen::paintFlashes(QPainter& screen, MapInk& ink) {
    std::erase_if(flashes_, [](const Flash& flash) { return flash.age.hasExpired(flashMilliseconds); });
    screen.save();
    screen.setClipRect(viewport_.rect().adjusted(0, 0, 0, -drawing_.legendHeight), Qt::IntersectClip);
    for (const Flash& flash : flashes_) {
        const std::optional<QPointF>& place = painter_.scene().data().place(flash.site);
        if (!place || !viewport_.rect().contains(viewport_.toPixel(*place))) continue;
        const double radius = std::round(drawing_.radiusOf(flash.site));
        screen.setOpacity(
            std::min(1.0, 2 - 2 * static_cast<double>(flash.age.elapsed()) / flashMilliseconds));
        ink.drawMark(screen, viewport_.toPixel(*place),
                     flash.entered ? Mark{Mark::Kind::Entering, radius + 1.5}
                                   : Mark{Mark::Kind::Leaving, radius + 3.5});
    }
    screen.restore();
}

}  // namespace waypost::ui
