#include "planning/part.h"

#include "planning/plan_parts.h"

#include <waypost/error.h>

#include <algorithm>

namespace waypost {
namespace {

/// Library code can leave the upper halves of the AVX registers in use, on this thread or on the one that
/// started it. On Intel's processors every call of a sine or a power then takes several times as long.
void clearWideRegisters() {
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx")) __asm__ volatile("vzeroupper");
#endif
}

void appendInOrder(Parts& ordered, const Part& part) {
    if (std::ranges::count(ordered, part.key(), &Part::key) > 0) return;
    for (const Part& need : part.terms().needs) appendInOrder(ordered, need);
    ordered.push_back(part);
}

/// Most parts end early and leave their time to the later ones, so those count only by half.
double shareOfTime(const Part& part, std::span<const Part> later) {
    double others = 0;
    for (const Part& other : later) others += other.terms().seconds / 2;
    const double share = part.terms().seconds / (part.terms().seconds + others);
    return part.key() == answerPart().key() ? std::max(share, 1.0 / 3) : share;
}

}  // namespace

bool Part::appliesTo(const Results& results) const {
    return (terms_.basis != Basis::Plan || results.answer) && (!terms_.applies || terms_.applies(results));
}

Part::Anything Part::valueIn(const Results& results) const {
    if (ways_.read) return ways_.read(results);
    const auto entry = results.entries.find(key());
    return entry == results.entries.end() ? nullptr : entry->second.value;
}

const Failure* Part::failureIn(const Results& results) const {
    const auto entry = results.entries.find(key());
    if (entry == results.entries.end()) return nullptr;
    const std::optional<Failure>& failure = entry->second.failure;
    return failure ? &*failure : nullptr;
}

bool Part::isMissingFrom(const Results& results) const {
    return appliesTo(results) && !isIn(results) && !failureIn(results);
}

bool Part::isOpenIn(const Results& results) const {
    if (const Failure* failure = failureIn(results)) return failure->stopped;
    const Anything value = valueIn(results);
    return value && !ways_.isSettled(value.get()) &&
           !(terms_.isLimitedByRounding && terms_.isLimitedByRounding(results));
}

bool Part::holds(const Results& then, const Results& now) const {
    if (then.problem != now.problem) return false;
    const bool samePlan = then.answer && now.answer && then.question == now.question &&
                          then.answer->network == now.answer->network;
    return (terms_.basis != Basis::Plan || samePlan) && (!terms_.sameInputs || terms_.sameInputs(then, now));
}

void Part::keep(Results& results, const Anything& value) const {
    if (ways_.write) {
        ways_.write(results, value);
        results.entries.erase(key());
    } else {
        results.entries[key()] = {std::make_shared<Part>(*this), value, {}};
    }
}

void Part::fail(Results& results, const std::exception_ptr& error) const {
    Failure failure{error};
    try {
        std::rethrow_exception(error);
    } catch (const NoAnswer& conflict) {
        failure.message = QString::fromUtf8(conflict.what());
        failure.rules = conflict.rules();
    } catch (const InputError& fault) {
        failure.message = QString::fromUtf8(fault.what());
    } catch (const Stopped&) {
        failure.message = Planning::tr("Solving was stopped before this was worked out.");
        failure.stopped = true;
    }
    results.entries[key()] = {std::make_shared<Part>(*this), nullptr, std::move(failure)};
}

void Part::solve(Results& results, const Control& control, const Publish& publish) const {
    clearWideRegisters();
    std::function<void(Anything)> improved;
    if (publish) {
        improved = [&](const Anything& value) {
            Results soFar = results;
            keep(soFar, value);
            publish(soFar);
        };
    }
    try {
        throwFailure(results, terms_.needs);
        keep(results, ways_.solve(results, control, improved));
    } catch (const std::runtime_error&) {
        fail(results, std::current_exception());
    }
}

void Part::copy(const Results& from, Results& to) const {
    const Anything known = valueIn(to);
    if (const Failure* failure = failureIn(from)) {
        if (!known || !failure->stopped) fail(to, failure->error);
    } else if (const Anything fresh = valueIn(from)) {
        if (!known || ways_.replaces(fresh.get(), known.get())) keep(to, fresh);
    }
}

Parts inSolvingOrder(const Parts& wanted) {
    Parts ordered;
    for (const Part& part : wanted) appendInOrder(ordered, part);
    return ordered;
}

void complete(Results& results, const Parts& wanted, const Control& control, const PartListener& listener) {
    const auto solvePart = [&](const Part& part, Control own) {
        const Part::Publish publish = listener ? listener(part, own) : nullptr;
        part.solve(results, own, publish);
    };
    if (results.isEmpty()) {
        solvePart(problemPart(), control);
        throwFailure(results, {problemPart()});
    }

    Parts parts = inSolvingOrder(wanted);
    if (std::ranges::any_of(parts, [](const Part& part) { return part.terms().basis == Basis::Plan; })) {
        parts.insert(parts.begin(), answerPart());
        parts = inSolvingOrder(parts);
    }
    std::erase_if(parts, [&](const Part& part) {
        return part.isIn(results) || (part.terms().basis == Basis::Problem && !part.appliesTo(results));
    });
    for (std::size_t next = 0; next < parts.size(); ++next) {
        const Part& part = parts[next];
        if (!part.isMissingFrom(results)) continue;
        Control own = control;
        if (control.deadline) {
            const std::chrono::duration<double> left = *control.deadline - std::chrono::steady_clock::now();
            own = control.limitedTo(left.count() * shareOfTime(part, std::span(parts).subspan(next + 1)));
        }
        solvePart(part, own);
    }
}

void throwFailure(const Results& results, const Parts& parts) {
    for (const Part& part : parts) {
        if (const Failure* failure = part.failureIn(results)) std::rethrow_exception(failure->error);
    }
}

}  // namespace waypost
