#include "ui/rollout/period_editor.h"

#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/planner/table_text.h"
#include "ui/sheet/cell_text.h"
#include "ui/sheet/unit_header.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>

#include <waypost/error.h>

#include <cmath>

namespace waypost::ui {
namespace {

[[noreturn]] void refuseEntry(const QString& reason) {
    throw InputError(reason.toStdString());
}

void enterLabel(Schedule& schedule, int period, const QString& text) {
    if (text.isEmpty()) refuseEntry(PeriodEditor::tr("A period needs a label, such as 2027."));
    std::vector<std::string> labels;
    bool countsOn = period == 0;
    for (int each = 0; each < periodCount(schedule); ++each) {
        labels.push_back(labelOf(schedule, each));
        countsOn = countsOn && labelCountedOn(labels.front(), each) == labels.back();
    }
    labels[period] = text.toStdString();
    // Another first year moves the years that followed from it.
    for (int each = 1; countsOn && each < periodCount(schedule); ++each) {
        labels[each] = labelCountedOn(labels.front(), each).value_or(labels[each]);
    }
    schedule.labels = std::move(labels);
}

void enterAmount(Schedule& schedule, int period, const QString& text) {
    const std::optional<double> amount = parseNumber(text);
    const bool isSize = schedule.terms.kind == RolloutTerms::Kind::Sizes;
    if (!amount || *amount < 0 || (isSize && *amount != std::floor(*amount))) {
        refuseEntry((isSize ? PeriodEditor::tr("%1 needs a whole number of sites, not “%2”.")
                            : PeriodEditor::tr("%1 needs a budget of 0 or more, not “%2”."))
                        .arg(QString::fromStdString(labelOf(schedule, period)), text));
    }
    schedule.terms.amounts[period] = *amount;
}

}  // namespace

class PeriodEditor::Model : public QAbstractTableModel {
public:
    explicit Model(PeriodEditor& editor) : QAbstractTableModel(&editor), editor_(editor) {}

    void show(const Schedule& schedule, PlanTable outcome) {
        const bool hasOtherRows = periodCount(schedule) != periodCount(schedule_);
        const int firstChanged = schedule == schedule_ ? FirstOutcome : Label;
        if (hasOtherRows) beginResetModel();
        schedule_ = schedule;
        outcome_ = std::move(outcome);
        if (hasOtherRows) endResetModel();
        if (periodCount(schedule_) == 0) return;
        emit dataChanged(index(0, firstChanged), index(periodCount(schedule_) - 1, columns - 1));
        emit headerDataChanged(Qt::Horizontal, 0, columns - 1);
    }

    void mark(int period) { marked_ = period; }

    [[nodiscard]] CellValue value(int period, int column) const {
        if (column == Label) return QString::fromStdString(labelOf(schedule_, period));
        if (column == Allowance) return schedule_.terms.amounts[period];
        const PlanTable::Column* source = outcomeAt(period, column);
        const std::optional<double> number = source ? cellNumber(*source, period) : std::nullopt;
        return number ? CellValue(*number) : CellValue();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : periodCount(schedule_);
    }

    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : columns;
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& cell) const override {
        const bool isInput = cell.isValid() && cell.column() < FirstOutcome;
        return QAbstractTableModel::flags(cell).setFlag(Qt::ItemIsEditable, isInput);
    }

    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override {
        if (!cell.isValid()) return {};
        const bool isInput = cell.column() < FirstOutcome;
        if (role == Qt::TextAlignmentRole) return alignment(cell.column());
        if (role == Qt::BackgroundRole && !isInput) {
            const QColor shade = editor_.palette().color(QPalette::Window);
            return cell.row() == marked_ ? blend(shade, Theme::of(editor_.palette()).accent, 0.16) : shade;
        }
        if (role != Qt::DisplayRole && role != Qt::EditRole) return {};
        if (isInput) return typedText(value(cell.row(), cell.column()));
        const PlanTable::Column* source = outcomeAt(cell.row(), cell.column());
        return source ? cellText(outcome_, *source, cell.row()) : QString();
    }

    bool setData(const QModelIndex& cell, const QVariant& typed, int role) override {
        if (role != Qt::EditRole || !flags(cell).testFlag(Qt::ItemIsEditable)) return false;
        editor_.enter(cell, {QStringList{typed.toString()}});
        return true;
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Vertical || section < 0 || section >= columns) return {};
        if (role == Qt::TextAlignmentRole) return alignment(section);
        if (role == Qt::DisplayRole) return headingOf(section).title;
        const PlanTable::Column* source = outcome_.column(headingOf(section).key);
        if (role == UnitHeader::unitRole) return source ? outcome_.unitOf(*source) : QString();
        return role == Qt::ToolTipRole && source ? plainToolTip(source->description) : QVariant();
    }

