#include "ui/document/edit.h"
#include "ui/document/edits.h"
#include "ui/document/rule_edits.h"

#include <waypost/error.h>

#include <algorithm>

namespace waypost::ui {
namespace {

constexpr Document::Changes otherScenario =
    Document::ScenarioList | Document::CurrentAssumptions | Document::CurrentSchedule;

bool hasScenario(const Study& study, const QString& name) {
    return std::ranges::find(study.scenarios, name.toStdString(), &Scenario::name) != study.scenarios.end();
}

std::string freeScenarioName(const Study& study, const QString& wanted) {
    QString name = wanted;
    for (int number = 2; hasScenario(study, name); ++number) name = wanted + u' ' + QString::number(number);
    return name.toStdString();
}

/// Puts `held` into the list at `index` or, when nothing is held, takes the scenario there out. A scenario
/// thus comes back with the question that it had last.
Edit::Swap scenarioSwap(int index, std::optional<Scenario> scenario, int newCurrent) {
    return [index, held = std::move(scenario), current = newCurrent](Study& study) mutable {
        const auto place = study.scenarios.begin() + index;
        if (held) {
            study.scenarios.insert(place, std::move(*held));
            held.reset();
        } else {
            held = std::move(*place);
            study.scenarios.erase(place);
        }
        std::swap(study.currentScenario, current);
    };
}

void appendScenario(Document& document, Scenario scenario, const QString& name, const QString& text) {
    const int index = static_cast<int>(document.study().scenarios.size());
    scenario.name = freeScenarioName(document.study(), name.simplified());
    Edit::push(document, text, otherScenario, scenarioSwap(index, std::move(scenario), index));
}

QString statusEditText(const Study& study, std::span<const int> sites, Status status) {
    if (const auto count = static_cast<int>(sites.size()); count != 1) {
        return status == Status::Candidate  ? Edit::tr("Make %Ln site(s) optional", nullptr, count)
               : status == Status::Required ? Edit::tr("Require %Ln site(s)", nullptr, count)
                                            : Edit::tr("Exclude %Ln site(s)", nullptr, count);
    }
    const QString site = QString::fromStdString(study.sites.at(sites[0]).label());
    if (status == Status::Candidate) return Edit::tr("Make %1 optional").arg(site);
    return (status == Status::Required ? Edit::tr("Require %1") : Edit::tr("Exclude %1")).arg(site);
}

void overrideStatus(Assumptions& assumptions, const Site& site, Status status) {
    if (status == site.status) {
        assumptions.statuses.erase(site.id);
    } else {
        assumptions.statuses[site.id] = status;
    }
}

}  // namespace

void setStatus(Document& document, std::span<const int> sites, Status status) {
    Assumptions assumptions = document.assumptions();
    for (const int index : sites) overrideStatus(assumptions, document.study().sites.at(index), status);
    setAssumptions(document, std::move(assumptions), statusEditText(document.study(), sites, status));
}

void setStatus(Document& document, int site, Status status) {
    setStatus(document, std::span(&site, 1), status);
}

void setStatuses(Document& document, std::span<const Status> statuses, const QString& text) {
    Assumptions assumptions = document.assumptions();
    for (std::size_t index = 0; index < statuses.size(); ++index) {
        overrideStatus(assumptions, document.study().sites.at(index), statuses[index]);
    }
    setAssumptions(document, std::move(assumptions), text);
}

void equipOnly(Document& document, std::span<const int> sites) {
    const Study& study = document.study();
    std::vector<Status> statuses(study.sites.size(), Status::Excluded);
    for (const int site : sites) {
        const bool isRequired = document.assumptions().statusOf(study.sites.at(site)) == Status::Required;
        statuses[site] = isRequired ? Status::Required : Status::Candidate;
    }
    setStatuses(document, statuses, Edit::tr("Choose the sites that can be equipped"));
}

void setAssumptions(Document& document, Assumptions assumptions, const QString& text,
                    const QString& mergeKey) {
    Edit::assign(
        document, text.isEmpty() ? Edit::tr("Change assumptions") : text, Document::CurrentAssumptions,
        [](auto& study) -> auto& { return study.scenario().assumptions; }, std::move(assumptions),
        Edit::keyWithin("assumptions", mergeKey));
}

void setRules(Document& document, std::vector<Rule> rules, const QString& text, const QString& mergeKey) {
    Assumptions assumptions = document.assumptions();
    assumptions.rules = std::move(rules);
    setAssumptions(document, std::move(assumptions), text, mergeKey);
}

void addRule(Document& document, const Rule& rule) {
    std::vector<Rule> rules = document.assumptions().rules;
    const auto same = std::ranges::find(rules, rule.condition, &Rule::condition);
    if (same != rules.end()) return switchRule(document, static_cast<int>(same - rules.begin()), true);
    rules.push_back(rule);
    setRules(document, std::move(rules), Edit::tr("Add rule"));
}

void changeRule(Document& document, int index, const Rule& rule) {
    std::vector<Rule> rules = document.assumptions().rules;
    rules.at(index) = rule;
    setRules(document, std::move(rules), Edit::tr("Change rule"));
}

void switchRule(Document& document, int index, bool on) {
    std::vector<Rule> rules = document.assumptions().rules;
    rules.at(index).enabled = on;
    setRules(document, std::move(rules), on ? Edit::tr("Switch rule on") : Edit::tr("Switch rule off"));
}

void removeRule(Document& document, int index) {
    std::vector<Rule> rules = document.assumptions().rules;
    rules.erase(rules.begin() + index);
    setRules(document, std::move(rules), Edit::tr("Remove rule"));
}

QString keepAsScenario(Document& document, std::span<const int> sites, const QString& name) {
    const Study& study = document.study();
    Scenario kept{freeScenarioName(study, name), document.assumptions(),
                  Question{Question::Kind::Size, static_cast<double>(sites.size())}};
    for (const int site : sites) overrideStatus(kept.assumptions, study.sites.at(site), Status::Required);
    QString given = QString::fromStdString(kept.name);
    Edit::push(
        document, Edit::tr("Keep as scenario"), Document::ScenarioList,
        scenarioSwap(static_cast<int>(study.scenarios.size()), std::move(kept), study.currentScenario));
    return given;
}

void setSchedule(Document& document, std::optional<Schedule> schedule, const QString& text,
                 const QString& mergeKey) {
    Edit::assign(
        document, text.isEmpty() ? Edit::tr("Change the roll-out") : text, Document::CurrentSchedule,
        [](auto& study) -> auto& { return study.scenario().schedule; }, std::move(schedule),
        Edit::keyWithin("schedule", mergeKey));
}

void addScenario(Document& document, const QString& name) {
    Scenario scenario;
    scenario.assumptions.estimate = document.assumptions().estimate;
    scenario.assumptions.distanceDecay = document.assumptions().distanceDecay;
    appendScenario(document, std::move(scenario), name.trimmed().isEmpty() ? Edit::tr("Scenario") : name,
                   Edit::tr("Add scenario"));
}

void duplicateScenario(Document& document, int index, const QString& name) {
    const Scenario& original = document.study().scenarios.at(index);
    const QString copyName = Edit::tr("%1 copy").arg(QString::fromStdString(original.name));
    appendScenario(document, original, name.trimmed().isEmpty() ? copyName : name,
                   Edit::tr("Duplicate scenario"));
}

void renameScenario(Document& document, int index, const QString& name) {
    const QString tidyName = name.simplified();
    if (tidyName.isEmpty()) throw InputError(Edit::tr("A scenario needs a name.").toStdString());
    if (tidyName.toStdString() == document.study().scenarios.at(index).name) return;
    if (hasScenario(document.study(), tidyName)) {
        const QString message = Edit::tr("There is a scenario called “%1” already. Choose another name.");
        throw InputError(message.arg(tidyName).toStdString());
    }
    Edit::assign(
        document, Edit::tr("Rename scenario"),
        Document::ScenarioList, [index](auto& study) -> auto& { return study.scenarios[index].name; },
        tidyName.toStdString());
}

void removeScenario(Document& document, int index) {
    const Study& study = document.study();
    if (study.scenarios.size() == 1) {
        throw InputError(
            Edit::tr("A study needs one scenario, so the last cannot be removed.").toStdString());
    }
    const int current = study.currentScenario;
    Edit::push(document, Edit::tr("Remove scenario"),
               index == current ? otherScenario : Document::ScenarioList,
               scenarioSwap(index, std::nullopt, index <= current ? std::max(0, current - 1) : current));
}

void askQuestion(Document& document, const Question& question, const QString& mergeKey) {
    Edit::assign(
        document, Edit::tr("Change question"), {},
        [](auto& study) -> auto& { return study.scenario().question; }, std::optional(question),
        Edit::keyWithin("question", mergeKey));
}

void switchScenario(Document& document, int index) {
    if (index < 0 || index >= std::ssize(document.study().scenarios)) return;
    Edit::assign(
        document, Edit::tr("Switch scenario"), otherScenario,
        [](auto& study) -> auto& { return study.currentScenario; }, index, Edit::switchKey);
}

}  // namespace waypost::ui
