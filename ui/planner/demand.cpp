#include "ui/planner/demand.h"

#include "ui/planner/planner.h"

#include <algorithm>

namespace waypost::ui {

Demand::Demand(Planner& planner, JobPriority priority)
    : planner_(&planner), priority_(priority), job_(planner.runner()) {
    planner.demands_.push_back(this);
}

Demand::~Demand() {
    if (planner_) std::erase(planner_->demands_, this);
}

void Demand::set(const Parts& parts) {
    Parts ordered = inSolvingOrder(parts);
    if (!planner_ || std::ranges::equal(ordered, parts_, {}, &Part::key, &Part::key)) return;
    parts_ = std::move(ordered);
    stoppedAt_.reset();
    planner_->updateDemands();
}

bool Demand::isSolving(const Part& part) const {
    return run_ && run_->part.key() == part.key();
}

bool Demand::isReady(const Part& part) const {
    const Results& results = planner_->results();
    const bool isWanted = part.isMissingFrom(results) || (toImprove_.contains(part.key()) &&
                                                          part.appliesTo(results) && part.isOpenIn(results));
    return isWanted && !(stoppedAt_ && part.holds(*stoppedAt_, results)) &&
           !(part.terms().basis == Basis::Plan && planner_->restTimer_.isActive()) &&
           std::ranges::none_of(part.terms().needs,
                                [&](const Part& need) { return need.isMissingFrom(results); }) &&
           std::ranges::none_of(planner_->demands_,
                                [&](const Demand* other) { return other->isSolving(part); });
}

void Demand::update() {
    const Results& results = planner_->results();
    const bool canSolve = !planner_->isStale() && !results.isEmpty();
    if (run_) {
        const bool holds = canSolve && run_->part.holds(run_->before, results);
        if (holds && std::ranges::any_of(parts_, [this](const Part& part) { return isSolving(part); }))
            return;
        // What it has delivered so far must not pass for all that it can do.
        if (holds) toImprove_.try_emplace(run_->part.key(), Patience::Limited);
        job_.cancel();
        run_.reset();
    }
    if (!canSolve) {
        toImprove_.clear();
        stoppedAt_.reset();
        return;
    }
    const auto next = std::ranges::find_if(parts_, [this](const Part& part) { return isReady(part); });
    if (next != parts_.end()) start(*next);
}

void Demand::start(const Part& part) {
    struct Outcome {
        Results results;
        bool stopped = false;
    };
    const Results& now = planner_->results();
    const PartTerms& terms = part.terms();
    const auto again = toImprove_.extract(part.key());
    const bool unlimited =
        (again && again.mapped() == Patience::Unlimited) || (terms.endsSoon && terms.endsSoon(now));
    run_ = Run{part, now};

    const auto finish = [this, part](const Outcome& outcome) {
        run_.reset();
        if (outcome.stopped) stoppedAt_ = outcome.results;
        planner_->adopt(part, outcome.results);
    };
    job_.start<Outcome>({
        .title = now.problem->siteCount() == 0 ? QString() : terms.activity,
        .work =
            [part, before = now, unlimited](const JobContext<Outcome>& job) {
                Results solved = before;
                part.solve(solved, unlimited ? job.control : job.control.limitedTo(part.terms().seconds),
                           [&](const Results& soFar) { job.publish({soFar}); });
                return Outcome{std::move(solved), job.stop().stop_requested()};
            },
        .done = finish,
        .failed =
            [this, finish, before = now](const QString& message) {
                planner_->solveError_ = message;
                finish({before, true});
            },
        .stopped =
            [finish, before = now] {
                finish({before, true});
            },
        .improved = [this, part](const Outcome& outcome) { planner_->adoptSoFar(part, outcome.results); },
        .priority = priority_,
        .counted = terms.counted,
    });
}

bool Demand::canImprove() const {
    const Results& results = planner_->results();
    return std::ranges::any_of(
        parts_, [&](const Part& part) { return part.isMissingFrom(results) || part.isOpenIn(results); });
}

void Demand::improve(Patience patience) {
    stoppedAt_.reset();
    for (const Part& part : parts_) {
        if (patience == Patience::Unlimited || part.isOpenIn(planner_->results()))
            toImprove_[part.key()] = patience;
    }
}

}  // namespace waypost::ui
