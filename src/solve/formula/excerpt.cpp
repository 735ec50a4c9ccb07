#include "solve/formula/excerpt.h"

#include "model/link_rows.h"
#include "model/measures.h"
#include "solve/core/alarm.h"

#include <waypost/error.h>

namespace waypost {

Problem excerptOf(const Problem& problem, const FormulaTally& in, std::span<const int> open,
                  std::span<const Proxy> proxies, const Control& control) {
    std::vector<Problem::SiteTerms> terms(problem.siteCount(), {.cost = 0, .status = Status::Excluded});
    for (const int site : in.sites()) {
        terms[site] = problem.site(site);
        terms[site].status = Status::Required;
    }
    if (!in.sites().empty()) terms[in.sites().front()].benefit += in.total();
    for (const int site : open) {
        if (control.shouldStop()) throw Stopped();
        terms[site] = problem.site(site);
        terms[site].benefit += in.linksOf(site);
    }
    for (const Proxy& proxy : proxies) terms[proxy.site] = {proxy.benefit, proxy.cost};
    return problem.withLinks(
        std::move(terms), linksAmong(*problem.formula(), {open.begin(), open.end()}, Alarm(control).token()));
}

void requireAllLinks(const Problem& problem) {
    if (problem.lacksLinks()) throw InputError(tooManyForMatrix(problem.largestSize()));
}

Problem withAllLinks(const Problem& problem, const std::stop_token& stop) {
    if (!problem.lacksLinks()) return problem;
    if (problem.largestSize() > mostSitesForEstimate) requireAllLinks(problem);
    std::vector<Problem::SiteTerms> terms;
    std::vector<int> sites;
    for (int site = 0; site < problem.siteCount(); ++site) {
        if (terms.emplace_back(problem.site(site)).status != Status::Excluded) sites.push_back(site);
    }
    return problem.withLinks(std::move(terms), linksAmong(*problem.formula(), std::move(sites), stop));
}

}  // namespace waypost
