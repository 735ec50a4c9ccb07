#include "ui/editors/sheet_editor.h"

#include "ui/planner/planner.h"
#include "ui/sheet/sheet_model.h"
#include "ui/sheet/sheet_view.h"

#include <QScopedValueRollback>
#include <QScrollBar>

#include <algorithm>
#include <string_view>
#include <unordered_map>

namespace waypost::ui {

SheetEditor::SheetEditor(Planner& planner, QWidget* parent)
    : QWidget(parent),
      planner_(planner),
      model_(new SheetModel(this)),
      table_(new SheetView(*model_, planner.document(), planner.runner())),
      notice_(new Notice),
      pending_(Document::ProblemInputs | Document::WholeStudy),
      arrangeJob_(planner.runner()) {
    notice_->setObjectName(QStringLiteral("notice"));
    setFocusProxy(table_);
    connect(table_, &SheetView::reported, this, [this](const QString& text, Notice::Tone tone) {
        notice_->say(text.isEmpty() ? hint_ : text, tone);
    });
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &SheetEditor::shareSelection);
    connect(&document(), &Document::selectionChanged, this, &SheetEditor::showSelection);
    connect(&planner, &Planner::answerChanged, this, &SheetEditor::showNetwork);
    connect(&document(), &Document::changed, this, [this](Document::Changes changes) {
        pending_ |= changes;
        if (changes.testFlag(Document::WholeStudy)) table_->abandonEdits();
        if (isVisible()) catchUp();
    });
}

Document& SheetEditor::document() const {
    return planner_.document();
}

void SheetEditor::setHint(const QString& hint) {
    hint_ = hint;
    notice_->say(hint_);
}

void SheetEditor::showEvent(QShowEvent*) {
    catchUp();
    showNetwork();
    showSelection();
}

void SheetEditor::catchUp() {
    const Document::Changes changes = std::exchange(pending_, {});
    if (!changes) return;
    notice_->say(hint_);
    if (changes.testFlag(Document::WholeStudy)) model_->setSheet(nullptr);
    follow(changes);
    if (!model_->sheet()) {
        rearrange();
    } else if (changes.testFlag(Document::SiteList)) {
        carryOrderOver();
    } else if (changes.testFlag(Document::AttributeColumns)) {
        showOrder(model_->sheet()->order());
    } else {
        refreshSheet();
    }
}

void SheetEditor::refreshSheet() {
    if (model_->sheet() && !pending_) {
        model_->setSheet(makeSheet(document().snapshot(), model_->sheet()->order()));
    }
}

/// Sites keep their rows, and those added at the end of the study go below them, whatever the sorting.
void SheetEditor::carryOrderOver() {
    const Sheet& old = *model_->sheet();
    const std::vector<Site>& sites = document().study().sites;
    std::unordered_map<std::string_view, int> oldIndex(old.study().sites.size());
    for (const Site& site : old.study().sites) oldIndex.emplace(site.id, static_cast<int>(oldIndex.size()));

    std::vector<int> order(old.order().size(), -1);
    bool onlyAppended = true;
    for (int site = 0; site < std::ssize(sites); ++site) {
        const auto found = oldIndex.find(sites[site].id);
        if (found == oldIndex.end()) {
            order.push_back(site);
            onlyAppended = onlyAppended && site >= std::ssize(oldIndex);
        } else if (const int row = old.rowOfSite(found->second); row >= 0) {
            order[row] = site;
        }
    }
    std::erase(order, -1);
    showOrder(std::move(order));
    if (!onlyAppended || arrangeJob_.isRunning()) rearrange();
}

void SheetEditor::rearrange() {
    constexpr std::size_t mostArrangedAtOnce = 500;
    if (pending_) return;
    const std::shared_ptr<const Study> study = document().snapshot();
    if (study->sites.size() <= mostArrangedAtOnce) {
        arrangeJob_.cancel();
        showOrder(arranger()(*study));
        return;
    }
    arrangeJob_.start<std::vector<int>>({
        .work = [study, arrange = arranger()](const auto&) { return arrange(*study); },
        .done =
            [this](std::vector<int> order) {
                // Hidden meanwhile, and the study has moved on: start afresh when shown.
                if (pending_) return model_->setSheet(nullptr);
                showOrder(std::move(order));
            },
    });
}