private:
    static constexpr int columns = FirstOutcome + 4;

    struct Heading {
        const char* key;  ///< In the outcome.
        QString title;
    };

    [[nodiscard]] Heading headingOf(int column) const {
        const Phasing phasing = phasingOf(schedule_);
        switch (column) {
            case Label: return {"", PeriodEditor::tr("Period")};
            case Allowance:
                return {phasing == Phasing::Budgets ? "budget" : "",
                        phasing == Phasing::Budgets ? PeriodEditor::tr("Budget") : PeriodEditor::tr("Sites")};
            case FirstOutcome:
                if (phasing == Phasing::Budgets) return {"k", PeriodEditor::tr("Sites")};
                return {"share_of_all", PeriodEditor::tr("Of all")};
            case FirstOutcome + 1: return {"benefit", PeriodEditor::tr("Benefit")};
            case FirstOutcome + 2: return {"best_benefit", PeriodEditor::tr("From scratch")};
            default: return {"loss_share", PeriodEditor::tr("Loss")};
        }
    }

    [[nodiscard]] const PlanTable::Column* outcomeAt(int period, int column) const {
        return period < outcome_.rowCount ? outcome_.column(headingOf(column).key) : nullptr;
    }

    static int alignment(int column) {
        return (Qt::AlignVCenter | (column == Label ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    }

    PeriodEditor& editor_;
    Schedule schedule_;
    PlanTable outcome_;
    int marked_ = -1;
};

PeriodEditor::PeriodEditor(const ScheduleEdits& edits, QWidget* parent)
    : QTableView(parent), edits_(edits), model_(new Model(*this)) {
    setHorizontalHeader(new UnitHeader(this));
    setModel(model_);
    setAccessibleName(tr("Periods of the roll-out"));
    setSelectionMode(SingleSelection);
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    setTabKeyNavigation(false);
    setWordWrap(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(fontMetrics().height());
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    for (const int column : {+Allowance, FirstOutcome + 1, FirstOutcome + 2}) {
        horizontalHeader()->setSectionResizeMode(column, QHeaderView::ResizeToContents);
    }
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& chosen) {
                if (!chosen.isEmpty()) emit periodPicked(chosen.front().top());
            });
}

void PeriodEditor::refresh(PlanTable outcome) {
    model_->show(edits_.schedule().value_or(Schedule{}), std::move(outcome));
}

void PeriodEditor::markPeriod(int period) {
    model_->mark(period);
    viewport()->update();
}

QSize PeriodEditor::sizeHint() const {
    constexpr int rowsInView = 5;
    return {fontMetrics().horizontalAdvance(u'0') * 54,
            2 * fontMetrics().height() + 2 + 2 * frameWidth() +  // The header, with its units.

                rowsInView * verticalHeader()->defaultSectionSize()};
}

void PeriodEditor::enter(const QModelIndex& corner, const QList<QStringList>& rows) {
    const auto change = [&](Schedule& edited) {
        const int periods = corner.row() + static_cast<int>(rows.size());
        if (periods > RolloutTerms::mostPeriods) {
            refuseEntry(tr("A roll-out can have up to %Ln period(s), and this would make %1.", nullptr,
                           RolloutTerms::mostPeriods)
                            .arg(formatCount(periods)));
        }
        if (periods > periodCount(edited)) ScheduleEdits::resize(edited, periods);
        for (int row = 0; row < rows.size(); ++row) {
            for (int column = corner.column(); column < FirstOutcome; ++column) {
                if (column - corner.column() >= rows[row].size()) break;
                const QString text = rows[row][column - corner.column()].simplified();
                (column == Label ? enterLabel : enterAmount)(edited, corner.row() + row, text);
            }
        }
        for (const std::string& label : edited.labels) {
            if (corner.column() == Label && std::ranges::count(edited.labels, label) > 1) {
                refuseEntry(
                    tr("Two periods cannot both be labelled “%1”.").arg(QString::fromStdString(label)));
            }
        }
    };
    try {
        edits_.editPeriods(tr("Change the roll-out's periods"), change);
    } catch (const InputError& error) {
        emit refused(QString::fromUtf8(error.what()));
    }
}

void PeriodEditor::copy() const {
    QString text;
    for (int period = -1; period < model_->rowCount({}); ++period) {
        QStringList cells;
        for (int column = 0; column < model_->columnCount({}); ++column) {
            cells << (period < 0 ? model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString()
                                 : clipboardText(model_->value(period, column)));
        }
        text += cells.join(u'\t') + u'\n';
    }
    QGuiApplication::clipboard()->setText(text);
}

void PeriodEditor::paste() {
    QList<QStringList> rows;
    for (const QString& line : QGuiApplication::clipboard()->text().trimmed().split(u'\n'))
        rows << line.split(u'\t');
    // A spreadsheet often has its years side by side.
    if (rows.size() == 1 && rows.front().size() > FirstOutcome - currentIndex().column()) {
        for (const QString& cell : rows.takeFirst()) rows << QStringList{cell};
    }
    if (model_->flags(currentIndex()).testFlag(Qt::ItemIsEditable)) enter(currentIndex(), rows);
}

bool PeriodEditor::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Copy) || key->matches(QKeySequence::Paste)) {
            event->accept();
            return true;
        }
    }
    return QTableView::event(event);
}

void PeriodEditor::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) return copy();
    if (event->matches(QKeySequence::Paste)) return paste();
    QTableView::keyPressEvent(event);
}

void PeriodEditor::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    QTableView::closeEditor(editor, hint);
    const bool byEnter = hint == QAbstractItemDelegate::SubmitModelCache;
    if (byEnter) setCurrentIndex(moveCursor(MoveDown, Qt::NoModifier));
}

}  // namespace waypost::ui
