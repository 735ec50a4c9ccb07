#pragma once

#include <QCoreApplication>
#include <QRect>
#include <QStringList>
#include <QVariant>

#include <waypost/study.h>

#include <functional>
#include <memory>
#include <optional>
#include <variant>
#include <vector>

namespace waypost::ui {

class Document;
class Sheet;
struct Theme;

struct Cell {
    int row = 0;
    int column = 0;

    bool operator==(const Cell&) const = default;
};

/// Rectangles of cells, x being the column. A selection may hold a billion cells, so it is never listed.
using CellRanges = std::vector<QRect>;

enum class CellKind { Text, Choice, Number, Latitude, Longitude };

/// Blank, a number or text.
using CellValue = std::variant<std::monostate, double, QString>;

struct CellEntry {
    Cell cell;
    CellValue value;
};

struct Refusal {
    Cell cell;
    QString reason;
};

/// An edit that has been worked out but not yet made. With refusals it must not be made.
struct SheetChange {
    std::function<void(Document&)> apply;  ///< One undo step. Empty when nothing would change.
    std::vector<Refusal> refusals;
    QString note;  ///< What the planner should know afterwards.
    QRect extent;  ///< The cells to select afterwards, if any.
};

using TextBlock = std::vector<std::vector<std::string>>;

/// Where a pasted block belongs by its own headings, which `rows` and `columns` leave out.
struct Placement {
    std::vector<int> rows;
    std::vector<int> columns;
    bool doubtful = false;  ///< The headings could as well be values, and are to be pasted as such.

    /// The sheet to write to, when the headings add columns.
    std::shared_ptr<const Sheet> widened{};
};

/// A table of the study as a spreadsheet, with a site to each row.
///
/// A sheet never changes, so a worker thread can work out a large edit on it. Its functions throw InputError
/// when the fault lies with no cell in particular.
class Sheet {
    Q_DECLARE_TR_FUNCTIONS(waypost::ui::Sheet)

public:
    /// Copying, pasting and filling list their cells, and refuse more than this.
    static constexpr qint64 mostCells = 4'000'000;

    /// `order` holds the sites of the rows, which may be only some of the study's.
    Sheet(std::shared_ptr<const Study> study, std::vector<int> order);
    virtual ~Sheet() = default;

    [[nodiscard]] const Study& study() const { return *study_; }
    [[nodiscard]] const std::vector<int>& order() const { return order_; }
    [[nodiscard]] int siteRowCount() const { return static_cast<int>(order_.size()); }
    [[nodiscard]] int rowCount() const { return siteRowCount() + (growsDownwards() ? 1 : 0); }

    /// -1 when there is none.
    [[nodiscard]] int siteOfRow(int row) const { return row < siteRowCount() ? order_[row] : -1; }
    [[nodiscard]] int rowOfSite(int site) const { return rows_[site]; }

    [[nodiscard]] virtual int columnCount() const = 0;

    /// Whether the columns are the sites too, in the order of the rows.
    [[nodiscard]] virtual bool isMatrix() const { return false; }

    /// Whether it ends in a blank row, from which on entries make new sites.
    [[nodiscard]] virtual bool growsDownwards() const { return false; }

    /// Empty when the cells can be edited.
    [[nodiscard]] virtual QString whyReadOnly() const { return {}; }

    /// How many stored values an edit has to copy for each row that it touches.
    [[nodiscard]] virtual qint64 rowWeight() const { return 1; }

    [[nodiscard]] virtual CellKind kind(int column) const = 0;
    [[nodiscard]] virtual QStringList choices() const { return {}; }
    [[nodiscard]] virtual CellValue value(Cell cell) const = 0;
    [[nodiscard]] virtual QString heading(Qt::Orientation orientation, int section) const = 0;

    /// Shown after a column's heading. It is no part of what is copied or matched in a paste.
    [[nodiscard]] virtual QString unitOf(int /*column*/) const { return {}; }
    [[nodiscard]] virtual QString headingToolTip(Qt::Orientation orientation, int section) const = 0;

    /// For messages: "Boston to Denver", "Cost of Boston".
    [[nodiscard]] virtual QString cellName(Cell cell) const = 0;

    /// A cell's data for one of Qt's roles.
    [[nodiscard]] virtual QVariant appearance(Cell cell, int role, const Theme& theme) const;

    /// Empty when `block`, pasted at `anchor`, does not begin with headings.
    [[nodiscard]] virtual std::optional<Placement> placeByHeadings(const TextBlock& block,
                                                                   Cell anchor) const = 0;

    /// `text` names the undo step.
    [[nodiscard]] virtual SheetChange write(const std::vector<CellEntry>& entries,
                                            const QString& text) const = 0;
    [[nodiscard]] virtual SheetChange clear(const CellRanges& ranges) const;

    /// Multiplies the numbers, and leaves the other cells alone.
    [[nodiscard]] virtual SheetChange scale(const CellRanges& ranges, double factor) const;

private:
    std::shared_ptr<const Study> study_;
    std::vector<int> order_;
    std::vector<int> rows_;
};

[[nodiscard]] qint64 cellCount(const CellRanges& ranges);

/// Throws InputError beyond Sheet::mostCells.
void checkCellCount(qint64 count);

/// Checks the count first.
void forEachCell(const CellRanges& ranges, const std::function<void(Cell, const QRect& range)>& visit);

/// Drops the noise in the last bits, so that 100 × 1.1 is 110 and decimals stay exact for the solver.
[[nodiscard]] double roundedAsTyped(double number);

}  // namespace waypost::ui
