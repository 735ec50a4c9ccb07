#include "planning/tables/rollout.h"

#include "planning/plan_parts.h"
#include "solve/analysis/comparison.h"
#include "solve/analysis/explain.h"
#include "solve/constrained/periods.h"

#include <algorithm>

namespace waypost {
namespace {

using Findings = Shared<RolloutFindings>;

/// A column whose cells follow from the findings and the row.
template <class Cell>
PlanTable::Column rolloutColumn(const Findings& findings, std::string key, const QString& title,
                                PlanTable::Kind kind, Cell cell, const QString& description = {}) {
    return {std::move(key), title, kind,
            [findings, cell](int row) -> io::Datum { return cell(*findings, row); }, description};
}

io::Datum labelCell(const Schedule& schedule, std::optional<int> period) {
    return period && *period >= 0 ? io::Datum(labelOf(schedule, *period)) : io::Datum();
}

void addMoneyColumns(PlanTable& table, const Findings& findings) {
    using enum PlanTable::Kind;
    const auto account = [](double PeriodAccount::*figure) {
        return [figure](const RolloutFindings& found, int period) {
            return found.accounts.periods[period].*figure;
        };
    };
    const auto add = [&](auto&&... column) { table.columns.push_back(rolloutColumn(findings, column...)); };
    const bool byBudget = phasingOf(findings->schedule) == Phasing::Budgets;
    if (byBudget) {
        add("budget", Planning::tr("Budget"), Cost,
            [](const RolloutFindings& found, int period) { return found.schedule.terms.amounts[period]; });
    }
    if (!findings->closes()) {
        const bool isYearly = findings->study->units.siteCosts == Units::SiteCosts::Yearly;
        add("spent", isYearly ? Planning::tr("New costs") : Planning::tr("Spent"), Cost,
            account(&PeriodAccount::spent), Planning::tr("On the sites that open in this period"));
    }
    if (byBudget) {
        add("unspent", Planning::tr("Carried over"), Cost, [](const RolloutFindings& found, int period) {
            return constrained::questionOfPeriod(found.schedule.terms, period).value -
                   found.problem->costValue(found.rollout.periods[period].cost);
        });
    }
    add("earned", Planning::tr("With growth"), Benefit, account(&PeriodAccount::earned),
        Planning::tr("The benefit once the mail has grown or shrunk"));
    add("value", Planning::tr("Value"), Total, account(&PeriodAccount::value),
        Planning::tr("Discounted, and for the last period up to the horizon"));
    if (findings->countsMoney()) {
        add("net_so_far", Planning::tr("Net so far"), Total, account(&PeriodAccount::netSoFar),
            Planning::tr("Earnings less site costs up to this period, discounted"));
    }
}

void addFromScratchColumns(PlanTable& table, const Findings& findings) {
    using enum PlanTable::Kind;
    const auto best = [](const RolloutFindings& found, int period) {
        return found.problem->benefitValue(found.fromScratch[period].benefit);
    };
    const auto loss = [](const RolloutFindings& found, int period) {
        return found.problem->benefitValue(found.fromScratch[period].benefit -
                                           found.rollout.periods[period].benefit);
    };
    const auto add = [&](auto&&... column) { table.columns.push_back(rolloutColumn(findings, column...)); };
    add("best_benefit", Planning::tr("From scratch"), Benefit, best,
        Planning::tr("The benefit of the best network found for this period alone"));
    add("loss", Planning::tr("Price of nesting"), Benefit, loss);
    add(
        "loss_share", Planning::tr("As a share"), Share,
        [best, loss](const RolloutFindings& found, int period) {
            return shareLost(loss(found, period), best(found, period));
        },
        Planning::tr("What this period gives up against its best network from scratch"));
    add("best_adds", Planning::tr("From scratch adds"), Text, [](const RolloutFindings& found, int period) {
        return io::SiteList{sitesOnlyIn(found.fromScratch[period], found.rollout.periods[period])};
    });
    add("best_drops", Planning::tr("From scratch drops"), Text, [](const RolloutFindings& found, int period) {
        return io::SiteList{sitesOnlyIn(found.rollout.periods[period], found.fromScratch[period])};
    });
}

/// What each site adds to the first network that has it or, in a plan of closures, to the last.
std::vector<std::optional<double>> addedAtChange(const RolloutFindings& found) {
    std::vector<std::optional<double>> adds(found.problem->siteCount());
    for (const Network& network : found.rollout.periods) {
        const std::vector<Amount> amounts = contributions(*found.problem, network);
        for (int place = 0; place < network.size(); ++place) {
            std::optional<double>& known = adds[network.sites[place]];
            if (!known || found.closes()) known = found.problem->benefitValue(amounts[place]);
        }
    }
    return adds;
}

QString pinInWords(const Schedule& schedule, const Timing& timing) {
    const auto label = [&](int period) { return QString::fromStdString(labelOf(schedule, period)); };
    if (!timing.notBefore) return timing.by ? Planning::tr("By %1").arg(label(*timing.by)) : QString();
    if (!timing.by) return Planning::tr("Not before %1").arg(label(*timing.notBefore));
    return timing.by == timing.notBefore
               ? Planning::tr("In %1").arg(label(*timing.by))
               : Planning::tr("From %1 to %2").arg(label(*timing.notBefore), label(*timing.by));
}

std::pair<std::string, QString> keyAndNameOf(const RivalOutcome& rival, const Study& study) {
    switch (rival.kind) {
        case Rival::Kind::FromScratch: return {"from-scratch", Planning::tr("Each period from scratch")};
        case Rival::Kind::AnyEnd: return {"any-end", Planning::tr("Not bound to the plan")};
        case Rival::Kind::WithoutPins: return {"without-pins", Planning::tr("Without pins")};
        case Rival::Kind::WithoutPin:
            return {"without-pin",
                    Planning::tr("Without the pin on %1")
                        .arg(QString::fromStdString(study.sites[rival.site].label()).simplified())};
        case Rival::Kind::YearByYear: return {"greedy", Planning::tr("One period at a time")};
        case Rival::Kind::Ranking: return {"ranking", Planning::tr("Ranking by volume sent")};
        case Rival::Kind::Increment: break;
    }
    return {"increment", Planning::tr("Maximum increment")};
}

Findings savedFindings(const Results& results) {
    return rolloutFindings(results, savedRolloutParts(results));
}

}  // namespace

PlanTable periodTable(const Findings& findings) {
    using enum PlanTable::Kind;
    PlanTable table{Planning::tr("Roll-out"), findings->study, periodCount(findings->schedule)};
    const auto add = [&](auto&&... column) { table.columns.push_back(rolloutColumn(findings, column...)); };
    add("period", Planning::tr("Periods passed"), Count,
        [](const RolloutFindings&, int period) { return io::countCell(period); });
    add("label", Planning::tr("Period"), Text,
        [](const RolloutFindings& found, int period) { return labelOf(found.schedule, period); });
    add("k", Planning::tr("Sites"), Count, [](const RolloutFindings& found, int period) {
        return io::countCell(found.rollout.periods[period].size());
    });
    add(
        "benefit", Planning::tr("Benefit"), Benefit,
        [](const RolloutFindings& found, int period) {
            return found.problem->benefitValue(found.rollout.periods[period].benefit);
        },
        Planning::tr("Of this period's network, at today's volumes"));
    add("cost", Planning::tr("Cost of the network"), Cost, [](const RolloutFindings& found, int period) {
        return found.problem->costValue(found.rollout.periods[period].cost);
    });
    add("share_of_all", Planning::tr("Share of all"), Share, [](const RolloutFindings& found, int period) {
        return io::numberCell(shareOfAll(*found.problem, found.rollout.periods[period].benefit));
    });
    addMoneyColumns(table, findings);
    add("added", Planning::tr("Added"), Text,
        [](const RolloutFindings& found, int period) { return io::SiteList{found.added(period)}; });
    add("removed", Planning::tr("Removed"), Text,
        [](const RolloutFindings& found, int period) { return io::SiteList{found.removed(period)}; });
    add("sites", Planning::tr("Network"), Text, [](const RolloutFindings& found, int period) {
        return io::SiteList{found.rollout.periods[period].sites};
    });
    if (!findings->fromScratch.empty()) addFromScratchColumns(table, findings);
    if (findings->endsInPlan()) table.markedRow = table.rowCount - 1;
    return table;
}

PlanTable timetable(const Findings& findings) {
    using enum PlanTable::Kind;
    const auto periods = std::make_shared<const std::vector<int>>(findings->periodsOfChange());
    const auto adds = std::make_shared<const std::vector<std::optional<double>>>(addedAtChange(*findings));
    const auto rows = std::make_shared<std::vector<int>>();
    for (int site = 0; site < findings->problem->siteCount(); ++site) {
        if ((*adds)[site] || findings->pins.contains(site)) rows->push_back(site);
    }
    std::ranges::stable_sort(*rows, {}, [&](int site) {
        return std::tuple((*periods)[site] < 0, (*periods)[site], -(*adds)[site].value_or(0));
    });

    PlanTable table = siteRows(Planning::tr("Timetable"), {.study = findings->study}, *rows);
    const auto add = [&](const char* key, const QString& title, PlanTable::Kind kind, auto cell,
                         const QString& description) {
        table.columns.push_back(rolloutColumn(
            findings, key, title, kind,
            [rows, cell](const RolloutFindings& found, int row) { return cell(found, (*rows)[row]); },
            description));
    };
    const bool closes = findings->closes();
    add(closes ? "closes" : "opens", closes ? Planning::tr("Closes") : Planning::tr("Opens"), Text,
        [periods](const RolloutFindings& found, int site) {
            return labelCell(found.schedule, (*periods)[site]);
        },
        {});
    table.columns.back().words = [periods, adds, rows](int row) {
        const int site = (*rows)[row];
        if ((*periods)[site] >= 0) return QString();
        return (*adds)[site] ? Planning::tr("Stays") : Planning::tr("Not open");
    };
    add(
        "adds", Planning::tr("Adds"), Benefit,
        [adds](const RolloutFindings&, int site) { return io::numberCell((*adds)[site]); },
        closes ? Planning::tr("To the last network that has it")
               : Planning::tr("To the network of the period in which it opens"));
    add("cost", Planning::tr("Cost"), Cost,
        [](const RolloutFindings& found, int site) { return io::numberCell(found.study->sites[site].cost); },
        {});
    if (const std::optional<Network>& plan = findings->plan) {
        add("in_plan", Planning::tr("In the plan"), Text,
            [sites = plan->sites](const RolloutFindings&, int site) {
                return std::ranges::binary_search(sites, site);
            },
            {});
    }
    if (!findings->pins.empty()) {
        add("pin", Planning::tr("Pin"), Text,
            [](const RolloutFindings& found, int site) {
                const auto pin = found.pins.find(site);
                return io::textCell(
                    pin == found.pins.end() ? "" : pinInWords(found.schedule, pin->second).toStdString());
            },
            {});
        add(
            "pin_price", Planning::tr("Pin's price"), Total,
            [](const RolloutFindings& found, int site) {
                const RivalOutcome* freed = found.withoutPinOf(site);
                return freed ? io::Datum(freed->difference) : io::Datum();
            },
            Planning::tr("The value that the roll-out gains when this pin alone is freed"));
    }
    table.addAttributes();
    return table;
}

PlanTable rivalTable(const Findings& findings) {
    using enum PlanTable::Kind;
    PlanTable table{Planning::tr("Roll-out compared"), findings->study,
                    1 + static_cast<int>(findings->rivals.size())};
    const auto add = [&](const char* key, const QString& title, PlanTable::Kind kind, const io::Datum& own,
                         auto cell, const QString& description) {
        const auto ownOrRival = [own, cell](const RolloutFindings& found, int row) {
            return row == 0 ? own : io::Datum(cell(found.rivals[row - 1], *found.study));
        };
        table.columns.push_back(rolloutColumn(findings, key, title, kind, ownOrRival, description));
    };
    const auto member = [](auto field) {
        return [field](const RivalOutcome& rival, const Study&) { return rival.*field; };
    };
    add("kind", Planning::tr("Kind"), Text, std::string("rollout"),
        [](const RivalOutcome& rival, const Study& study) { return keyAndNameOf(rival, study).first; }, {});
    add("name", Planning::tr("Way"), Text, Planning::tr("This roll-out").toStdString(),
        [](const RivalOutcome& rival, const Study& study) {
            const QString name = keyAndNameOf(rival, study).second;
            return (rival.allowed ? name : Planning::tr("%1 (breaks a pin or rule)").arg(name)).toStdString();
        },
        {});
    table.columns.back().words = [findings, name = table.columns.back().cell](int row) {
        const bool isOpen =
            row > 0 && isRelaxation(findings->rivals[row - 1].kind) && !findings->rivals[row - 1].exact;
        return isOpen ? Planning::tr("%1 (not proven)")
                            .arg(QString::fromStdString(std::get<std::string>(name(row))))
                      : QString();
    };
    add("site", Planning::tr("Pinned site"), Text, {},
        [](const RivalOutcome& rival, const Study& study) {
            return io::textCell(rival.site < 0 ? "" : study.sites[rival.site].id);
        },
        {});
    add("value", Planning::tr("Value"), Total, findings->rollout.value, member(&RivalOutcome::value), {});
    add("difference", Planning::tr("Difference"), Total, {}, member(&RivalOutcome::difference),
        Planning::tr("Its value less that of this roll-out"));
    add("difference_share", Planning::tr("As a share"), Share, {}, member(&RivalOutcome::share),
        Planning::tr("The difference, as a share of the greater value"));
    add("allowed", Planning::tr("Allowed"), Text, true, member(&RivalOutcome::allowed), {});
    add("proven", Planning::tr("Proven"), Text, findings->rollout.proven, member(&RivalOutcome::exact),
        Planning::tr("Whether the figures are final, or more searching could change them"));
    table.markedRow = 0;
    return table;
}

TableDefinition rolloutDefinition(std::string key, const QString& title, PlanTable (*make)(const Findings&)) {
    const auto needs = [](const Results& results) {
        Parts parts = savedRolloutParts(results).all();
        // The tables say where the roll-out differs from the plan.
        if (results.study->scenario().schedule && results.hasQuestion())
            parts.insert(parts.begin(), answerPart());
        return parts;
    };
    return {std::move(key), title, needs, [make](const Results& results) {
                const Findings findings = savedFindings(results);
                return findings ? std::optional(make(findings)) : std::nullopt;
            }};
}

void addRolloutColumns(PlanTable& table, const Results& results) {
    using enum PlanTable::Kind;
    const Findings findings = savedFindings(results);
    if (!findings) return;
    const auto periods = std::make_shared<const std::vector<int>>(findings->periodsOfChange());
    const auto add = [&](const char* key, PlanTable::Kind kind, auto cell) {
        table.columns.push_back(rolloutColumn(findings, key, {}, kind, cell));
    };
    add(findings->closes() ? "closes" : "opens", Text, [periods](const RolloutFindings& found, int site) {
        return labelCell(found.schedule, (*periods)[site]);
    });
    add("period", Count, [periods](const RolloutFindings&, int site) {
        return (*periods)[site] < 0 ? io::Datum() : io::countCell((*periods)[site]);
    });
    add("open_at_end", Text, [](const RolloutFindings& found, int site) {
        return std::ranges::binary_search(found.last().sites, site);
    });
}

void listRollout(std::vector<std::pair<QString, io::Datum>>& items, const Results& results) {
    const std::optional<Schedule>& schedule = results.study->scenario().schedule;
    if (!schedule) return;
    const RolloutTerms& terms = schedule->terms;
    items.insert(items.end(), {{Planning::tr("Roll-out: discount rate"), terms.discount},
                               {Planning::tr("Roll-out: growth of the mail"), terms.growth},
                               {Planning::tr("Roll-out: horizon"),
                                io::countCell(terms.horizon.value_or(periodCount(*schedule)))},
                               {Planning::tr("Roll-out: must end in the plan"), schedule->endsInPlan}});
    if (const Failure* failure = savedRolloutParts(results).rollout.failureIn(results)) {
        items.emplace_back(Planning::tr("Roll-out: why there is none"), failure->message.toStdString());
    }
    const Findings findings = savedFindings(results);
    if (!findings) return;
    const QString total = UnitNames(*results.study).total;
    items.insert(items.end(),
                 {{titleWithUnit(Planning::tr("Roll-out: value"), total), findings->rollout.value},
                  {titleWithUnit(Planning::tr("Roll-out: bound on the value"), total),
                   io::numberCell(findings->rollout.bound)},
                  {Planning::tr("Roll-out: proven optimal"), findings->rollout.proven}});
    if (findings->plan)
        items.emplace_back(Planning::tr("Roll-out: its last network is the plan"), findings->endsInPlan());
    if (findings->countsMoney()) {
        items.insert(items.end(), {{titleWithUnit(Planning::tr("Roll-out: net present value"), total),
                                    findings->accounts.netPresentValue},
                                   {Planning::tr("Roll-out: pays back in"),
                                    labelCell(*schedule, findings->accounts.payback)}});
    }
}

}  // namespace waypost
