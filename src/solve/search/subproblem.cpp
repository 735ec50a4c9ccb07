#include "solve/search/subproblem.h"

#include <waypost/error.h>

#include <algorithm>

namespace waypost {

Subproblem::Subproblem(const Landscape& landscape, std::vector<int> in, std::vector<int> open,
                       const Control& control)
    : fixed(landscape.choiceOf(std::move(in))), sites(std::move(open)) {
    constexpr int isOut = -1;
    constexpr int isIn = -2;
    const Problem& problem = landscape.problem();
    std::vector<int> local(problem.siteCount(), isOut);
    for (const int site : problem.sitesWith(Status::Required)) local[site] = isIn;
    for (const int site : fixed.sites) local[site] = isIn;
    std::size_t mostLinks = 0;
    for (int index = 0; index < size(); ++index) {
        local[sites[index]] = index;
        mostLinks += std::min(problem.partners(sites[index]).size(), size());
    }

    links.reserve(mostLinks);
    for (const int site : sites) {
        if (bonus.size() % 256 == 255 && control.shouldStop()) throw Stopped();
        const Problem::Partners row = problem.partners(site);
        Amount gain = problem.site(site).benefit;
        for (int at = 0; at < row.size(); ++at) {
            const int partner = local[row.sites[at]];
            gain += partner == isIn ? row.benefits[at] : 0;
            if (partner >= 0) links.push_back({partner, row.benefits[at]});
        }
        bonus.push_back(gain);
        weight.push_back(landscape.weight(site));
        rowStart.push_back(links.size());
    }
}

std::vector<int> Subproblem::openAmong(std::span<const int> chosen) const {
    std::vector<char> isChosen(sites.empty() ? 0 : std::ranges::max(sites) + 1);
    for (const int site : chosen) {
        if (site < std::ssize(isChosen)) isChosen[site] = 1;
    }
    std::vector<int> open;
    for (int site = 0; site < size(); ++site) {
        if (isChosen[sites[site]]) open.push_back(site);
    }
    return open;
}

void Subproblem::apply(const std::vector<Decision>& decisions) {
    std::vector<int> renumbered(size(), -1);
    int kept = 0;
    for (int site = 0; site < size(); ++site) {
        if (decisions[site] == Decision::Open) renumbered[site] = kept++;
        if (decisions[site] != Decision::In) continue;
        fixed.sites.push_back(sites[site]);
        fixed.benefit += bonus[site];
        fixed.weight += weight[site];
        for (const Partner& partner : partners(site)) bonus[partner.site] += partner.benefit;
    }

    std::vector<std::size_t> newStart{0};
    std::size_t linkCount = 0;
    for (int site = 0; site < size(); ++site) {
        const int index = renumbered[site];
        if (index < 0) continue;
        for (const Partner partner : partners(site)) {
            links[linkCount] = {renumbered[partner.site], partner.benefit};
            linkCount += renumbered[partner.site] >= 0;
        }
        newStart.push_back(linkCount);
        sites[index] = sites[site];
        bonus[index] = bonus[site];
        weight[index] = weight[site];
    }
    rowStart = std::move(newStart);
    links.resize(linkCount);
    sites.resize(kept);
    bonus.resize(kept);
    weight.resize(kept);
}

}  // namespace waypost
