#pragma once

#include <QHeaderView>

namespace waypost::ui {

class SheetModel;

/// Headings that mark the network's sites with a dot. QHeaderView's own painting asks whether whole rows are
/// selected, which visits every cell in them; this one looks at the selection's ranges.
class SheetHeader : public QHeaderView {
    Q_OBJECT

public:
    SheetHeader(Qt::Orientation orientation, const SheetModel& model, QWidget* parent);

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override;
    [[nodiscard]] QSize sectionSizeFromContents(int section) const override;

private:
    [[nodiscard]] bool touchesSelection(int section) const;

    const SheetModel& model_;
};

}  // namespace waypost::ui
