#include "ui/editors/sites_view.h"

#include "ui/common/icons.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/document/edits.h"
#include "ui/editors/attribute_chooser.h"
#include "ui/editors/districts_dialog.h"
#include "ui/editors/site_order.h"
#include "ui/editors/towns_dialog.h"
#include "ui/locate/locate_dialog.h"
#include "ui/planner/planner.h"
#include "ui/sheet/cell_text.h"
#include "ui/sheet/controls.h"
#include "ui/sheet/sheet_model.h"
#include "ui/sheet/sheet_view.h"
#include "ui/sheet/value_prompt.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

#include <waypost/error.h>

#include <algorithm>
#include <cmath>

namespace waypost::ui {
namespace {

/// Blank cells come last in either direction.
void sortByColumn(std::vector<int>& sites, const SitesSheet& sheet, int column, Qt::SortOrder direction) {
    const std::string* attribute = sheet.attributeOf(column);
    const std::optional<SiteNumbers> numbers =
        attribute ? attributeNumbers(sheet.study(), *attribute) : std::nullopt;
    QStringList texts;
    std::vector<double> keys;
    for (const int site : tableOrder(sheet.study())) {
        const std::optional<double> read = numbers ? (*numbers)[site] : std::nullopt;
        const CellValue value = read ? CellValue(*read) : sheet.siteValue(site, column);
        const double* number = std::get_if<double>(&value);
        texts << (number ? QString() : typedText(value));
        keys.push_back(!number ? INFINITY : direction == Qt::AscendingOrder ? *number : -*number);
    }
    if (numbers || isNumeric(sheet.kind(column))) {
        std::ranges::stable_sort(sites, {}, [&](int site) { return keys[site]; });
    } else {
        sortByText(sites, texts, direction);
    }
}

}  // namespace

SitesView::SitesView(Planner& planner, QWidget* parent)
    : SheetEditor(planner, parent),
      filter_(new QLineEdit),
      filterButton_(new QToolButton),
      filterInForce_(new QToolButton),
      count_(makePlainLabel()),
      coordinates_(new QComboBox) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 4);
    layout->addLayout(makeFilterRow());
    layout->addLayout(makeEditRow());
    layout->addWidget(table(), 1);
    layout->addWidget(notice());

    setUpTable();
    setHint(
        tr("Type to edit, or paste from a spreadsheet. The last row adds a site, and a heading sorts. "
           "A dot marks the network."));
}

QBoxLayout* SitesView::makeFilterRow() {
    filter_->setPlaceholderText(tr("Filter by any text"));
    filter_->setAccessibleName(filter_->placeholderText());
    filter_->setClearButtonEnabled(true);
    filter_->setMaximumWidth(30 * fontMetrics().averageCharWidth());
    connect(filter_, &QLineEdit::textEdited, this, &SitesView::rearrange);
    connect(filter_, &QLineEdit::returnPressed, table(), qOverload<>(&QWidget::setFocus));

    filterButton_->setText(tr("Filter by Column…"));
    connect(filterButton_, &QToolButton::clicked, this,
            [this] { promptForFilterOn(attributeFilter_.column); });
    filterInForce_->setObjectName(QStringLiteral("filterInForce"));
    filterInForce_->setToolTip(tr("Show all sites again"));
    filterInForce_->setAutoRaise(true);
    filterInForce_->hide();
    connect(filterInForce_, &QToolButton::clicked, this, [this] {
        setFilter({attributeFilter_.column, {}});
    });
    count_->setObjectName(QStringLiteral("count"));

    auto* towns = new QToolButton;
    towns->setText(tr("Sites and Towns…"));
    towns->setToolTip(tr("Say which sites can be equipped; the rest are towns"));
    connect(towns, &QToolButton::clicked, this, &SitesView::chooseTowns);
    auto* districts = new QToolButton;
    districts->setText(tr("Districts…"));
    districts->setToolTip(tr("Merge towns into fixed districts"));
    connect(districts, &QToolButton::clicked, this, [this] {
        auto* dialog = new DistrictsDialog(document(), planner().runner(), this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    });

    auto* row = new QHBoxLayout;
    row->addWidget(filter_, 2);
    row->addWidget(filterButton_);
    row->addWidget(filterInForce_);
    row->addWidget(count_);
    row->addStretch(1);
    row->addWidget(towns);
    row->addWidget(districts);
    return row;
}

QBoxLayout* SitesView::makeEditRow() {
    addTableAction({}, [] {})->setSeparator(true);
    addTableAction(tr("S&ort by This Column"), [this] { sortBy(table()->currentIndex().column()); });
    addTableAction(tr("Show Only This &Value"), [this] { filterByCurrentCell(); });
    addTableAction(tr("Only These Can Be &Equipped"), [this] { equipOnlySelected(); });
    QAction* add = addTableAction(tr("&Add Site"), [this] { addSite(); });
    add->setIcon(icon(Icon::Add));
    add->setIconText(tr("Add"));
    add->setShortcut(Qt::Key_Insert);
    QAction* remove = addTableAction(tr("Re&move Selected Sites"), [this] { removeSelectedSites(); });
    remove->setIcon(icon(Icon::Remove));
    remove->setIconText(tr("Remove"));
    remove->setToolTip(tr("Remove the selected sites, with their flows"));
    remove->setShortcut(QKeySequence(tr("Ctrl+Del")));

    QAction* locate = addTableAction(tr("&Locate Sites…"), [this] { locateSitesOf(document(), this); });
    locate->setIcon(icon(Icon::Search));
    locate->setIconText(tr("Locate…"));
    locate->setToolTip(tr("Find the sites' positions from their names or codes"));

    auto* columns = new QToolButton;
    auto* menu = new QMenu(columns);
    columns->setText(tr("Columns"));
    columns->setToolTip(tr("Add, rename or remove a column of your own, such as a region"));
    columns->setMenu(menu);
    columns->setPopupMode(QToolButton::InstantPopup);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillColumnsMenu(*menu); });
    coordinates_->addItems({tr("Latitude, longitude"), tr("Planar x, y")});
    connect(coordinates_, &QComboBox::activated, this, &SitesView::chooseCoordinates);

    auto* row = new QHBoxLayout;
    for (QAction* action : {add, remove, table()->fillAction(), table()->scaleAction()}) {
        row->addWidget(makeActionButton(action));
    }
    row->addWidget(columns);
    row->addStretch(1);
    addLabelled(*row, tr("Positions"), coordinates_);
    row->addWidget(makeActionButton(locate));
    return row;
}

