#include "ui/editors/districts_dialog.h"

#include "model/districts.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/document/document.h"
#include "ui/document/edits.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace waypost::ui {

DistrictsDialog::DistrictsDialog(Document& document, JobRunner& runner, QWidget* parent)
    : QDialog(parent), document_(document), target_(new QComboBox), outcome_(makePlainLabel()), job_(runner) {
    setWindowTitle(tr("Merge into Districts"));
    QLabel* introduction = makePlainLabel(
        tr("Where districts are fixed, each town's mail can move to its site for good. The towns leave "
           "the table, in every scenario, and mail within a district becomes local."));
    introduction->setWordWrap(true);
    outcome_->setObjectName("districtsOutcome");
    outcome_->setWordWrap(true);
    outcome_->setAlignment(Qt::AlignTop);
    outcome_->setMinimumSize(56 * fontMetrics().averageCharWidth(), 4 * fontMetrics().lineSpacing());
    target_->setAccessibleName(tr("Where the mail goes"));
    target_->addItem(tr("Each excluded site goes to the nearest that is not"));
    for (const std::string& column : document.study().attributeColumns) {
        const QString heading = QString::fromStdString(column);
        target_->addItem(tr("Each site goes to the one named in “%1”").arg(heading), heading);
    }

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    ok_ = buttons->button(QDialogButtonBox::Ok);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(introduction);
    layout->addWidget(target_);
    layout->addWidget(outcome_, 1);
    layout->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(target_, &QComboBox::currentIndexChanged, this, &DistrictsDialog::tryChoice);
    tryChoice();
}

void DistrictsDialog::tryChoice() {
    merged_.reset();
    ok_->setEnabled(false);
    outcome_->setText(tr("Working out the districts…"));
    job_.start<std::shared_ptr<const Study>>(
        {.work =
             [study = document_.study(),
              column = target_->currentData().toString().toStdString()](const auto& job) {
                 const Districts districts = column.empty() ? districtsByNearest(study, job.stop())
                                                            : districtsByColumn(study, column);
                 return std::make_shared<const Study>(mergedIntoDistricts(study, districts));
             },
         .done =
             [this](const std::shared_ptr<const Study>& merged) {
                 merged_ = merged;
                 ok_->setEnabled(true);
                 outcome_->setText(tr("Sites now: %1. Districts after merging: %2.")
                                       .arg(formatCount(std::ssize(document_.study().sites)),
                                            formatCount(std::ssize(merged->sites))));
             },
         .failed = [this](const QString& message) { outcome_->setText(message); }});
}

void DistrictsDialog::accept() {
    if (!merged_) return;
    {
        const UndoStep step(document_, tr("Merge into Districts"));
        // The towns' statuses go first, or the new tables would warn of their loss.
        setAssumptions(document_, merged_->scenario().assumptions);
        replaceTables(document_, *merged_);
    }
    QDialog::accept();
}

}  // namespace waypost::ui
