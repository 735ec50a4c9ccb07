#pragma once

#include "ui/editors/sheet_editor.h"
#include "ui/editors/sites_sheet.h"

class QComboBox;
class QLabel;
class QLineEdit;

namespace waypost::ui {

/// The site table: sortable, filterable and editable, with sites to add and remove.
class SitesView : public SheetEditor {
    Q_OBJECT

public:
    explicit SitesView(Planner& planner, QWidget* parent = nullptr);

protected:
    [[nodiscard]] std::shared_ptr<const Sheet> makeSheet(std::shared_ptr<const Study> study,
                                                         std::vector<int> order) override;
    [[nodiscard]] Arranger arranger() override;
    void follow(Document::Changes changes) override;

private:
    void setUpTable();
    void sortBy(int column);
    void addSite();
    void removeSelectedSites();
    void chooseCoordinates();

    QLineEdit* filter_;
    QLabel* count_;
    QComboBox* coordinates_;
    int sortColumn_ = -1;
    Qt::SortOrder sortDirection_ = Qt::AscendingOrder;
    PartialPositions partialPositions_;
};

}  // namespace waypost::ui
