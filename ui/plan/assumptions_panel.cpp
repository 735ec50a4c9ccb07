#include "ui/plan/assumptions_panel.h"

#include "ui/common/editing_finished.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/document/document.h"
#include "ui/document/edits.h"
#include "ui/plan/reach_controls.h"
#include "ui/plan/units_dialog.h"
#include "ui/planner/planner.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QToolTip>

namespace waypost::ui {
namespace {

std::vector<int> sitesWithStatus(const Document& document, Status status) {
    std::vector<int> sites;
    for (int site = 0; const Site& candidate : document.study().sites) {
        if (document.assumptions().statusOf(candidate) == status) sites.push_back(site);
        ++site;
    }
    return sites;
}

}  // namespace

QComboBox* makeMeasureBox(Document& document, QWidget* parent) {
    auto* box = new QComboBox(parent);
    box->setAccessibleName(AssumptionsPanel::tr("Measure"));
    for (const Measure measure : {Measure::Volume, Measure::Service, Measure::Profit}) {
        box->addItem(measureName(measure));
        box->setItemData(box->count() - 1, plainToolTip(measureDescription(measure)), Qt::ToolTipRole);
    }
    const auto show = [box, &document] {
        box->setCurrentIndex(static_cast<int>(document.assumptions().measure));
    };
    show();
    QObject::connect(&document, &Document::changed, box, show);
    QObject::connect(box, &QComboBox::activated, &document, [&document](int index) {
        Assumptions assumptions = document.assumptions();
        assumptions.measure = static_cast<Measure>(index);
        setAssumptions(document, std::move(assumptions), AssumptionsPanel::tr("Change Measure"));
    });
    return box;
}

AssumptionsPanel::AssumptionsPanel(Planner& planner, QWidget* parent)
    : QScrollArea(parent), document_(planner.document()) {
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* page = new QWidget;
    grid_ = new QGridLayout(page);
    grid_->setColumnStretch(1, 1);
    addReachRows(planner);
    addMeasureRows();
    addUnitRows();
    addFlowRows();
    addStatusRows();
    grid_->setRowStretch(grid_->rowCount(), 1);
    setWidget(page);
    connect(&document_, &Document::changed, this, &AssumptionsPanel::refresh);
}

void AssumptionsPanel::showEvent(QShowEvent* event) {
    refresh();
    QScrollArea::showEvent(event);
}

void AssumptionsPanel::refresh() {
    if (!isVisible()) return;
    for (const auto& refresher : refreshers_) refresher();
}

void AssumptionsPanel::change(const QString& what, const std::function<void(Assumptions&)>& edit) {
    Assumptions assumptions = document_.assumptions();
    edit(assumptions);
    setAssumptions(document_, std::move(assumptions), tr("Change “%1”").arg(what));
}

void AssumptionsPanel::addReachRows(Planner& planner) {
    addHeading(tr("Reach"));
    addRow(new ReachControls(planner));
}

void AssumptionsPanel::addMeasureRows() {
    addHeading(tr("Benefit"));
    addRow(tr("Measure"), makeMeasureBox(document_));
    addNote([this] { return measureDescription(document_.assumptions().measure); });

    const Condition isProfit = [](const Assumptions& assumptions) {
        return assumptions.measure == Measure::Profit;
    };
    const auto rate = [](double ProfitRates::*member) {
        return [member](Assumptions& assumptions) -> double& { return assumptions.profit.*member; };
    };
    const QString perDistance = tr("For each unit of volume and each km, or each unit of x and y.");
    addNumber("demand", {tr("Demand, %"), tr("The share of the volume that uses the service."),
                         rate(&ProfitRates::demand), isProfit, 100, 100});
    const auto addRate = [&](const char* name, const QString& label, const QString& explanation,
                             double ProfitRates::*member) {
        addNumber(name, {.label = label,
                         .explanation = explanation,
                         .value = rate(member),
                         .applies = isProfit,
                         .isMoney = true});
    };
    addRate("rate", tr("Rate"), tr("What one unit of volume pays."), &ProfitRates::rate);
    addRate("ratePerKm", tr("Rate per km"), perDistance, &ProfitRates::ratePerKm);
    addRate("unitCost", tr("Unit cost"), tr("What one unit of volume costs to handle."),
            &ProfitRates::unitCost);
    addRate("unitCostPerKm", tr("Unit cost per km"), perDistance, &ProfitRates::unitCostPerKm);

    addNumber("minDistance", {tr("Least distance"), tr("Mail that travels less far than this earns nothing."),
                              [](Assumptions& assumptions) -> double& { return assumptions.minDistance; },
                              [](const Assumptions&) { return true; }});
    addSwitch(tr("Count local volume"), tr("Mail from a site to itself earns a benefit too."),
              &Assumptions::countLocalVolume);
    addSwitch(tr("Serve loss-making links"),
              tr("Otherwise two equipped sites exchange no mail where that would make a loss."),
              &Assumptions::serveLossMakingLinks);
}

void AssumptionsPanel::addUnitRows() {
    addHeading(tr("Units, for all scenarios"));
    addNote([this] { return unitsText(document_.study()); });
    auto* set = new QPushButton(tr("Set Units…"));
    set->setObjectName("setUnits");
    set->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    addRow(set);
    connect(set, &QPushButton::clicked, this, [this] { (new UnitsDialog(document_, this))->open(); });
}

void AssumptionsPanel::addFlowRows() {
    addHeading(tr("Flows"));
    auto* box = new QComboBox;
    box->setObjectName("estimate");
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const Estimate estimate :
         {Estimate::None, Estimate::Proportional, Estimate::NonLocal, Estimate::Gravity}) {
        box->addItem(estimateName(estimate));
    }
    addRow(tr("Source"), box);
    refreshers_.emplace_back(
        [this, box] { box->setCurrentIndex(static_cast<int>(document_.assumptions().estimate)); });
    connect(box, &QComboBox::activated, this, [this](int index) {
        change(tr("Flows"),
               [index](Assumptions& assumptions) { assumptions.estimate = static_cast<Estimate>(index); });
    });
    addNumber(
        "distanceDecay",
        {tr("Distance decay"), tr("At 1, twice the distance halves the mail; at 2, it quarters it."),
         [](Assumptions& assumptions) -> double& { return assumptions.distanceDecay; },
         [](const Assumptions& assumptions) { return assumptions.estimate == Estimate::Gravity; }, 1, 10});
    addNote([this] {
        return document_.assumptions().estimate == Estimate::None
                   ? tr("Without a flow table, flows can be estimated from each site's total volume.")
                   : tr("These flows are estimated from each site's total volume. The flow table is not "
                        "used.");
    });
}

