#pragma once

#include "ui/report/report_request.h"

namespace waypost::ui {

/// Solves what is missing and writes the PDF atomically, before it returns. For `--export-pdf`: it needs a
/// QApplication, on whose thread it is called, but no display and no event loop. Throws InputError.
/// The window uses ReportDialog instead, which does the same on worker threads.
/// Returns a warning, if a font is missing.
QString exportReport(const ReportRequest& request, const ReportOptions& options, const QString& path);

}  // namespace waypost::ui
