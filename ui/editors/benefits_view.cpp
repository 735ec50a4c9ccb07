#include "ui/editors/benefits_view.h"

#include "model/measures.h"
#include "ui/common/icons.h"
#include "ui/common/words.h"
#include "ui/document/edits.h"
#include "ui/editors/matrix_overview.h"
#include "ui/editors/matrix_sheet.h"
#include "ui/editors/site_order.h"
#include "ui/planner/planner.h"
#include "ui/sheet/controls.h"
#include "ui/sheet/sheet_model.h"
#include "ui/sheet/sheet_view.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>
#include <QSplitter>
#include <QToolButton>

namespace waypost::ui {

BenefitsView::BenefitsView(Planner& planner, QWidget* parent)
    : SheetEditor(planner, parent),
      mode_(new QComboBox),
      sorting_(new QComboBox),
      mirror_(new QCheckBox(tr("Mirror edits"))),
      symmetrise_(new QToolButton),
      estimateBanner_(new QWidget),
      estimateNotice_(new Notice),
      adopt_(new QPushButton(tr("Make Editable"))),
      overview_(new MatrixOverview(model(), planner.runner())),
      estimateJob_(planner.runner()) {
    const int digit = fontMetrics().horizontalAdvance(u'0');
    table()->setAccessibleName(tr("Matrix of flows"));
    table()->setEmptyText(tr("There are no sites yet. Add them in the Sites tab, or import tables."));
    table()->horizontalHeader()->setDefaultSectionSize(11 * digit);
    table()->verticalHeader()->setFixedWidth(18 * digit);

    estimateNotice_->setObjectName(QStringLiteral("estimateNotice"));
    adopt_->setToolTip(tr("Replace the study's flow table with this estimate"));
    connect(adopt_, &QPushButton::clicked, this, &BenefitsView::adoptEstimate);
    auto* banner = new QHBoxLayout(estimateBanner_);
    banner->setContentsMargins(0, 0, 0, 0);
    banner->addWidget(estimateNotice_, 1);
    banner->addWidget(adopt_);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 4);
    layout->addLayout(makeControls());
    layout->addWidget(estimateBanner_);
    auto* splitter = new QSplitter;
    splitter->addWidget(table());
    splitter->addWidget(makeOverviewPanel());
    splitter->setStretchFactor(0, 1);
    splitter->setCollapsible(0, false);
    layout->addWidget(splitter, 1);
    layout->addWidget(notice());

    connect(&planner, &Planner::bestOrderChanged, this, &BenefitsView::takeBuildOrder);
}

QLayout* BenefitsView::makeControls() {
    mode_->addItems({tr("Volumes"), tr("Benefits")});
    mode_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(mode_, &QComboBox::currentIndexChanged, this, [this] {
        showMode();
        refreshSheet();
    });
    sorting_->addItems({tr("Table order"), tr("Name"), tr("Volume"), tr("Build order")});
    sorting_->setToolTip(tr("In build order, the network is the block at the top left"));
    connect(sorting_, &QComboBox::activated, this, [this] {
        rearrange();
        table()->scrollTo(model().index(0, 0));
    });
    mirror_->setToolTip(tr("Make every edit in the opposite direction too"));
    connect(mirror_, &QCheckBox::toggled, this, &BenefitsView::refreshSheet);

    auto* menu = new QMenu(symmetrise_);
    menu->addAction(tr("&Selected Cells"), this, [this] { symmetrise(false); });
    menu->addAction(tr("&Whole Table"), this, [this] { symmetrise(true); });
    symmetrise_->setText(tr("Symmetrise"));
    symmetrise_->setToolTip(tr("Give both directions of each pair their mean"));
    symmetrise_->setMenu(menu);
    symmetrise_->setPopupMode(QToolButton::InstantPopup);

    auto* row = new QHBoxLayout;
    addLabelled(*row, tr("Show"), mode_);
    addLabelled(*row, tr("Sort by"), sorting_);
    row->addStretch();
    row->addWidget(mirror_);
    row->addWidget(makeActionButton(table()->fillAction()));
    row->addWidget(makeActionButton(table()->scaleAction()));
    row->addWidget(symmetrise_);
    return row;
}

QWidget* BenefitsView::makeOverviewPanel() {
    auto* panel = new QWidget;
    auto* buttons = new QHBoxLayout;
    buttons->addSpacing(6);
    buttons->addWidget(new QLabel(tr("Overview")), 1);
    const auto addButton = [&](Icon picture, const QString& name, void (MatrixOverview::*act)()) {
        auto* action = new QAction(icon(picture), name, panel);
        connect(action, &QAction::triggered, overview_, act);
        QToolButton* button = makeActionButton(action);
        button->setToolButtonStyle(Qt::ToolButtonIconOnly);
        button->setAutoRaise(true);
        buttons->addWidget(button);
    };
    addButton(Icon::Add, tr("Zoom in"), &MatrixOverview::zoomIn);
    addButton(Icon::Remove, tr("Zoom out"), &MatrixOverview::zoomOut);
    addButton(Icon::Fit, tr("Show the whole matrix"), &MatrixOverview::showEverything);
    buttons->setSpacing(0);

    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(buttons);
    layout->addWidget(overview_, 1);

    connect(overview_, &MatrixOverview::cellPicked, this, [this](int row, int column) {
        table()->scrollTo(model().index(row, column), QAbstractItemView::PositionAtCenter);
    });
    for (const QScrollBar* bar : {table()->horizontalScrollBar(), table()->verticalScrollBar()}) {
        connect(bar, &QScrollBar::valueChanged, this, &BenefitsView::showTableCells);
        connect(bar, &QScrollBar::rangeChanged, this, &BenefitsView::showTableCells);
    }
    connect(&model(), &SheetModel::modelReset, this, &BenefitsView::showTableCells);
    connect(&model(), &SheetModel::rowsInserted, this, &BenefitsView::showTableCells);
    return panel;
}

