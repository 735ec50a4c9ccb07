#include "ui/import/table_pane.h"

#include "ui/common/plain_text.h"
#include "ui/import/preview_model.h"
#include "ui/import/role_header.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QScrollBar>
#include <QTableView>

namespace waypost::ui {
namespace {

bool isRequired(io::Role role) {
    return role == io::Role::Id || role == io::Role::Origin || role == io::Role::Destination;
}

/// Positions are in degrees or planar, so choosing one kind withdraws any choice of the other.
std::vector<io::Role> rivalsOf(io::Role role) {
    if (role == io::Role::X || role == io::Role::Y) return {io::Role::Latitude, io::Role::Longitude};
    if (role == io::Role::Latitude || role == io::Role::Longitude) return {io::Role::X, io::Role::Y};
    return {};
}

}  // namespace

TablePane::TablePane(io::TableKind kind, QWidget* parent)
    : QWidget(parent),
      options_(new TableOptions(kind, this)),
      view_(new QTableView(this)),
      model_(new PreviewModel(this)),
      header_(new RoleHeader(kind, view_)),
      caption_(makePlainLabel({}, this)) {
    model_->setTheme(Theme::of(palette()));
    view_->setAccessibleName(kind == io::TableKind::Sites   ? tr("Preview of the sites")
                             : kind == io::TableKind::Flows ? tr("Preview of the flows")
                                                            : tr("Preview of the distances"));
    view_->setHorizontalHeader(header_);
    view_->setModel(model_);
    view_->setWordWrap(false);
    view_->setTabKeyNavigation(false);
    view_->setCornerButtonEnabled(false);
    view_->setSelectionMode(QAbstractItemView::SingleSelection);
    view_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    view_->verticalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    caption_->setWordWrap(true);

    auto* preview = new QVBoxLayout;
    preview->addWidget(view_, 1);
    preview->addWidget(caption_);
    auto* layout = new QHBoxLayout(this);
    layout->setSpacing(12);
    preview->setSpacing(4);
    layout->addWidget(options_, 0, Qt::AlignTop);
    layout->addLayout(preview, 1);

    connect(options_, &TableOptions::edited, this, &TablePane::edited);
    connect(header_, &RoleHeader::roleChosen, this, &TablePane::chooseRole);
    connect(view_->horizontalScrollBar(), &QScrollBar::valueChanged, header_, &RoleHeader::placeBoxes);
}

void TablePane::showTable(const io::TableRequest& request, const io::TablePreview& preview,
                          std::set<int> markedLines) {
    const int scrolled =
        preview.place.file == preview_.place.file ? view_->horizontalScrollBar()->value() : 0;
    preview_ = preview;
    options_->showTable(request, preview);
    model_->setPreview(preview, std::move(markedLines));
    header_->showLayout(preview.layout);
    fitColumns();
    view_->horizontalScrollBar()->setValue(scrolled);

    view_->setVisible(preview.rows != nullptr);
    caption_->setAlignment(preview.rows ? Qt::AlignLeft : Qt::AlignCenter);
    QString caption;
    if (!preview.rows && preview.sheets.size() > 1 && preview.place.sheet.empty()) {
        caption = tr("Choose a sheet to see its first rows here.");
    }
    if (preview.rows && preview.layout.shape == io::Shape::List) {
        caption = tr("The box over each column says what it holds. Change any that is wrong.");
    }
    if (preview.rows && !preview.rows->isWhole()) {
        caption += ' ' + tr("Only the first (row is|%Ln rows are) shown.", nullptr,
                            static_cast<int>(preview.rows->size()));
    }
    caption_->setText(caption.trimmed());
    caption_->setVisible(!caption.isEmpty() || !preview.rows);
}

// From a few rows only, and not from the titles, which spread over the columns that their row leaves empty.
void TablePane::fitColumns() {
    constexpr int measuredColumns = 80;
    constexpr int measuredRows = 15;
    view_->clearSpans();
    if (!preview_.rows) return;
    const io::Grid& rows = *preview_.rows;
    const int top =
        rows.rowFrom(preview_.layout.labelLine > 0 ? preview_.layout.labelLine : preview_.layout.headerLine);
    QFont bold = font();
    bold.setBold(true);
    const QFontMetrics metrics(bold);
    const int unit = metrics.averageCharWidth();
    for (int column = 0; column < std::min(model_->columnCount(), measuredColumns); ++column) {
        int width = 4 * unit;
        for (int row = top; row < std::min(rows.size(), top + measuredRows); ++row) {
            width = std::max(
                width, metrics.horizontalAdvance(model_->index(row, column).data().toString().left(40)));
        }
        header_->resizeSection(column,
                               std::max(std::min(width, 22 * unit) + 2 * unit, header_->neededWidth(column)));
    }
    for (int row = 0; row < top; ++row) {
        const int last = rows[row].filledWidth() - 1;
        if (last + 1 < model_->columnCount()) view_->setSpan(row, last, 1, model_->columnCount() - last);
    }
}

void TablePane::revealLine(int line) {
    const int row = model_->rowOfLine(line);
    if (row < 0) return;
    view_->setCurrentIndex(model_->index(row, 0));
    view_->scrollTo(model_->index(row, 0), QAbstractItemView::PositionAtCenter);
}

void TablePane::chooseRole(int column, std::optional<io::Role> role) {
    const std::optional<io::Role> before = preview_.layout.roleOf(column);
    if (before == role) return;
    emit edited([layout = preview_.layout, column, role, before](io::TableRequest& request) {
        const int vacated = role ? layout.column(*role) : -1;
        const auto nameOf = [&](int index) {
            return layout.shape == io::Shape::Matrix ? '#' + std::to_string(index + 1) : layout.nameOf(index);
        };
        // Two columns that both have roles exchange them.
        if (before && vacated >= 0) {
            request.columns[*before] = nameOf(vacated);
        } else if (before && isRequired(*before)) {
            request.columns.erase(*before);
        } else if (before) {
            request.columns[*before].clear();
        }
        if (!role) return;
        request.columns[*role] = nameOf(column);
        for (const io::Role rival : rivalsOf(*role)) request.columns.erase(rival);
    });
}

void TablePane::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) model_->setTheme(Theme::of(palette()));
    QWidget::changeEvent(event);
}

}  // namespace waypost::ui
