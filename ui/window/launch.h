#pragma once

#include "cli/arguments/study_arguments.h"
#include "ui/common/samples.h"
#include "ui/report/report_request.h"

#include <QStringList>

namespace waypost::ui {

class StudyOpener;

/// What the program's command line asks for.
class Launch {
public:
    /// `arguments` begin with the program's name. Throws InputError.
    explicit Launch(const QStringList& arguments);

    /// The help or the version, when one of them is all that was asked for.
    [[nodiscard]] const QString& textToPrint() const { return textToPrint_; }

    [[nodiscard]] bool exportsReport() const { return !reportPath_.isEmpty(); }

    /// Reads, solves and writes before it returns. Gives the warnings of the import and the report. Throws
    /// InputError.
    [[nodiscard]] std::vector<std::string> exportReport() const;

    /// Opens what was named, and offers any work that a crash has left.
    void openIn(StudyOpener& opener) const;

private:
    /// The sample or the named study, changed as the options say.
    [[nodiscard]] Study load(const std::stop_token& stop = {}, const io::ReadProgress& progress = {}) const;
    [[nodiscard]] bool hasStudy() const { return sample_ || study_.hasInput(); }

    std::optional<Sample> sample_;
    cli::StudyArguments study_;
    QStringList looseTables_;  ///< Named without saying what they hold, as "Open with" does.
    QString textToPrint_;
    QString reportPath_;
    ReportOptions reportOptions_;
    std::optional<double> reportSeconds_;
};

}  // namespace waypost::ui
