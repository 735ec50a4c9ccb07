#include "ui/map/map_view.h"

#include "ui/common/figure_painting.h"
#include "ui/common/plain_text.h"
#include "ui/figures/figure_export.h"
#include "ui/map/framing.h"
#include "ui/map/map_controls.h"
#include "ui/map/map_screen.h"
#include "ui/map/whole_window.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <array>
#include <cmath>
#include <limits>

namespace waypost::ui {
namespace {

/// What the planner can choose besides the usual number, which comes between 50 and 400.
constexpr std::array<std::optional<int>, 6> linkCountChoices{0, 20, 50, std::nullopt, 400, 1000};

QPointF arrowDirection(int key) {
    switch (key) {
        case Qt::Key_Left: return {-1, 0};
        case Qt::Key_Right: return {1, 0};
        case Qt::Key_Up: return {0, -1};
        case Qt::Key_Down: return {0, 1};
        default: return {};
    }
}

/// The window of one geometry that shows what `window` shows of another, if they are of one kind.
std::optional<QRectF> sameGround(const QRectF& window, const MapGeometry& from, const MapGeometry& to) {
    if (from.coordinates != to.coordinates || to.coordinates == Coordinates::None) return std::nullopt;
    if (!from.projection || !to.projection) return window;
    const QPointF centre = to.projection->project(from.projection->positionAt(window.center()));
    QRectF same(
        {}, window.size() * from.projection->kmPerUnit(window.center()) / to.projection->kmPerUnit(centre));
    same.moveCenter(centre);
    return same;
}

void paintHint(QPainter& painter, const Theme& theme, const QString& text, int room) {
    const QRect words =
        painter.fontMetrics().boundingRect({14, 9, std::max(room - 28, 120), 0}, Qt::TextWordWrap, text);
    painter.setPen(theme.border);
    painter.setBrush(theme.background);
    painter.drawRoundedRect(QRectF(words).adjusted(-7.5, -2.5, 7.5, 2.5), 4, 4);
    painter.setPen(theme.text);
    painter.drawText(words, Qt::TextWordWrap, text);
}

}  // namespace

QPolygonF MapView::Drag::outline() const {
    return kind == Kind::Box ? QPolygonF(QRectF(path.front(), path.back())) : path;
}

MapView::MapView(QWidget* parent)
    : QWidget(parent),
      screen_(std::make_unique<MapScreen>()),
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
    connect(controls_, &MapControls::frameRequested, this, &MapView::frameNetwork);
    connect(controls_, &MapControls::wholeWindowRequested, this, &MapView::setWholeWindow);
    connect(controls_, &MapControls::toolChosen, this, &MapView::setTool);
    connect(controls_, &MapControls::menuOpening, this, &MapView::fillStyleMenu);
    connect(controls_, &MapControls::siteFound, this, [this](int site) {
        revealSite(site);
        select(site);
    });
}

MapView::~MapView() = default;

void MapView::setScene(const MapScene& scene, Framing framing) {
    if (&scene.data() == &this->scene().data()) return;
    const std::optional<QRectF> kept =
        framing == Framing::Keep && this->scene().siteCount() > 0
            ? sameGround(window_.value_or(frame()), *this->scene().data().geometry, *scene.data().geometry)
            : std::nullopt;
    if (!screen_->setScene(scene)) window_ = kept;
    controls_->setScene(scene);
    controls_->setVisible(scene.siteCount() > 0);
    update();
    if (linked_) linked_->setWindow(window_);
    if (scene.siteCount() == 0) setWholeWindow(false);
    emit sceneChanged();
}

const MapScene& MapView::scene() const {
    return screen_->painter().scene();
}

void MapView::setContent(MapContent content) {
    screen_->setContent(std::move(content));
    describeSelection();
    update();
}

const MapContent& MapView::content() const {
    return screen_->state().content();
}

void MapView::setMapStyle(const MapStyle& chosen) {
    for (MapView* map : {this, linked_.data()}) {
        if (map == nullptr || map->mapStyle() == chosen) continue;
        map->screen_->setStyle(chosen);
        map->update();
        emit map->mapStyleChanged();
    }
}

