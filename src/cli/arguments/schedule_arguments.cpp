#include "cli/arguments/schedule_arguments.h"

#include "cli/arguments/site_names.h"
#include "planning/rollout/schedule.h"

#include <cmath>

namespace waypost::cli {
namespace {

QStringList itemsOfList(const QCommandLineParser& parser, const QString& name) {
    if (!parser.isSet(name)) return {};
    QStringList items = parser.values(name).join(',').split(',');
    for (QString& item : items) item = item.trimmed();
    return items;
}

std::optional<RolloutTerms> readPeriods(const QCommandLineParser& parser) {
    const bool bySize = parser.isSet("sizes");
    if (bySize == parser.isSet("budgets")) {
        if (bySize) refuse("Give either --sizes or --budgets.");
        return {};
    }
    RolloutTerms terms{bySize ? RolloutTerms::Kind::Sizes : RolloutTerms::Kind::Budgets};
    for (const QString& item : itemsOfList(parser, bySize ? "sizes" : "budgets")) {
        bool valid = false;
        const double amount = item.toDouble(&valid);
        if (!valid || !std::isfinite(amount) || amount < 0 || (bySize && amount != std::floor(amount))) {
            refuse(
                QString(bySize
                            ? "--sizes needs whole numbers between commas, such as 5,10,15, not \"%1\"."
                            : "--budgets needs sums from 0 up between commas, such as 500,250.5, not \"%1\".")
                    .arg(item));
        }
        terms.amounts.push_back(amount);
    }
    return terms;
}

std::vector<std::string> labelsFor(const QStringList& given, int periods) {
    std::vector<std::string> labels;
    for (const QString& label : given) {
        if (label.isEmpty() || given.count(label) > 1)
            refuse("--labels needs another label for each period.");
        labels.push_back(label.toStdString());
    }
    for (int step = 1; given.size() == 1 && step < periods; ++step) {
        if (const auto next = labelCountedOn(labels.front(), step)) labels.push_back(*next);
    }
    if (std::ssize(labels) != periods) {
        refuse(
            QString("--labels needs one label for each of the %1 periods, or a first one to count on from, "
                    "such as 2027.")
                .arg(periods));
    }
    return labels;
}

std::optional<int> periodLabelled(const Schedule& schedule, const QString& label) {
    if (label.isEmpty()) return {};
    QStringList labels;
    for (int period = 0; period < periodCount(schedule); ++period) {
        labels << QString::fromStdString(labelOf(schedule, period));
    }
    if (!labels.contains(label)) {
        refuse(QString("--pin: no period is labelled \"%1\". Choose %2.").arg(label, listOfWords(labels)));
    }
    return static_cast<int>(labels.indexOf(label));
}

void applyPin(const Study& study, Schedule& schedule, const QString& text) {
    const qsizetype equals = text.lastIndexOf('=');
    const QStringList ends = text.mid(equals + 1).split("..");
    if (equals <= 0 || ends.size() > 2 || text.endsWith('=')) {
        refuse(
            QString("--pin needs a site and its periods, such as Denver=2029.. or Denver=..2028, not \"%1\".")
                .arg(text));
    }
    const Timing timing{periodLabelled(schedule, ends.front().trimmed()),
                        periodLabelled(schedule, ends.back().trimmed())};
    if (timing.notBefore && timing.by && *timing.notBefore > *timing.by) {
        refuse(QString("--pin: in \"%1\" the earlier period must come first.").arg(text));
    }
    for (const int site : sitesNamed(study, "pin", {text.left(equals)})) {
        if (timing == Timing{}) {
            schedule.pins.erase(study.sites[site].id);
        } else {
            schedule.pins[study.sites[site].id] = timing;
        }
    }
}

}  // namespace

OptionGroup scheduleOptions() {
    return {
        "Roll-out (a study's own is used unless sizes or budgets are given)",
        {{"sizes", "The number of sites in each period. Falling sizes plan closures.", "A,B"},
         {"budgets", "Each period's new money. What is unspent carries over.", "A,B"},
         {"discount", "The discount rate for a period, as a fraction (0).", "R"},
         {"growth", "The growth of the mail in a period, as a fraction, which may be negative (0).", "G"},
         {"horizon", "The last network earns until this many periods have passed.", "H"},
         {"labels", "A label for each period, or the first to count on from, such as 2027 (1).", "A,B"},
         {"pin",
          "The site opens, or in a plan of closures closes, not before the period labelled FROM and by TO. "
          "Either may be left out. Repeatable.",
          "ID=FROM..TO"},
         {"end-in-plan", "The last network must be the answer to the question."},
         {"end-anywhere", "It need not be, although the study says so."}}};
}

ScheduleArguments::ScheduleArguments(const QCommandLineParser& parser)
    : periods_(readPeriods(parser)),
      discount_(numberOption(parser, "discount")),
      growth_(numberOption(parser, "growth")),
      horizon_(wholeOption(parser, "horizon", 1)),
      labels_(itemsOfList(parser, "labels")),
      pins_(parser.values("pin")) {
    const OptionGroup group = scheduleOptions();
    for (const QCommandLineOption& option : group.options) {
        if (!isGiven() && parser.isSet(option)) firstOption_ = option.names().constFirst();
    }
    if (parser.isSet("end-in-plan")) endsInPlan_ = true;
    if (parser.isSet("end-anywhere")) {
        if (endsInPlan_) refuse("Give either --end-in-plan or --end-anywhere.");
        endsInPlan_ = false;
    }
}

void ScheduleArguments::applyTo(Study& study) const {
    if (!isGiven()) return;
    const std::optional<Schedule> start = periods_ ? Schedule{*periods_} : study.scenario().schedule;
    if (!start) refuse(QString("--%1 needs a roll-out: give --sizes or --budgets.").arg(firstOption_));

    Schedule schedule = *start;
    RolloutTerms& terms = schedule.terms;
    terms.discount = discount_.value_or(terms.discount);
    terms.growth = growth_.value_or(terms.growth);
    if (horizon_) terms.horizon = horizon_;
    if (!labels_.isEmpty()) schedule.labels = labelsFor(labels_, periodCount(schedule));
    for (const QString& pin : pins_) applyPin(study, schedule, pin);
    schedule.endsInPlan = endsInPlan_.value_or(schedule.endsInPlan);
    if (schedule.endsInPlan && !study.scenario().question) {
        refuse("--end-in-plan needs a plan: give one of --k K, --penalty C, --margin T and --budget B.");
    }
    study.scenario().schedule = std::move(schedule);
}

}  // namespace waypost::cli
