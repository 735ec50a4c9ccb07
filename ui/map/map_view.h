#pragma once

#include "ui/common/figure.h"
#include "ui/map/map_content.h"
#include "ui/map/map_scene.h"

#include <QWidget>

#include <memory>
#include <optional>

class QMenu;

namespace waypost::ui {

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

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace waypost::ui
