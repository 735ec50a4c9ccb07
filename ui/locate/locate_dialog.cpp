#include "ui/locate/locate_dialog.h"

#include "io/places/locating.h"
#include "ui/common/editing_finished.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/document/document.h"
#include "ui/document/edits.h"
#include "ui/jobs/job_runner.h"
#include "ui/locate/match_picker.h"
#include "ui/map/map_view.h"

#include <QtWidgets>

namespace waypost::ui {
namespace {

using PlacementState = PlacementModel::State;

/// Positions that were found earlier are looked up again, so that their other matches can be offered.
Study withGivenPositionsOnly(Study study) {
    for (Site& site : study.sites) {
        if (site.located) site.position.reset();
    }
    return study;
}

/// Without flows, which would hide the sites and take long to rank.
MapScene sceneOfSites(std::vector<Site> sites, const std::stop_token& stop) {
    Study study{.coordinates = Coordinates::Geographic, .sites = std::move(sites)};
    study.flows.addSites(static_cast<int>(study.sites.size()));
    return makeMapScene(study, {}, makeProblem(study, {}, stop), {}, stop);
}

void placeSites(Document& document, const std::vector<SitePlacement>& placements) {
    const QString text = LocateDialog::tr("Locate sites");
    const UndoStep step(document, text);
    setCoordinates(document, Coordinates::Geographic);
    std::vector<SitePosition> found;
    std::vector<SiteEdit> cleared;
    for (const SitePlacement& placement : placements) {
        if (!placement.position) {
            Site& site =
                cleared.emplace_back(SiteEdit{placement.site, document.study().sites[placement.site]}).site;
            site.position.reset();
            site.located = false;
        } else if (placement.byHand) {
            moveSite(document, placement.site, *placement.position);
        } else {
            found.push_back({placement.site, *placement.position});
        }
    }
    setFoundPositions(document, found);
    setSites(document, std::move(cleared), text);
}

}  // namespace

struct LocateDialog::Parts {
    std::shared_ptr<const Study> study;
    io::LocateRequest request{};
    JobRunner runner{};
    Job locating{runner};
    Job drawing{runner};

    PlacementModel* model = nullptr;
    QSortFilterProxyModel* sorted = nullptr;
    QLineEdit* country = nullptr;
    QLineEdit* reference = nullptr;
    QLabel* message = nullptr;
    QTableView* table = nullptr;
    MatchPicker* picker = nullptr;
    MapView* map = nullptr;
    QPushButton* accept = nullptr;
};

LocateDialog::LocateDialog(std::shared_ptr<const Study> study, QWidget* parent)
    : QDialog(parent), parts_(std::make_unique<Parts>()) {
    setWindowTitle(tr("Locate Sites"));
    Parts& parts = *parts_;
    parts.study = std::move(study);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeOptions());
    parts.message = makePlainLabel({}, this);
    parts.message->setObjectName("locateMessage");
    parts.message->setWordWrap(true);
    layout->addWidget(parts.message);

    auto* sites = new QVBoxLayout;
    sites->addWidget(makeTable(), 1);
    parts.picker = new MatchPicker(this);
    sites->addWidget(parts.picker);
    parts.map = new MapView(this);
    parts.map->setMapStyle({.showsPlan = false});
    parts.map->setEmptyText(tr("The sites will appear here as they get positions."));
    auto* middle = new QHBoxLayout;
    middle->addLayout(sites, 1);
    middle->addWidget(parts.map, 1);
    layout->addLayout(middle, 1);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    parts.accept = buttons->addButton(tr("Use These &Positions"), QDialogButtonBox::AcceptRole);
    parts.accept->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    QLabel* const credit = makePlainLabel(
        tr("Places from GeoNames, Natural Earth and other public sources. Nothing is sent anywhere."), this);
    credit->setForegroundRole(QPalette::PlaceholderText);
    auto* foot = new QHBoxLayout;
    foot->addWidget(credit, 1);
    foot->addWidget(buttons);
    layout->addLayout(foot);

    connectParts();
    parts.table->setFocus();
    showCurrentSite();
    locate();
    resize(QSize(1160, 660).boundedTo(screen()->availableSize() - QSize(40, 60)));
}

// A box that loses the focus as the dialog goes must still find the parts.
LocateDialog::~LocateDialog() {
    hide();
}

