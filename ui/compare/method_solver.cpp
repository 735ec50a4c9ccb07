#include "ui/compare/method_solver.h"

#include "solve/analysis/comparison.h"
#include "ui/planner/planner.h"

#include <algorithm>

namespace waypost::ui {
namespace {

const SideChoice bestOrderChoice{SideChoice::Kind::Order, OrderMethod::Best};
const SideChoice ownOrderChoice{SideChoice::Kind::OwnOrder};

std::size_t indexOfMethod(const SideChoice& method) {
    return std::ranges::find(allMethods(), method) - allMethods().begin();
}

MethodResult runMethod(const Problem& problem, const SideChoice& method, std::span<const int> ownOrder,
                       const Control& unlimited) {
    constexpr double secondsForMethod = 20;
    const Control control = unlimited.limitedTo(secondsForMethod);
    MethodResult result;
    if (method.kind == SideChoice::Kind::Shift) {
        result.shifted = std::make_shared<ShiftedNetworks>(findShiftedNetworks(problem, control));
    } else {
        result.order = std::make_shared<BuildOrder>(method == ownOrderChoice
                                                        ? evaluateOrder(problem, ownOrder, control)
                                                        : findBuildOrder(problem, method.method, control));
    }
    result.cutShort = control.shouldStop();
    return result;
}

}  // namespace

std::span<const Amount> MethodResult::benefits() const {
    if (order) return order->benefits;
    return shifted ? shifted->benefits : std::span<const Amount>();
}

Network MethodResult::network(const Problem& problem, int k) const {
    if (k == 0) return {};
    return order ? firstSites(problem, *order, k) : shifted->network(problem, k);
}

MethodSolver::MethodSolver(Planner& planner)
    : planner_(planner), results_(allMethods().size()), job_(planner.runner()) {
    connect(&planner, &Planner::bestOrderChanged, this, [this] {
        takeBestOrder();
        emit changed();
    });
}

void MethodSolver::takeBestOrder() {
    const std::shared_ptr<const BuildOrder>& order = planner_.results().bestOrder;
    results_[indexOfMethod(bestOrderChoice)] = order ? std::optional(MethodResult{order}) : std::nullopt;
}

const MethodResult* MethodSolver::result(const SideChoice& method) const {
    const std::size_t index = indexOfMethod(method);
    return index < results_.size() && results_[index] ? &*results_[index] : nullptr;
}

void MethodSolver::forget() {
    job_.cancel();
    std::ranges::fill(results_, std::nullopt);
    takeBestOrder();
    ownOrder_.clear();
    stopped_ = false;
}

void MethodSolver::setOwnOrder(std::vector<int> sites) {
    if (sites == ownOrder_) return;
    ownOrder_ = std::move(sites);
    results_[indexOfMethod(ownOrderChoice)].reset();
    if (running_ == ownOrderChoice) job_.cancel();
}

void MethodSolver::request(std::vector<SideChoice> urgent) {
    urgent_ = std::move(urgent);
    planner_.requestBestOrder();
    startNext();
}

void MethodSolver::pause() {
    job_.cancel();
}

bool MethodSolver::isMissing(const SideChoice& method) const {
    if (!method.isMethod() || method == bestOrderChoice) return false;
    return !result(method) && (method != ownOrderChoice || !ownOrder_.empty());
}

void MethodSolver::startNext() {
    const auto missing = [this](const SideChoice& method) { return isMissing(method); };
    if (const auto next = std::ranges::find_if(urgent_, missing); next != urgent_.end()) {
        const bool runsUrgentOne = job_.isRunning() && std::ranges::count(urgent_, running_) > 0;
        if (!runsUrgentOne) start(indexOfMethod(*next));
    } else if (!job_.isRunning() && !stopped_) {
        const auto other = std::ranges::find_if(allMethods(), missing);
        if (other != allMethods().end()) start(indexOfMethod(*other));
    }
}

void MethodSolver::start(std::size_t index) {
    using Outcome = std::pair<MethodResult, bool>;
    const auto take = [this, index](const Outcome& outcome) {
        results_[index] = outcome.first;
        stopped_ = stopped_ || outcome.second;
        startNext();
        emit changed();
    };
    running_ = allMethods()[index];
    job_.start<Outcome>({
        .title = tr("Comparing methods"),
        .work =
            [problem = planner_.results().problem, method = running_, ownOrder = ownOrder_](const auto& job) {
                MethodResult result = runMethod(*problem, method, ownOrder, job.control);
                return Outcome(std::move(result), job.stop().stop_requested());
            },
        .done = take,
        .failed =
            [take](const QString& message) {
                take({{.error = message}, false});
            },
        .stopped =
            [take] {
                take({{.error = tr("This method was stopped.")}, true});
            },
        .priority = JobPriority::Background,
    });
}

}  // namespace waypost::ui
