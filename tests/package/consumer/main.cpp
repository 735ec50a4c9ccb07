#include <waypost/orders.h>
#include <waypost/solve.h>

#include <iostream>

int main() {
    using namespace waypost;
    const Study study{.sites = {{"A"}, {"B"}, {"C"}},
                      .flows = Flows(3, std::vector<Flow>{{0, 1, 5}, {1, 2, 7.5}})};
    const Problem problem = makeProblem(study, {});
    const Answer answer = solve(problem, {Question::Kind::Size, 2});
    for (const int site : answer.network.sites) std::cout << study.sites[site].id << ' ';
    std::cout << answer.objective << ' ' << findBuildOrder(problem, OrderMethod::Best).area << '\n';
}
