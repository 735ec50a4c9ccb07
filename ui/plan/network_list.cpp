#include "ui/plan/network_list.h"

#include "planning/sequences.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/plan/network_model.h"
#include "ui/plan/rule_actions.h"
#include "ui/plan/status_actions.h"
#include "ui/planner/planner.h"
#include "ui/sheet/unit_header.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QScopedValueRollback>

namespace waypost::ui {

NetworkList::NetworkList(Planner& planner, QWidget* parent)
    : QTableView(parent),
      planner_(planner),
      model_(new NetworkModel(this)),
      header_(new UnitHeader(this)),
      demand_(planner) {
    setObjectName("networkList");
    setAccessibleName(tr("Sites of the network"));
    setHorizontalHeader(header_);
    header_->setSectionsClickable(true);
    setModel(model_);
    setSelectionBehavior(SelectRows);
    setShowGrid(false);

    setFrameShape(NoFrame);
    setAlternatingRowColors(true);
    setTabKeyNavigation(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);  // Or the columns would jump during a drag.
    sortByColumn(NetworkModel::Adds, Qt::DescendingOrder);
    setSortingEnabled(true);

    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    header_->setHighlightSections(false);
    header_->setSectionResizeMode(QHeaderView::Fixed);
    header_->setSectionResizeMode(NetworkModel::Name, QHeaderView::Stretch);

    settleTimer_.setSingleShot(true);
    settleTimer_.setInterval(1200);
    connect(&settleTimer_, &QTimer::timeout, model_, &NetworkModel::settle);
    connect(model_, &NetworkModel::modelReset, this, &NetworkList::showSelection);
    for (const auto signal : {&Planner::answerChanged, &Planner::regimesChanged, &Planner::partsChanged}) {
        connect(&planner, signal, this, &NetworkList::showAnswer);
    }
    connect(&planner, &Planner::stateChanged, this, [this] {
        if (std::exchange(stale_, planner_.isStale()) != planner_.isStale()) viewport()->update();
    });
    connect(&planner.document(), &Document::selectionChanged, this, [this] {
        if (leading_ || !isVisible()) return;
        showSelection();
        if (currentIndex().isValid()) scrollTo(currentIndex());
    });
}

void NetworkList::showEvent(QShowEvent* event) {
    showAnswer();
    showSelection();
    demand_.set({planOrderPart(planner_.results())});
    QTableView::showEvent(event);
}

void NetworkList::hideEvent(QHideEvent* event) {
    demand_.set({});
    QTableView::hideEvent(event);
}

void NetworkList::showAnswer() {
    if (!isVisible()) return;
    const Results& results = planner_.results();
    model_->setResults(results);
    if (std::exchange(measured_, results.problem) != results.problem) measureNames();
    fitColumns();
    settleTimer_.start();
}

/// Over the whole study, so that the columns keep still during a drag.
void NetworkList::measureNames() {
    widestName_ = 0;
    const Shared<Study>& study = planner_.results().study;
    if (!study) return;
    constexpr std::ptrdiff_t mostMeasured = 50;
    std::vector<const Site*> sites;
    for (const Site& site : study->sites) sites.push_back(&site);
    const auto longest = sites.begin() + std::min(mostMeasured, std::ssize(sites));
    std::ranges::nth_element(sites, longest, std::greater{},
                             [](const Site* site) { return site->label().size(); });
    for (const Site* site : std::span(sites.begin(), longest)) {
        widestName_ = std::max(widestName_, fontMetrics().horizontalAdvance(siteLabel(*site)) + 10);
    }
}

/// Names are never cut for the sake of a figure that "Why in or out" gives too. Failing that, they wrap.
void NetworkList::fitColumns() {
    const int digit = fontMetrics().horizontalAdvance(u'0');
    int room = viewport()->width();
    for (int column = NetworkModel::Adds; column < NetworkModel::ColumnCount; ++column) {
        const QString unit = model_->headerData(column, Qt::Horizontal, UnitHeader::unitRole).toString();
        const QString title = model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        const int width =
            std::max({(column == NetworkModel::Step ? 5 : 8) * digit, header_->widthForUnit(unit),
                      fontMetrics().horizontalAdvance(title) + 10});
        const bool isShown =
            model_->applies(column) && (column < NetworkModel::Step || room - width >= widestName_);
        setColumnHidden(column, !isShown);
        if (!isShown) continue;
        header_->resizeSection(column, width);
        room -= width;
    }
    constexpr int mostLines = 3;
    const int lines =
        widestName_ <= room ? 1 : std::min(mostLines, qCeil(1.15 * widestName_ / std::max(room, 1)));
    setWordWrap(lines > 1);
    const int height = lines * fontMetrics().height() + (lines > 1 ? 3 : 7);
    if (height != verticalHeader()->defaultSectionSize()) verticalHeader()->setDefaultSectionSize(height);
}

void NetworkList::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

void NetworkList::showSelection() {
    const QScopedValueRollback following(following_, true);
    const Document& document = planner_.document();
    const std::vector<int>& selected = document.selectedSites();

    QItemSelection rows;
    QModelIndex current;
    const auto isSelected = [&](int row) {
        return std::ranges::binary_search(selected, planner_.documentSite(model_->siteAt(row)));
    };
    if (!selected.empty() && !planner_.isStale()) {
        for (int row = 0; row < model_->rowCount(); ++row) {
            if (!isSelected(row)) continue;
            const int first = row;
            while (row + 1 < model_->rowCount() && isSelected(row + 1)) ++row;
            rows.select(model_->index(first, 0), model_->index(row, NetworkModel::ColumnCount - 1));
        }
        current = model_->index(model_->rowOf(document.currentSite().value_or(-1)), NetworkModel::Name);
    }
    setAutoScroll(false);
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    selectionModel()->setCurrentIndex(current, QItemSelectionModel::NoUpdate);
    setAutoScroll(true);
}

void NetworkList::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    if (following_) return;