QAction* SitesView::addTableAction(const QString& text, const std::function<void()>& act) {
    auto* action = new QAction(text, this);
    action->setShortcutContext(Qt::WidgetShortcut);
    connect(action, &QAction::triggered, this, act);
    table()->addAction(action);
    return action;
}

void SitesView::setUpTable() {
    const int digit = fontMetrics().horizontalAdvance(u'0');
    QHeaderView* header = table()->horizontalHeader();
    table()->setAccessibleName(tr("Site table"));
    table()->verticalHeader()->setFixedWidth(9 * digit);
    header->setMinimumSectionSize(6 * digit);
    header->setStretchLastSection(true);
    header->setSortIndicatorShown(true);
    // A heading sorts; Ctrl+Space selects its column.
    disconnect(header, &QHeaderView::sectionPressed, table(), nullptr);
    disconnect(header, &QHeaderView::sectionEntered, table(), nullptr);
    connect(header, &QHeaderView::sectionClicked, this, &SitesView::sortBy);
    header->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(header, &QWidget::customContextMenuRequested, this, &SitesView::openHeadingMenu);
    connect(&model(), &SheetModel::headerDataChanged, this, &SitesView::sizeColumns);
    connect(&model(), &SheetModel::modelReset, this, [this, header] {
        sizeColumns();
        header->setSortIndicator(sortColumn_, sortDirection_);
    });
}

/// By the headings and the study's first sites, and only when the columns change: the planner may resize
/// them.
void SitesView::sizeColumns() {
    if (!sheet() || std::exchange(columnsAreSized_, true)) return;
    constexpr int mostMeasured = 50;
    const int digit = fontMetrics().horizontalAdvance(u'0');
    const int measured = std::min(mostMeasured, static_cast<int>(sheet()->study().sites.size()));
    QHeaderView* header = table()->horizontalHeader();
    for (int column = 0; column < header->count(); ++column) {
        int width = (measured == 0 && column == SitesSheet::Name ? 14 : 9) * digit;
        for (int site = 0; site < measured; ++site) {
            const QString text = typedText(sheet()->siteValue(site, column));
            width = std::max(width, fontMetrics().horizontalAdvance(text) + 2 * digit);
        }
        const bool isText =
            column == SitesSheet::Id || column == SitesSheet::Name || column > SitesSheet::ScenarioStatus;
        const int widest = (isText ? 26 : 14) * digit;
        header->resizeSection(column, std::max(std::min(width, widest), header->sectionSizeHint(column)));
    }
}

const SitesSheet* SitesView::sheet() const {
    return static_cast<const SitesSheet*>(model().sheet().get());
}

