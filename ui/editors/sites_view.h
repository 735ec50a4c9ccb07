#pragma once

#include "ui/editors/attributes.h"
#include "ui/editors/sheet_editor.h"
#include "ui/editors/sites_sheet.h"

class QBoxLayout;
class QComboBox;
class QLabel;
class QLineEdit;
class QMenu;
class QToolButton;

namespace waypost::ui {

/// The site table: sortable, filterable and editable, with sites and attribute columns to add and remove.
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
    [[nodiscard]] QBoxLayout* makeFilterRow();
    [[nodiscard]] QBoxLayout* makeEditRow();
    QAction* addTableAction(const QString& text, const std::function<void()>& act);
    void setUpTable();
    void sizeColumns();
    void followColumns();

    /// Null before the first.
    [[nodiscard]] const SitesSheet* sheet() const;

    void sortBy(int column);
    void addSite();
    void removeSelectedSites();
    void chooseCoordinates();
    void chooseTowns();
    void equipOnlySelected();

    /// Without texts, it shows every site.
    void setFilter(AttributeChoice filter);
    void showFilter();
    void promptForFilterOn(const std::string& column);
    void filterByCurrentCell();

    void fillColumnsMenu(QMenu& menu);
    void openHeadingMenu(QPoint at);
    void promptToAddColumn();
    void promptToRenameColumn(const std::string& column);
    void removeColumn(const std::string& column);

    /// Returns why the heading is refused, if it is. `column` is the one that may have it already.
    [[nodiscard]] QString takeHeading(const QString& heading, int column, const std::function<void()>& edit);

    QLineEdit* filter_;
    QToolButton* filterButton_;
    QToolButton* filterInForce_;
    QLabel* count_;
    QComboBox* coordinates_;
    AttributeChoice attributeFilter_;
    std::vector<std::string> attributeColumns_;  ///< As they were when the filter and the sorting were set.
    bool columnsAreSized_ = false;
    int sortColumn_ = -1;
    Qt::SortOrder sortDirection_ = Qt::AscendingOrder;
    PartialPositions partialPositions_;
};

}  // namespace waypost::ui
