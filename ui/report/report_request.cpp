#include "ui/report/report_request.h"

#include "planning/plan_parts.h"
#include "ui/map/own/open_layers.h"
#include "ui/report/sections/sections.h"

#include <QLocale>

#include <waypost/error.h>

#include <algorithm>

namespace waypost::ui {

SectionKeys allReportSections() {
    SectionKeys keys;
    for (const ReportSection& section : reportSections()) keys.insert(section.key);
    return keys;
}

QPageSize::PageSizeId usualPaper() {
    const QLocale locale;
    const bool usesLetter =
        locale.measurementSystem() == QLocale::ImperialUSSystem || locale.territory() == QLocale::Canada;
    return usesLetter ? QPageSize::Letter : QPageSize::A4;
}

bool ReportRequest::covers(const SectionKeys& sections) const {
    return solved && std::ranges::includes(*solved, sections);
}

ReportRequest completeReport(ReportRequest request, const SectionKeys& sections, const Control& control) {
    Results& results = request.results;
    if (results.study->sites.empty()) {
        throw InputError(
            ReportWriter::tr("The study has no sites to report on. Import or add some first.").toStdString());
    }
    const Control limited = control.limitedTo(request.seconds);
    complete(results, {}, limited);
    checkQuestion(*results.problem, results.question);
    if (!request.solved) {
        request.scene = makeMapScene(*results.study, results.assumptions(), *results.problem, request.scene,
                                     control.stop);
        request.layers = openLayers(results.study->layers, request.scene, control.stop);
    }

    Parts parts = firstPageParts(results);
    for (const ReportSection& section : reportSections()) {
        if (!sections.contains(section.key) || !section.needs || !section.appliesTo(*results.study)) continue;
        std::ranges::move(section.needs(results), std::back_inserter(parts));
    }
    // Just after an edit under rules, the window has only a first sketch of the regimes.
    const Results shown = results;
    const PartOf<Regimes>& regimes = regimesPart(results.axis());
    if (!request.solved && isConstrained(*results.problem) && regimes.isOpenIn(results)) {
        (results.axis() == RegimeAxis::Margin ? results.marginRegimes : results.regimes).reset();
    }
    complete(results, parts, limited);
    if (!regimes.isIn(results) || regimes.isOpenIn(results)) regimes.copy(shown, results);
    throwFailure(results, {answerPart()});
    if (!results.answer) {
        throw InputError(
            ReportWriter::tr(
                "No allowed network was found in the time allowed, so there is no plan to report on.")
                .toStdString());
    }
    SectionKeys solved = request.solved.value_or(SectionKeys());
    solved.insert(sections.begin(), sections.end());
    request.solved = std::move(solved);
    return request;
}

}  // namespace waypost::ui