const MapStyle& MapView::mapStyle() const {
    return screen_->state().style();
}

void MapView::setOwnLayers(std::vector<SharedLayer> layers) {
    screen_->setOwnLayers(std::move(layers));
    update();
}

void MapView::redrawLayers() {
    screen_->redrawGround();
    update();
}

void MapView::setSelectedSites(std::vector<int> sites, int current) {
    std::erase(sites, -1);
    if (sites == selectedSites() && current == selectedSite()) return;
    screen_->setSelection(std::move(sites), current);
    describeSelection();
    update();
}

const std::vector<int>& MapView::selectedSites() const {
    return screen_->state().selection();
}

void MapView::describeSelection() {
    const int site = selectedSite();
    const QString text =
        site < 0 ? QString() : scene().data().sites[site].label + '\n' + screen_->state().describe(site);
    if (text != accessibleDescription()) setAccessibleDescription(text);
}

int MapView::selectedSite() const {
    return screen_->state().current();
}

void MapView::select(int site) {
    setSelectedSite(site);
    emit siteSelected(site);
    emit sitesSelected(std::vector(selectedSites()));
}

void MapView::select(std::vector<int> sites, bool adding) {
    if (adding) sites.insert(sites.begin(), selectedSites().begin(), selectedSites().end());
    const bool keepsCurrent = std::ranges::find(sites, selectedSite()) != sites.end();
    const int current = keepsCurrent ? selectedSite() : sites.empty() ? -1 : sites.front();
    setSelectedSites(std::move(sites), current);
    emit sitesSelected(std::vector(selectedSites()));
}

void MapView::setSelectsMany(bool many) {
    selectsMany_ = many;
    controls_->offerSelectionTools(many);
}

void MapView::setTool(MapTool tool) {
    tool_ = selectsMany_ ? tool : MapTool::Pan;
    controls_->showTool(tool_);
    setCursor(tool_ == MapTool::Pan ? Qt::ArrowCursor : Qt::CrossCursor);
    setFocus();
    update();
}

void MapView::setWholeWindow(bool whole) {
    if (whole == hasWholeWindow()) return;
    if (wholeWindow_) wholeWindow_->end();
    wholeWindow_ = whole ? std::make_unique<WholeWindow>(*this) : nullptr;
    controls_->showWholeWindow(whole);
    if (whole) setFocus();
}

