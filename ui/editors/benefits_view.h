#pragma once

#include "ui/editors/sheet_editor.h"

class QCheckBox;
class QComboBox;
class QLayout;
class QPushButton;
class QToolButton;

namespace waypost::ui {

class MatrixOverview;

/// The matrix of flows, heat-coloured: volumes to edit, or the benefits that follow from them.
class BenefitsView : public SheetEditor {
    Q_OBJECT

public:
    explicit BenefitsView(Planner& planner, QWidget* parent = nullptr);

protected:
    [[nodiscard]] std::shared_ptr<const Sheet> makeSheet(std::shared_ptr<const Study> study,
                                                         std::vector<int> order) override;
    [[nodiscard]] Arranger arranger() override;
    void follow(Document::Changes changes) override;
    [[nodiscard]] bool showsLinks() const override { return true; }
    void showEvent(QShowEvent* event) override;

private:
    enum class Sorting { Table, Name, Volume, BuildOrder };

    [[nodiscard]] QLayout* makeControls();
    [[nodiscard]] QWidget* makeOverviewPanel();
    [[nodiscard]] Sorting sorting() const;

    void estimateFlows();
    void adoptEstimate();
    void symmetrise(bool wholeTable);
    void showMode();
    void takeBuildOrder();
    void showTableCells();

    QComboBox* mode_;
    QComboBox* sorting_;
    QCheckBox* mirror_;
    QToolButton* symmetrise_;
    QWidget* estimateBanner_;
    Notice* estimateNotice_;
    QPushButton* adopt_;
    MatrixOverview* overview_;

    std::shared_ptr<const Flows> estimatedFlows_;
    bool awaitsBuildOrder_ = false;
    Job estimateJob_;
};

}  // namespace waypost::ui