    std::vector<int> sites;
    std::optional<int> current;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            const int site = planner_.documentSite(model_->siteAt(row));
            if (site < 0) continue;
            sites.push_back(site);
            if (row == currentIndex().row()) current = site;
        }
    }
    const QScopedValueRollback leading(leading_, true);
    planner_.document().selectSites(std::move(sites), current);
}

void NetworkList::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    QPainter painter(viewport());
    const Theme theme = Theme::of(palette());
    if (stale_) {
        painter.fillRect(event->rect(), withOpacity(theme.background, 0.6));
    } else if (model_->rowCount() == 0 && planner_.results().answer &&
               planner_.results().regimes->list.size() > 1) {
        painter.setPen(theme.mutedText);
        painter.drawText(viewport()->rect().adjusted(16, 16, -16, -16), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("No site is chosen here. Move the slider for a larger network."));
    }
}

void NetworkList::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) return copyRows();
    QTableView::keyPressEvent(event);
}

void NetworkList::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions((new StatusActions(planner_.document(), menu))->all());
    menu->addActions((new RuleActions(planner_.document(), menu))->all());
    menu->addSeparator();
    menu->addAction(tr("&Copy List"), this, &NetworkList::copyRows);
    menu->popup(event->globalPos());
}

void NetworkList::copyRows() const {
    std::vector<bool> selected(model_->rowCount());
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        std::fill(selected.begin() + range.top(), selected.begin() + range.bottom() + 1, true);
    }
    const bool all = std::ranges::count(selected, true) <= 1;
    QString text = model_->headerLine();
    for (int row = 0; row < model_->rowCount(); ++row) {
        if (all || selected[row]) text += model_->line(row);
    }
    QGuiApplication::clipboard()->setText(text);
}

}  // namespace waypost::ui
