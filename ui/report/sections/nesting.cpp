#include "planning/plan_parts.h"
#include "planning/tables/tables.h"
#include "ui/common/numbers.h"
#include "ui/common/words.h"
#include "ui/compare/sentence.h"
#include "ui/report/sections/sections.h"

#include <algorithm>

namespace waypost::ui {
namespace {

std::vector<Method> reportedMethods() {
    using enum OrderMethod;
    std::vector<Method> methods;
    for (const OrderMethod order : {Best, RankingSent, Increment, PotentialsLogarithmic})
        methods.push_back({Method::Kind::Order, order});
    methods.push_back({Method::Kind::Own});
    return methods;
}

/// A simple method that was cut short did not give its own order.
std::vector<MethodSummary> reportedSummaries(const Results& results) {
    std::vector<MethodSummary> summaries = summariseMethods(results, reportedMethods());
    std::erase_if(summaries, [](const MethodSummary& each) {
        return each.sequence->cutShort && each.method != Method{};
    });
    return summaries;
}

struct NestingWriter : ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(NestingWriter)

public:
    static QString name() { return tr("The price of nesting"); }

    /// The best order of all sites, followed on some terms, beside the best network on the same.
    struct Pair {
        Question terms;
        Network nested;
        Answer best;
    };

    [[nodiscard]] Pair atPlan(const Sequence& order) const {
        return {question_, order.network(problem_, stepsFor(problem_, order, question_, plan_)), answer_};
    }

    [[nodiscard]] QString sentence(const Pair& pair) const {
        return comparisonSentence(study_, problem_, {{SideChoice::Kind::Order}, pair.nested},
                                  {{}, pair.best.network, pair.best.proven}, pair.terms);
    }

    void write() {
        const auto summaries = std::make_shared<std::vector<MethodSummary>>(reportedSummaries(results_));
        const bool hasOrder = !summaries->empty() && summaries->front().method == Method{};
        const double height = mapHeight(page_.width() / 2, 340) + 50;
        page_.heading(name(), hasOrder ? 120 : 20);
        if (!hasOrder) return page_.paragraph(tr("No order of all sites could be worked out."));

        page_.paragraph(
            tr("This section is about orders of all sites, which look beyond the plan. Their networks are "
               "nested: each holds "
               "the one before. The best networks need not be, so an order may give up some benefit along "
               "the way. That is "
               "the price of nesting."));
        drawMaps(summaries->front(), height);
        chart("nesting", tr("The share of the benefit that each order of all sites gives up at each size, "
                            "costs aside. The upright line "
                            "is this plan's size."));

        PlanTable methods = methodTable(results_, summaries, question_, answer_);
        methods.columns.front().words = [summaries](int row) {
            return choiceName(choiceOf((*summaries)[row].method));
        };
        const QString loss = question_.kind == Question::Kind::Budget ? tr("Loss on this budget")
                             : question_.kind == Question::Kind::Margin
                                 ? tr("Net loss at this margin")
                                 : tr("Loss at %Ln site(s)", nullptr, plan_.size());
        table(methods, {{"method"}, {"loss_share", loss}, {"worst_loss_share"}, {"worst_k"}}, "all-order");
        if (!isSettled(*results_.frontier))
            page_.paragraph(tr("Not every size is proven, so some losses may be greater."), Composer::note);
    }

    void drawMaps(const MethodSummary& summary, double height) {
        Pair pair = atPlan(*summary.sequence);
        QStringList sentences;
        if (!plan_.sites.empty()) {
            if (question_.kind == Question::Kind::Budget)
                sentences << tr("The best order of all sites is followed as far as the budget allows.");
            if (question_.kind == Question::Kind::Margin)
                sentences << tr("The best order of all sites is followed as far as it pays best.");
            sentences << sentence(pair);
        }
        const NestingPrice worst = std::ranges::max(summary.prices, {}, &NestingPrice::loss);
        const std::optional<Answer> best = bestOfSize(results_, worst.k);
        const bool showsWorst = pair.nested.sites == plan_.sites && worst.loss() > 0 && best;
        if (showsWorst) {
            pair = {{Question::Kind::Size, static_cast<double>(worst.k)},
                    summary.sequence->network(problem_, worst.k),
                    *best};
            sentences << tr("The maps show the size at which the order gives up the most benefit.")
                      << sentence(pair);
        }
        page_.paragraph(sentences.join(' '));

        const Network& right = pair.best.network;
        if (right.sites.empty()) return;
        const QString title = !showsWorst ? tr("This plan, of %Ln site(s)", nullptr, right.size())
                              : pair.best.proven
                                  ? tr("Optimal network of %Ln site(s)", nullptr, right.size())
                                  : tr("Best network found of %Ln site(s)", nullptr, right.size());
        page_.drawings({map({pair.nested.sites, MapComparison{MapSide::Left, right.sites}, {}},
                            tr("Best order of all sites, first %Ln site(s)", nullptr, pair.nested.size())),
                        map({right.sites, MapComparison{MapSide::Right, pair.nested.sites}, {}}, title)},
                       fitted(height),
                       tr("Benefit: %1 on the left, and %2 on the right.")
                           .arg(benefitText(pair.nested.benefit), benefitText(right.benefit)));
    }
};

std::unique_ptr<Chart> nestingChartOf(const Results& results) {
    std::vector<NestingSeries> series;
    for (const MethodSummary& summary : reportedSummaries(results))
        series.push_back(seriesOf(summary, series.empty()));
    auto chart = std::make_unique<NestingChart>();
    chart->setSeries(std::move(series), results.frontier && isSettled(*results.frontier));
    chart->setCurrent(results.answer.value().network.size());
    return chart;
}

}  // namespace

ReportSection nestingSection() {
    const auto needs = [](const Results&) {
        Parts parts;
        for (const Method& method : reportedMethods()) parts.push_back(sequencePart(method, Scope::AllSites));
        parts.push_back(frontierPart());
        return parts;
    };
    const auto whyNot = [](const Study& study) {
        return std::ranges::any_of(study.scenario().assumptions.rules, &Rule::enabled)
                   ? ReportWriter::tr("Under rules, a build order is of the plan's own sites.")
                   : QString();
    };
    return {"nesting", NestingWriter::name(),         writeWith<NestingWriter>,
            needs,     {{"nesting", nestingChartOf}}, always,
            whyNot};
}

}  // namespace waypost::ui
