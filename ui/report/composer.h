#pragma once

#include "ui/common/theme.h"
#include "ui/report/pages.h"

#include <QCoreApplication>
#include <QRectF>
#include <QStringList>

#include <set>

namespace waypost::ui {

struct TextStyle {
    int size = 13;
    bool bold = false;
    QColor Theme::*colour = &Theme::text;

    [[nodiscard]] double lineHeight() const { return 1.42 * size; }
};

struct ReportTable {
    struct Column {
        QString title;
        /// Aligned right, and never wrapped. Other columns share the width that is left.
        bool isNumber = false;
        QString unit{};  ///< Stands under the title, and may have several lines.
        bool isDivider = false;
    };

    std::vector<Column> columns;
    std::vector<QStringList> rows;
    int markedRow = -1;  ///< Is bold and shaded.
};

struct HeadlineFigure {
    QString value;
    QString label;
    QString unit{};
    bool warns = false;
};

/// Sets plain text, tables and drawings down the pages, one under the other. No text is ever read as markup.
class Composer {
    Q_DECLARE_TR_FUNCTIONS(Composer)

public:
    using Drawing = std::function<void(QPainter&, QSizeF)>;

    static constexpr TextStyle body{};
    static constexpr TextStyle note{11, false, &Theme::mutedText};

    /// A page that uses only some of its height, and so passes more on to the next.
    struct ShortPage {
        int number;
        double depth;
    };

    Composer(const QString& title, QPageSize::PageSizeId paper, std::optional<ShortPage> shortPage = {});

    [[nodiscard]] static double textWidth(QPageSize::PageSizeId paper);
    [[nodiscard]] double width() const { return area_.width(); }
    [[nodiscard]] double heightLeft() const { return bottom_ - y_; }
    [[nodiscard]] double heightOf(const QString& text, const TextStyle& style) const;

    [[nodiscard]] int pageCount() const { return pages_.count(); }

    /// The share of its height that the emptier of the last two pages fills.
    [[nodiscard]] double closingFill() const { return std::min(fillBefore_, fill()); }

    void newPage();

    /// The headings that follow are those of appendices.
    void beginAppendices() { appendices_ = appendices_.value_or(0); }

    /// Starts a new page unless this much still fits.
    void keepTogether(double height);
    void skip(double height) { y_ += height; }

    /// `following` is the height that must fit under it.
    void heading(const QString& text, double following);
    void subheading(const QString& text, double following);
    void paragraph(const QString& text, const TextStyle& style = body, double gap = 8);
    void bullet(const QString& text, const TextStyle& style = body);
    /// A paragraph with its topic in the margin.
    void topic(const QString& name, const QString& text);

    /// A paragraph that nobody should miss.
    void warning(const QString& text);
    void headlineFigures(const std::vector<HeadlineFigure>& figures);

    /// Breaks across pages, with its header on each. A long, narrow one runs down two columns.
    void table(const ReportTable& table);

    /// Side by side, each from its own origin, with the caption under them.
    void drawings(const std::vector<Drawing>& drawings, double height, const QString& caption);

    /// For text that a drawing may show, so that a missing font is noticed.
    void noteLetters(const QString& text);

    /// Adds the footers with their page numbers.
    [[nodiscard]] Pages finish();

private:
    [[nodiscard]] static QStringList wrap(const QString& text, const TextStyle& style, double width);
    void putText(const QString& line, const TextStyle& style, QPointF topLeft);
    void putBox(const QRectF& box, const QColor& colour);
    void putLines(const QStringList& lines, const TextStyle& style, double indent);
    [[nodiscard]] double fill() const { return (y_ - area_.top()) / area_.height(); }
    void putTable(const ReportTable& table);
    [[nodiscard]] static std::vector<double> naturalWidths(const ReportTable& table);
    [[nodiscard]] std::vector<double> columnWidths(const ReportTable& table) const;

    /// Returns false, having put nothing, if the row does not fit on the page.
    bool putRow(const ReportTable& table, const std::vector<double>& widths, int row);

    Pages pages_;
    Theme theme_ = Theme::print();
    QRectF area_;
    std::optional<ShortPage> shortPage_;
    double bottom_ = 0;  ///< Of the present page.
    double y_ = 0;
    double fillBefore_ = 1;
    std::optional<int> appendices_;
    std::set<char32_t> letters_;
};

}  // namespace waypost::ui
