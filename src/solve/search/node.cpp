#include "solve/search/node.h"

#include <algorithm>
#include <numeric>

namespace waypost {
namespace {

/// `kept` rises, so `to` may be `from`.
template <typename Value>
void keepOnly(const std::vector<Value>& from, const std::vector<int>& kept, int length,
              std::vector<Value>& to) {
    if (std::ssize(to) < length) to.resize(length);
    for (std::size_t index = 0; index < kept.size(); ++index) to[index] = from[kept[index]];
    to.resize(length);
    std::fill(to.begin() + std::ssize(kept), to.end(), Value{});
}

void keepPairs(const std::vector<float>& from, const std::vector<int>& kept, std::vector<float>& to) {
    const int size = static_cast<int>(kept.size());
    if (to.size() < triangleRow(size)) to.resize(triangleRow(size));
    for (int row = 1; row < size; ++row) {
        const float* source = from.data() + triangleRow(kept[row]);
        float* target = to.data() + triangleRow(row);
        for (int column = 0; column < row; ++column) target[column] = source[kept[column]];
        std::fill(target + row, target + paddedCount(row), 0.0F);
    }
}

}  // namespace

Node::Node(const Subproblem& subproblem, CountRange range, WarmStart start)
    : benefit(subproblem.fixed.benefit),
      weight(subproblem.fixed.weight),
      counts(range),
      sites(subproblem.size()),
      bonus(subproblem.bonus),
      weights(paddedCount(size())),
      benefits(triangleRow(size())),
      splits(triangleRow(size()), 0.5F),
      warm(std::move(start)) {
    std::iota(sites.begin(), sites.end(), 0);
    for (int site = 0; site < size(); ++site) {
        weights[site] = static_cast<float>(subproblem.weight[site]);
        for (const Subproblem::Partner& partner : subproblem.partners(site)) {
            if (partner.site < site) {
                benefits[triangleRow(site) + partner.site] = static_cast<float>(partner.benefit);
            }
        }
    }
    for (std::vector<float>* values : {&warm.relaxation, &warm.multipliers, &warm.multiplierSteps}) {
        values->resize(weights.size());
    }
}

void Node::descendFrom(const Node& parent, const Subproblem& subproblem,
                       const std::vector<Decision>& decisions) {
    in = parent.in;
    benefit = parent.benefit;
    weight = parent.weight;
    counts = parent.counts;

    std::vector<int> kept;
    kept.reserve(parent.size());
    std::vector<Amount> extra(subproblem.size());
    for (int index = 0; index < parent.size(); ++index) {
        if (decisions[index] == Decision::Open) kept.push_back(index);
        if (decisions[index] != Decision::In) continue;
        const int site = parent.sites[index];
        in.push_back(site);
        counts = {std::max(counts.least - 1, 0), counts.most - 1};
        benefit += parent.bonus[index] + extra[site];
        weight += subproblem.weight[site];
        for (const Subproblem::Partner& partner : subproblem.partners(site)) {
            extra[partner.site] += partner.benefit;
        }
    }

    const int count = static_cast<int>(kept.size());
    keepOnly(parent.sites, kept, count, sites);
    keepOnly(parent.bonus, kept, count, bonus);
    for (int index = 0; index < count; ++index) bonus[index] += extra[sites[index]];
    keepOnly(parent.weights, kept, paddedCount(count), weights);
    keepOnly(parent.warm.relaxation, kept, paddedCount(count), warm.relaxation);
    keepOnly(parent.warm.multipliers, kept, paddedCount(count), warm.multipliers);
    keepOnly(parent.warm.multiplierSteps, kept, paddedCount(count), warm.multiplierSteps);
    warm.price = parent.warm.price;
    warm.pricePerSite = parent.warm.pricePerSite;
    keepPairs(parent.benefits, kept, benefits);
    keepPairs(parent.splits, kept, splits);
}

}  // namespace waypost
