#pragma once

#include "ui/report/report_request.h"

#include <QProcess>

#include <gmock/gmock.h>

namespace waypost::ui {

/// What one of Poppler's programs prints.
inline QString popplerOutput(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    EXPECT_TRUE(process.waitForFinished(120'000) && process.exitCode() == 0) << program.toStdString();
    return QString::fromUtf8(process.readAllStandardOutput());
}

/// The text of each page, row by row, with single spaces.
inline std::vector<std::string> pdfPages(const QString& path) {
    std::vector<std::string> pages;
    for (const QString& page :
         popplerOutput("pdftotext", {"-layout", path, "-"}).split('\f', Qt::SkipEmptyParts)) {
        pages.push_back(page.simplified().toStdString());
    }
    return pages;
}

inline std::string pdfInfo(const QString& path) {
    return popplerOutput("pdfinfo", {path}).simplified().toStdString();
}

inline ReportRequest requestFor(Study study, Question question) {
    ReportRequest request;
    request.results.study = std::make_shared<Study>(std::move(study));
    request.results.question = question;
    request.seconds = 3000;  // So that a loaded machine gives the same report.
    return request;
}

}  // namespace waypost::ui
