#pragma once

#include "ui/map/map_content.h"
#include "ui/report/composer.h"
#include "ui/report/report_charts.h"
#include "ui/report/report_data.h"

#include <QCoreApplication>

namespace waypost::ui {

/// Lays out the whole report. `data` must cover the options' sections. For any thread; throws Stopped.
[[nodiscard]] Pages composeReport(const ReportData& data, const ReportCharts& charts,
                                  const ReportOptions& options, const std::stop_token& stop = {});

/// What the report says, section by section.
class ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(ReportWriter)

public:
    ReportWriter(const ReportData& data, const ReportCharts& charts, const ReportOptions& options,
                 Composer& page);

    void firstPage(const QString& title);

    /// Whether the section is chosen, and has anything to say.
    [[nodiscard]] bool includes(ReportSection section) const;
    void write(ReportSection section);

private:
    // first_page.cpp
    [[nodiscard]] QString recommendation() const;
    [[nodiscard]] QString questionOutcome() const;
    [[nodiscard]] QStringList findings() const;
    [[nodiscard]] std::vector<HeadlineFigure> headlineFigures() const;

    // network.cpp
    void breakpoints();
    void sites();
    void buildOrder();

    // comparisons.cpp
    void nesting();
    void scenarios();
    [[nodiscard]] Network bestOfSize(int k) const;
    [[nodiscard]] QString nestingSentence(int k) const;

    // robustness.cpp
    void robustness();
    void breakEven();
    [[nodiscard]] QString robustnessSentence() const;

    // assumptions.cpp
    void assumptions();
    [[nodiscard]] ReportTable assumptionsTable() const;
    void method();

    // sections.cpp
    void chart(ReportChart which, const QString& caption);
    [[nodiscard]] Composer::Drawing map(MapContent content, const QString& title = {}) const;
    [[nodiscard]] double mapHeight(double width, double most) const;
    void noteRowsLeftOut(qsizetype count);
    [[nodiscard]] QString benefitText(Amount benefit) const;
    [[nodiscard]] QString costText(Amount cost) const;
    [[nodiscard]] QString shareText(Amount benefit) const;
    [[nodiscard]] static QString rangeText(const Regime& regime);
    [[nodiscard]] bool hasNames() const;

    const ReportData& data_;
    const ReportCharts& charts_;
    const ReportOptions& options_;
    Composer& page_;
    const Study& study_;
    const Problem& problem_;
    const Question& question_;
    const Network& plan_;
    QString unit_;
    std::vector<std::pair<Amount, int>>
        sitesByBenefit_;  ///< The plan's, with what each adds; the most first.
};

}  // namespace waypost::ui
