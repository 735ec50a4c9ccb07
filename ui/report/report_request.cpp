#include "ui/report/report_request.h"

#include <QCoreApplication>
#include <QLocale>

namespace waypost::ui {
namespace {

class SectionNames {
    Q_DECLARE_TR_FUNCTIONS(SectionNames)
};

}  // namespace

std::set<ReportSection> allReportSections() {
    using enum ReportSection;
    return {Breakpoints, Sites, BuildOrder, Nesting, Scenarios, Robustness, Assumptions, Method};
}

QString reportSectionName(ReportSection section) {
    switch (section) {
        case ReportSection::Breakpoints: return SectionNames::tr("How many sites");
        case ReportSection::Sites: return SectionNames::tr("The chosen sites");
        case ReportSection::BuildOrder: return SectionNames::tr("Build order");
        case ReportSection::Nesting: return SectionNames::tr("The price of nesting");
        case ReportSection::Scenarios: return SectionNames::tr("Scenarios compared");
        case ReportSection::Robustness: return SectionNames::tr("Robustness");
        case ReportSection::Assumptions: return SectionNames::tr("Assumptions and data");
        case ReportSection::Method: return SectionNames::tr("Note on method");
    }
    return {};
}

QPageSize::PageSizeId usualPaper() {
    const QLocale locale;
    const bool usesLetter =
        locale.measurementSystem() == QLocale::ImperialUSSystem || locale.territory() == QLocale::Canada;
    return usesLetter ? QPageSize::Letter : QPageSize::A4;
}

}  // namespace waypost::ui