QLayout* LocateDialog::makeOptions() {
    using enum geo::SiteKind;
    Parts& parts = *parts_;
    auto* kind = new QComboBox(this);
    kind->addItem(tr("Judged from the table"));
    for (const auto& [text, value] :
         std::initializer_list<std::pair<QString, geo::SiteKind>>{{tr("Towns"), Towns},
                                                                  {tr("Districts or counties"), Districts},
                                                                  {tr("Provinces or states"), Provinces},
                                                                  {tr("Countries"), Countries},
                                                                  {tr("Airports"), Airports},
                                                                  {tr("Ports"), Ports},
                                                                  {tr("US counties"), UsCounties},
                                                                  {tr("US ZIP codes"), UsZipCodes}}) {
        kind->addItem(text, static_cast<int>(value));
    }
    connect(kind, &QComboBox::activated, this, [this, kind] {
        const QVariant value = kind->currentData();
        parts_->request.kind =
            value.isValid() ? std::optional(static_cast<geo::SiteKind>(value.toInt())) : std::nullopt;
        locate();
    });
    parts.country = new QLineEdit(this);
    parts.country->setPlaceholderText(tr("Any"));
    onEditingFinished(parts.country, this, [this] {
        const std::string country = parts_->country->text().trimmed().toStdString();
        if (std::exchange(parts_->request.country, country) != country) locate();
    });
    parts.reference = new QLineEdit(this);
    parts.reference->setPlaceholderText(tr("Optional: postcodes with their positions"));
    onEditingFinished(parts.reference, this, [this] {
        if (parts_->reference->isModified())
            setReferenceTable(QDir::fromNativeSeparators(parts_->reference->text().trimmed()));
    });
    auto* choose = new QPushButton(tr("Choose…"), this);
    choose->setAutoDefault(false);
    choose->setToolTip(
        tr("Choose a table of codes with latitude and longitude, such as a GeoNames postal file"));
    connect(choose, &QPushButton::clicked, this, &LocateDialog::askForReferenceTable);

    auto* row = new QHBoxLayout;
    const auto add = [&](const QString& text, QWidget* widget, int stretch) {
        auto* label = new QLabel(text, this);
        label->setBuddy(widget);
        widget->setAccessibleName(QString(text).remove(u'&'));
        row->addWidget(label);
        row->addWidget(widget, stretch);
    };
    add(tr("The &sites are"), kind, 0);
    add(tr("&Country"), parts.country, 1);
    add(tr("&Reference table"), parts.reference, 2);
    row->addWidget(choose);
    return row;
}

QWidget* LocateDialog::makeTable() {
    Parts& parts = *parts_;
    parts.model = new PlacementModel(parts.study, this);
    parts.sorted = new QSortFilterProxyModel(this);
    parts.sorted->setSourceModel(parts.model);
    parts.sorted->setSortRole(PlacementModel::sortRole);
    parts.sorted->setSortLocaleAware(true);
    parts.sorted->setDynamicSortFilter(false);  // A row stays under the pointer when it is settled.
    QTableView* const table = parts.table = new QTableView(this);
    table->setAccessibleName(tr("Sites"));
    table->setModel(parts.sorted);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setTabKeyNavigation(false);
    table->setWordWrap(false);
    table->setShowGrid(false);
    table->setSortingEnabled(true);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    QHeaderView* const header = table->horizontalHeader();
    header->setDefaultSectionSize(20 * fontMetrics().averageCharWidth());
    header->resizeSection(PlacementModel::StateColumn, 16 * fontMetrics().averageCharWidth());
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setHighlightSections(false);
    header->setStretchLastSection(true);
    return table;
}

void LocateDialog::connectParts() {
    Parts& parts = *parts_;
    connect(parts.table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &LocateDialog::showCurrentSite);
    connect(parts.model, &PlacementModel::dataChanged, this, [this](const QModelIndex& changed) {
        showCounts();
        showCurrentSite();
        drawMap(parts_->model->stateOf(changed.row()) == PlacementState::Moved);
    });
    connect(parts.picker, &MatchPicker::chosen, this, [this](const std::optional<geo::Match>& match) {
        const int site = currentSite();
        const bool wasOpen = parts_->model->stateOf(site) <= PlacementState::Missing;
        parts_->model->choose(site, match);
        if (wasOpen) selectNextOpenSite();
    });
    connect(parts.map, &MapView::siteMoved, parts.model, &PlacementModel::move);
    connect(parts.map, &MapView::groundClicked, this, [this](Position position) {
        if (parts_->picker->isPlacing()) parts_->model->move(currentSite(), position);
    });
    connect(parts.map, &MapView::siteSelected, this, [this](int site) {
        if (site >= 0) selectSite(site);
        parts_->map->setSelectedSite(currentSite());
    });
}

