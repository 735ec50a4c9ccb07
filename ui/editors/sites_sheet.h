#pragma once

#include "ui/sheet/sheet.h"

#include <map>

namespace waypost::ui {

/// A position is typed one coordinate at a time, and is no part of the study until both are there.
struct PartialPosition {
    std::optional<double> x;
    std::optional<double> y;

    bool operator==(const PartialPosition&) const = default;
};

/// By site id.
using PartialPositions = std::map<std::string, PartialPosition>;

/// The site table, with a blank row at its end for a new site.
class SitesSheet : public Sheet {
    Q_DECLARE_TR_FUNCTIONS(waypost::ui::SitesSheet)

public:
    enum Column {
        Id,
        Name,
        FirstCoordinate,  ///< The latitude, or x.
        SecondCoordinate,
        Cost,
        OwnBenefit,
        TotalVolume,
        TableStatus,
        ScenarioStatus,
        FirstAttribute,
    };

    /// An edit hands the partial positions that it leaves to `keep`, as it is made.
    SitesSheet(std::shared_ptr<const Study> study, std::vector<int> order, PartialPositions partial = {},
               std::function<void(PartialPositions)> keep = {});

    /// A site's value in a column, whether or not the site has a row.
    [[nodiscard]] CellValue siteValue(int site, int column) const;

    /// The attribute that a column shows, or null.
    [[nodiscard]] const std::string* attributeOf(int column) const;

    /// By its title on screen or in the exported table; -1 if there is none.
    [[nodiscard]] int columnNamed(const QString& title) const;

    [[nodiscard]] int columnCount() const override {
        return FirstAttribute + static_cast<int>(attributes_.size());
    }
    [[nodiscard]] bool growsDownwards() const override { return true; }
    [[nodiscard]] CellKind kind(int column) const override;
    [[nodiscard]] QStringList choices() const override;
    [[nodiscard]] CellValue value(Cell cell) const override;
    [[nodiscard]] QString heading(Qt::Orientation orientation, int section) const override;
    [[nodiscard]] QString unitOf(int column) const override;
    [[nodiscard]] QString headingToolTip(Qt::Orientation orientation, int section) const override;
    [[nodiscard]] QString cellName(Cell cell) const override;
    [[nodiscard]] QVariant appearance(Cell cell, int role, const Theme& theme) const override;
    [[nodiscard]] std::optional<Placement> placeByHeadings(const TextBlock& block,
                                                           Cell anchor) const override;
    [[nodiscard]] SheetChange write(const std::vector<CellEntry>& entries,
                                    const QString& text) const override;

private:
    struct Draft;
    using Drafts = std::map<int, Draft>;  ///< By row.

    [[nodiscard]] bool isPlanar() const { return study().coordinates == Coordinates::Planar; }
    [[nodiscard]] bool holdsX(int column) const { return (column == FirstCoordinate) == isPlanar(); }
    [[nodiscard]] PartialPosition positionOf(int site) const;

    [[nodiscard]] bool beginsWithHeadings(const TextBlock& block, Cell anchor) const;

    /// The columns of these headings. Those that the table lacks become attributes of a widened sheet.
    [[nodiscard]] Placement placeColumns(const std::vector<std::string>& titles) const;

    [[nodiscard]] QStringList addedColumns() const;

    /// Returns why the entry is refused, if it is.
    [[nodiscard]] QString enter(Draft& draft, int column, const CellValue& value) const;
    [[nodiscard]] std::vector<Refusal> repeatedIds(const Drafts& drafts) const;
    [[nodiscard]] std::function<void(Document&)> applying(const Drafts& drafts, const QString& text) const;

    std::vector<std::string> attributes_;  ///< The study's, and then any that a paste adds.
    PartialPositions partial_;
    std::function<void(PartialPositions)> keep_;
};

}  // namespace waypost::ui
