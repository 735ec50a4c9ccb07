#pragma once

#include "ui/locate/placements.h"

#include <QWidget>

class QCheckBox;
class QLabel;

namespace waypost::ui {

class LocateDialog;

/// The line of the import dialog that offers positions for the sites that have none.
class LocateOffer : public QWidget {
    Q_OBJECT

public:
    explicit LocateOffer(QWidget* parent);

    /// Without locations there is nothing to offer, and the line is hidden.
    void offer(std::shared_ptr<const Study> study, const std::vector<geo::SiteLocation>& locations);

    /// Otherwise the offer is taken when no site has a position, and most were found.
    void waitToBeAsked() { decides_ = false; }

    /// The study, with the positions if the offer is taken.
    [[nodiscard]] std::shared_ptr<const Study> study() const;

signals:
    void changed();

private:
    void review();
    void showCounts();

    std::shared_ptr<const Study> study_;
    std::vector<SitePlacement> placements_;
    bool decides_ = true;
    QCheckBox* take_;
    QLabel* rest_;
    LocateDialog* dialog_ = nullptr;  // Kept, so that a second look finds the planner's choices.
};

}  // namespace waypost::ui
