#include "ui/rules/alternatives_panel.h"

#include "planning/tables/rules.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/document/rule_edits.h"
#include "ui/planner/planner.h"
#include "ui/planner/rule_text.h"
#include "ui/planner/table_text.h"
#include "ui/rules/card_list.h"

#include <QGridLayout>
#include <QLabel>
#include <QSpinBox>
#include <QToolButton>

namespace waypost::ui {
namespace {

QSpinBox* addCountRow(QGridLayout& grid, const QString& text, int value, int most) {
    auto* box = new QSpinBox;
    box->setRange(1, most);
    box->setValue(value);
    box->setKeyboardTracking(false);
    box->setAccessibleName(text);
    QLabel* label = makePlainLabel(text);
    label->setBuddy(box);
    const int row = grid.rowCount();
    grid.addWidget(label, row, 0);
    grid.addWidget(box, row, 1);
    return box;
}

QString whatItGivesUp(const PlanTable& table, int row, const Results& results) {
    const double loss = cellNumber(*table.column("loss"), row).value_or(0);
    const std::optional<double> share = cellNumber(*table.column("loss_share"), row);
    if (loss == 0) return AlternativesPanel::tr("Ties with the plan.");
    if (loss > 0) return AlternativesPanel::tr("Gives up %1.").arg(objectiveText(results, loss, share));
    return AlternativesPanel::tr("Gains %1.").arg(objectiveText(results, -loss, {}));
}

}  // namespace

class AlternativesPanel::Card : public QFrame {
public:
    explicit Card(const QString& name) {
        setFrameShape(StyledPanel);
        setBackgroundRole(QPalette::Base);
        setAutoFillBackground(true);
        setAccessibleName(name);
        QLabel* title = makeWrappedLabel(name);
        QFont bold = font();
        bold.setWeight(QFont::DemiBold);
        title->setFont(bold);
        compare->setToolTip(AlternativesPanel::tr("Show it beside the plan"));
        keep->setToolTip(AlternativesPanel::tr("Keep it as a scenario that requires just these sites"));

        auto* row = new QHBoxLayout;
        row->setSpacing(4);
        row->addWidget(title, 1);
        row->addWidget(compare);
        row->addWidget(keep);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(6, 3, 3, 5);
        column->setSpacing(1);
        column->addLayout(row);
        column->addWidget(loss);
        column->addWidget(swaps);
    }

    QLabel* loss = makeWrappedLabel();
    QLabel* swaps = makeWrappedLabel({}, true);
    QToolButton* compare = makeCardButton(AlternativesPanel::tr("Compare"));
    QToolButton* keep = makeCardButton(AlternativesPanel::tr("Keep"));
};

AlternativesPanel::AlternativesPanel(Planner& planner, QWidget* parent)
    : QWidget(parent),
      planner_(planner),
      verdict_(makeWrappedLabel({}, true)),
      cards_(new CardList([this](int index) { return makeCard(index); })),
      demand_(planner, JobPriority::Normal) {
    auto* grid = new QGridLayout;
    grid->setContentsMargins(8, 8, 8, 0);
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(0, 1);
    const AlternativeTerms usual;
    count_ = addCountRow(*grid, tr("Next best networks to list"), usual.count - 1, 50);
    differ_ = addCountRow(*grid, tr("Least difference, in sites"), usual.differ, 9999);
    differ_->setToolTip(
        tr("Each network differs from the plan, and from all before it, in at least so many sites. A swap "
           "counts as two."));
    verdict_->setObjectName("alternativesVerdict");
    cards_->addAbove(verdict_);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(grid);
    layout->addWidget(cards_, 1);

    for (const QSpinBox* box : {count_, differ_}) {
        connect(box, &QSpinBox::valueChanged, this, &AlternativesPanel::showList);
    }
    for (const auto signal : {&Planner::answerChanged, &Planner::partsChanged, &Planner::stateChanged}) {
        connect(&planner, signal, this, &AlternativesPanel::showList);
    }
}

AlternativeTerms AlternativesPanel::terms() const {
    return {count_->value() + 1, differ_->value()};
}

QString AlternativesPanel::nameOf(int card) {
    return tr("Alternative %1").arg(formatCount(card + 2));
}

QWidget* AlternativesPanel::makeCard(int index) {
    auto* card = new Card(nameOf(index));
    connect(card->compare, &QToolButton::clicked, this,
            [this, index] { emit compareAsked(nameOf(index), shown_->answers.at(index + 1).network.sites); });
    connect(card->keep, &QToolButton::clicked, this, [this, index] { keep(index); });
    return card;
}

void AlternativesPanel::showEvent(QShowEvent* /*event*/) {
    showList();
}

void AlternativesPanel::hideEvent(QHideEvent* /*event*/) {
    demand_.set({});
}

void AlternativesPanel::showList() {
    if (!isVisible()) return;
    const PartOf<Alternatives> part = alternativesPart(terms());
    demand_.set({part});
    const Results& results = planner_.results();
    const Shared<Alternatives> found = planner_.isStale() ? nullptr : part.in(results);
    const bool isNew = std::exchange(shown_, found) != found;
    showVerdict();
    if (!isNew) return;

    const PlanTable table = found ? alternativeTable(results, terms()).value_or(PlanTable{}) : PlanTable{};
    cards_->setCount(std::max(0, table.rowCount - 1));
    for (int row = 1; row < table.rowCount; ++row) {
        const Card& card = cards_->card<Card>(row - 1);
        const Network& plan = found->answers.front().network;
        const Answer& other = found->answers[row];
        const QString loss = whatItGivesUp(table, row, results);
        card.loss->setText(other.proven ? loss : loss + u' ' + tr("Its rank is not proven."));
        card.swaps->setText(swapsText(*results.study, plan, other.network));
        card.swaps->setToolTip(plainToolTip(swapsText(*results.study, plan, other.network, 40)));
    }
}

void AlternativesPanel::showVerdict() {
    const Results& results = planner_.results();
    const Failure* failure = alternativesPart(terms()).failureIn(results);
    QString text = tr("There is no plan to find alternatives to.");
    if (shown_) {
        text = tr("The plan ranks first.") + u' ' + verdictOnAlternatives(results, terms());
    } else if (failure) {
        text = failure->message;
    } else if (results.answer || planner_.isStale()) {
        text = planner_.isSearching() ? tr("Searching…") : tr("Choose Plan ▸ Continue to search.");
    }
    verdict_->setText(text);
}

void AlternativesPanel::keep(int card) {
    const QString name =
        keepAsScenario(planner_.document(), shown_->answers.at(card + 1).network.sites, nameOf(card));
    emit kept(tr("Kept as the scenario “%1”. Choose it in the toolbar, or in Compare.").arg(name));
}

}  // namespace waypost::ui
