#include "ui/map/map_view.h"

#include "ui/common/figure_painting.h"
#include "ui/map/framing.h"
#include "ui/map/map_controls.h"
#include "ui/map/map_layers.h"
#include "ui/map/scene_data.h"

#include <QPaintEvent>
#include <QPainter>

#include <array>

namespace waypost::ui {

MapView::MapView(QWidget* parent)
    : QWidget(parent),
      layers_(std::make_unique<MapLayers>()),
      controls_(new MapControls(this)),
      emptyText_(tr("There are no sites yet. Import tables, or add sites under Sites.")) {
    setAccessibleName(tr("Site map"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);

    controls_->hide();
    controls_->installEventFilter(this);
    connect(controls_, &MapControls::zoomInRequested, this, &MapView::zoomIn);
    connect(controls_, &MapControls::zoomOutRequested, this, &MapView::zoomOut);
    connect(controls_, &MapControls::fitRequested, this, &MapView::fit);
    connect(controls_, &MapControls::siteFound, this, [this](int site) {
        revealSite(site);
        select(site);
    });
}

MapView::~MapView() = default;

void MapView::setScene(const MapScene& scene) {
    if (&scene.data() == &this->scene().data()) return;
    if (!layers_->setScene(scene)) window_.reset();
    controls_->setScene(scene);
    controls_->setVisible(scene.siteCount() > 0);
    update();
    if (linked_) linked_->setWindow(window_);
}

const MapScene& MapView::scene() const {
    return layers_->painter().scene();
}

void MapView::setContent(MapContent content) {
    layers_->setContent(std::move(content));
    describeSelection();
    update();
}

const MapContent& MapView::content() const {
    return layers_->painter().content();
}

void MapView::setSelectedSite(int site) {
    if (site == selectedSite()) return;
    layers_->setSelected(site);
    describeSelection();
    update();
}

void MapView::describeSelection() {
    const int site = selectedSite();
    const QString text =
        site < 0 ? QString() : scene().data().sites[site].label + '\n' + layers_->painter().describe(site);
    if (text != accessibleDescription()) setAccessibleDescription(text);
}

int MapView::selectedSite() const {
    return layers_->selected();
}

void MapView::select(int site) {
    setSelectedSite(site);
    emit siteSelected(site);
}

void MapView::setStale(bool stale) {
    if (std::exchange(stale_, stale) != stale) update();
}

void MapView::setEmptyText(const QString& text) {
    emptyText_ = text;
    if (scene().siteCount() == 0) update();
}

void MapView::linkViewport(MapView* other) {
    linked_ = other;
    other->linked_ = this;
    setWindow(window_);
}

std::optional<QPointF> MapView::sitePosition(int site) const {
    if (site < 0 || site >= scene().siteCount() || !scene().data().place(site)) return std::nullopt;
    return viewport().toPixel(*scene().data().place(site));
}

QString MapView::figureTitle() const {
    return accessibleName();
}

void MapView::paintFigure(QPainter& painter, QSize size, const Theme& theme) {
    if (scene().siteCount() == 0) {
        paintEmptyState(painter, QRect({}, size), theme, emptyText_);
        return;
    }
    const Viewport shown = MapPainter::viewportFor(window_.value_or(frame()), size, labelFont());
    layers_->painter().paintVectors(painter, shown, theme, labelFont());
}

QFont MapView::labelFont() const {
    return figureFont(font(), size());
}

QRectF MapView::frame() const {
    const QRectF own = scene().data().frame;
    if (!linked_ || linked_->scene().siteCount() == 0) return own;
    const QRectF other = linked_->scene().data().frame;
    return boxAround(std::array{own.topLeft(), own.bottomRight(), other.topLeft(), other.bottomRight()});
}

Viewport MapView::viewport() const {
    return MapPainter::viewportFor(window_.value_or(frame()), size(), labelFont());
}

void MapView::setWindow(const std::optional<QRectF>& window) {
    for (MapView* map : {this, linked_.data()}) {
        if (map == nullptr) continue;
        map->window_ = window;
        map->update();
    }
}

void MapView::fit() {
    setWindow(std::nullopt);
}

void MapView::zoomIn() {
    const std::optional<QPointF> selected = sitePosition(selectedSite());
    zoom(1.5, selected && QRectF(rect()).contains(*selected) ? *selected : QRectF(rect()).center());
}

void MapView::zoomOut() {
    zoom(1 / 1.5, QRectF(rect()).center());
}

void MapView::pan(QPointF pixels) {
    setWindow(window_.value_or(frame()).translated(-pixels / viewport().scale()));
}

void MapView::zoom(double factor, QPointF pixel) {
    if (scene().siteCount() == 0) return;
    constexpr double mostZoom = 4096;
    const Viewport shown = viewport();
    const double fitted = MapPainter::viewportFor(frame(), size(), labelFont()).scale();
    const double present = shown.scale() / fitted;
    // A geographic map zooms out until it shows most of the world, which is 2π units wide.
    const double leastZoom =
        scene().data().geometry->projection ? std::min(0.8, width() / (5.5 * fitted)) : 0.25;
    const double shrink = present / std::clamp(present * factor, leastZoom, mostZoom);
    const QRectF window = window_.value_or(frame());
    const QPointF fixed = shown.toScene(pixel);
    setWindow(QRectF(fixed + (window.topLeft() - fixed) * shrink, window.size() * shrink));
}

void MapView::revealSite(int site) {
    const std::optional<QPointF> pixel = sitePosition(site);
    const QRectF clear = QRectF(rect()).adjusted(4, 4, -4, -4 - layers_->drawing().legendHeight);
    if (pixel && !clear.contains(*pixel)) pan(clear.center() - *pixel);
}

void MapView::startSearch() {
    controls_->openSearch();
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Theme theme = Theme::of(palette());
    if (scene().siteCount() == 0) {
        paintEmptyState(painter, rect(), theme, emptyText_);
        return;
    }
    layers_->paint(painter, viewport(), theme, labelFont(), controls_->geometry());
    if (stale_) paintStaleVeil(painter, rect(), theme);
    paintFocusFrame(painter, *this);
    if (layers_->isFlashing()) flashTimer_.start(40, this);
}

void MapView::timerEvent(QTimerEvent* event) {
    if (event->timerId() != flashTimer_.timerId()) return;
    flashTimer_.stop();
    update();
}

void MapView::resizeEvent(QResizeEvent* /*event*/) {
    placeControls();
}

bool MapView::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize) placeControls();
    return QWidget::eventFilter(watched, event);
}

void MapView::placeControls() {
    constexpr int inset = 6;
    controls_->move(width() - controls_->width() - inset, inset);
    update();
}

}  // namespace waypost::ui