void LocateDialog::askForReferenceTable() {
    auto* dialog = new QFileDialog(this, tr("Choose a Reference Table"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, &LocateDialog::setReferenceTable);
    dialog->open();
}

void LocateDialog::setReferenceTable(const QString& path) {
    parts_->reference->setText(QDir::toNativeSeparators(path));
    parts_->request.reference = path.isEmpty() ? std::nullopt : std::optional(io::TableRequest{.path = path});
    locate();
}

std::vector<SitePlacement> LocateDialog::placements() const {
    return parts_->model->placements();
}

void LocateDialog::locate() {
    Parts& parts = *parts_;
    parts.message->setText(tr("Looking for the sites…"));
    parts.accept->setEnabled(false);
    parts.locating.start<std::vector<geo::SiteLocation>>({
        .work =
            [study = parts.study, request = parts.request](const auto& job) {
                return io::findSites(withGivenPositionsOnly(*study), request, job.stop());
            },
        .done = [this](std::vector<geo::SiteLocation> locations) { showLocations(std::move(locations)); },
        .failed = [this](const QString& message) { parts_->message->setText(message); },
    });
}

void LocateDialog::showLocations(std::vector<geo::SiteLocation> locations) {
    Parts& parts = *parts_;
    parts.model->setLocations(std::move(locations));
    parts.sorted->sort(-1);
    parts.table->sortByColumn(PlacementModel::StateColumn, Qt::AscendingOrder);
    parts.table->selectRow(0);
    showCounts();
    showCurrentSite();
    drawMap(false);
}

void LocateDialog::showCounts() {
    const PlacementModel& model = *parts_->model;
    if (parts_->locating.isRunning()) return;
    int placed = 0;
    for (int site = 0; site < model.rowCount(); ++site) placed += model.positionOf(site) ? 1 : 0;
    const int doubtful = model.countOf(PlacementState::Doubtful);
    const int missing = model.countOf(PlacementState::Missing);
    QStringList sentences{
        tr("Sites with a position: %1 of %2.").arg(formatCount(placed), formatCount(model.rowCount()))};
    if (doubtful > 0) sentences << tr("Doubtful: %1.").arg(formatCount(doubtful));
    if (missing > 0) sentences << tr("Missing: %1.").arg(formatCount(missing));
    if (2 * placed < model.rowCount()) {
        sentences << tr(
            "It may help to say above what the sites are, or in which country. Postcodes outside the US need "
            "a reference table.");
    } else if (doubtful + missing > 0) {
        sentences << tr("These get no position unless you choose one.");
    }
    parts_->message->setText(sentences.join(u' '));
    parts_->accept->setEnabled(!model.placements().empty());
}

void LocateDialog::showCurrentSite() {
    Parts& parts = *parts_;
    const int site = currentSite();
    const bool isOpen = site >= 0 && parts.model->stateOf(site) != PlacementState::Given;
    parts.map->setSitesMovable(isOpen);
    parts.map->setSelectedSite(site);
    if (site < 0) return parts.picker->showNothing(tr("Select a site to see its matches."));
    parts.map->revealSite(site);
    if (!isOpen) return parts.picker->showNothing(tr("This site's position was given, and stays as it is."));
    const geo::SiteLocation& location = parts.model->location(site);
    const QString sought = location.sought.empty() ? siteLabel(parts.study->sites[site])
                                                   : QString::fromStdString(location.sought).simplified();
    const QString caption = parts.model->positionOf(site)
                                ? tr("If “%1” is misplaced, choose another place or drag it on the map.")
                            : location.matches.empty()
                                ? tr("No place is known for “%1”. Search for one, or put it on the map.")
                                : tr("Which place is meant by “%1”?");
    parts.picker->showSite(caption.arg(sought), location.matches, parts.model->matchOf(site));
}

void LocateDialog::drawMap(bool keepsView) {
    Parts& parts = *parts_;
    std::vector<Site> sites;
    std::vector<int> placed;
    for (int site = 0; site < parts.model->rowCount(); ++site) {
        const Site& known = parts.study->sites[site];
        sites.push_back({.id = known.id, .name = known.name, .position = parts.model->positionOf(site)});
        if (sites.back().position) placed.push_back(site);
    }
    if (placed.empty()) {
        parts.drawing.cancel();
        return parts.map->setScene({});
    }
    parts.drawing.start<MapScene>({
        .work = [sites](const auto& job) { return sceneOfSites(sites, job.stop()); },
        .done =
            [this, placed, keepsView](const MapScene& scene) {
                parts_->map->setScene(scene, keepsView ? MapView::Framing::Keep : MapView::Framing::Fit);
                parts_->map->setNetwork(placed);
                parts_->map->setSelectedSite(currentSite());
            },
    });
}

int LocateDialog::currentSite() const {
    return parts_->sorted->mapToSource(parts_->table->currentIndex()).row();
}

void LocateDialog::selectSite(int site) {
    parts_->table->setCurrentIndex(parts_->sorted->mapFromSource(parts_->model->index(site, 0)));
}

void LocateDialog::selectNextOpenSite() {
    const QSortFilterProxyModel& sorted = *parts_->sorted;
    for (int row = parts_->table->currentIndex().row() + 1; row < sorted.rowCount(); ++row) {
        const int site = sorted.mapToSource(sorted.index(row, 0)).row();
        if (parts_->model->stateOf(site) <= PlacementState::Missing) return selectSite(site);
    }
}

// Enter in one of the boxes at the top asks again; it does not close the dialog.
void LocateDialog::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (!isEnter || qobject_cast<QLineEdit*>(focusWidget()) == nullptr) QDialog::keyPressEvent(event);
}

void locateSitesOf(Document& document, QWidget* parent) {
    auto* dialog = new LocateDialog(document.snapshot(), parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, &document,
                     [&document, dialog] { placeSites(document, dialog->placements()); });
    dialog->open();
}

}  // namespace waypost::ui
