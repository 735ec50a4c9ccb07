#pragma once

#include "ui/common/figure.h"
#include "ui/map/map_content.h"
#include "ui/map/map_scene.h"

#include <QBasicTimer>
#include <QPointer>
#include <QWidget>

#include <memory>
#include <optional>

class QMenu;

namespace waypost::ui {

class MapControls;
class MapLayers;
class Viewport;

/// The interactive site map, with its own legend, scale bar, search box and zoom buttons.
///
/// Keys: arrows select the nearest site that way, Shift+arrows pan, + and − zoom, Home fits, / searches,
/// Enter activates, Escape clears the selection, and the menu key opens the selected site's menu.
class MapView : public QWidget, public Figure {
    Q_OBJECT

public:
    explicit MapView(QWidget* parent = nullptr);
    ~MapView() override;

    /// Keeps the pan and zoom if the sites are where they were; otherwise fits, and clears the content.
    void setScene(const MapScene& scene);
    [[nodiscard]] const MapScene& scene() const;

    /// Quick enough for every frame of a drag. Sites that enter or leave stand out for a moment.
    void setContent(MapContent content);
    void setNetwork(std::vector<int> sites) { setContent({std::move(sites), {}, {}}); }
    [[nodiscard]] const MapContent& content() const;

    /// -1 for none. Emits nothing.
    void setSelectedSite(int site);
    [[nodiscard]] int selectedSite() const;

    /// Veils the map, and says that it belongs to older data.
    void setStale(bool stale);

    /// Shown in place of a scene without sites.
    void setEmptyText(const QString& text);

    /// From now on, the two maps pan and zoom together.
    void linkViewport(MapView* other);

    /// Where a site is drawn, which may be outside the widget. Empty for a site without a position.
    [[nodiscard]] std::optional<QPointF> sitePosition(int site) const;

    [[nodiscard]] QSize sizeHint() const override { return {640, 400}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {240, 150}; }

    [[nodiscard]] QString figureTitle() const override;
    [[nodiscard]] QSize figureSize() const override { return size(); }
    void paintFigure(QPainter& painter, QSize size, const Theme& theme) override;

public slots:
    /// Frames the sites that carry the benefit.
    void fit();
    void zoomIn();
    void zoomOut();

    /// Pans, if need be, to bring a site into view.
    void revealSite(int site);
    void startSearch();

signals:
    /// By a click, a key or a search; -1 when the planner clears the selection.
    void siteSelected(int site);

    /// By a double click or Enter.
    void siteActivated(int site);

    /// A context menu is about to open, and is still empty: add actions for `site`, which is -1 away from
    /// any. The map then appends its own (fit, copy, save), shows the menu and deletes it.
    void contextMenuOpening(QMenu* menu, int site);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void timerEvent(QTimerEvent* event) override;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    [[nodiscard]] QFont labelFont() const;
    [[nodiscard]] QRectF frame() const;
    [[nodiscard]] Viewport viewport() const;
    [[nodiscard]] int siteAt(QPointF pixel) const;
    [[nodiscard]] int neighbour(QPointF direction) const;
    void setWindow(const std::optional<QRectF>& window);
    void pan(QPointF pixels);
    void zoom(double factor, QPointF pixel);
    void select(int site);
    void describeSelection();
    void placeControls();

    std::unique_ptr<MapLayers> layers_;
    MapControls* controls_;
    QPointer<MapView> linked_;
    std::optional<QRectF> window_;  ///< The part of the scene in view; empty while the map is fitted.
    std::optional<QPointF> dragFrom_;
    bool dragging_ = false;
    bool stale_ = false;
    QString emptyText_;
    QBasicTimer flashTimer_;
};

}  // namespace waypost::ui
