#pragma once

#include "io/tables/layout/layout.h"

#include <QHeaderView>

class QComboBox;

namespace waypost::ui {

/// A table header with a box over each column that says what the column holds.
class RoleHeader : public QHeaderView {
    Q_OBJECT

public:
    RoleHeader(io::TableKind kind, QWidget* parent);

    void showLayout(const io::Layout& layout);

    /// The width that the column's box needs; 0 if it has none.
    [[nodiscard]] int neededWidth(int column) const;

    /// To be called when the table has scrolled.
    void placeBoxes();

    [[nodiscard]] QSize sizeHint() const override;

signals:
    /// No role means that the column is not to be used.
    void roleChosen(int column, std::optional<waypost::io::Role> role);

private:
    [[nodiscard]] QString roleName(io::Role role) const;
    void addBox();

    io::TableKind kind_;
    std::vector<QComboBox*> boxes_;  // Kept from one layout to the next, so that the focus stays.
    int shownBoxes_ = 0;
    int boxHeight_ = 0;
};

}  // namespace waypost::ui
