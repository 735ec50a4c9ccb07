#include "ui/window/distance_actions.h"

#include "io/tables/attempt.h"
#include "io/tables/reading/provenance.h"
#include "ui/common/numbers.h"
#include "ui/document/edits.h"
#include "ui/planner/planner.h"
#include "ui/window/prompts.h"

#include <QInputDialog>

namespace waypost::ui {

DistanceActions::DistanceActions(Planner& planner, QWidget* window)
    : QObject(window),
      planner_(planner),
      window_(window),
      import_(new QAction(tr("Import Distances…"), this)),
      remove_(new QAction(tr("Remove Distances"), this)),
      job_(planner.runner()) {
    connect(import_, &QAction::triggered, this, [this] {
        chooseFileToOpen(window_, tr("Import Road Distances or Travel Times"),
                         tr("Tables (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.omx *.gz *.zip);;All files (*)"),
                         [this](const QString& path) { read({path}); });
    });
    connect(remove_, &QAction::triggered, this, &DistanceActions::removeTable);
    remove_->setEnabled(false);
    connect(&planner.document(), &Document::changed, this, [this](Document::Changes changes) {
        if (changes.testFlag(Document::WholeStudy)) job_.cancel();
        remove_->setEnabled(planner_.document().study().distances.has_value());
    });
}

void DistanceActions::read(const io::TableRequest& request) {
    const Document& document = planner_.document();
    job_.start<io::ImportAttempt>({
        .title = tr("Reading distances"),
        .work =
            [request, study = document.snapshot()](const JobContext<io::ImportAttempt>& job) {
                return io::attemptImport({.distances = request}, study.get(),
                                         {job.stop(), job.shareProgress()});
            },
        .done =
            [this, request, revision = document.revision()](const io::ImportAttempt& attempt) {
                // Its tables would undo what was edited meanwhile.
                planner_.document().revision() == revision ? take(request, attempt) : read(request);
            },
        .failed =
            [this](const QString& message) {
                showFailure(window_, tr("The distances were not imported."), message);
            },
    });
}

void DistanceActions::take(const io::TableRequest& request, const io::ImportAttempt& attempt) {
    if (!attempt.study || !attempt.study->distances) {
        if (attempt.choice && !attempt.choice->options.empty()) return askToSettle(request, attempt);
        return showFailure(window_, tr("The distances were not imported."),
                           QString::fromStdString(attempt.error.value_or(io::Finding{}).text));
    }
    const QString summary = tr("Pairs of sites with an imported distance: %1.")
                                .arg(formatCount(static_cast<qint64>(attempt.study->distances->count())));
    {
        const UndoStep step(planner_.document(), tr("Import distances"));
        replaceTables(planner_.document(), *attempt.study);
    }
    emit reported(summary);
    QStringList warnings;
    for (const io::Finding& warning : attempt.warnings) warnings << QString::fromStdString(warning.text);
    if (!warnings.empty()) openMessage(window_, QMessageBox::Warning, summary, warnings.join(u"\n\n"));
}

void DistanceActions::askToSettle(const io::TableRequest& request, const io::ImportAttempt& attempt) {
    using Subject = io::Choice::Subject;
    const io::Choice choice = attempt.choice.value_or(io::Choice{});
    QStringList options;
    for (const std::string& option : choice.options) options << QString::fromStdString(option);
    QString question = tr("Which column holds the distance or the travel time?");
    if (choice.role == io::Role::Origin) question = tr("Which column holds the origin?");
    if (choice.role == io::Role::Destination) question = tr("Which column holds the destination?");
    if (choice.subject == Subject::Sheet) question = tr("Which sheet holds the distances?");
    if (choice.subject == Subject::BlankText)
        question = tr("Does this mark stand for a pair without a distance?");

    auto* dialog = new QInputDialog(window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Import Distances"));
    dialog->setLabelText(question);
    dialog->setComboBoxItems(options);
    connect(dialog, &QInputDialog::textValueSelected, this, [this, request, choice](const QString& picked) {
        io::TableRequest settled = request;
        if (choice.subject == Subject::Sheet) settled.sheet = picked.toStdString();
        if (choice.subject == Subject::Column) settled.columns[choice.role] = picked.toStdString();
        if (choice.subject == Subject::BlankText) settled.blankTexts.push_back(picked.toStdString());
        read(settled);
    });
    dialog->open();
}

void DistanceActions::removeTable() {
    Document& document = planner_.document();
    Study without = document.study();
    io::forgetSource(without, io::TableKind::Distances);
    const UndoStep step(document, tr("Remove distances"));
    replaceTables(document, std::move(without));
    setDistances(document, std::nullopt);
}

}  // namespace waypost::ui
