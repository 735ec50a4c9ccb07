#include "solve/constrained/root.h"

#include "solve/constrained/presolve.h"

#include <algorithm>
#include <array>

namespace waypost::constrained {
namespace {

using RowKind = Node::Constraint::Kind;

class RootBuilder {
public:
    explicit RootBuilder(const Program& program)
        : program_(program),
          zones_(*program.zones),
          sites_(program.siteCount()),
          zoneCount_(zones_.areSites || !program.objective.countsBenefit() ? 0 : zones_.count()) {}

    std::optional<Node> build(const Openings& start) {
        node_.benefits.assign(program_.stageCount(), 0);
        if (!addColumns(start)) return std::nullopt;
        for (int stage = 0; stage < program_.stageCount(); ++stage) {
            addCapacity(stage);
            addRules(stage);
            if (program_.weightOf(stage) == 0) continue;
            addCovers(stage);
            addPairs(stage);
        }
        addOrder();
        return restrict(node_, std::move(fixings_), program_);
    }

private:
    [[nodiscard]] int column(int item, int stage) const { return item * program_.stageCount() + stage; }

    [[nodiscard]] int zoneColumn(int zone, int stage) const {
        return column(zones_.areSites ? zone : sites_ + zone, stage);
    }

    void addImplication(RowKind kind, int premise, int consequence) {
        const std::array<Term, 2> terms{{{premise, 1}, {consequence, -1}}};
        node_.add(kind, terms, 0);
    }

    bool addColumns(const Openings& start) {
        const std::vector<char> dominated = dominatedSites(program_);
        for (int site = 0; site < sites_; ++site) {
            if (program_.earliest[site] > program_.latest[site]) return false;
            const Amount own =
                program_.problem.site(site).benefit + (zones_.areSites ? zones_.benefit[site] : 0);
            const bool dropped = !dominated.empty() && dominated[site];
            for (int stage = 0; stage < program_.stageCount(); ++stage) {
                node_.columns.push_back({{site, stage}, own, start[site] <= stage ? 1.0F : 0.0F});
                fixings_.push_back(dropped || stage < program_.earliest[site] ? Fixing::Out
                                   : stage >= program_.latest[site]           ? Fixing::In
                                                                              : Fixing::Open);
            }
        }
        for (int zone = 0; zone < zoneCount_; ++zone) {
            for (int stage = 0; stage < program_.stageCount(); ++stage) {
                const bool served =
                    std::ranges::any_of(zones_.sitesOf[zone], [&](int site) { return start[site] <= stage; });
                node_.columns.push_back({{sites_ + zone, stage}, zones_.benefit[zone], served ? 1.0F : 0.0F});
                fixings_.push_back(program_.weightOf(stage) == 0 ? Fixing::Out : Fixing::Open);
            }
        }
        dropsSites_ = !dominated.empty();
        return true;
    }

    void addCapacity(int stage) {
        const Stage& terms = program_.stages[stage];
        if (terms.limit == Stage::Limit::None) return;
        std::vector<Term> row;
        for (int site = 0; site < sites_; ++site) {
            if (const Amount load = program_.loadOf(site, stage)) row.push_back({column(site, stage), load});
        }
        node_.add(terms.limit == Stage::Limit::Size ? RowKind::Size : RowKind::Budget, row, terms.capacity);
    }

    void addRules(int stage) {
        for (const Row& rule : program_.rows) {
            const bool limits = rule.countsGroup && rule.most >= 0;
            // Earlier stages inherit a limit. Stating it for them too gives it products there.
            if (stage != program_.ruledStage && !(limits && stage < program_.ruledStage)) continue;
            std::vector<Term> row = rule.terms;
            for (Term& term : row) term.index = column(term.index, stage);
            node_.add(limits             ? RowKind::Limit
                      : rule.countsGroup ? RowKind::Demand
                                         : RowKind::Linking,
                      row, rule.most);
        }
        for (const std::vector<int>& party : program_.together) {
            for (std::size_t at = 0; at < party.size(); ++at) {
                addImplication(RowKind::Linking, column(party[at], stage),
                               column(party[(at + 1) % party.size()], stage));
            }
        }
    }

    void addCovers(int stage) {
        for (int zone = 0; zone < zoneCount_; ++zone) {
            std::vector<Term> row{{zoneColumn(zone, stage), 1}};
            for (const int site : zones_.sitesOf[zone]) row.push_back({column(site, stage), -1});
            node_.add(RowKind::Cover, row, 0);

            // The relaxation serves every zone that it can, unless that may lose something.
            const auto isLoss = [](Amount benefit) { return benefit < 0; };
            if (!isLoss(zones_.benefit[zone]) &&
                std::ranges::none_of(zones_.links.partners(zone).benefits, isLoss)) {
                continue;
            }
            for (const int site : zones_.sitesOf[zone]) {
                addImplication(RowKind::Linking, column(site, stage), zoneColumn(zone, stage));
            }
        }
    }

    void addPairs(int stage) {
        const bool spaced = zones_.areSites && stage <= program_.ruledStage;
        for (int zone = 0; zone < zones_.count(); ++zone) {
            const int first = zoneColumn(zone, stage);
            if (fixings_[first] == Fixing::Out) continue;
            const Problem::Partners partners = zones_.links.partners(zone);
            for (int at = 0; at < partners.size() && partners.sites[at] < zone; ++at) {
                const int second = zoneColumn(partners.sites[at], stage);
                if (fixings_[second] == Fixing::Out) continue;
                if (spaced && std::ranges::binary_search(program_.rivalsOf(zone), partners.sites[at]))
                    continue;
                const Amount benefit = partners.benefits[at];
                const auto worth =
                    static_cast<float>(program_.weightOf(stage) * static_cast<double>(benefit));
                const float half = std::max(worth / 2, 0.0F);
                node_.pairs.push_back({first, second, benefit,
                                       node_.columns[first].value * node_.columns[second].value, half, half,
                                       0});
            }
        }
    }

    void addOrder() {
        for (int item = 0; item < sites_ + zoneCount_; ++item) {
            for (int stage = 1; stage < program_.stageCount(); ++stage) {
                if (item >= sites_ && (program_.weightOf(stage - 1) == 0 || program_.weightOf(stage) == 0))
                    continue;
                addImplication(item < sites_ ? RowKind::Linking : RowKind::Logic, column(item, stage - 1),
                               column(item, stage));
            }
        }
        // Dominance has already kept one of each set of twins that it could.
        if (dropsSites_) return;
        for (const auto& twins : twinSites(program_)) {
            for (int stage = 0; stage < program_.stageCount(); ++stage) {
                addImplication(RowKind::Logic, column(twins.second, stage), column(twins.first, stage));
            }
        }
    }

    const Program& program_;
    const Zones& zones_;
    int sites_;
    int zoneCount_;
    bool dropsSites_ = false;
    Node node_;
    std::vector<Fixing> fixings_;
};

}  // namespace

bool isSmallEnoughToRelax(const Program& program) {
    constexpr std::size_t mostPairs = 3'000'000;
    if (!program.objective.countsBenefit()) return true;
    const Zones& zones = *program.zones;
    std::size_t ends = 0;
    for (int zone = 0; zone < zones.count(); ++zone) {
        const int stages = program.stageCount() - (zones.areSites ? program.earliest[zone] : 0);
        ends += static_cast<std::size_t>(zones.links.partners(zone).size()) * stages;
    }
    return ends / 2 <= mostPairs;
}

std::optional<Node> makeRoot(const Program& program, const Openings& start) {
    return RootBuilder(program).build(start);
}

}  // namespace waypost::constrained
