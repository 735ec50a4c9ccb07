#include "ui/rules/rules_panel.h"

#include "model/attributes.h"
#include "model/site_rules.h"
#include "ui/common/icons.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/document/rule_edits.h"
#include "ui/plan/rule_actions.h"
#include "ui/planner/planner.h"
#include "ui/planner/rule_text.h"
#include "ui/rules/card_list.h"
#include "ui/rules/group_panel.h"
#include "ui/rules/rule_card.h"
#include "ui/rules/rule_dialog.h"

#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QVBoxLayout>

#include <algorithm>

namespace waypost::ui {
namespace {

/// One site in each text of the first column that groups the sites, unlike a street address or a constant.
std::optional<Rule> suggestedQuota(const Study& study) {
    for (const std::string& column : study.attributeColumns) {
        const std::size_t groups = sitesByText(study, column).size();
        if (groups > 1 && 2 * groups <= study.sites.size()) return Rule{Quota{column, {}, 1, {}}};
    }
    return {};
}

}  // namespace

RulesPanel::RulesPanel(Planner& planner, QWidget* parent)
    : QWidget(parent),
      planner_(planner),
      addMenu_(new QMenu(tr("A&dd Rule"), this)),
      introduction_(makeWrappedLabel(tr("A rule is a condition that every network must meet. Each shows its "
                                        "price: what the plan gives up "
                                        "for it."),
                                     true)),
      suggestion_(new QPushButton),
      wayOut_(new QPushButton),
      cards_(new CardList([this](int index) { return makeCard(index); })),
      total_(makeWrappedLabel()),
      distances_(makeWrappedLabel({}, true)),
      groups_(new GroupPanel(planner)),
      demand_(planner, JobPriority::Normal) {
    fillAddMenu();
    auto* add = new QPushButton(icon(Icon::Add), tr("Add Rule"));
    add->setMenu(addMenu_);
    suggestion_->setObjectName("suggestedRule");
    suggestion_->setIcon(icon(Icon::Add));
    suggestion_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    wayOut_->setObjectName("wayOut");
    wayOut_->setToolTip(tr("The nearest question that is known to have an answer under these rules"));
    total_->setObjectName("priceOfAllRules");
    cards_->addAbove(introduction_);
    cards_->addAbove(suggestion_);
    cards_->addBelow(total_);
    cards_->addBelow(distances_);
    cards_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    groups_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    groups_->setMinimumHeight(groups_->minimumSizeHint().height());

    auto* row = new QHBoxLayout;
    row->setContentsMargins(8, 8, 8, 0);
    row->addWidget(add);
    row->addStretch();
    row->addWidget(wayOut_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(row);
    layout->addWidget(cards_);
    layout->addWidget(groups_, 1);

    Document& document = planner.document();
    connect(suggestion_, &QPushButton::clicked, this, [&document] {
        if (const std::optional<Rule> rule = suggestedQuota(document.study())) addRule(document, *rule);
    });
    connect(wayOut_, &QPushButton::clicked, this, [this] {
        if (const std::optional<Question> question = nearestWithAnswer(planner_.results()))
            planner_.ask(*question);
    });
    connect(&document, &Document::changed, this, [this](Document::Changes changes) {
        if (changes.testAnyFlags(Document::ProblemInputs))
            followDocument(!changes.testFlag(Document::ScenarioList));
    });
    for (const auto signal : {&Planner::answerChanged, &Planner::partsChanged, &Planner::stateChanged}) {
        connect(&planner, signal, this, &RulesPanel::showPrices);
    }
    followDocument(false);
}

void RulesPanel::fillAddMenu() {
    const Document& document = planner_.document();
    QAction* quota =
        addMenu_->addAction(tr("&Quota by State, Region or Other Column…"), this, [this, &document] {
            const Study& study = document.study();
            if (study.attributeColumns.empty()) return;
            openDialog(
                suggestedQuota(study).value_or(Rule{Quota{study.attributeColumns.front(), {}, 1, {}}}));
        });
    addMenu_->addAction(tr("&Spacing between Sites…"), this, [this] { openDialog({Spacing{100}}); });
    addMenu_->addAction(tr("At Most &One of Some Sites…"), this,
                        [this, &document] { openDialog({AtMostOne{selectedIds(document)}}); });
    addMenu_->addAction(tr("&All or None of Some Sites…"), this,
                        [this, &document] { openDialog({Together{selectedIds(document)}}); });
    connect(addMenu_, &QMenu::aboutToShow, quota,
            [quota, &document] { quota->setEnabled(!document.study().attributeColumns.empty()); });
}

RuleCard* RulesPanel::makeCard(int index) {
    Document& document = planner_.document();
    auto* card = new RuleCard;
    connect(card, &RuleCard::switched, this,
            [&document, index](bool on) { switchRule(document, index, on); });
    connect(card, &RuleCard::removeAsked, this, [&document, index] { removeRule(document, index); });
    connect(card, &RuleCard::editAsked, this,
            [this, &document, index] { openDialog(document.assumptions().rules.at(index), index); });
    connect(card, &RuleCard::compareAsked, this, [this, index] {
        if (const std::optional<RulePrice> price = priceOfRule(planner_.results(), index)) {
            emit compareAsked(tr("The plan without the rule"), price->without.sites);
        }
    });
    return card;
}

void RulesPanel::openDialog(const Rule& start, std::optional<int> index) {
    Document& document = planner_.document();
    auto* dialog = new RuleDialog(document.snapshot(), start, window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [&document, dialog, index] {
        if (index && *index < std::ssize(document.assumptions().rules)) {
            return changeRule(document, *index, dialog->rule());
        }
        addRule(document, dialog->rule());
    });
    dialog->open();
}

void RulesPanel::showEvent(QShowEvent* /*event*/) {
    showRules();
}

void RulesPanel::hideEvent(QHideEvent* /*event*/) {
    demand_.set({});
}

int RulesPanel::faultCount() const {
    const std::vector<Rule>& rules = planner_.document().assumptions().rules;
    int count = 0;
    for (std::size_t rule = 0; rule < std::min(rules.size(), faults_.size()); ++rule) {
        if (rules[rule].enabled && !faults_[rule].isEmpty()) ++count;
    }
    return count;
}

bool RulesPanel::hasTrouble() const {
    const Failure* refusal = planner_.results().refusal();
    return faultCount() > 0 || (refusal && !refusal->rules.empty());
}

void RulesPanel::followDocument(bool isSameScenario) {
    const Document& document = planner_.document();
    const bool hasMoreRules = isSameScenario && document.assumptions().rules.size() > faults_.size();
    faults_.clear();
    for (const Rule& rule : document.assumptions().rules) {
        faults_.push_back(
            QString::fromStdString(faultOf(rule, document.study(), document.assumptions()).value_or("")));
    }
    const int faultsBefore = std::exchange(lastFaultCount_, faultCount());
    if (hasMoreRules || lastFaultCount_ > faultsBefore) emit attentionWanted();
    showRules();
}

void RulesPanel::showRules() {
    if (!isVisible()) return;
    const Study& study = planner_.document().study();
    const std::vector<Rule>& rules = study.scenario().assumptions.rules;
    cards_->setCount(static_cast<int>(rules.size()));
    for (int index = 0; const Rule& rule : rules) {
        cards_->card<RuleCard>(index++).showRule(ruleText(rule, study), rule.enabled);
    }
    introduction_->setVisible(rules.empty());
    const std::optional<Rule> suggested = rules.empty() ? suggestedQuota(study) : std::nullopt;
    suggestion_->setVisible(suggested.has_value());
    if (suggested) suggestion_->setText(plainMenuText(ruleText(*suggested, study)));
    distances_->setVisible(study.distances.has_value());
    if (study.distances) {
        distances_->setText(tr("Distances come from a table. Pairs in it: %1.")
                                .arg(formatCount(static_cast<qint64>(study.distances->count()))));
    }
    demand_.set(rulePriceParts(study));
    showPrices();
}

void RulesPanel::showPrices() {
    // The planner hears of an edit before this panel does.
    const std::vector<Rule>& rules = planner_.document().assumptions().rules;
    if (!isVisible() || rules.size() != faults_.size()) return;
    cards_->setCount(static_cast<int>(rules.size()));
    for (int rule = 0; rule < std::ssize(rules); ++rule) showPrice(rule);

    const Results& results = planner_.results();
    const std::optional<RulePrice> all = planner_.isStale() ? std::nullopt : priceOfRule(results, everyRule);
    total_->setVisible(std::ranges::count(rules, true, &Rule::enabled) > 1 && results.answer);
    total_->setText(tr("All rules together: %1").arg(all ? priceText(results, *all) : tr("…")));

    const std::optional<Question> nearest = planner_.isStale() ? std::nullopt : nearestWithAnswer(results);
    wayOut_->setVisible(nearest.has_value());
    if (!nearest) return;
    wayOut_->setText(
        nearest->kind == Question::Kind::Size
            ? tr("Ask for %Ln site(s)", nullptr, qRound(nearest->value))
            : tr("Raise the budget to %1").arg(amountText(nearest->value, UnitNames(*results.study).cost)));
}

void RulesPanel::showPrice(int rule) {
    const Results& results = planner_.results();
    auto& card = cards_->card<RuleCard>(rule);
    const bool isOn = planner_.document().assumptions().rules[rule].enabled;
    if (!faults_[rule].isEmpty()) {
        return card.showRemark(faults_[rule], isOn ? Notice::Tone::Error : Notice::Tone::Warning);
    }
    if (!isOn) return card.showRemark(tr("Switched off"));

    const Failure* refusal = planner_.isStale() ? nullptr : results.refusal();
    if (refusal && std::ranges::count(refusal->rules, rule) > 0) {
        return card.showRemark(refusal->rules.size() == 1 ? tr("Leaves this question without an answer")
                                                          : tr("In conflict with the other marked rules"),
                               Notice::Tone::Warning);
    }
    const std::optional<RulePrice> price = planner_.isStale() ? std::nullopt : priceOfRule(results, rule);
    if (price && results.answer) {
        const Network& plan = results.answer->network;
        QString remark = tr("Price: %1").arg(priceText(results, *price));
        if (price->without.size() != plan.size()) {
            remark += u'\n' + tr("Without it: %Ln site(s)", nullptr, price->without.size());
        }
        return card.showRemark(remark, Notice::Tone::Plain,
                               swapsText(*results.study, plan, price->without, 8));
    }
    card.showRemark(planner_.isSearching() && !refusal ? tr("Working out its price…")
                    : results.answer                   ? tr("Not priced yet")
                                                       : tr("No price without a plan"));
}

}  // namespace waypost::ui
