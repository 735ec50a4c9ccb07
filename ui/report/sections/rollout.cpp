#include "planning/tables/rollout.h"

#include "ui/common/numbers.h"
#include "ui/map/map_panels.h"
#include "ui/report/sections/sections.h"
#include "ui/rollout/rollout_chart.h"
#include "ui/rollout/rollout_story.h"

namespace waypost::ui {
namespace {

std::unique_ptr<Chart> makeRolloutChart(const Results& results) {
    auto chart = std::make_unique<RolloutChart>();
    chart->setFindings(rolloutFindings(results, rolloutParts(results)));
    return chart;
}

struct RolloutWriter : ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(RolloutWriter)

public:
    static QString name() { return tr("Roll-out"); }

    void write() {
        page_.heading(name(), found ? 120 : 40);
        if (!found) {
            const Failure* failure = rolloutParts(results_).rollout.failureIn(results_);
            return page_.paragraph(failure ? failure->message
                                           : tr("No allowed roll-out was found in the time allowed."));
        }
        const RolloutStory story(*found);
        page_.paragraph(
            QStringList{story.outline(), terms(), story.money(), story.ending(12)}.join(u' ').simplified());
        page_.paragraph(story.proof(), {13, true, found->rollout.proven ? &Theme::good : &Theme::warning});
        writeMaps(story);
        writePeriods();
        chart("rollout", problem_.hasCosts() && found->paysForSites()
                             ? tr("What each period earns and spends.")
                             : tr("What each period earns."));
        writeComparisons(story);

        page_.subheading(found->closes() ? tr("What closes when") : tr("What opens when"), 100);
        if (options_.sections.contains("order")) {
            page_.paragraph(tr("The build order, in the appendix, ranks the plan's sites without regard to "
                               "periods, and may differ from this."),
                            Composer::note);
        }
        table(timetable(found),
              {{"opens"},
               {"closes"},
               {"name", tr("Site")},
               {"id"},
               {"adds"},
               {"cost"},
               {found->endsInPlan() ? "" : "in_plan"},
               {"pin"},
               {"pin_price"}},
              "timetable", 1000);
    }

    [[nodiscard]] QString terms() const {
        const RolloutTerms& asked = found->schedule.terms;
        const int horizon = asked.horizon.value_or(periodCount(found->schedule));
        const QString value =
            withUnit(numberText(PlanTable::Kind::Total, found->rollout.value), units_.total);
        const QString end = RolloutStory(*found).label(horizon - 1);
        if (asked.discount == 0 && asked.growth == 0)
            return tr("Its benefits up to the end of %1 add up to %2.").arg(end, value);
        return tr("Its benefits up to the end of %1 are worth %2 today, at a discount rate of %3 and with "
                  "the mail changing by %4 in each period.")
            .arg(end, value, formatPercent(asked.discount), formatPercent(asked.growth));
    }

    void writeMaps(const RolloutStory& story) {
        constexpr int mostMaps = 12;
        const int periods = periodCount(found->schedule);
        const int maps = std::min(periods, mostMaps);
        std::vector<MapPanel> panels;
        for (int each = 0; each < maps; ++each) {
            const int period = maps > 1 ? each * (periods - 1) / (maps - 1) : 0;
            page_.noteLetters(story.label(period));
            panels.push_back({story.periodTitle(period), story.mapOf(period)});
        }
        const auto grid = std::make_shared<const MapPanels>(scene_, std::move(panels), layers_);
        const double most = fitted(560);
        page_.drawings({[grid](QPainter& painter, QSizeF size) {
                           grid->paint(painter, size, Theme::print(), reportFont(9));
                       }},
                       grid->heightFor(page_.width(), most, reportFont(9)),
                       maps < periods ? tr("The network in some of the periods. The table has them all.")
                                      : tr("The network in each period."));
    }

    void writePeriods() {
        page_.subheading(tr("Period by period"), 130);
        const bool byBudget = phasingOf(found->schedule) == Phasing::Budgets;
        table(periodTable(found),
              {{"label"},
               {"k"},
               {"budget"},
               {"spent"},
               {"benefit"},
               {found->schedule.terms.growth != 0 ? "earned" : ""},
               {"net_so_far"},
               {byBudget && found->countsMoney() ? "" : "share_of_all"},
               {"best_benefit"},
               {"loss_share", tr("Loss")}},
              "rollout");
        QStringList notes{tr("Benefits are at today's volumes.")};
        if (found->countsMoney())
            notes << tr("“Net so far” is what has been earned less what the sites have cost, discounted.");
        if (study_.units.siteCosts == Units::SiteCosts::Yearly && problem_.hasCosts()) {
            notes << tr(
                "Site costs are yearly, so a period pays for every site that is open, and a budget is what "
                "it may add.");
        }
        if (!found->fromScratch.empty()) {
            notes << tr(
                "“From scratch” is the best network found for that period alone, and “Loss” what the "
                "roll-out gives up against it.");
        }
        page_.paragraph(notes.join(u' '), Composer::note);
    }

    void writeComparisons(const RolloutStory& story) {
        if (found->rivals.empty()) return;
        page_.subheading(tr("Beside other ways"), 200);
        page_.paragraph(story.comparisons().join(u' '));
        table(rivalTable(found), {{"name"}, {"value"}, {"difference"}, {"difference_share"}},
              "rollout-compared");
    }

    Shared<RolloutFindings> found = rolloutFindings(results_, rolloutParts(results_));
};

}  // namespace

ReportSection rolloutSection() {
    return {.key = "rollout",
            .name = RolloutWriter::name(),
            .write = writeWith<RolloutWriter>,
            .needs = [](const Results& results) { return rolloutParts(results).all(); },
            .charts = {{"rollout", makeRolloutChart, 180}},

            .whyNot =
                [](const Study& study) {
                    return study.scenario().schedule
                               ? QString()
                               : ReportWriter::tr("Keep or edit a roll-out in the Roll-out tab.");
                }};
}

}  // namespace waypost::ui
