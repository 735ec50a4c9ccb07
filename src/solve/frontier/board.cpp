#include "solve/frontier/board.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace waypost {

Board::Board(const Landscape& landscape, const Control& control, const FrontierWatcher& watcher)
    : landscape_(landscape), control_(control), watcher_(watcher) {
    const Problem& problem = landscape.problem();
    data_.required = problem.sitesWith(Status::Required);
    data_.order = landscape.order();
    costOfFirst_.push_back(problem.evaluate(data_.required).cost);
    for (const int site : data_.order.sites()) {
        costOfFirst_.push_back(costOfFirst_.back() + problem.site(site).cost.value_or(0));
    }

    data_.points.clear();
    data_.networks.resize(costOfFirst_.size());
    for (int size = 0; size < std::ssize(costOfFirst_); ++size) {
        const Amount benefit = landscape.benefitOfFirst(size);
        const bool onlyNetwork = size + 1 == std::ssize(costOfFirst_);
        const Amount bound =
            onlyNetwork ? benefit : static_cast<Amount>(landscape.bound({Goal::Kind::Exactly, size}));
        data_.points.push_back(
            {static_cast<int>(data_.required.size()) + size, benefit, bound, costOfFirst_[size]});
    }
    if (watcher.earlier) takeUp(watcher.earlier->data().asSearched());
}

void Board::takeUp(const Frontier::Data& earlier) {
    // Networks are packed against the order, which a search that was stopped at once had not yet found.
    if (earlier.points.size() != data_.points.size() || earlier.order.sites() != data_.order.sites()) return;
    for (std::size_t size = 0; size < data_.points.size(); ++size) {
        const Amount bound = std::min(data_.points[size].bound, earlier.points[size].bound);
        data_.points[size] = earlier.points[size];
        data_.points[size].bound = bound;
    }
    data_.networks = earlier.networks;
}

PackedSites Board::network(int size) const {
    const std::scoped_lock lock(dataMutex_);
    return data_.networks[size] ? *data_.networks[size] : PackedSites{size};
}

void Board::post(const Search& search, Author author) {
    const PackedSites& sites = search.bestSites();
    Amount cost = costOfFirst_[sites.size];
    for (const int site : sites.differences) {
        const Amount own = landscape_.problem().site(site).cost.value_or(0);
        cost += landscape_.order().placeOf(site) < sites.size ? -own : own;
    }
    {
        const std::scoped_lock lock(dataMutex_);
        FrontierPoint& point = data_.points[sites.size];
        const bool wasProven = point.proven();
        point.bound = std::min(point.bound, static_cast<Amount>(std::floor(search.bound())));
        if (search.benefit() > point.benefit ||
            (search.benefit() == point.benefit && author == Author::Regular)) {
            point.benefit = search.benefit();
            point.cost = cost;
            data_.networks[sites.size] = std::make_shared<const PackedSites>(sites);
        }
        assert(point.benefit <= point.bound);

        constexpr std::chrono::milliseconds pause(150);
        const auto now = std::chrono::steady_clock::now();
        const bool urgent = author == Author::Focus && point.proven() && !wasProven;
        if ((!urgent && now - lastPublished_ < pause) || !(watcher_.update || control_.progress)) return;
        lastPublished_ = now;
    }
    publish();
}

FrontierPoint Board::point(int size) const {
    const std::scoped_lock lock(dataMutex_);
    return data_.points[size];
}

int Board::focus() const {
    const std::scoped_lock lock(watcherMutex_);
    const int size = watcher_.focus() - static_cast<int>(data_.required.size());
    return size >= 0 && size < std::ssize(costOfFirst_) ? size : -1;
}

Frontier Board::publish(std::shared_ptr<const OpenSearches> openSearches) {
    const std::scoped_lock watcherLock(watcherMutex_);
    std::unique_lock dataLock(dataMutex_);
    auto snapshot = std::make_shared<Frontier::Data>(data_);
    dataLock.unlock();
    snapshot->openSearches = std::move(openSearches);
    Frontier frontier(std::move(snapshot));
    if (control_.progress) {
        control_.progress(frontier.provenCount(), static_cast<int>(frontier.points().size()));
    }
    if (watcher_.update) watcher_.update(frontier);
    return frontier;
}

}  // namespace waypost
