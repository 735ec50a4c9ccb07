#pragma once

#include "ui/editors/heat_scale.h"
#include "ui/sheet/sheet.h"

namespace waypost::ui {

struct MatrixOptions {
    bool showsBenefits = false;  ///< Under the current scenario's measure, in place of the volumes.
    bool mirrorsEdits = false;

    /// Shown in place of the study's flows when the scenario estimates them.
    std::shared_ptr<const Flows> estimatedFlows;
};

/// The flows, from the row's site to the column's. Clearing, scaling and symmetrising visit only the stored
/// flows, so they work on a selection of any size.
class MatrixSheet : public Sheet {
    Q_DECLARE_TR_FUNCTIONS(waypost::ui::MatrixSheet)

public:
    MatrixSheet(std::shared_ptr<const Study> study, std::vector<int> order, MatrixOptions options);

    [[nodiscard]] const Flows& flows() const;
    [[nodiscard]] const HeatScale& heat() const { return heat_; }

    /// What a flow's cell shows. Empty for a benefit that needs a missing position.
    [[nodiscard]] std::optional<double> amountOf(const Flow& flow) const;

    /// Gives both directions of every pair in `ranges` their mean, which keeps the link's volume.
    [[nodiscard]] SheetChange symmetrise(const CellRanges& ranges) const;

    [[nodiscard]] int columnCount() const override { return siteRowCount(); }
    [[nodiscard]] bool isMatrix() const override { return true; }
    [[nodiscard]] QString whyReadOnly() const override;
    [[nodiscard]] qint64 rowWeight() const override { return 1 + flowCount_ / std::max(1, siteRowCount()); }
    [[nodiscard]] CellKind kind(int) const override { return CellKind::Number; }
    [[nodiscard]] CellValue value(Cell cell) const override;
    [[nodiscard]] QString heading(Qt::Orientation orientation, int section) const override;
    [[nodiscard]] QString headingToolTip(Qt::Orientation orientation, int section) const override;
    [[nodiscard]] QString cellName(Cell cell) const override;
    [[nodiscard]] QVariant appearance(Cell cell, int role, const Theme& theme) const override;
    [[nodiscard]] std::optional<Placement> placeByHeadings(const TextBlock& block,
                                                           Cell anchor) const override;
    [[nodiscard]] SheetChange write(const std::vector<CellEntry>& entries,
                                    const QString& text) const override;
    [[nodiscard]] SheetChange clear(const CellRanges& ranges) const override;
    [[nodiscard]] SheetChange scale(const CellRanges& ranges, double factor) const override;

private:
    [[nodiscard]] Flow flowAt(Cell cell) const;
    [[nodiscard]] std::optional<double> benefitOf(const Flow& flow) const;
    [[nodiscard]] QString describe(Cell cell) const;
    [[nodiscard]] HeatScale sampleHeat() const;

    /// The stored flows in `ranges`, and with `bothWays` those in the opposite direction too.
    [[nodiscard]] std::vector<Flow> flowsIn(CellRanges ranges, bool bothWays) const;
    [[nodiscard]] SheetChange changeFlows(std::vector<Flow> cells, const QString& text) const;

    MatrixOptions options_;
    qint64 flowCount_;
    HeatScale heat_;
};

}  // namespace waypost::ui
