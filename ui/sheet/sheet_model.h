#pragma once

#include "ui/common/theme.h"
#include "ui/sheet/sheet.h"

#include <QAbstractTableModel>

#include <map>

namespace waypost::ui {

/// Shows one Sheet after another to Qt's views, with the network's sites and the refused cells marked.
/// Edits do not pass through it: SheetView makes them on the document, which yields the next sheet.
class SheetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Null before the first sheet.
    [[nodiscard]] const std::shared_ptr<const Sheet>& sheet() const { return sheet_; }

    /// Views keep their place when the rows are the same, or have only been added to.
    void setSheet(std::shared_ptr<const Sheet> sheet);

    void setTheme(const Theme& theme);
    [[nodiscard]] const Theme& theme() const { return theme_; }

    /// `meaning` is what a marked heading's tooltip says.
    void setNetwork(const std::vector<int>& sites, const QString& meaning);

    /// Whether this row or column is a site of the network. Any section is allowed.
    [[nodiscard]] bool isEquipped(Qt::Orientation orientation, int section) const;

    /// They are forgotten with the next sheet.
    void setRefusals(const std::vector<Refusal>& refusals);
    [[nodiscard]] bool isRefused(Cell cell) const { return refusals_.contains({cell.row, cell.column}); }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;

signals:
    /// The network or the refused cells have changed, and the values have not.
    void marksChanged();

private:
    void announceAllCells();

    std::shared_ptr<const Sheet> sheet_;
    int rowCount_ = 0;
    Theme theme_;
    std::vector<bool> equipped_;
    QString markMeaning_;
    std::map<std::pair<int, int>, QString> refusals_;
};

}  // namespace waypost::ui
