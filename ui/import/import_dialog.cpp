#include "ui/import/import_dialog.h"

#include "ui/common/plain_text.h"
#include "ui/import/locate_offer.h"
#include "ui/import/outcome_panel.h"
#include "ui/import/source_row.h"
#include "ui/import/table_pane.h"
#include "ui/jobs/job_runner.h"

#include <QtWidgets>

namespace waypost::ui {
namespace {

constexpr std::array allTables{io::TableKind::Flows, io::TableKind::Sites, io::TableKind::Distances};

/// Of a request or an attempt.
template <class Tables>
auto& tableOf(Tables& tables, io::TableKind kind) {
    return kind == io::TableKind::Sites   ? tables.sites
           : kind == io::TableKind::Flows ? tables.flows
                                          : tables.distances;
}

/// A shapefile's parts are often chosen or dropped together, and are one table.
QStringList withShapefilesWhole(const QStringList& paths) {
    static const QRegularExpression part(R"(\.(shx|dbf|prj|cpg|qix|qpj|qmd|sbn|sbx|shp\.xml)$)",
                                         QRegularExpression::CaseInsensitiveOption);
    QStringList tables;
    for (QString path : paths) {
        for (const char* ending : {".shp", ".SHP"}) {
            if (const QString shapes = QString(path).replace(part, ending); QFileInfo::exists(shapes))
                path = shapes;
        }
        if (!tables.contains(path)) tables << path;
    }
    return tables;
}

QStringList localFilesOf(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) paths << url.toLocalFile();
    }
    return paths;
}

std::set<int> linesNamedIn(const io::ImportAttempt& attempt, io::TableKind kind) {
    std::vector<io::Finding> findings = attempt.warnings;
    if (attempt.error) findings.push_back(*attempt.error);
    std::set<int> lines;
    for (const io::Finding& finding : findings) {
        if (finding.table == kind) lines.insert(finding.lines.begin(), finding.lines.end());
    }
    return lines;
}

}  // namespace

struct ImportDialog::Parts {
    ImportOrder order;
    JobRunner runner;
    Job job{runner};

    std::map<io::TableKind, SourceRow*> sources;
    std::map<io::TableKind, TablePane*> panes;
    QPushButton* swap = nullptr;
    QLabel* notice = nullptr;
    QLabel* welcome = nullptr;
    QTabWidget* tabs = nullptr;
    OutcomePanel* outcome = nullptr;
    LocateOffer* locate = nullptr;
    ImportResult result;
    QPushButton* accept = nullptr;

    void setNotice(const QString& text) const {
        notice->setText(text);
        notice->setVisible(!text.isEmpty());
    }
};

ImportDialog::ImportDialog(QWidget* parent) : QDialog(parent), parts_(std::make_unique<Parts>()) {
    setWindowTitle(tr("Import Tables"));
    setAcceptDrops(true);
    buildLayout();
    for (const io::TableKind kind : allTables) connectTable(kind);

    Parts& parts = *parts_;
    connect(parts.swap, &QPushButton::clicked, this, [this] {
        io::ImportRequest& request = parts_->order.request;
        std::swap(request.sites, request.flows);
        if (request.sites) resetLayout(*request.sites);
        if (request.flows) resetLayout(*request.flows);
        read();
    });
    connect(parts.locate, &LocateOffer::changed, this, [this] {
        ImportResult shown = parts_->result;
        shown.summary.placedSites =
            std::ranges::count_if(study()->sites, [](const Site& site) { return site.position.has_value(); });
        parts_->outcome->showResult(shown);
    });
    connect(parts.outcome, &OutcomePanel::stopAsked, this, [this] { parts_->job.stop(); });
    connect(parts.outcome, &OutcomePanel::retryAsked, this, &ImportDialog::read);
    connect(parts.outcome, &OutcomePanel::answered, this,
            [this](io::TableKind kind, const RequestEdit& edit) { emit parts_->panes[kind]->edited(edit); });
    connect(parts.outcome, &OutcomePanel::lineAsked, this, [this](io::TableKind kind, int line) {
        parts_->tabs->setCurrentWidget(parts_->panes[kind]);
        parts_->panes[kind]->revealLine(line);
    });
    connect(&parts.runner, &JobRunner::statusesChanged, this, [this] {
        for (const JobStatus& status : parts_->runner.statuses()) {
            parts_->outcome->showProgress(status.done, status.total);
        }
    });
    connect(this, &QDialog::rejected, this, [this] { parts_->job.cancel(); });
    read();
    resize(QSize(1080, 660).boundedTo(screen()->availableSize() - QSize(40, 60)));
}

ImportDialog::~ImportDialog() = default;

