#pragma once

#include "ui/common/figure.h"
#include "ui/map/map_content.h"
#include "ui/map/map_scene.h"
#include "ui/map/map_style.h"

#include <QBasicTimer>
#include <QPointer>
#include <QPolygonF>
#include <QWidget>

#include <memory>
#include <optional>

class QMenu;

namespace waypost::ui {

class Layer;
class MapControls;
class MapScreen;
class Viewport;
class WholeWindow;
struct MapDrawing;
enum class MapTool;

/// The interactive site map, with its own legend, scale bar, search box and buttons.
///
/// Keys: arrows select the nearest site that way, Shift+arrows pan, + and − zoom, Home fits, N frames the
/// network, [ and ] draw fewer and more links, B and L take the box and the lasso, / searches, F11 takes the
/// whole window, Enter activates, Escape steps back, and the menu key opens the selected site's menu.
class MapView : public QWidget, public Figure {
    Q_OBJECT

public:
    explicit MapView(QWidget* parent = nullptr);
    ~MapView() override;

    /// What becomes of the pan and zoom when sites have moved.
    enum class Framing { Fit, Keep };

    /// Keeps the pan, zoom and content if the sites are where they were; otherwise clears the content.
    void setScene(const MapScene& scene, Framing framing = Framing::Fit);
    [[nodiscard]] const MapScene& scene() const;

    /// Quick enough for every frame of a drag. Sites that enter or leave stand out for a moment.
    void setContent(MapContent content);
    void setNetwork(std::vector<int> sites) { setContent({std::move(sites)}); }
    [[nodiscard]] const MapContent& content() const;

    /// What the planner chooses in the map's own menu. Linked maps share it.
    void setMapStyle(const MapStyle& chosen);
    [[nodiscard]] const MapStyle& mapStyle() const;

    void setOwnLayers(std::vector<std::shared_ptr<const Layer>> layers);

    /// For when one of those has more to show.
    void redrawLayers();

    /// -1 for none. These emit nothing; shareSelection ties a map to the document.
    void setSelectedSite(int site) { setSelectedSites({site}, site); }
    void setSelectedSites(std::vector<int> sites, int current);
    [[nodiscard]] int selectedSite() const;
    [[nodiscard]] const std::vector<int>& selectedSites() const;

    /// Offers the box, the lasso, Ctrl+click and the classes in the legend as ways to select.
    void setSelectsMany(bool many);

    /// Lets the selected site be dragged to another position.
    void setSitesMovable(bool movable) { sitesMovable_ = movable; }

    /// Veils the map, and says that it belongs to older data.
    void setStale(bool stale);

    /// Shown in place of a scene without sites.
    void setEmptyText(const QString& text);

    /// From now on, the two maps pan and zoom together.
    void linkViewport(MapView* other);

    /// Where a site is drawn, which may be outside the widget. Empty for a site without a position.
    [[nodiscard]] std::optional<QPointF> sitePosition(int site) const;

    /// Of the last frame on screen.
    [[nodiscard]] const MapDrawing& drawing() const;

    [[nodiscard]] bool hasWholeWindow() const { return wholeWindow_ != nullptr; }

    [[nodiscard]] QSize sizeHint() const override { return {640, 400}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {240, 150}; }

    [[nodiscard]] QString figureTitle() const override;
    [[nodiscard]] QSize figureSize() const override { return size(); }
    void paintFigure(QPainter& painter, QSize size, const Theme& theme) override;

public slots:
    /// Frames the sites that carry the benefit.
    void fit();
    void frameNetwork();
    void setWholeWindow(bool whole);
    void zoomIn();
    void zoomOut();

    /// Pans, if need be, to bring a site into view.
    void revealSite(int site);
    void startSearch();

signals:
    void sceneChanged();
    void mapStyleChanged();

    /// By a click, a key or a search; -1 when the planner clears the selection.
    void siteSelected(int site);

    /// The whole selection, however the planner changed it.
    void sitesSelected(const std::vector<int>& sites);

    void siteMoved(int site, waypost::Position position);

    /// A click away from any site, before it clears the selection. Never on a layout from the flows.
    void groundClicked(waypost::Position position);

    /// The menu of what the map shows is about to open: append to it.
    void styleMenuOpening(QMenu* menu);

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
    void hideEvent(QHideEvent* event) override;
    void timerEvent(QTimerEvent* event) override;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Drag {
        enum class Kind { Pan, Box, Lasso, Site };

        Kind kind = Kind::Pan;
        QPolygonF path;      ///< Where the pointer has been.
        bool began = false;  ///< It has moved too far for a click.

        [[nodiscard]] QPolygonF outline() const;
    };

    [[nodiscard]] QFont labelFont() const;
    [[nodiscard]] QRectF frame() const;
    [[nodiscard]] Viewport viewport() const;
    [[nodiscard]] int siteAt(QPointF pixel) const;
    [[nodiscard]] Position positionAt(QPointF pixel) const;
    [[nodiscard]] int neighbour(QPointF direction) const;
    void setWindow(const std::optional<QRectF>& window);
    void pan(QPointF pixels);
    void zoom(double factor, QPointF pixel);
    void select(int site);
    void select(std::vector<int> sites, bool adding);
    void click(QPointF pixel, bool toggling);
    void finishDrag(const Drag& drag, bool adding);
    void setTool(MapTool tool);
    void stepLinkCount(int steps);
    bool stepBack();
    void fillStyleMenu(QMenu* menu);
    void paintDrag(QPainter& painter, const Theme& theme) const;
    void describeSelection();
    void placeControls();

    std::unique_ptr<MapScreen> screen_;
    MapControls* controls_;
    QPointer<MapView> linked_;
    std::optional<QRectF> window_;  ///< The part of the scene in view; empty while the map is fitted.
    std::unique_ptr<WholeWindow> wholeWindow_;
    MapTool tool_{};
    std::optional<Drag> drag_;
    bool selectsMany_ = false;
    bool sitesMovable_ = false;
    bool stale_ = false;
    QString emptyText_;
    QBasicTimer flashTimer_;
};

}  // namespace waypost::ui
