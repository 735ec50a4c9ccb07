#pragma once

#include "model/large_array.h"
#include "model/rounding.h"

#include <memory>
#include <mutex>
#include <vector>

namespace waypost {

/// Keeps one value that was worked out from the links, for as long as they live. For any thread.
class LinkMemo {
public:
    [[nodiscard]] std::shared_ptr<const void> get() const {
        const std::scoped_lock lock(mutex_);
        return value_;
    }

    void set(std::shared_ptr<const void> value) {
        const std::scoped_lock lock(mutex_);
        value_.swap(value);
    }

private:
    mutable std::mutex mutex_;
    std::shared_ptr<const void> value_;
};

/// A problem's links. Each stands in the rows of both its ends, by rising partner.
struct LinkRows {
    std::vector<std::size_t> rowStart{0};
    LargeArray<int> partners;
    LargeArray<Amount> benefits;
    std::vector<Amount> gains;  ///< Of each row, losses aside.
    Amount total = 0;
    bool anyNegative = false;
    std::unique_ptr<LinkMemo> latestValuation = std::make_unique<LinkMemo>();
    std::vector<char> held{};  ///< Of a formula: the sites whose links to each other are here.
};

/// Adds the two directions of every pair, each as an amount. Throws Stopped.
[[nodiscard]] LinkRows combineDirections(const Flows& benefits, const Scaling& scaling, bool keepLosses,
                                         const std::stop_token& stop);

/// A formula's links among these distinct sites. Throws Stopped.
[[nodiscard]] LinkRows linksAmong(const LinkFormula& formula, std::vector<int> sites,
                                  const std::stop_token& stop);

}  // namespace waypost
