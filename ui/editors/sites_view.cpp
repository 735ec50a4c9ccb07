#include "ui/editors/sites_view.h"

#include "ui/common/icons.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/document/edits.h"
#include "ui/editors/site_order.h"
#include "ui/sheet/cell_text.h"
#include "ui/sheet/controls.h"
#include "ui/sheet/sheet_model.h"
#include "ui/sheet/sheet_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

#include <algorithm>
#include <cmath>

namespace waypost::ui {
namespace {

/// Blank cells come last in either direction.
void sortByColumn(std::vector<int>& sites, const SitesSheet& sheet, int column, Qt::SortOrder direction) {
    QStringList texts;
    std::vector<double> keys;
    for (const int site : tableOrder(sheet.study())) {
        const CellValue value = sheet.siteValue(site, column);
        const double* number = std::get_if<double>(&value);
        texts << (number ? QString() : typedText(value));
        keys.push_back(!number ? INFINITY : direction == Qt::AscendingOrder ? *number : -*number);
    }
    if (isNumeric(sheet.kind(column))) {
        std::ranges::stable_sort(sites, {}, [&](int site) { return keys[site]; });
    } else {
        sortByText(sites, texts, direction);
    }
}

}  // namespace

SitesView::SitesView(Planner& planner, QWidget* parent)
    : SheetEditor(planner, parent),
      filter_(new QLineEdit),
      count_(makePlainLabel()),
      coordinates_(new QComboBox) {
    filter_->setPlaceholderText(tr("Filter by name or id"));
    filter_->setAccessibleName(filter_->placeholderText());
    filter_->setClearButtonEnabled(true);
    filter_->setMaximumWidth(30 * fontMetrics().averageCharWidth());
    connect(filter_, &QLineEdit::textEdited, this, &SitesView::rearrange);
    connect(filter_, &QLineEdit::returnPressed, table(), qOverload<>(&QWidget::setFocus));
    count_->setObjectName(QStringLiteral("count"));
    coordinates_->addItems({tr("Latitude, longitude"), tr("Planar x, y")});
    connect(coordinates_, &QComboBox::activated, this, &SitesView::chooseCoordinates);

    auto* add = new QAction(icon(Icon::Add), tr("&Add Site"), this);
    add->setIconText(tr("Add"));
    add->setShortcut(Qt::Key_Insert);
    connect(add, &QAction::triggered, this, &SitesView::addSite);
    auto* remove = new QAction(icon(Icon::Remove), tr("Re&move Selected Sites"), this);
    remove->setIconText(tr("Remove"));
    remove->setToolTip(tr("Remove the selected sites, with their flows"));
    remove->setShortcut(Qt::CTRL | Qt::Key_Delete);
    connect(remove, &QAction::triggered, this, &SitesView::removeSelectedSites);
    auto* sort = new QAction(tr("S&ort by This Column"), this);
    connect(sort, &QAction::triggered, this, [this] { sortBy(table()->currentIndex().column()); });
    auto* separator = new QAction(this);
    separator->setSeparator(true);
    for (QAction* action : {separator, sort, add, remove}) {
        action->setShortcutContext(Qt::WidgetShortcut);
        table()->addAction(action);
    }

    auto* row = new QHBoxLayout;
    row->addWidget(filter_, 2);
    row->addWidget(count_);
    row->addStretch(1);
    addLabelled(*row, tr("Positions"), coordinates_);
    for (QAction* action : {table()->fillAction(), table()->scaleAction(), add, remove}) {
        row->addWidget(makeActionButton(action));
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 4);
    layout->addLayout(row);
    layout->addWidget(table(), 1);
    layout->addWidget(notice());

    setUpTable();
    setHint(
        tr("Type to edit, or paste from a spreadsheet. The last row adds a site, and a heading sorts. "
           "A dot marks the network."));
}

void SitesView::setUpTable() {
    const int digit = fontMetrics().horizontalAdvance(u'0');
    QHeaderView* header = table()->horizontalHeader();
    table()->setAccessibleName(tr("Site table"));
    table()->verticalHeader()->setFixedWidth(9 * digit);
    header->setDefaultSectionSize(11 * digit + 2);
    header->setMinimumSectionSize(8 * digit);
    header->setSortIndicatorShown(true);
    // A heading sorts; Ctrl+Space selects its column.
    disconnect(header, &QHeaderView::sectionPressed, table(), nullptr);
    disconnect(header, &QHeaderView::sectionEntered, table(), nullptr);
    connect(header, &QHeaderView::sectionClicked, this, &SitesView::sortBy);
    connect(&model(), &SheetModel::modelReset, this, [this, header] {
        if (header->count() == 0) return;
        header->setSectionResizeMode(SitesSheet::Name, QHeaderView::Stretch);
        for (int column = SitesSheet::FirstCoordinate; column < header->count(); ++column) {
            header->resizeSection(column,
                                  std::max(header->sectionSize(column), header->sectionSizeHint(column)));
        }
        header->setSortIndicator(sortColumn_, sortDirection_);
    });
}

std::shared_ptr<const Sheet> SitesView::makeSheet(std::shared_ptr<const Study> study,
                                                  std::vector<int> order) {
    const auto total = static_cast<qint64>(study->sites.size());
    count_->setText(std::ssize(order) == total
                        ? sitesText(total)
                        : tr("%1 of %2").arg(formatCount(std::ssize(order)), sitesText(total)));
    table()->setEmptyText(
        total == 0 ? tr("Type the first site into the row above, or paste sites from a spreadsheet.")
                   : tr("No site has that in its name or id. Clear the filter to see them all."));
    return std::make_shared<SitesSheet>(std::move(study), std::move(order), partialPositions_,
                                        [this](PartialPositions positions) {
                                            if (positions == partialPositions_) return;
                                            partialPositions_ = std::move(positions);
                                            refreshSheet();
                                        });
}

SheetEditor::Arranger SitesView::arranger() {
    return [text = filter_->text(), column = sortColumn_, direction = sortDirection_,
            sheet =
                std::make_shared<SitesSheet>(document().snapshot(), std::vector<int>())](const Study& study) {
        std::vector<int> sites = sitesMatching(study, text);
        if (column >= 0) sortByColumn(sites, *sheet, column, direction);
        return sites;
    };
}

void SitesView::follow(Document::Changes changes) {
    coordinates_->setCurrentIndex(document().study().coordinates == Coordinates::Planar ? 1 : 0);
    if (!changes.testFlag(Document::WholeStudy)) return;
    filter_->clear();
    sortColumn_ = -1;
    partialPositions_.clear();
}

/// Rising, then falling, then the table's own order again.
void SitesView::sortBy(int column) {
    const bool again = column == sortColumn_;
    sortColumn_ = again && sortDirection_ == Qt::DescendingOrder ? -1 : column;
    sortDirection_ = again ? Qt::DescendingOrder : Qt::AscendingOrder;
    table()->horizontalHeader()->setSortIndicator(sortColumn_, sortDirection_);
    rearrange();
}

void SitesView::addSite() {
    addSites(document(), {Site()});
    if (!model().sheet()) return;
    const int row = model().sheet()->rowOfSite(static_cast<int>(document().study().sites.size()) - 1);
    const QModelIndex name = model().index(row, SitesSheet::Name);
    table()->setFocus();
    table()->selectionModel()->setCurrentIndex(name, QItemSelectionModel::ClearAndSelect);
    table()->edit(name);
}

void SitesView::removeSelectedSites() {
    table()->setFocus();
    const std::vector<int> sites = selectedSites();
    if (sites.empty()) return notice()->say(tr("Select the sites to remove first."), Notice::Tone::Warning);
    const QString names = listSites(document().study(), sites);
    removeSites(document(), sites);
    notice()->say(tr("Removed, with their flows: %1. Undo brings them back.").arg(names));
}

void SitesView::chooseCoordinates() {
    const Study& study = document().study();
    const bool planar = coordinates_->currentIndex() == 1;
    if (planar == (study.coordinates == Coordinates::Planar)) return;
    const auto offTheGlobe = std::ranges::find_if(study.sites, [](const Site& site) {
        return site.position && (std::abs(site.position->y) > 90 || std::abs(site.position->x) > 180);
    });
    if (!planar && offTheGlobe != study.sites.end()) {
        coordinates_->setCurrentIndex(1);
        notice()->say(tr("The position of %1 is no latitude and longitude. Change or clear it first.")
                          .arg(siteLabel(*offTheGlobe)),
                      Notice::Tone::Error);
        return;
    }
    const bool hasPositions =
        std::ranges::any_of(study.sites, [](const Site& site) { return site.position.has_value(); });
    setCoordinates(document(), planar         ? Coordinates::Planar
                               : hasPositions ? Coordinates::Geographic
                                              : Coordinates::None);
}

}  // namespace waypost::ui