const MapDrawing& MapView::drawing() const {
    return screen_->drawing();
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
    setMapStyle(MapStyle(mapStyle()));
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
    const Viewport shown = screen_->viewportFor(window_.value_or(frame()), size, labelFont());
    screen_->painter().paintVectors(painter, shown, theme, labelFont());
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
    return screen_->viewportFor(window_.value_or(frame()), size(), labelFont());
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

void MapView::frameNetwork() {
    std::vector<QPointF> corners;
    for (const MapView* map : {this, linked_.data()}) {
        const std::optional<QRectF> box = map ? map->screen_->painter().networkBox() : std::nullopt;
        if (box) corners.insert(corners.end(), {box->topLeft(), box->bottomRight()});
    }
    if (corners.empty()) return fit();
    // With room for the labels, and for a lone site some of its surroundings.
    const QRectF box = boxAround(corners);
    QRectF window({}, box.isNull() ? frame().size() / 8 : 1.1 * box.size());
    window.moveCenter(box.center());
    setWindow(window);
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
    const double fitted = screen_->viewportFor(frame(), size(), labelFont()).scale();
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
    const QRectF clear = QRectF(rect()).adjusted(4, 4, -4, -4 - screen_->drawing().legendHeight);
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
    screen_->paint(painter, viewport(), theme, labelFont(), controls_->geometry());
    if (stale_) paintStaleVeil(painter, rect(), theme);
    paintDrag(painter, theme);
    paintFocusFrame(painter, *this);
    if (screen_->needsMoreFrames()) flashTimer_.start(40, this);
}

void MapView::paintDrag(QPainter& painter, const Theme& theme) const {
    painter.setRenderHint(QPainter::Antialiasing);
    if (!drag_ || !drag_->began) {
        if (tool_ == MapTool::Pan) return;
        const QString hint = tool_ == MapTool::Box
                                 ? tr("Drag a box over the sites. Hold Ctrl to add to the selection.")
                                 : tr("Draw around the sites. Hold Ctrl to add to the selection.");
        return paintHint(painter, theme, hint, controls_->x());
    }
    if (drag_->kind == Drag::Kind::Pan) return;
    painter.setPen(QPen(theme.text, 1, Qt::DashLine));
    painter.setBrush(withOpacity(theme.accent, drag_->kind == Drag::Kind::Site ? 1 : 0.12));
    if (drag_->kind != Drag::Kind::Site) return painter.drawPolygon(drag_->outline());
    painter.drawLine(drag_->path.front(), drag_->path.back());
    painter.drawEllipse(drag_->path.back(), 5, 5);
}

void MapView::hideEvent(QHideEvent* event) {
    // Another view must not open without its tabs. A minimised window may stay as it is.
    if (!event->spontaneous())
        QMetaObject::invokeMethod(
            this, [this] { setWholeWindow(false); }, Qt::QueuedConnection);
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

int MapView::siteAt(QPointF pixel) const {
    return pixel.y() < height() - screen_->drawing().legendHeight ? screen_->siteAt(pixel, viewport()) : -1;
}

Position MapView::positionAt(QPointF pixel) const {
    const QPointF point = viewport().toScene(pixel);
    const std::optional<Projection>& projection = scene().data().geometry->projection;
    return projection ? projection->positionAt(point) : Position{point.x(), -point.y()};
}

int MapView::neighbour(QPointF direction) const {
    const MapScene::Data& shown = scene().data();
    const int selected = selectedSite();
    if (selected < 0 || !shown.place(selected)) {
        return shown.placedByWeight.empty() ? -1 : shown.placedByWeight.front();
    }

    int found = selected;
    double nearest = std::numeric_limits<double>::infinity();
    for (const int site : shown.placedByWeight) {
        if (shown.sites[site].weight == 0 && shown.activeCount > 0) break;
        const QPointF away = *shown.place(site) - *shown.place(selected);
        const double ahead = QPointF::dotProduct(away, direction);
        const double distance = ahead + 2 * (away - ahead * direction).manhattanLength();
        // Sites at one spot are visited in their order.
        const bool isTwinAhead = distance == 0 && (site - selected) * (direction.x() + direction.y()) > 0;
        const bool isNearer = distance < nearest ||
                              (distance == nearest && std::abs(site - selected) < std::abs(found - selected));
        if ((ahead > 0 || isTwinAhead) && isNearer) {
            nearest = distance;
            found = site;
        }
    }
    return found;
}

bool MapView::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const int site = siteAt(help->pos());
        const bool onClass = selectsMany_ && screen_->classAt(help->pos()) >= 0;
        const QString text =
            onClass    ? tr("Click to select these sites.")
            : site < 0 ? QString()
                       : plainToolTip(scene().data().sites[site].label, screen_->state().describe(site));
        QToolTip::showText(help->globalPos(), text, this, QRect(help->pos() - QPoint(4, 4), QSize(9, 9)));
        return true;
    }
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture) {
            zoom(1 + gesture->value(), gesture->position());
            return true;
        }
    }
    return QWidget::event(event);
}

void MapView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::RightButton) return;
    const auto kind = [&] {
        if (event->button() != Qt::LeftButton) return Drag::Kind::Pan;
        if (tool_ == MapTool::Lasso) return Drag::Kind::Lasso;
        if (tool_ == MapTool::Box || (selectsMany_ && event->modifiers().testFlag(Qt::ShiftModifier))) {
            return Drag::Kind::Box;
        }
        // A layout from the flows has no positions to move to.
        const bool holdsSite = sitesMovable_ && scene().data().geometry->coordinates != Coordinates::None &&
                               selectedSite() >= 0 && siteAt(event->position()) == selectedSite();
        return holdsSite ? Drag::Kind::Site : Drag::Kind::Pan;
    };
    drag_ = Drag{kind(), QPolygonF{event->position()}};
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF pixel = event->position();
    if (!drag_) {
        const bool onTarget = siteAt(pixel) >= 0 || (selectsMany_ && screen_->classAt(pixel) >= 0);
        return setCursor(tool_ != MapTool::Pan ? Qt::CrossCursor
                         : onTarget            ? Qt::PointingHandCursor
                                               : Qt::ArrowCursor);
    }
    const QPointF moved = pixel - drag_->path.back();
    if (!drag_->began && moved.manhattanLength() < QApplication::startDragDistance() / 2.0) return;
    drag_->began = true;
    drag_->path << pixel;
    if (drag_->kind != Drag::Kind::Pan) return update();
    setCursor(Qt::ClosedHandCursor);
    pan(moved);
}

