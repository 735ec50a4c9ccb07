#include "ui/editors/towns_dialog.h"

#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/document/document.h"
#include "ui/document/edits.h"
#include "ui/editors/attribute_chooser.h"
#include "ui/sheet/notice.h"
#include "ui/sheet/sheet.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>

#include <algorithm>
#include <cmath>

namespace waypost::ui {
namespace {

/// The site table's total where it gives one, and otherwise that of the flows.
SiteNumbers volumesSent(const Study& study) {
    SiteNumbers volumes;
    for (int site = 0; site < std::ssize(study.sites); ++site) {
        double sent = 0;
        for (const Flow& flow : study.flows.from(site)) sent += flow.volume;
        volumes.emplace_back(study.sites[site].volume.value_or(roundedAsTyped(sent)));
    }
    return volumes;
}

/// A round number that about a fifth of the sites reach.
double typicalLeastSize(const SiteNumbers& sizes) {
    std::vector<double> known;
    for (const std::optional<double>& size : sizes) {
        if (size) known.push_back(*size);
    }
    if (known.empty()) return 0;
    std::ranges::sort(known, std::greater());
    const double size = known[known.size() / 5];
    if (size <= 0) return size;
    const double unit = std::pow(10, std::floor(std::log10(size)) - 1);
    return roundedAsTyped(std::floor(size / unit) * unit);
}

}  // namespace

TownsDialog::TownsDialog(Document& document, const AttributeChoice& filter, QWidget* parent)
    : QDialog(parent),
      document_(document),
      study_(document.snapshot()),
      ways_(new QButtonGroup(this)),
      sizeKind_(new QComboBox),
      leastSize_(new QLineEdit),
      chooser_(new AttributeChooser(study_, filter, this)),
      outcome_(new Notice) {
    setWindowTitle(tr("Sites and Towns"));
    auto* rows = new QVBoxLayout(this);
    QLabel* question = makePlainLabel(study_->scenario().assumptions.reach
                                          ? tr("Which sites can be equipped in this scenario? The rest are "
                                               "towns, whose mail counts when an "
                                               "equipped site is within reach.")
                                          : tr("Which sites can be equipped in this scenario? The rest are "
                                               "towns. Their mail counts only once "
                                               "you set a reach under Assumptions."));
    question->setWordWrap(true);
    rows->addWidget(question);

    const auto selected = static_cast<qint64>(document.selectedSites().size());
    const bool hasAttributes = !study_->attributeColumns.empty();
    addWay(BySize, tr("The &large ones"), makeSizeRow(), true);
    chooser_->setVisible(hasAttributes);
    addWay(ByAttribute, tr("Those with these &values"), hasAttributes ? chooser_ : nullptr, hasAttributes);
    addWay(BySelection, tr("The &selected ones (%1)").arg(formatCount(selected)), nullptr, selected > 0);
    addWay(Everyone, tr("&All of them"), nullptr, true);
    ways_->button(!filter.texts.empty() ? ByAttribute
                  : selected > 1        ? BySelection
                                        : BySize)
        ->setChecked(true);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    ok_ = buttons->button(QDialogButtonBox::Ok);
    outcome_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    rows->addWidget(outcome_);
    rows->addWidget(buttons);
    resize(480, sizeHint().height());

    // To touch a way's details is to choose that way.
    const auto chooses = [this](Way way) {
        return [this, way] {
            ways_->button(way)->setChecked(true);
            showOutcome();
        };
    };
    connect(leastSize_, &QLineEdit::textChanged, this, chooses(BySize));
    connect(sizeKind_, &QComboBox::currentIndexChanged, this, &TownsDialog::suggestLeastSize);
    connect(sizeKind_, &QComboBox::currentIndexChanged, this, chooses(BySize));
    connect(chooser_, &AttributeChooser::choiceChanged, this, chooses(ByAttribute));
    connect(ways_, &QButtonGroup::idToggled, this, &TownsDialog::showOutcome);
    connect(buttons, &QDialogButtonBox::accepted, this, &TownsDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    showOutcome();
}

QWidget* TownsDialog::makeSizeRow() {
    sizeKind_->setAccessibleName(tr("Size by"));
    sizeKind_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    sizeKind_->addItem(tr("Volume sent"));
    sizes_.push_back(volumesSent(*study_));
    for (const std::string& column : study_->attributeColumns) {
        if (std::optional<SiteNumbers> numbers = attributeNumbers(*study_, column)) {
            sizeKind_->addItem(QString::fromStdString(column));
            sizes_.push_back(std::move(*numbers));
        }
    }
    leastSize_->setAccessibleName(tr("At least"));
    leastSize_->setAlignment(Qt::AlignRight);
    suggestLeastSize();

    auto* details = new QWidget;
    auto* row = new QHBoxLayout(details);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(sizeKind_, 1);
    row->addWidget(makePlainLabel(tr("at least")));
    row->addWidget(leastSize_, 1);
    return details;
}

void TownsDialog::addWay(Way way, const QString& text, QWidget* details, bool possible) {
    auto* button = new QRadioButton(text);
    button->setEnabled(possible);
    ways_->addButton(button, way);
    layout()->addWidget(button);
    if (!details) return;
    details->layout()->setContentsMargins(2 * style()->pixelMetric(QStyle::PM_ExclusiveIndicatorWidth), 0, 0,
                                          0);
    layout()->addWidget(details);
}

void TownsDialog::suggestLeastSize() {
    leastSize_->setText(formatExact(typicalLeastSize(sizes_.at(sizeKind_->currentIndex()))));
}

std::optional<std::vector<int>> TownsDialog::chosenSites() const {
    const int way = ways_->checkedId();
    if (way == BySelection) return document_.selectedSites();
    const std::optional<double> least = parseNumber(leastSize_->text());
    if (way == BySize && !least) return std::nullopt;

    const SiteNumbers& sizes = sizes_.at(sizeKind_->currentIndex());
    std::vector<int> sites;
    for (int index = 0; index < std::ssize(study_->sites); ++index) {
        const Site& site = study_->sites[index];

        // What the site table rules out is no candidate for being large.
        if (site.status == Status::Excluded &&
            study_->scenario().assumptions.statusOf(site) == Status::Excluded)
            continue;
        if (way == BySize ? sizes[index] >= least : way == Everyone || chooser_->choice().includes(site)) {
            sites.push_back(index);
        }
    }
    return sites;
}

void TownsDialog::showOutcome() {
    const std::optional<std::vector<int>> sites = chosenSites();
    ok_->setEnabled(sites && !sites->empty());
    if (!sites)
        return outcome_->say(tr("Enter a number, such as %1.").arg(formatExact(50'000)), Notice::Tone::Error);
    if (sites->empty()) return outcome_->say(tr("That leaves no site to equip."), Notice::Tone::Warning);

    std::vector<int> demoted;
    for (int site = 0; site < std::ssize(study_->sites); ++site) {
        const bool isRequired =
            study_->scenario().assumptions.statusOf(study_->sites[site]) == Status::Required;
        if (isRequired && !std::ranges::binary_search(*sites, site)) demoted.push_back(site);
    }
    const QString counts = tr("Sites that can be equipped: %1. Towns: %2.")
                               .arg(formatCount(std::ssize(*sites)),
                                    formatCount(std::ssize(study_->sites) - std::ssize(*sites)));
    if (demoted.empty()) return outcome_->say(counts);
    outcome_->say(counts + u' ' + tr("No longer required: %1.").arg(listSites(*study_, demoted)),
                  Notice::Tone::Warning);
}

void TownsDialog::accept() {
    if (const std::optional<std::vector<int>> sites = chosenSites()) equipOnly(document_, *sites);
    QDialog::accept();
}

}  // namespace waypost::ui
