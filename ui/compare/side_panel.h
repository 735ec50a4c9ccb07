#pragma once

#include "ui/compare/comparer.h"
#include "ui/map/map_scene.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QMenu;
class QToolButton;

namespace waypost::ui {

class MapView;

/// One side of the comparison: what to show, its figures, and its map.
class SidePanel : public QWidget {
    Q_OBJECT

public:
    SidePanel(Comparer& comparer, MapSide side, QWidget* parent = nullptr);

    [[nodiscard]] MapView* map() const { return map_; }

    /// After anything but a move of the slider.
    void showChoices();
    void showOutcome(const SideOutcome& outcome, const SideOutcome& other);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] const SideChoice& choice() const { return comparer_.choice(side_); }
    /// The scene of another scenario's problem, or meanwhile and for null the current one's.
    [[nodiscard]] const MapScene& sceneOf(const Shared<Problem>& problem);
    void showCaption();
    void typeOwnSites();
    void toggleOwnSite(int site);
    void fillMenu(QMenu* menu, int site);

    Comparer& comparer_;
    MapSide side_;
    QComboBox* chooser_;
    QCheckBox* ownQuestion_;
    QToolButton* typeSites_;
    QLabel* caption_;
    MapView* map_;
    std::vector<SideChoice> choices_;
    QString captionText_;

    Shared<Problem> sceneProblem_;
    std::optional<MapScene> scene_;
    Job sceneJob_;
};

}  // namespace waypost::ui
