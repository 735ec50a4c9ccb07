#include "ui/report/report_dialog.h"

#include "ui/common/icons.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/report/report_builder.h"
#include "ui/report/report_form.h"
#include "ui/report/report_preview.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QHBoxLayout>
#include <QLabel>
#include <QPrintDialog>
#include <QPrinter>
#include <QProgressBar>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace waypost::ui {
namespace {

constexpr const char* folderKey = "report/folder";

}  // namespace

ReportDialog::ReportDialog(JobRunner& runner, ReportRequest request, QWidget* parent)
    : QDialog(parent),
      form_(new ReportForm(*request.results.study, this)),
      preview_(new ReportPreview(runner, this)),
      builder_(new ReportBuilder(runner, std::move(request), this)),
      status_(makePlainLabel({}, this)),
      progress_(new QProgressBar(this)),
      stop_(new QPushButton(icon(Icon::Stop), tr("St&op solving"), this)),
      outputJob_(runner) {
    setWindowTitle(tr("Export PDF report"));
    status_->setWordWrap(true);
    status_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    progress_->setRange(0, 0);
    progress_->setAccessibleName(tr("Progress"));
    stop_->setToolTip(tr("Go on with the best found so far. The report says what is not proven."));
    stop_->setAutoDefault(false);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    QPushButton* printButton = buttons->addButton(tr("&Print…"), QDialogButtonBox::ActionRole);
    QPushButton* saveButton = buttons->addButton(tr("&Save PDF…"), QDialogButtonBox::AcceptRole);
    printButton->setIcon(icon(Icon::Print));
    saveButton->setIcon(icon(Icon::Pdf));
    saveButton->setDefault(true);

    auto* side = new QVBoxLayout;
    side->addWidget(form_);
    side->addStretch();
    side->addWidget(status_);
    side->addWidget(progress_);
    side->addWidget(stop_);
    auto* columns = new QHBoxLayout;
    columns->addLayout(side);
    columns->addWidget(preview_, 1);
    auto* all = new QVBoxLayout(this);
    all->addLayout(columns, 1);
    all->addWidget(buttons);

    const auto rebuild = [this] {
        error_.clear();
        builder_->setOptions(form_->options());
    };
    connect(form_, &ReportForm::changed, this, rebuild);
    connect(builder_, &ReportBuilder::changed, this, [this] {
        if (builder_->pages()) preview_->setPages(builder_->pages());
        sendIfReady();
    });
    connect(builder_, &ReportBuilder::failed, this, &ReportDialog::showError);
    connect(stop_, &QPushButton::clicked, builder_, &ReportBuilder::stopSolving);
    connect(printButton, &QPushButton::clicked, this, &ReportDialog::askToPrint);
    connect(buttons, &QDialogButtonBox::accepted, this, &ReportDialog::askToSave);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    rebuild();
}

void ReportDialog::done(int result) {
    form_->remember();
    builder_->cancel();
    outputJob_.cancel();
    QDialog::done(result);
}

void ReportDialog::askToSave() {
    static const QRegularExpression forbidden(QStringLiteral(R"([\\/:*?"<>|])"));
    const QString name = form_->options().title.replace(forbidden, QStringLiteral(" ")).simplified().left(80);
    auto* dialog = new QFileDialog(this, tr("Save PDF report"), QSettings().value(folderKey).toString(),
                                   tr("PDF document (*.pdf)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QStringLiteral("pdf"));
    dialog->selectFile((name.isEmpty() ? tr("Report") : name) + QStringLiteral(".pdf"));
    connect(dialog, &QFileDialog::fileSelected, this, &ReportDialog::save);
    dialog->open();
}

void ReportDialog::save(const QString& path) {
    QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
    send([path](const Pages& pages, const Control& control) { writePdf(pages, path, control); }, path);
}

void ReportDialog::askToPrint() {
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setPageSize(QPageSize(form_->options().paper));
    printer->setDocName(form_->options().title);
    printer->setFullPage(true);
    auto* dialog = new QPrintDialog(printer.get(), this);
    if (builder_->pages()) dialog->setMinMax(1, builder_->pages()->count());
    connect(dialog, &QDialog::finished, this, [this, dialog, printer](int result) {
        dialog->deleteLater();
        if (result != Accepted) return;
        const auto print = [printer](const Pages& pages, const Control& control) {
            const int last =
                printer->toPage() > 0 ? std::min(printer->toPage(), pages.count()) : pages.count();
            printPages(pages, *printer, std::clamp(printer->fromPage(), 1, last) - 1, last - 1, control);
        };
        send(print, {});
    });
    dialog->open();
}

void ReportDialog::send(Output output, const QString& path) {
    waitingOutput_ = std::move(output);
    outputPath_ = path;
    const bool buildFailed = !std::exchange(error_, {}).isEmpty() && !builder_->pages();
    if (buildFailed) builder_->setOptions(form_->options());
    sendIfReady();
}

void ReportDialog::sendIfReady() {
    if (waitingOutput_ && builder_->pages()) {
        outputJob_.start<bool>({
            .title = tr("Writing the report"),
            .work =
                [output = std::exchange(waitingOutput_, {}), pages = builder_->pages()](const auto& job) {
                    output(*pages, job.control);
                    return true;
                },
            .done =
                [this](bool) {
                    if (!outputPath_.isEmpty()) emit saved(outputPath_);
                    // The warning may have come only now, with the pages.
                    const bool warns = builder_->pages() && !builder_->pages()->warning.isEmpty();
                    warns ? showProgress() : accept();
                },
            .failed = [this](const QString& message) { showError(message); },
            .stopped = [this] { showProgress(); },
        });
    }
    showProgress();
}

void ReportDialog::showError(const QString& message) {
    error_ = message;
    waitingOutput_ = {};
    showProgress();
}

void ReportDialog::showProgress() {
    const bool failed = !error_.isEmpty();
    const int pageCount = builder_->pages() ? builder_->pages()->count() : 0;
    const QString warning = builder_->pages() ? builder_->pages()->warning : QString();
    const QString text = failed                   ? error_
                         : builder_->isSolving()  ? tr("Solving what the report still needs…")
                         : outputJob_.isRunning() ? tr("Writing the report…")
                         : !warning.isEmpty()     ? warning
                         : pageCount == 0         ? tr("Laying out the pages…")
                                                  : tr("%Ln page(s)", nullptr, static_cast<int>(pageCount));
    QPalette colours;
    if (!warning.isEmpty()) colours.setColor(QPalette::WindowText, Theme::of(palette()).warning);
    if (failed) colours.setColor(QPalette::WindowText, Theme::of(palette()).error);
    status_->setPalette(colours);
    status_->setText(text);
    preview_->setEmptyText(text);
    progress_->setVisible(builder_->isSolving() || outputJob_.isRunning());
    stop_->setVisible(builder_->isSolving());
    form_->setEnabled(!waitingOutput_ && !outputJob_.isRunning());
}

}  // namespace waypost::ui