void SheetEditor::showOrder(std::vector<int> order) {
    const QModelIndex current = table_->currentIndex();
    const int scrolled = table_->verticalScrollBar()->value();
    {
        const QScopedValueRollback quiet(syncing_, true);
        model_->setSheet(makeSheet(document().snapshot(), std::move(order)));
        if (!table_->currentIndex().isValid()) {
            const int row = std::clamp(current.row(), 0, std::max(0, model_->rowCount() - 1));
            const int column = std::clamp(current.column(), 0, std::max(0, model_->columnCount() - 1));
            table_->selectionModel()->setCurrentIndex(model_->index(row, column),
                                                      QItemSelectionModel::NoUpdate);
            table_->verticalScrollBar()->setValue(scrolled);
        }
    }
    showNetwork();
    if (!table_->selectionModel()->hasSelection()) showSelection();
}

void SheetEditor::showNetwork() {
    if (!isVisible()) return;
    const std::optional<Answer>& answer = planner_.results().answer;
    // Older results number the sites in their own way once some have been removed.
    const bool sameSites = answer && (!planner_.isStale() ||
                                      std::ranges::equal(planner_.results().study->sites,
                                                         document().study().sites, {}, &Site::id, &Site::id));
    if (sameSites && showsLinks() && planner_.results().problem->hasReach()) {
        return model_->setNetwork(planner_.results().problem->reached(answer->network.sites),
                                  tr("Reached by the network"));
    }
    model_->setNetwork(sameSites ? answer->network.sites : std::vector<int>(), tr("In the network"));
}

std::vector<int> SheetEditor::selectedSites() const {
    const Sheet* sheet = model_->sheet().get();
    std::vector<int> sites;
    if (!sheet) return sites;
    for (const QItemSelectionRange& range : table_->selectionModel()->selection()) {
        for (int row = range.top(); row <= std::min(range.bottom(), sheet->siteRowCount() - 1); ++row) {
            sites.push_back(sheet->siteOfRow(row));
        }
    }
    std::ranges::sort(sites);
    sites.erase(std::unique(sites.begin(), sites.end()), sites.end());
    return sites;
}

void SheetEditor::shareSelection() {
    if (syncing_ || !model_->sheet()) return;
    const QScopedValueRollback quiet(syncing_, true);
    std::optional<int> current;
    if (table_->currentIndex().isValid()) current = model_->sheet()->siteOfRow(table_->currentIndex().row());
    document().selectSites(selectedSites(), current);
}

void SheetEditor::showSelection() {
    const Sheet* sheet = model_->sheet().get();
    if (syncing_ || !isVisible() || pending_ || !sheet || selectedSites() == document().selectedSites()) {
        return;
    }
    const QScopedValueRollback quiet(syncing_, true);

    std::vector<int> rows;
    for (const int site : document().selectedSites()) {
        if (sheet->rowOfSite(site) >= 0) rows.push_back(sheet->rowOfSite(site));
    }
    std::ranges::sort(rows);
    QItemSelection selection;
    for (std::size_t first = 0, last = 0; first < rows.size(); first = ++last) {
        while (last + 1 < rows.size() && rows[last + 1] == rows[last] + 1) ++last;
        selection.select(model_->index(rows[first], 0), model_->index(rows[last], sheet->columnCount() - 1));
    }
    const std::optional<int> current = document().currentSite();
    if (const int row = current ? sheet->rowOfSite(*current) : -1; row >= 0) {
        const QModelIndex cell = model_->index(row, std::max(0, table_->currentIndex().column()));
        table_->selectionModel()->setCurrentIndex(cell, QItemSelectionModel::NoUpdate);
        table_->scrollTo(cell);
    }
    table_->selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
}

}  // namespace waypost::ui