std::shared_ptr<const Sheet> SitesView::makeSheet(std::shared_ptr<const Study> study,
                                                  std::vector<int> order) {
    const auto total = static_cast<qint64>(study->sites.size());
    count_->setText(
        std::ssize(order) == total
            ? sitesText(total)
            : tr("%1 of %Ln site(s)", nullptr, static_cast<int>(total)).arg(formatCount(std::ssize(order))));
    table()->setEmptyText(
        total == 0 ? tr("Type the first site into the row above, or paste sites from a spreadsheet.")
                   : tr("No site passes the filter. Clear it to see them all."));
    return std::make_shared<SitesSheet>(std::move(study), std::move(order), partialPositions_,
                                        [this](PartialPositions positions) {
                                            if (positions == partialPositions_) return;
                                            partialPositions_ = std::move(positions);
                                            refreshSheet();
                                        });
}

SheetEditor::Arranger SitesView::arranger() {
    return
        [text = filter_->text(), filter = attributeFilter_, column = sortColumn_, direction = sortDirection_,
         cells =
             std::make_shared<SitesSheet>(document().snapshot(), std::vector<int>())](const Study& study) {
            std::vector<int> sites = sitesMatching(study, text);
            if (!filter.texts.empty())
                std::erase_if(sites, [&](int site) { return !filter.includes(study.sites[site]); });
            if (column >= 0) sortByColumn(sites, *cells, column, direction);
            return sites;
        };
}

void SitesView::follow(Document::Changes changes) {
    coordinates_->setCurrentIndex(document().study().coordinates == Coordinates::Planar ? 1 : 0);
    if (changes.testFlag(Document::WholeStudy)) {
        filter_->clear();
        attributeFilter_ = {};
        sortColumn_ = -1;
        partialPositions_.clear();
    }
    if (changes.testAnyFlags(Document::AttributeColumns | Document::Description)) columnsAreSized_ = false;
    followColumns();
}

/// The filter and the sorting stay with their columns, and end when those go.
void SitesView::followColumns() {
    const std::vector<std::string>& now = document().study().attributeColumns;
    const std::vector<std::string> before = std::exchange(attributeColumns_, now);
    const auto indexIn = [](const std::vector<std::string>& columns, const std::string& column) {
        return std::ranges::find(columns, column) - columns.begin();
    };
    const auto newIndex = [&](std::ptrdiff_t old) {
        if (old >= std::ssize(before)) return -1;
        if (indexIn(now, before[old]) < std::ssize(now)) return static_cast<int>(indexIn(now, before[old]));
        const bool isRenamed = now.size() == before.size() && indexIn(before, now[old]) == std::ssize(before);
        return isRenamed ? static_cast<int>(old) : -1;
    };
    if (sortColumn_ >= SitesSheet::FirstAttribute) {
        const int sorted = newIndex(sortColumn_ - SitesSheet::FirstAttribute);
        sortColumn_ = sorted < 0 ? -1 : SitesSheet::FirstAttribute + sorted;
    }
    const int filtered = newIndex(indexIn(before, attributeFilter_.column));
    const bool endsFilter = filtered < 0 && !attributeFilter_.texts.empty();
    attributeFilter_ =
        filtered < 0 ? AttributeChoice() : AttributeChoice{now[filtered], attributeFilter_.texts};
    showFilter();
    if (endsFilter) rearrange();
}

void SitesView::setFilter(AttributeChoice filter) {
    attributeFilter_ = std::move(filter);
    showFilter();
    rearrange();
}

void SitesView::showFilter() {
    QStringList texts;
    for (const std::string& text : attributeFilter_.texts)
        texts << (text.empty() ? tr("blank") : QString::fromStdString(text));
    const QString filter =
        tr("%1: %2").arg(QString::fromStdString(attributeFilter_.column), listInWords(texts)).simplified();
    const int widest = 36 * fontMetrics().averageCharWidth();
    filterInForce_->setText(plainMenuText(fontMetrics().elidedText(filter, Qt::ElideRight, widest)) +
                            QStringLiteral("  ×"));
    filterInForce_->setVisible(!texts.isEmpty());
    filterButton_->setEnabled(!attributeColumns_.empty());
}

void SitesView::promptForFilterOn(const std::string& column) {
    promptForFilter(this, document().snapshot(),
                    column == attributeFilter_.column ? attributeFilter_ : AttributeChoice{column, {}},
                    [this](const AttributeChoice& choice) { setFilter(choice); });
}

