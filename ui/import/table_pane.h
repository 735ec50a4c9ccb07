#pragma once

#include "ui/import/table_options.h"

#include <set>

class QLabel;
class QTableView;

namespace waypost::ui {

class PreviewModel;
class RoleHeader;

/// One table in the import dialog: its settings beside its first rows.
class TablePane : public QWidget {
    Q_OBJECT

public:
    TablePane(io::TableKind kind, QWidget* parent);

    void showTable(const io::TableRequest& request, const io::TablePreview& preview,
                   std::set<int> markedLines);
    void revealLine(int line);

signals:
    void edited(const waypost::ui::RequestEdit& edit);

protected:
    void changeEvent(QEvent* event) override;

private:
    void chooseRole(int column, std::optional<io::Role> role);
    void fitColumns();

    io::TablePreview preview_;
    TableOptions* options_;
    QTableView* view_;
    PreviewModel* model_;
    RoleHeader* header_;
    QLabel* caption_;
};

}  // namespace waypost::ui
