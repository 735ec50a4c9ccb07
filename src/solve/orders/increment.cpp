#include "solve/orders/increment.h"

#include "solve/orders/best_group.h"

namespace waypost {

std::vector<int> orderByIncrement(const Problem& problem, int step, std::span<const int> start,
                                  const Control& control) {
    const std::vector<int> byStrength = sitesByStrength(problem);
    Growth growth(problem, byStrength);
    std::vector<int> order;
    const auto addWith = [&](Status status, std::span<const int> sites) {
        for (const int site : sites) {
            if (problem.site(site).status == status && growth.isOpen(site)) {
                growth.add(order.emplace_back(site));
            }
        }
    };
    addWith(Status::Required, start);
    addWith(Status::Required, byStrength);
    addWith(Status::Candidate, start);

    if (const int size = std::max(step, 2); (step > 1 || order.empty()) && !control.shouldStop()) {
        GroupFinder finder(growth, byStrength, size);
        while ((step > 1 || order.empty()) && growth.openCount() >= size && !control.shouldStop()) {
            for (const int site : finder.bestGroup(control)) finder.add(order.emplace_back(site));
        }
    }
    while (growth.openCount() > 0) growth.add(order.emplace_back(growth.open().top()));
    return order;
}

}  // namespace waypost
