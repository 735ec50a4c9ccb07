#pragma once

#include "solve/frontier/frontier_data.h"
#include "solve/search/search.h"

#include <chrono>
#include <mutex>

namespace waypost {

/// The blackboard of a frontier's searches: the incumbent and the best bound for every size, as any thread
/// posts them, from which the watcher gets its snapshots. Sizes here count candidates only.
class Board {
public:
    /// Between equal networks the regular search wins, since it is the same on every run.
    enum class Author { Regular, Focus };

    /// Starts with the landscape's network and bound for every size, or those of the watcher's earlier
    /// search.
    Board(const Landscape& landscape, const Control& control, const FrontierWatcher& watcher);

    void post(const Search& search, Author author);

    [[nodiscard]] FrontierPoint point(int size) const;
    [[nodiscard]] PackedSites network(int size) const;

    /// The size that the watcher is looking at, or −1.
    [[nodiscard]] int focus() const;

    /// The frontier as it stands; the watcher gets it too.
    Frontier publish(std::shared_ptr<const OpenSearches> openSearches = nullptr);

private:
    void takeUp(const Frontier::Data& earlier);

    const Landscape& landscape_;
    const Control& control_;
    const FrontierWatcher& watcher_;
    std::vector<Amount> costOfFirst_;

    mutable std::mutex dataMutex_;
    Frontier::Data data_;
    std::chrono::steady_clock::time_point lastPublished_;
    mutable std::mutex watcherMutex_;
};

}  // namespace waypost
