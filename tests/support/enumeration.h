#pragma once

#include <waypost/problem.h>

#include <vector>

namespace waypost::test {

/// Every network that has all the required sites and no excluded one, valued link by link.
[[nodiscard]] std::vector<Network> allNetworks(const Problem& problem);

/// The greatest benefit among networks of exactly `k` sites.
[[nodiscard]] Amount bestBenefitOfSize(const std::vector<Network>& networks, int k);

/// The greatest area of any build order.
[[nodiscard]] Amount bestArea(const Problem& problem);

}  // namespace waypost::test
