#pragma once

#include "planning/plan_table.h"
#include "ui/map/map_content.h"
#include "ui/report/composer.h"
#include "ui/report/report_request.h"

#include <QPicture>

#include <map>

namespace waypost::ui {

struct RecordedChart {
    QPicture picture;
    int height = 0;  ///< Zero when there is nothing to chart.
};

/// By the key that their section gives them.
using ReportCharts = std::map<std::string, RecordedChart>;

/// What a section of the report is written with. Each derives a writer of its own from it.
class ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(ReportWriter)

public:
    /// The request must have been completed, and so have a plan.
    ReportWriter(const ReportRequest& request, const ReportCharts& charts, const ReportOptions& options,
                 Composer& page);

protected:
    /// A column of a PlanTable, under its own title unless another is given.
    struct Printed {
        std::string key;
        QString title{};
    };

    /// These rows of these columns. Leaves out columns that the table lacks, costs while the study has none,
    /// and ids unless they tell a site from another of its name.
    [[nodiscard]] ReportTable printed(const PlanTable& table, const std::vector<Printed>& columns,
                                      const std::vector<int>& rows) const;

    /// Prints up to `mostRows` rows, and says where the rest are: in the exported table of that key.
    void table(const PlanTable& table, const std::vector<Printed>& columns, const std::string& exportKey,
               int mostRows = 5000);
    void noteRowsLeftOut(qsizetype count, const std::string& exportKey);

    [[nodiscard]] int chartHeight(const std::string& key) const;
    void chart(const std::string& key, const QString& caption);
    [[nodiscard]] Composer::Drawing map(MapContent content, const QString& title = {}) const;
    [[nodiscard]] double mapHeight(double width, double most) const;

    /// `height`, or what is left of the page if a drawing can shrink to that.
    [[nodiscard]] double fitted(double height) const;

    /// With as many decimals as make a column line up.
    [[nodiscard]] QString numberText(PlanTable::Kind kind, double number) const;

    // In full, and with their units.
    [[nodiscard]] QString benefitText(Amount benefit) const;
    [[nodiscard]] QString costText(Amount cost) const;

    [[nodiscard]] QString shareText(Amount benefit) const;

    const Results& results_;
    const ReportOptions& options_;
    Composer& page_;
    const Study& study_;
    const Problem& problem_;
    const Question& question_;
    const Answer& answer_;
    const Network& plan_;
    UnitNames units_;
    const std::vector<std::shared_ptr<const Layer>>& layers_;  ///< For maps that a section draws itself.
    const MapScene& scene_;

private:
    /// Figures of nine digits and more crowd a table, so where they have a unit they are given in millions.
    [[nodiscard]] bool isInMillions(const PlanTable& table, const PlanTable::Column& column) const;
    [[nodiscard]] double largestOf(PlanTable::Kind kind) const;
    [[nodiscard]] bool hasNamesakes(const PlanTable& table, const std::vector<int>& rows) const;

    const MapStyle& mapStyle_;
    const ReportCharts& charts_;
};

}  // namespace waypost::ui
