#include "ui/plan/network_list.h"

#include "planning/sequences.h"
#include "ui/common/theme.h"
#include "ui/plan/network_model.h"
#include "ui/plan/rule_actions.h"
#include "ui/plan/status_actions.h"
#include "ui/planner/planner.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QScopedValueRollback>

namespace waypost::ui {

NetworkList::NetworkList(Planner& planner, QWidget* parent)
    : QTableView(parent), planner_(planner), model_(new NetworkModel(this)), demand_(planner) {
    setObjectName("networkList");
    setAccessibleName(tr("Sites of the network"));
    setModel(model_);
    setSelectionBehavior(SelectRows);
    setShowGrid(false);
    setWordWrap(false);
    setFrameShape(NoFrame);
    setAlternatingRowColors(true);
    setTabKeyNavigation(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);  // Or the columns would jump during a drag.
    sortByColumn(NetworkModel::Adds, Qt::DescendingOrder);
    setSortingEnabled(true);

    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    QHeaderView* header = horizontalHeader();
    header->setHighlightSections(false);
    header->setSectionResizeMode(NetworkModel::Name, QHeaderView::Stretch);
    const int digit = fontMetrics().horizontalAdvance(u'0');
    header->resizeSection(NetworkModel::Step, 6 * digit);
    header->resizeSection(NetworkModel::Adds, 8 * digit);
    header->resizeSection(NetworkModel::Stays, 10 * digit);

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
    model_->setResults(planner_.results());
    settleTimer_.start();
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
