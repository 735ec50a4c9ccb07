#include "ui/rules/group_panel.h"

#include "planning/rule_parts.h"
#include "planning/tables/rules.h"
#include "ui/map/map_view.h"
#include "ui/plan/plan_table_view.h"
#include "ui/planner/planner.h"
#include "ui/sheet/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QVBoxLayout>

namespace waypost::ui {

GroupPanel::GroupPanel(Planner& planner, QWidget* parent)
    : QWidget(parent),
      planner_(planner),
      columns_(new QComboBox),
      colours_(new QCheckBox(tr("Colour the map"))),
      table_(new PlanTableView(
          {{"group"}, {"k", 3}, {"cost", 6}, {"mail_share", 5, tr("Served")}, {"binding", 8}})),
      demand_(planner) {
    columns_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    columns_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    colours_->hide();
    table_->setObjectName("groupTable");
    table_->setAccessibleName(tr("The plan in each group"));
    table_->setFrameShape(QFrame::NoFrame);
    table_->setMinimumHeight(6 * fontMetrics().height());

    auto* row = new QHBoxLayout;
    row->setContentsMargins(8, 0, 8, 0);
    addLabelled(*row, tr("Group by"), columns_);
    row->addWidget(colours_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(row);
    layout->addWidget(table_, 1);

    connect(columns_, &QComboBox::currentIndexChanged, this, &GroupPanel::showGroups);
    connect(table_, &ResultTable::rowPicked, this, &GroupPanel::selectGroup);
    connect(&planner.document(), &Document::changed, this, [this](Document::Changes changes) {
        if (changes.testAnyFlags(Document::ProblemInputs)) listColumns();
    });
    for (const auto signal : {&Planner::answerChanged, &Planner::partsChanged}) {
        connect(&planner, signal, this, &GroupPanel::showGroups);
    }
    connect(&planner, &Planner::stateChanged, this, [this] { table_->setEnabled(!planner_.isStale()); });
    listColumns();
}

void GroupPanel::setMap(MapView& map) {
    const auto colourMap = [this, &map](bool on) {
        MapStyle chosen = map.mapStyle();
        chosen.colourColumn = on ? columns_->currentText() : QString();
        map.setMapStyle(chosen);
    };
    const auto followMap = [this, &map] {
        colours_->setChecked(!column().empty() && map.mapStyle().colourColumn == columns_->currentText());
    };
    colours_->show();
    connect(colours_, &QCheckBox::clicked, &map, colourMap);
    connect(&map, &MapView::mapStyleChanged, this, followMap);
    connect(columns_, &QComboBox::currentIndexChanged, &map,
            [this, colourMap, followMap] { colours_->isChecked() ? colourMap(true) : followMap(); });
}

void GroupPanel::showEvent(QShowEvent* /*event*/) {
    showGroups();
}

void GroupPanel::hideEvent(QHideEvent* /*event*/) {
    demand_.set({});
}

std::string GroupPanel::column() const {
    return columns_->currentText().toStdString();
}

/// Turns to the column of a quota that has just been added.
void GroupPanel::listColumns() {
    const Study& study = planner_.document().study();
    QString wanted = columns_->currentText();
    const std::vector<std::string> counted = quotaColumns(study);
    if (std::exchange(quotaColumns_, counted) != counted && !counted.empty()) {
        wanted = QString::fromStdString(counted.back());
    }
    {
        const QSignalBlocker quiet(columns_);
        columns_->clear();
        for (const std::string& heading : study.attributeColumns)
            columns_->addItem(QString::fromStdString(heading));
        columns_->setCurrentIndex(-1);
    }
    columns_->setCurrentIndex(std::max(0, columns_->findText(wanted)));
    columns_->setEnabled(columns_->count() > 0);
    colours_->setEnabled(columns_->count() > 0);
    showGroups();
}

void GroupPanel::showGroups() {
    if (!isVisible()) return;
    const bool hasColumn = columns_->count() > 0;
    demand_.set(hasColumn ? Parts{assumedMailPart()} : Parts());
    table_->setEmptyText(hasColumn
                             ? tr("There is no plan to count.")
                             : tr("Add a column, such as each site's region, in the Sites tab. Quotas and "
                                  "this table can then count by it."));
    table_->setTable(hasColumn ? groupTable(planner_.results(), {column()}) : std::nullopt);
}

void GroupPanel::selectGroup(int row) {
    const io::Datum cell = table_->table().column("group")->cell(row);
    const std::string heading = column();
    std::vector<int> sites;
    for (int index = 0; const Site& site : planner_.document().study().sites) {
        const auto text = site.attributes.find(heading);
        if (cell == (text == site.attributes.end() ? io::Datum() : io::textCell(text->second))) {
            sites.push_back(index);
        }
        ++index;
    }
    planner_.document().selectSites(std::move(sites));
}

}  // namespace waypost::ui
