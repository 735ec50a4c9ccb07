#include "ui/window/study_details.h"

#include "io/tables/reading/provenance.h"
#include "ui/document/document.h"
#include "ui/document/edits.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QTextBrowser>

namespace waypost::ui {
namespace {

QString escapedText(const std::string& text) {
    return QString::fromStdString(text).toHtmlEscaped().replace(u'\n', QStringLiteral("<br>"));
}

QString detailsOf(const Study& study) {
    QString html;
    if (!study.warnings.empty()) html += "<h3>" + StudyDetails::tr("Import warnings") + "</h3>";
    for (const std::string& warning : study.warnings) html += "<p>" + escapedText(warning) + "</p>";

    html += "<h3>" + StudyDetails::tr("Where the data came from") + "</h3>";
    for (const Source& source : study.sources) {
        html +=
            "<p><b>" + escapedText(source.name) + "</b><br>" + escapedText(io::wordedNote(source)) + "</p>";
    }
    if (study.sources.empty()) html += "<p>" + StudyDetails::tr("No tables have been imported.") + "</p>";
    return html;
}

}  // namespace

StudyDetails::StudyDetails(Document& document, QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Study Details"));
    auto* title = new QLineEdit(QString::fromStdString(document.study().title));
    auto* details = new QTextBrowser;
    details->setAccessibleName(tr("Warnings and sources"));
    details->document()->setDocumentMargin(12);
    details->setHtml(detailsOf(document.study()));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);

    auto* form = new QFormLayout(this);
    form->addRow(tr("&Title:"), title);
    form->addRow(details);
    form->addRow(buttons);
    resize(640, 460);
    details->setFocus();

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, &document,
            [&document, title] { setTitle(document, title->text().trimmed()); });
}

}  // namespace waypost::ui
