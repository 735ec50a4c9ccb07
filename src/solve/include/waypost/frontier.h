#pragma once

#include <waypost/control.h>
#include <waypost/problem.h>

#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace waypost {

struct FrontierPoint {
    int k = 0;
    Amount benefit = 0;  ///< Of the best network found.
    Amount bound = 0;    ///< No network of this size earns more.
    Amount cost = 0;

    [[nodiscard]] bool proven() const { return benefit == bound; }
};

/// The best network found for every feasible size. Immutable and cheap to copy.
class Frontier {
public:
    struct Data;

    /// The frontier of a problem without sites.
    Frontier();
    explicit Frontier(std::shared_ptr<const Data> data);

    /// By rising size, from Problem::smallestSize to Problem::largestSize. Under rules, only the sizes for
    /// which an allowed network has been found.
    [[nodiscard]] const std::vector<FrontierPoint>& points() const;

    /// The sizes, rising, that have no point yet and may have an allowed network.
    [[nodiscard]] const std::vector<int>& undecidedSizes() const;

    [[nodiscard]] bool has(int k) const;

    // These two throw std::out_of_range unless it has the size.
    [[nodiscard]] const FrontierPoint& point(int k) const;
    [[nodiscard]] Network network(int k) const;

    [[nodiscard]] int provenCount() const;

    /// Internal to the library.
    [[nodiscard]] const Data& data() const { return *data_; }

private:
    std::shared_ptr<const Data> data_;
};

/// Lets a window follow and steer a running search. Its functions are called from the solver's threads, one
/// at a time.
struct FrontierWatcher {
    /// The size on screen, which is worked on first.
    std::function<int()> focus;

    /// Gets a network and a bound for every size at once, then improvements a few times a second.
    std::function<void(const Frontier&)> update;

    /// What an earlier search of the same problem left. Its networks and bounds are kept, and its proven
    /// sizes are not searched again. Without rules or reach, the others go on from their open branches.
    std::optional<Frontier> earlier{};
};

/// Searches until every size is proven, or until it is stopped. Throws NoAnswer when the rules allow no
/// network of any size.
[[nodiscard]] Frontier findFrontier(const Problem& problem, const Control& control = {},
                                    const FrontierWatcher& watcher = {});

}  // namespace waypost