void ImportDialog::buildLayout() {
    Parts& parts = *parts_;
    auto* sources = new QGridLayout;
    sources->setColumnStretch(1, 1);
    for (const io::TableKind kind : allTables) parts.sources[kind] = new SourceRow(kind, sources, this);
    parts.sources[io::TableKind::Flows]->setPlaceholder(
        tr("A list of origin, destination and volume, or a matrix"));
    parts.sources[io::TableKind::Sites]->setPlaceholder(
        tr("Names, with any positions, costs, states or populations"));
    parts.sources[io::TableKind::Distances]->setPlaceholder(
        tr("Optional: road distances or travel times between the sites"));
    parts.swap = new QPushButton(icon(Icon::Swap), tr("Swap"), this);
    parts.swap->setToolTip(tr("Read the flows as the sites, and the sites as the flows"));
    parts.swap->setAutoDefault(false);
    sources->addWidget(parts.swap, 0, 5, 2, 1);

    parts.notice = makePlainLabel({}, this);
    parts.notice->setWordWrap(true);
    parts.welcome = makePlainLabel(
        tr("Choose your tables above, drop them here, or paste a range from a spreadsheet.\n"
           "Flows or sites alone will do: a list of towns with their populations gives a first plan.\n\n"
           "Waypost reads CSV, Excel and OpenDocument workbooks, shapefiles, GeoPackage, KML, "
           "GeoJSON and more, as they are.\n"
           "With nothing at hand, save the blank templates and fill them in."),
        this);
    parts.welcome->setAlignment(Qt::AlignCenter);
    parts.welcome->setFrameShape(QFrame::StyledPanel);
    parts.welcome->setWordWrap(true);
    parts.tabs = new QTabWidget(this);
    parts.tabs->setAccessibleName(tr("Tables"));
    for (const io::TableKind kind : allTables) {
        parts.panes[kind] = new TablePane(kind, parts.tabs);
        parts.tabs->addTab(parts.panes[kind], SourceRow::titleOf(kind));
    }
    parts.locate = new LocateOffer(this);
    parts.outcome = new OutcomePanel(this);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    QPushButton* const templates =
        buttons->addButton(tr("Save Blank &Templates…"), QDialogButtonBox::ResetRole);
    templates->setAutoDefault(false);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    parts.accept = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    parts.accept->setDefault(true);
    connect(templates, &QPushButton::clicked, this, [this] { saveBlankTemplates(this); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(sources);
    layout->addWidget(parts.notice);
    layout->addWidget(parts.welcome, 1);
    layout->addWidget(parts.tabs, 1);
    layout->addWidget(parts.locate);
    layout->addWidget(parts.outcome);
    layout->addWidget(buttons);
}

void ImportDialog::connectTable(io::TableKind kind) {
    const SourceRow* const source = parts_->sources[kind];
    connect(source, &SourceRow::filesChosen, this, [this, kind](const QStringList& chosen) {
        const QStringList paths = withShapefilesWhole(chosen);
        // The first choice may be both files, or a workbook with both tables.
        const bool isFirst = kind == io::TableKind::Flows && parts_->order.request == io::ImportRequest{};
        if (kind != io::TableKind::Distances && (paths.size() > 1 || isFirst)) {
            addFiles(paths);
        } else {
            setTable(kind, io::TableRequest{.path = paths.front()});
        }
    });
    connect(source, &SourceRow::pasteAsked, this, [this, kind] {
        const QString text = QGuiApplication::clipboard()->text();
        if (text.trimmed().isEmpty()) {
            parts_->setNotice(tr(
                "The clipboard holds no table. Copy a range in your spreadsheet first, with its headers."));
        } else {
            setTable(kind, io::TableRequest{.text = text.toStdString()});
        }
    });
    connect(source, &SourceRow::removeAsked, this, [this, kind] { setTable(kind, std::nullopt); });
    connect(parts_->panes[kind], &TablePane::edited, this, [this, kind](const RequestEdit& edit) {
        if (std::optional<io::TableRequest>& table = tableOf(parts_->order.request, kind)) edit(*table);
        read();
    });
}

void ImportDialog::setTable(io::TableKind kind, std::optional<io::TableRequest> table) {
    tableOf(parts_->order.request, kind) = std::move(table);
    parts_->panes[kind]->showTable({}, {}, {});
    parts_->tabs->setCurrentWidget(parts_->panes[kind]);
    read();
}

void ImportDialog::addFiles(const QStringList& files) {
    const QStringList paths = withShapefilesWhole(files);
    if (paths.isEmpty()) return;
    std::vector<io::TableRequest>& tables = parts_->order.unplaced.emplace_back();
    for (const QString& path : paths) tables.push_back({.path = path});
    read();
    if (paths.size() > 2) {
        parts_->setNotice(
            tr("A study takes one table of flows and one of sites, so only two of the %n file(s) are used.",
               nullptr, static_cast<int>(paths.size())));
    }
}

void ImportDialog::addPastedText(const QString& text) {
    if (text.trimmed().isEmpty()) return;
    parts_->order.unplaced.push_back({{.text = text.toStdString()}});
    read();
}

void ImportDialog::setStudyToUpdate(std::shared_ptr<const Study> study) {
    parts_->order.base = std::move(study);
    parts_->locate->waitToBeAsked();
    setWindowTitle(tr("Add or Replace Tables"));
    parts_->sources[io::TableKind::Flows]->setPlaceholder(tr("The study keeps its flows"));
    parts_->sources[io::TableKind::Sites]->setPlaceholder(tr("The study keeps its sites"));
    if (parts_->order.base->distances) {
        parts_->sources[io::TableKind::Distances]->setPlaceholder(tr("The study keeps its distances"));
    }
    parts_->welcome->setText(
        tr("Choose flows, sites or distances above, or drop or paste a table of flows or sites here.\n\nEach "
           "replaces that table of the study, if it has one. The scenarios stay."));
    read();
}

std::shared_ptr<const Study> ImportDialog::study() const {
    return parts_->locate->study();
}

void ImportDialog::read() {
    Parts& parts = *parts_;
    const bool hasTables =
        parts.order.request.sites || parts.order.request.flows || !parts.order.unplaced.empty();
    parts.locate->offer({}, {});
    parts.accept->setEnabled(false);
    parts.setNotice({});
    parts.swap->setEnabled(hasTables);
    for (const io::TableKind kind : allTables) {
        parts.sources[kind]->showSource(tableOf(parts.order.request, kind));
    }
    if (!hasTables && !(parts.order.request.distances && parts.order.base)) {
        if (parts.order.request.distances)
            parts.setNotice(tr("The distances will be read once there are flows or sites."));
        parts.job.cancel();
        parts.tabs->hide();
        parts.welcome->show();
        parts.outcome->showNothing();
        return;
    }
    parts.outcome->showReading();
    parts.job.start<ImportResult>({
        .title = tr("Reading"),
        .work = [order = parts.order](const JobContext<ImportResult>& job) { return runImport(order, job); },
        .done = [this](const ImportResult& result) { showResult(result); },
        .failed = [this](const QString& message) { parts_->outcome->showProblem(message); },
        .stopped = [this] { parts_->outcome->showStopped(); },
        .improved = [this](const ImportResult& result) { showTables(result); },
    });
}

void ImportDialog::showTables(const ImportResult& result) {
    Parts& parts = *parts_;
    parts.order.request = result.request;
    parts.order.unplaced.clear();
    parts.welcome->hide();
    parts.tabs->show();
    for (const io::TableKind kind : allTables) {
        const std::optional<io::TableRequest>& table = tableOf(parts.order.request, kind);
        const std::optional<io::TablePreview>& preview = tableOf(result.attempt, kind);
        parts.sources[kind]->showSource(table);
        parts.tabs->setTabEnabled(parts.tabs->indexOf(parts.panes[kind]), table.has_value());
        if (table && preview) {
            parts.panes[kind]->showTable(*table, *preview, linesNamedIn(result.attempt, kind));
        }
    }
}

void ImportDialog::showResult(const ImportResult& result) {
    Parts& parts = *parts_;
    showTables(result);
    parts.result = result;
    parts.outcome->showResult(result);
    parts.locate->offer(result.study, result.locations);
    parts.accept->setEnabled(result.study != nullptr);
    if (const std::optional<io::Finding>& error = result.attempt.error) {
        emit parts.outcome->lineAsked(error->table, error->lines.empty() ? 0 : error->lines.back());
    }
}

void ImportDialog::dragEnterEvent(QDragEnterEvent* event) {
    const QMimeData& dropped = *event->mimeData();
    if (dropped.hasUrls() ? !localFilesOf(dropped).isEmpty() : dropped.hasText()) {
        event->acceptProposedAction();
    }
}

void ImportDialog::dropEvent(QDropEvent* event) {
    if (event->mimeData()->hasUrls()) {
        addFiles(localFilesOf(*event->mimeData()));
    } else {
        addPastedText(event->mimeData()->text());
    }
    event->acceptProposedAction();
}

void ImportDialog::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Paste)) {
        addPastedText(QGuiApplication::clipboard()->text());
    } else {
        QDialog::keyPressEvent(event);
    }
}

}  // namespace waypost::ui