void MapView::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
    if (!drag) return;
    const bool adding = selectsMany_ && event->modifiers().testFlag(Qt::ControlModifier);
    if (drag->began) {
        finishDrag(*drag, adding);
    } else if (event->button() == Qt::LeftButton) {
        click(event->position(), adding);
    }
}

void MapView::click(QPointF pixel, bool toggling) {
    const SiteColouring* colouring = screen_->state().colouring();
    if (const int index = screen_->classAt(pixel); index >= 0 && colouring && selectsMany_) {
        std::vector<int> sites;
        for (int site = 0; site < scene().siteCount(); ++site) {
            if (colouring->classAt(site) == index) sites.push_back(site);
        }
        return select(std::move(sites), toggling);
    }
    const int site = siteAt(pixel);
    const bool onGround = site < 0 && pixel.y() < height() - drawing().legendHeight;
    if (onGround && scene().data().geometry->coordinates != Coordinates::None)
        emit groundClicked(positionAt(pixel));
    if (!toggling) return select(site);
    std::vector<int> sites = selectedSites();
    if (site >= 0 && std::erase(sites, site) == 0) sites.push_back(site);
    select(std::move(sites), false);
}

void MapView::finishDrag(const Drag& drag, bool adding) {
    // A tool serves for one selection, or for as long as Ctrl is held.
    setTool(adding || drag.kind == Drag::Kind::Pan ? tool_ : MapTool::Pan);
    if (drag.kind == Drag::Kind::Pan) return;
    if (drag.kind == Drag::Kind::Site) {
        emit siteMoved(selectedSite(), positionAt(drag.path.back()));
        return;
    }
    const Viewport shown = viewport();
    const MapScene::Data& placed = scene().data();
    const QPolygonF outline = drag.outline();
    const QRectF box = outline.boundingRect();
    std::vector<int> sites;
    for (const int site : placed.placedByWeight) {
        const QPointF pixel = shown.toPixel(*placed.place(site));
        if (box.contains(pixel) && outline.containsPoint(pixel, Qt::WindingFill)) sites.push_back(site);
    }
    select(std::move(sites), adding);
}

void MapView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) return;
    if (const int site = siteAt(event->position()); site >= 0) {
        emit siteActivated(site);
    } else {
        zoom(2, event->position());
    }
}

void MapView::wheelEvent(QWheelEvent* event) {
    zoom(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
}

void MapView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (const QPointF direction = arrowDirection(key); !direction.isNull()) {
        if (event->modifiers().testFlag(Qt::ShiftModifier)) {
            pan(-60 * direction);
        } else if (const int site = neighbour(direction); site >= 0) {
            revealSite(site);
            select(site);
        }
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal) {
        zoomIn();
    } else if (key == Qt::Key_Minus) {
        zoomOut();
    } else if (key == Qt::Key_Home) {
        fit();
    } else if (key == Qt::Key_N) {
        frameNetwork();
    } else if (key == Qt::Key_F11) {
        setWholeWindow(!hasWholeWindow());
    } else if (key == Qt::Key_BracketLeft || key == Qt::Key_BracketRight) {
        stepLinkCount(key == Qt::Key_BracketLeft ? -1 : 1);
    } else if (key == Qt::Key_B || key == Qt::Key_L) {
        const MapTool tool = key == Qt::Key_B ? MapTool::Box : MapTool::Lasso;
        setTool(tool == tool_ ? MapTool::Pan : tool);
    } else if (key == Qt::Key_Slash || event->matches(QKeySequence::Find)) {
        startSearch();
    } else if (event->matches(QKeySequence::Copy)) {
        copyFigure(*this);
    } else if (key == Qt::Key_Escape) {
        event->setAccepted(stepBack());
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && selectedSite() >= 0) {
        emit siteActivated(selectedSite());
    } else {
        QWidget::keyPressEvent(event);
    }
}

