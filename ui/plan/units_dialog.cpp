#include "ui/plan/units_dialog.h"

#include "model/time_basis.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/document/document.h"
#include "ui/document/edits.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <waypost/error.h>

namespace waypost::ui {
namespace {

QLineEdit* makeUnitField(const char* name, const std::string& text, const QString& example) {
    constexpr int mostLetters = 24;
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setMaxLength(std::max(mostLetters, static_cast<int>(text.size())));
    field->setText(QString::fromStdString(text));
    field->setPlaceholderText(example);
    return field;
}

QComboBox* makeUnitChoice(const char* name, const QStringList& items, int current) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->addItems(items);
    box->setCurrentIndex(current);
    return box;
}

QDoubleSpinBox* makeUnitCount(const char* name, double most, double value) {
    auto* box = new QDoubleSpinBox;
    box->setObjectName(name);
    box->setDecimals(value == std::round(value) ? 0 : 2);
    box->setRange(1, most);
    box->setValue(value);
    return box;
}

}  // namespace

QString unitsText(const Study& study) {
    const UnitNames names(study);
    QStringList sentences;
    if (!names.volume.isEmpty()) sentences << UnitsDialog::tr("Volumes: %1.").arg(names.volume);
    if (!names.cost.isEmpty()) sentences << UnitsDialog::tr("Site costs: %1.").arg(names.cost);
    if (sentences.isEmpty()) return UnitsDialog::tr("None are stated, so every figure is a bare number.");
    sentences << UnitsDialog::tr("Benefits: %1.").arg(names.measured);
    if (const double periods = periodsInBenefit(study.units, study.scenario().assumptions.measure);
        periods != 1) {
        sentences << UnitsDialog::tr("Money is compared by the year, so the volumes count %1 times.")
                         .arg(formatNumber(periods));
    }
    return sentences.join(u' ');
}

UnitsDialog::UnitsDialog(Document& document, QWidget* parent)
    : QDialog(parent),
      document_(document),
      volume_(makeUnitField("volumeUnit", document.study().units.volume, tr("such as items"))),
      period_(makeUnitChoice("volumePeriod",
                             {tr("Not stated"), tr("Day"), tr("Week"), tr("Month"), tr("Year")},
                             static_cast<int>(document.study().units.period))),
      days_(makeUnitCount("daysInYear", 366, document.study().units.daysInYear)),
      currency_(makeUnitField("currency", document.study().units.currency, tr("such as EUR"))),
      siteCosts_(makeUnitChoice("siteCosts", {tr("Not stated"), tr("Yearly"), tr("One-off")},
                                static_cast<int>(document.study().units.siteCosts))),
      years_(makeUnitCount("writeOffYears", 100, document.study().units.writeOffYears)),
      outcome_(makePlainLabel()) {
    setWindowTitle(tr("Units"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    outcome_->setObjectName("outcome");
    outcome_->setWordWrap(true);
    outcome_->setAlignment(Qt::AlignTop);
    outcome_->setMinimumSize(55 * fontMetrics().averageCharWidth(), 4 * fontMetrics().lineSpacing());

    auto* grid = new QGridLayout(this);
    grid->setColumnStretch(1, 1);
    const auto addRow = [grid](const QString& text, QWidget* field) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        const int row = grid->rowCount();
        grid->addWidget(label, row, 0);
        grid->addWidget(field, row, 1);
    };
    addRow(tr("&Volumes count:"), volume_);
    addRow(tr("Their &period:"), period_);
    addRow(tr("&Days of mail in a year:"), days_);
    addRow(tr("C&urrency:"), currency_);
    addRow(tr("&Site costs are:"), siteCosts_);
    addRow(tr("&Years to write them off:"), years_);
    grid->addWidget(outcome_, grid->rowCount(), 0, 1, 2);
    grid->addWidget(buttons, grid->rowCount(), 0, 1, 2);

    for (const QLineEdit* field : {volume_, currency_})
        connect(field, &QLineEdit::textChanged, this, &UnitsDialog::showOutcome);
    for (const QComboBox* box : {period_, siteCosts_})
        connect(box, &QComboBox::currentIndexChanged, this, &UnitsDialog::showOutcome);
    connect(days_, &QDoubleSpinBox::valueChanged, this, &UnitsDialog::showOutcome);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [this] { setUnits(document_, units()); });
    showOutcome();
}

Units UnitsDialog::units() const {
    return {volume_->text().simplified().toStdString(),
            static_cast<Units::Period>(period_->currentIndex()),
            days_->value(),
            currency_->text().simplified().toStdString(),
            static_cast<Units::SiteCosts>(siteCosts_->currentIndex()),
            years_->value()};
}

void UnitsDialog::showOutcome() {
    const Study& study = document_.study();
    const Study stated{.coordinates = study.coordinates,
                       .scenarios = {study.scenario()},
                       .distances = study.distances,
                       .units = units()};
    days_->setEnabled(stated.units.period == Units::Period::Day);
    years_->setEnabled(stated.units.siteCosts == Units::SiteCosts::OneOff);
    try {
        checkUnits(stated.units);
        outcome_->setText(unitsText(stated));
        accept_->setEnabled(true);
    } catch (const InputError& error) {
        outcome_->setText(QString::fromUtf8(error.what()));
        accept_->setEnabled(false);
    }
}

}  // namespace waypost::ui
