#pragma once

#include <QHeaderView>

namespace waypost::ui {

/// Column titles, each over its unit in small type. It is one line high while no column has a unit.
class UnitHeader : public QHeaderView {
public:
    /// The role in which the model's headerData gives a column's unit.
    static constexpr int unitRole = Qt::UserRole + 1;

    explicit UnitHeader(QWidget* parent);

    /// Of a section that shows this unit whole.
    [[nodiscard]] int widthForUnit(const QString& unit) const;

protected:
    void paintSection(QPainter* painter, const QRect& box, int section) const override;
    [[nodiscard]] QSize sectionSizeFromContents(int section) const override;

private:
    [[nodiscard]] QFont unitFont() const;
    [[nodiscard]] QString unitOf(int section) const;
    [[nodiscard]] int unitHeight() const;
};

}  // namespace waypost::ui
