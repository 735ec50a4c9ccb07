#pragma once

#include "ui/document/document.h"
#include "ui/jobs/job.h"

#include <QWidget>

namespace waypost::ui {

class Notice;
class Planner;
class Sheet;
class SheetModel;
class SheetView;

/// What the Benefits and Sites views share: a sheet that follows the document, its selection and the network,
/// though only while it is shown. Rows stay where they are during edits, and move when they are sorted.
class SheetEditor : public QWidget {
    Q_OBJECT

public:
    [[nodiscard]] SheetView* table() const { return table_; }

protected:
    /// Gives the sites of the rows. It may run on a worker thread, so it captures values.
    using Arranger = std::function<std::vector<int>(const Study&)>;

    SheetEditor(Planner& planner, QWidget* parent);

    [[nodiscard]] virtual std::shared_ptr<const Sheet> makeSheet(std::shared_ptr<const Study> study,
                                                                 std::vector<int> order) = 0;
    [[nodiscard]] virtual Arranger arranger() = 0;

    /// Brings the view's own controls and data up to date, before the next sheet is made.
    virtual void follow(Document::Changes changes) = 0;

    /// Whether its cells are links, which under reach earn between all the towns that are reached.
    [[nodiscard]] virtual bool showsLinks() const { return false; }

    void rearrange();
    void refreshSheet();

    /// What the notice says when there is nothing to report.
    void setHint(const QString& hint);

    [[nodiscard]] Planner& planner() const { return planner_; }
    [[nodiscard]] Document& document() const;
    [[nodiscard]] SheetModel& model() const { return *model_; }
    [[nodiscard]] Notice* notice() const { return notice_; }

    /// The sites of the selected rows, in rising order.
    [[nodiscard]] std::vector<int> selectedSites() const;

    void showEvent(QShowEvent* event) override;

private:
    void catchUp();
    void carryOrderOver();
    void showOrder(std::vector<int> order);
    void showNetwork();
    void showSelection();
    void shareSelection();

    Planner& planner_;
    SheetModel* model_;
    SheetView* table_;
    Notice* notice_;
    QString hint_;
    Document::Changes pending_;
    bool syncing_ = false;
    Job arrangeJob_;
};

}  // namespace waypost::ui
