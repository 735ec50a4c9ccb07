#include "ui/common/icons.h"
#include "ui/common/plain_text.h"
#include "ui/figures/figure_export.h"
#include "ui/map/map_layers.h"
#include "ui/map/map_view.h"
#include "ui/map/scene_data.h"

#include <QApplication>
#include <QMenu>
#include <QMouseEvent>
#include <QToolTip>

#include <cmath>
#include <limits>

// How the map answers the mouse and the keys.
namespace waypost::ui {
namespace {

QPointF arrowDirection(int key) {
    switch (key) {
        case Qt::Key_Left: return {-1, 0};
        case Qt::Key_Right: return {1, 0};
        case Qt::Key_Up: return {0, -1};
        case Qt::Key_Down: return {0, 1};
        default: return {};
    }
}

}  // namespace

int MapView::siteAt(QPointF pixel) const {
    return pixel.y() < height() - layers_->drawing().legendHeight ? layers_->siteAt(pixel, viewport()) : -1;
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
        const QString text =
            site < 0 ? QString()
                     : plainToolTip(scene().data().sites[site].label, layers_->painter().describe(site));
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
    dragFrom_ = event->position();
    dragging_ = false;
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
    if (!dragFrom_) {
        setCursor(siteAt(event->position()) < 0 ? Qt::ArrowCursor : Qt::PointingHandCursor);
        return;
    }
    const QPointF moved = event->position() - *dragFrom_;
    if (!dragging_ && moved.manhattanLength() < QApplication::startDragDistance() / 2.0) return;
    dragging_ = true;
    dragFrom_ = event->position();
    setCursor(Qt::ClosedHandCursor);
    pan(moved);
}

void MapView::mouseReleaseEvent(QMouseEvent* event) {
    const bool clicked = dragFrom_ && !dragging_ && event->button() == Qt::LeftButton;
    dragFrom_.reset();
    if (std::exchange(dragging_, false)) unsetCursor();
    if (clicked) select(siteAt(event->position()));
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
    } else if (key == Qt::Key_Slash || event->matches(QKeySequence::Find)) {
        startSearch();
    } else if (event->matches(QKeySequence::Copy)) {
        copyFigure(*this);
    } else if (key == Qt::Key_Escape && selectedSite() >= 0) {
        select(-1);
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && selectedSite() >= 0) {
        emit siteActivated(selectedSite());
    } else {
        QWidget::keyPressEvent(event);
    }
}

void MapView::contextMenuEvent(QContextMenuEvent* event) {
    if (scene().siteCount() == 0) return;
    const bool byMouse = event->reason() == QContextMenuEvent::Mouse;
    const int site = byMouse ? siteAt(event->pos()) : selectedSite();
    if (byMouse && site >= 0) select(site);
    if (!byMouse) revealSite(site);

    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    emit contextMenuOpening(menu, site);
    menu->addSeparator();
    menu->addAction(icon(Icon::Search), tr("Fin&d a site…"), this, &MapView::startSearch);
    menu->addAction(icon(Icon::Fit), tr("&Fit the map"), this, &MapView::fit);
    menu->addSeparator();
    addFigureActions(*menu, *this, this);
    menu->popup(byMouse ? event->globalPos()
                        : mapToGlobal(sitePosition(site).value_or(event->pos())).toPoint());
}

}  // namespace waypost::ui