void BenefitsView::showTableCells() {
    const QSize size = table()->viewport()->size();
    const auto orLast = [this](int section) { return section < 0 ? model().rowCount() - 1 : section; };
    overview_->setTableCells(
        {QPoint(table()->columnAt(0), table()->rowAt(0)),
         QPoint(orLast(table()->columnAt(size.width())), orLast(table()->rowAt(size.height())))});
}

BenefitsView::Sorting BenefitsView::sorting() const {
    return static_cast<Sorting>(sorting_->currentIndex());
}

std::shared_ptr<const Sheet> BenefitsView::makeSheet(std::shared_ptr<const Study> study,
                                                     std::vector<int> order) {
    return std::make_shared<MatrixSheet>(
        std::move(study), std::move(order),
        MatrixOptions{mode_->currentIndex() == 1, mirror_->isChecked(), estimatedFlows_});
}

SheetEditor::Arranger BenefitsView::arranger() {
    const std::shared_ptr<const BuildOrder> order = planner().isStale() ? nullptr : planner().bestOrder();
    awaitsBuildOrder_ = sorting() == Sorting::BuildOrder && !order;
    if (awaitsBuildOrder_) planner().requestBestOrder();
    if (sorting() == Sorting::Table) return tableOrder;
    if (sorting() == Sorting::Name) return orderByName;
    if (sorting() == Sorting::BuildOrder && order) {
        return [order](const Study& study) { return orderBeginningWith(study, order->sites); };
    }
    return [estimated = estimatedFlows_ != nullptr](const Study& study) {
        return orderByVolume(study, estimated);
    };
}

void BenefitsView::takeBuildOrder() {
    if (!awaitsBuildOrder_ || !isVisible() || table()->isTyping()) return;
    if (planner().bestOrder()) {
        rearrange();
    } else {
        planner().requestBestOrder();
    }
}

void BenefitsView::showEvent(QShowEvent* event) {
    SheetEditor::showEvent(event);
    if (sorting() == Sorting::BuildOrder) rearrange();
}

void BenefitsView::follow(Document::Changes changes) {
    // After an edit the rows must not move under the planner's hands.
    if (changes.testFlag(Document::FlowCells)) awaitsBuildOrder_ = false;
    if (changes.testAnyFlags(Document::ProblemInputs)) estimateFlows();
    if (changes.testFlag(Document::WholeStudy)) {
        const bool hasFlows = estimatedFlows_ || document().study().flows.count() > 0;
        sorting_->setCurrentIndex(static_cast<int>(hasFlows ? Sorting::Volume : Sorting::Table));
    }
    showMode();
}

void BenefitsView::showMode() {
    const Measure measure = document().assumptions().measure;
    mode_->setItemText(0, titleWithUnit(tr("Volumes"), UnitNames(document().study()).volume));
    mode_->setItemText(1, tr("Benefits (%1)").arg(UnitNames(document().study(), measure).measured));
    const bool editable = mode_->currentIndex() == 0 && !estimatedFlows_;
    mirror_->setEnabled(editable);
    symmetrise_->setEnabled(editable);
    table()->fillAction()->setEnabled(editable);
    table()->scaleAction()->setEnabled(editable);
    const QString direction = tr("Rows send and columns receive.");
    setHint(editable
                ? direction + u' ' + tr("Type to edit, or paste from a spreadsheet; right-click for more.")
                : direction);
}

void BenefitsView::estimateFlows() {
    const Estimate estimate = document().assumptions().estimate;
    estimateJob_.cancel();
    estimateBanner_->setVisible(estimate != Estimate::None);
    if (estimate == Estimate::None) return estimatedFlows_.reset();

    estimatedFlows_ = std::make_shared<Flows>(document().study().flows.siteCount());
    adopt_->setEnabled(false);
    estimateNotice_->say(tr("Estimating the flows from the sites' total volumes…"), Notice::Tone::Warning);
    estimateJob_.start<Flows>({
        .work =
            [study = document().snapshot()](const auto& job) {
                return assumedFlows(*study, study->scenario().assumptions, job.stop());
            },
        .done =
            [this](Flows flows) {
                estimatedFlows_ = std::make_shared<Flows>(std::move(flows));
                adopt_->setEnabled(true);
                estimateNotice_->say(
                    tr("These flows are estimated from the sites' total volumes, not counted."),
                    Notice::Tone::Warning);
                refreshSheet();
            },
        .failed = [this](const QString& message) { estimateNotice_->say(message, Notice::Tone::Error); },
    });
}

void BenefitsView::adoptEstimate() {
    adoptEstimatedFlows(document(), *estimatedFlows_,
                        tr("The flows began as an estimate from the sites' total volumes (%1).")
                            .arg(estimateName(document().assumptions().estimate)));
}

void BenefitsView::symmetrise(bool wholeTable) {
    const int count = model().rowCount();
    const CellRanges ranges =
        wholeTable && count > 0 ? CellRanges{QRect(0, 0, count, count)} : table()->selectedRanges();
    table()->perform(ranges, [ranges](const Sheet& sheet) {
        return static_cast<const MatrixSheet&>(sheet).symmetrise(ranges);
    });
}

}  // namespace waypost::ui