void SitesView::filterByCurrentCell() {
    const QModelIndex cell = table()->currentIndex();
    const std::string* column = cell.isValid() ? sheet()->attributeOf(cell.column()) : nullptr;
    if (!column || sheet()->siteOfRow(cell.row()) < 0) {
        return notice()->say(tr("Select a cell in a column of your own first, such as a region."),
                             Notice::Tone::Warning);
    }
    setFilter({*column, {attributeText(sheet()->study().sites[sheet()->siteOfRow(cell.row())], *column)}});
}

void SitesView::fillColumnsMenu(QMenu& menu) {
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    menu.clear();
    menu.addAction(icon(Icon::Add), tr("&Add Column…"), this, &SitesView::promptToAddColumn);
    QMenu* rename = menu.addMenu(icon(Icon::Edit), tr("&Rename"));
    QMenu* remove = menu.addMenu(icon(Icon::Remove), tr("Re&move"));
    for (QMenu* list : {rename, remove}) list->setEnabled(!attributeColumns_.empty());
    for (const std::string& column : attributeColumns_) {
        const QString text = plainMenuText(QString::fromStdString(column).simplified());
        rename->addAction(text, this, [this, column] { promptToRenameColumn(column); });
        remove->addAction(text, this, [this, column] { removeColumn(column); });
    }
}

void SitesView::openHeadingMenu(QPoint at) {
    const QHeaderView* header = table()->horizontalHeader();
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const std::string* attribute = sheet() ? sheet()->attributeOf(header->logicalIndexAt(at)) : nullptr) {
        menu->addAction(tr("&Filter by This Column…"), this,
                        [this, column = *attribute] { promptForFilterOn(column); });
        menu->addAction(icon(Icon::Edit), tr("&Rename Column…"), this,
                        [this, column = *attribute] { promptToRenameColumn(column); });
        menu->addAction(icon(Icon::Remove), tr("Re&move Column"), this,
                        [this, column = *attribute] { removeColumn(column); });
    }
    menu->addAction(icon(Icon::Add), tr("&Add Column…"), this, &SitesView::promptToAddColumn);
    menu->popup(header->viewport()->mapToGlobal(at));
}

QString SitesView::takeHeading(const QString& heading, int column, const std::function<void()>& edit) {
    const int taken = SitesSheet(document().snapshot(), {}).columnNamed(heading.simplified());
    if (taken >= 0 && taken != column) {
        return tr("The table has a column “%1” already. Choose another heading.").arg(heading.simplified());
    }
    try {
        edit();
    } catch (const InputError& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

void SitesView::promptToAddColumn() {
    promptForValue(this, tr("Add Column"), tr("Heading of the new column, such as Region:"),
                   [this](const QString& heading) {
                       return takeHeading(heading, -1, [&] {
                           addAttributeColumn(document(), heading);
                           const QModelIndex first = model().index(0, model().columnCount() - 1);
                           table()->selectionModel()->setCurrentIndex(first,
                                                                      QItemSelectionModel::ClearAndSelect);
                           table()->setFocus();
                       });
                   });
}

void SitesView::promptToRenameColumn(const std::string& column) {
    const int index =
        SitesSheet::FirstAttribute +
        static_cast<int>(std::ranges::find(attributeColumns_, column) - attributeColumns_.begin());
    promptForValue(
        this, tr("Rename Column"), tr("New heading:"),
        [this, column, index](const QString& heading) {
            return takeHeading(heading, index, [&] { renameAttributeColumn(document(), column, heading); });
        },
        QString::fromStdString(column));
}

void SitesView::removeColumn(const std::string& column) {
    const auto usesIt = [&](const Scenario& scenario) {
        return std::ranges::any_of(scenario.assumptions.rules, [&](const Rule& rule) {
            const auto* quota = std::get_if<Quota>(&rule.condition);
            return quota && quota->column == column;
        });
    };
    const bool hasQuotas = std::ranges::any_of(document().study().scenarios, usesIt);
    const QString text =
        hasQuotas ? tr("Removed the column “%1”, which a quota needs. Remove that rule too, or undo.")
                  : tr("Removed the column “%1”. Undo brings it back.");
    removeAttributeColumn(document(), column);
    notice()->say(text.arg(QString::fromStdString(column)),
                  hasQuotas ? Notice::Tone::Warning : Notice::Tone::Plain);
}

void SitesView::chooseTowns() {
    auto* dialog = new TownsDialog(document(), attributeFilter_, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void SitesView::equipOnlySelected() {
    const std::vector<int> sites = selectedSites();
    if (sites.empty())
        return notice()->say(tr("Select the sites that can be equipped first."), Notice::Tone::Warning);
    equipOnly(document(), sites);
    notice()->say(tr("In this scenario only %1 can be equipped. The rest are towns, and are excluded.")
                      .arg(listSites(document().study(), sites)));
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
