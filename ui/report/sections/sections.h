#pragma once

#include "planning/part.h"
#include "ui/report/report_writer.h"

namespace waypost::ui {

class Chart;

/// A chart of a section. Charts are widgets, so they are made and recorded on the interface thread.
struct SectionChart {
    std::string key;
    std::function<std::unique_ptr<Chart>(const Results&)> make;  ///< May give null.
    int height = 250;
};

/// What may follow the first page. A part that it needs may have failed, so it copes with any being missing.
struct ReportSection {
    std::string key;  ///< For --sections.
    QString name;
    std::function<void(const ReportWriter&)> write;

    // These are optional.
    std::function<Parts(const Results&)> needs{};
    std::vector<SectionChart> charts{};

    /// Whether it is about methods and data, and not for the board.
    std::function<bool(const Study&)> isAppendix{};

    /// What a study lacks for this section, or nothing.
    std::function<QString(const Study&)> whyNot{};

    [[nodiscard]] bool isAppendixOf(const Study& study) const { return isAppendix && isAppendix(study); }
    [[nodiscard]] bool appliesTo(const Study& study) const { return !whyNot || whyNot(study).isEmpty(); }
};

[[nodiscard]] inline bool always(const Study& /*study*/) {
    return true;
}

/// For ReportSection::write, given a struct that derives from ReportWriter and has a function `write`.
template <class Writer>
void writeWith(const ReportWriter& common) {
    Writer{common}.write();
}

/// In the order of the pages.
[[nodiscard]] const std::vector<ReportSection>& reportSections();

[[nodiscard]] ReportSection breakpointsSection();
[[nodiscard]] ReportSection sitesSection();
[[nodiscard]] ReportSection catchmentsSection();
[[nodiscard]] ReportSection rulesSection();
[[nodiscard]] ReportSection alternativesSection();
[[nodiscard]] ReportSection buildOrderSection();
[[nodiscard]] ReportSection rolloutSection();
[[nodiscard]] ReportSection nestingSection();
[[nodiscard]] ReportSection scenariosSection();
[[nodiscard]] ReportSection robustnessSection();
[[nodiscard]] ReportSection assumptionsSection();
[[nodiscard]] ReportSection methodSection();

/// The verdict. It draws on what the sections have had solved too, but needs only these.
[[nodiscard]] Parts firstPageParts(const Results& results);
void writeFirstPage(const ReportWriter& common, const QString& title);

/// Records one chart that the chosen sections need and `charts` lacks. Returns false when none is left.
bool recordNextChart(ReportCharts& charts, const Results& results, const ReportOptions& options);

/// Lays out the whole report. The request must cover the options' sections. For any thread; throws Stopped.
[[nodiscard]] Pages composeReport(const ReportRequest& request, const ReportCharts& charts,
                                  const ReportOptions& options, const std::stop_token& stop = {});

}  // namespace waypost::ui
