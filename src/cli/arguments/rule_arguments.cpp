#include "cli/arguments/rule_arguments.h"

#include "cli/arguments/site_names.h"
#include "model/attributes.h"
#include "model/site_rules.h"

#include <QRegularExpression>

#include <set>

namespace waypost::cli {
namespace {

/// With all that stands before the range as its column.
Quota parseQuota(const QString& value) {
    static const QRegularExpression form(R"(\A(.+):\s*(\d{1,9})?\s*(?:(\.\.)\s*(\d{1,9})?\s*)?\z)");
    const QRegularExpressionMatch match = form.match(value);
    const auto number = [&](int group) {
        return match.captured(group).isEmpty() ? std::nullopt : std::optional(match.captured(group).toInt());
    };
    if (!number(2) && !number(4)) {
        refuse(QString("--quota needs COLUMN:MIN..MAX or COLUMN=TEXT:MIN..MAX with whole numbers, such as "
                       "state:1.. or state=TX:..3, not \"%1\".")
                   .arg(value));
    }
    return {match.captured(1).toStdString(), {}, number(2), number(match.captured(3).isEmpty() ? 2 : 4)};
}

Spacing parseSpacing(const QString& value) {
    bool valid = false;
    const double distance = value.toDouble(&valid);
    if (!valid) refuse(QString("--spacing needs a distance such as 150 or 0.5, not \"%1\".").arg(value));
    return {distance};
}

/// The study's spelling of `typed`: the same, or else the only one that differs just in case.
std::optional<std::string> spellingAmong(const std::set<std::string>& known, const QString& typed) {
    if (known.contains(typed.toStdString())) return typed.toStdString();
    const auto isAlike = [&](const std::string& text) {
        return QString::fromStdString(text).compare(typed.trimmed(), Qt::CaseInsensitive) == 0;
    };
    if (std::ranges::count_if(known, isAlike) != 1) return std::nullopt;
    return *std::ranges::find_if(known, isAlike);
}

/// Headings and texts may hold "=" themselves, so the study's columns decide where the two part.
Quota quotaIn(const Study& study, const QString& value) {
    Quota quota = parseQuota(value);
    const QString subject = QString::fromStdString(quota.column);
    const std::set columns(study.attributeColumns.begin(), study.attributeColumns.end());
    for (qsizetype end = subject.size(); end > 0; end = subject.lastIndexOf('=', end - 1)) {
        const std::optional<std::string> column = spellingAmong(columns, subject.first(end));
        quota.column = column.value_or(subject.first(end).toStdString());
        if (!column) continue;
        if (end == subject.size()) break;
        std::set<std::string> texts;
        for (const auto& group : sitesByText(study, quota.column)) texts.insert(group.first);
        const QString text = subject.sliced(end + 1);
        quota.text = spellingAmong(texts, text).value_or(text.toStdString());
        break;
    }
    return quota;
}

Rule ruleIn(const Study& study, const QString& option, const QString& value) {
    if (option == "quota") return {quotaIn(study, value)};
    if (option == "spacing") return {parseSpacing(value)};
    std::vector<std::string> ids;
    for (const int site : sitesNamed(study, option, {value})) ids.push_back(study.sites[site].id);
    return option == "together" ? Rule{Together{ids}} : Rule{AtMostOne{ids}};
}

void dropRules(std::vector<Rule>& rules, const QStringList& values) {
    std::set<int, std::greater<>> numbers;
    for (const QString& word : values.join(',').split(',')) {
        if (word == "all") return rules.clear();
        const int number = word.toInt();
        if (number < 1 || number > std::ssize(rules)) {
            refuse(QString("--drop-rule needs \"all\" or the number of one of the scenario's %1 rules, not "
                           "\"%2\". \"waypost-cli rules\" lists them.")
                       .arg(QString::number(rules.size()), word));
        }
        numbers.insert(number);
    }
    for (const int number : numbers) rules.erase(rules.begin() + number - 1);
}

}  // namespace

OptionGroup ruleOptions() {
    return {"Rules (each use is one more rule, besides the scenario's own)",
            {{"quota",
              "From MIN to MAX sites with this text in this column of the site table; without =TEXT, for "
              "each text in it. Either end may be left out, as in state:1..",
              "COLUMN[=TEXT]:MIN..MAX"},
             {"spacing", "No two sites closer than D.", "D"},
             {"at-most-one", "At most one of these sites.", "ID,ID"},
             {"together", "All of these sites, or none.", "ID,ID"},
             {"drop-rule", "Leave out the scenario's rule of this number, or all of them.", "N|all"}}};
}

RuleArguments::RuleArguments(const QCommandLineParser& parser) : dropped_(parser.values("drop-rule")) {
    std::map<QString, int> uses{{"quota", 0}, {"spacing", 0}, {"at-most-one", 0}, {"together", 0}};
    for (const QString& option : parser.optionNames()) {
        if (!uses.contains(option)) continue;
        const QString value = parser.values(option).value(uses[option]++);
        if (option == "quota") parseQuota(value);
        if (option == "spacing") parseSpacing(value);
        added_.push_back({option, value});
    }
}

void RuleArguments::applyTo(Study& study) const {
    Assumptions& assumptions = study.scenario().assumptions;
    if (!dropped_.empty()) dropRules(assumptions.rules, dropped_);
    for (const Given& given : added_) {
        const Rule rule = ruleIn(study, given.option, given.value);
        if (const std::optional<std::string> fault = faultOf(rule, study, assumptions)) {
            refuse(QString("--%1 %2: %3").arg(given.option, given.value, QString::fromStdString(*fault)));
        }
        const auto same = std::ranges::find(assumptions.rules, rule.condition, &Rule::condition);
        if (same == assumptions.rules.end()) {
            assumptions.rules.push_back(rule);
        } else {
            same->enabled = true;
        }
    }
}

std::string attributeColumnNamed(const Study& study, const QString& option, const QString& heading) {
    const std::set columns(study.attributeColumns.begin(), study.attributeColumns.end());
    if (const std::optional<std::string> column = spellingAmong(columns, heading)) return *column;
    QStringList headings;
    for (const std::string& column : study.attributeColumns) headings << QString::fromStdString(column);
    refuse(QString("--%1: the site table has no column \"%2\" to group by. %3")
               .arg(option, heading,
                    headings.empty() ? "Add one, such as each site's region."
                                     : "Choose " + listOfWords(headings) + '.'));
}

std::vector<std::string> faultsOfRules(const Study& study) {
    const Assumptions& assumptions = study.scenario().assumptions;
    std::vector<std::string> faults;
    for (int number = 1; const Rule& rule : assumptions.rules) {
        if (const std::optional<std::string> fault = faultOf(rule, study, assumptions);
            fault && rule.enabled) {
            faults.push_back(QString("Rule %1, \"%2\", cannot be applied. %3 To go on without the rule, give "
                                     "--drop-rule %1.")
                                 .arg(QString::number(number), QString::fromStdString(describe(rule, study)),
                                      QString::fromStdString(*fault))
                                 .toStdString());
        }
        ++number;
    }
    return faults;
}

}  // namespace waypost::cli