void AssumptionsPanel::addStatusRows() {
    addHeading(tr("Required and excluded sites"));
    auto* freeAll = new QPushButton(tr("Free All Sites"));
    freeAll->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    addNote([this, freeAll] {
        QStringList lines;
        for (const Status status : {Status::Required, Status::Excluded}) {
            const std::vector<int> sites = sitesWithStatus(document_, status);
            if (!sites.empty()) {
                lines += tr("%1: %2.").arg(statusName(status), listSites(document_.study(), sites, 8));
            }
        }
        freeAll->setVisible(!lines.isEmpty());
        return lines.isEmpty() ? tr("None. Right-click a site on the map to require or exclude it.")
                               : lines.join(u'\n');
    });
    addRow(freeAll);
    connect(freeAll, &QPushButton::clicked, this, [this] {
        std::vector<int> sites = sitesWithStatus(document_, Status::Required);
        std::ranges::copy(sitesWithStatus(document_, Status::Excluded), std::back_inserter(sites));
        setStatus(document_, sites, Status::Candidate);
    });
}

void AssumptionsPanel::addRow(QWidget* wide) {
    grid_->addWidget(wide, grid_->rowCount(), 0, 1, 2);
}

QLabel* AssumptionsPanel::addRow(const QString& text, QWidget* field) {
    QLabel* label = makePlainLabel(text);
    label->setBuddy(field);
    field->setAccessibleName(text);
    const int row = grid_->rowCount();
    grid_->addWidget(label, row, 0);
    grid_->addWidget(field, row, 1);
    return label;
}

void AssumptionsPanel::addHeading(const QString& text) {
    QLabel* heading = makePlainLabel(text);
    QFont bold = font();
    bold.setBold(true);
    heading->setFont(bold);
    heading->setContentsMargins(0, grid_->count() > 0 ? 10 : 0, 0, 0);
    addRow(heading);
}

void AssumptionsPanel::addNote(const std::function<QString()>& text) {
    QLabel* note = makePlainLabel();
    note->setWordWrap(true);
    note->setForegroundRole(QPalette::PlaceholderText);
    addRow(note);
    refreshers_.emplace_back([note, text] { note->setText(text()); });
}

void AssumptionsPanel::addNumber(const char* name, const NumberField& field) {
    auto* box = new QLineEdit;
    box->setObjectName(name);
    box->setAlignment(Qt::AlignRight);
    box->setToolTip(plainToolTip(field.explanation));
    QLabel* label = addRow(field.label, box);

    const auto show = [this, label, box, field] {
        Assumptions assumptions = document_.assumptions();
        box->setText(formatNumber(field.value(assumptions) * field.shownFactor, 12));
        label->setText(
            titleWithUnit(field.label, field.isMoney ? UnitNames(document_.study()).money : QString()));
        label->setVisible(field.applies(assumptions));
        box->setVisible(field.applies(assumptions));
    };
    refreshers_.emplace_back(show);
    onEditingFinished(box, this, [this, box, field, show] {
        if (!box->isModified()) return;
        const std::optional<double> typed = parseNumber(box->text());
        if (typed && *typed >= 0 && *typed <= field.most) {
            change(field.label,
                   [&](Assumptions& assumptions) { field.value(assumptions) = *typed / field.shownFactor; });
        } else {
            QToolTip::showText(
                box->mapToGlobal(box->rect().bottomLeft()),
                typed && *typed > field.most
                    ? tr("Enter at most %1.").arg(formatNumber(field.most))
                    : tr("Enter a number that is zero or more, such as %1.").arg(formatExact(0.25)),
                box);
        }
        show();
    });
}

void AssumptionsPanel::addSwitch(const QString& label, const QString& explanation, bool Assumptions::*value) {
    auto* box = new QCheckBox(label);
    box->setToolTip(plainToolTip(explanation));
    addRow(box);
    refreshers_.emplace_back([this, box, value] { box->setChecked(document_.assumptions().*value); });
    connect(box, &QCheckBox::clicked, this, [this, label, value](bool ticked) {
        change(label, [&](Assumptions& assumptions) { assumptions.*value = ticked; });
    });
}

}  // namespace waypost::ui