bool MapView::stepBack() {
    if (drag_ || tool_ != MapTool::Pan) {
        drag_.reset();
        setTool(MapTool::Pan);
    } else if (!selectedSites().empty()) {
        select(-1);
    } else if (hasWholeWindow()) {
        setWholeWindow(false);
    } else {
        return false;
    }
    return true;
}

void MapView::stepLinkCount(int steps) {
    MapStyle chosen = mapStyle();
    const auto present = std::ranges::find(linkCountChoices, chosen.linkCount) - linkCountChoices.begin();
    chosen.linkCount =
        linkCountChoices[std::clamp<std::ptrdiff_t>(present + steps, 0, std::ssize(linkCountChoices) - 1)];
    setMapStyle(chosen);
}

void MapView::fillStyleMenu(QMenu* menu) {
    const auto addChoice = [this](QActionGroup* group, const QString& text, auto member, const auto& value) {
        MapStyle chosen = mapStyle();
        chosen.*member = value;
        QAction* action = static_cast<QMenu*>(group->parent())->addAction(text, this, [this, chosen] {
            setMapStyle(chosen);
        });
        action->setCheckable(true);
        action->setChecked(chosen == mapStyle());
        group->addAction(action);
    };

    const std::vector<SiteColouring>& columns = scene().data().attributes;
    QMenu* colours = menu->addMenu(tr("Co&lour sites by"));
    colours->setEnabled(!columns.empty() && !content().colouring && !screen_->state().showsShares());
    auto* colourGroup = new QActionGroup(colours);
    addChoice(colourGroup, tr("&Nothing"), &MapStyle::colourColumn, QString());
    for (const SiteColouring& column : columns) {
        addChoice(colourGroup, plainMenuText(column.title), &MapStyle::colourColumn, column.title);
    }

    QMenu* links = menu->addMenu(tr("Lin&ks drawn"));
    links->setEnabled(!screen_->state().showsShares());
    auto* linkGroup = new QActionGroup(links);
    for (const std::optional<int>& count : linkCountChoices) {
        const QString text = !count        ? tr("As many as &suit the map")
                             : *count == 0 ? tr("&None")
                                           : tr("The strongest %Ln", "links", *count);
        addChoice(linkGroup, text, &MapStyle::linkCount, count);
    }

    MapStyle toggled = mapStyle();
    toggled.showsTowns = !toggled.showsTowns;
    QAction* towns =
        menu->addAction(tr("Names of other &towns"), this, [this, toggled] { setMapStyle(toggled); });
    towns->setCheckable(true);
    towns->setChecked(mapStyle().showsTowns);
    towns->setVisible(scene().data().geometry->basemap.has_value());
    emit styleMenuOpening(menu);
}

void MapView::contextMenuEvent(QContextMenuEvent* event) {
    if (scene().siteCount() == 0) return;
    const bool byMouse = event->reason() == QContextMenuEvent::Mouse;
    const int site = byMouse ? siteAt(event->pos()) : selectedSite();
    if (byMouse && site >= 0 && !std::ranges::binary_search(selectedSites(), site)) select(site);
    if (!byMouse) revealSite(site);

    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    emit contextMenuOpening(menu, site);
    menu->addSeparator();
    menu->addAction(icon(Icon::Search), tr("Fin&d a site…"), this, &MapView::startSearch);
    menu->addAction(icon(Icon::Fit), tr("&Fit the map"), this, &MapView::fit);
    menu->addAction(icon(Icon::FrameNetwork), tr("Frame the &network"), this, &MapView::frameNetwork);
    menu->addSeparator();
    fillStyleMenu(menu);
    menu->addSeparator();
    addFigureActions(*menu, *this, this);
    menu->popup(byMouse ? event->globalPos()
                        : mapToGlobal(sitePosition(site).value_or(event->pos())).toPoint());
}

}  // namespace waypost::ui
