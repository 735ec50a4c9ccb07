#pragma once

#include "planning/results.h"

#include <QCoreApplication>

#include <functional>
#include <vector>

// The parts of the results that take solving, and the one place that decides their order and their time.
namespace waypost {

/// For the layer's texts.
class Planning {
    Q_DECLARE_TR_FUNCTIONS(waypost::Planning)
};

using Parts = std::vector<Part>;

/// What a part is about, and so what outdates it.
enum class Basis {
    Problem,  ///< The tables and the assumptions.
    Plan,     ///< The question and its answer too. Without a plan, the part does not apply.
};

struct PartTerms {
    std::string key;   ///< Tells the part from every other, so it includes any parameters.
    QString activity;  ///< "Proving sizes". The window does not list work that has none.
    Basis basis = Basis::Problem;

    /// How long the window works on it unasked, and its weight when parts share a time limit.
    double seconds = 5;

    Parts needs;  ///< Besides its basis. Those that apply are solved first.

    // These are optional.
    std::function<bool(const Results&)> applies;

    /// For a part that reads more than its basis, such as Study::ownOrder.
    std::function<bool(const Results& then, const Results& now)> sameInputs;

    /// Whether it is sure to end in good time, so that the window need not limit it.
    std::function<bool(const Results&)> endsSoon;

    bool counted = false;  ///< Its progress counts things that the planner knows.

    /// Whether the rounding of the study's numbers would keep it unproven however long it were searched.
    std::function<bool(const Results&)> isLimitedByRounding;
};

/// Says how to solve one part of the results, and where it is kept. A value, which holds no result itself.
class Part {
public:
    using Publish = std::function<void(const Results&)>;

    [[nodiscard]] const PartTerms& terms() const { return terms_; }
    [[nodiscard]] const std::string& key() const { return terms_.key; }

    [[nodiscard]] bool appliesTo(const Results& results) const;
    [[nodiscard]] bool isIn(const Results& results) const { return valueIn(results) != nullptr; }
    [[nodiscard]] const Failure* failureIn(const Results& results) const;

    /// It applies, and has been neither solved nor found to fail.
    [[nodiscard]] bool isMissingFrom(const Results& results) const;

    /// A limit or Stop has left it unproven or undone, so more time may improve it.
    [[nodiscard]] bool isOpenIn(const Results& results) const;

    /// Whether what was solved for `then` is true of `now`.
    [[nodiscard]] bool holds(const Results& then, const Results& now) const;

    /// Puts its value into results that have what it needs, or else the failure, for InputError and Stopped.
    /// `publish` gets the results on the way, from the solver's threads.
    void solve(Results& results, const Control& control, const Publish& publish = {}) const;

    /// Records an InputError or Stopped, and throws anything else.
    void fail(Results& results, const std::exception_ptr& error) const;

    /// Takes its value or its failure over, unless `to` has a better value.
    void copy(const Results& from, Results& to) const;

protected:
    using Anything = Shared<void>;
    struct Ways {
        std::function<Anything(const Results&, const Control&, const std::function<void(Anything)>&)> solve;
        std::function<bool(const void*)> isSettled;
        std::function<bool(const void* fresh, const void* known)> replaces;
        std::function<Anything(const Results&)> read;
        std::function<void(Results&, const Anything&)> write;
    };

    Part(PartTerms terms, Ways ways) : terms_(std::move(terms)), ways_(std::move(ways)) {}

    [[nodiscard]] Anything valueIn(const Results& results) const;
    void keep(Results& results, const Anything& value) const;

private:
    PartTerms terms_;
    Ways ways_;
};

/// Takes better and better values while a part is being solved. Never empty.
template <class Value>
using Improved = std::function<void(const Value&)>;

template <class Value>
struct PartWays {
    /// Returns its best when it is stopped, or throws Stopped. May throw InputError.
    std::function<Value(const Results&, const Control&, const Improved<Value>&)> solve;

    /// Whether more time would change nothing. By default it would not.
    std::function<bool(const Value&)> isSettled;

    /// A search that starts again must catch up before it replaces what is known. By default it always does.
    std::function<bool(const Value& fresh, const Value& known)> replaces;

    // Only for the parts that have a member of Results.
    std::function<Shared<Value>(const Results&)> read;
    std::function<void(Results&, const Shared<Value>&)> write;
};

template <class Value>
class PartOf : public Part {
public:
    PartOf(PartTerms terms, PartWays<Value> ways) : Part(std::move(terms), erased(std::move(ways))) {}

    /// Null until it is solved.
    [[nodiscard]] Shared<Value> in(const Results& results) const {
        return std::static_pointer_cast<const Value>(valueIn(results));
    }

    void put(Results& results, Value value) const {
        keep(results, std::make_shared<Value>(std::move(value)));
    }

private:
    static Ways erased(PartWays<Value> typed) {
        Ways ways;
        ways.solve = [run = std::move(typed.solve)](
                         const Results& results, const Control& control,
                         const std::function<void(Anything)>& publish) -> Anything {
            const Improved<Value> improved = [&](const Value& value) {
                if (publish) publish(std::make_shared<Value>(value));
            };
            return std::make_shared<Value>(run(results, control, improved));
        };
        ways.isSettled = [test = std::move(typed.isSettled)](const void* value) {
            return !test || test(*static_cast<const Value*>(value));
        };
        ways.replaces = [test = std::move(typed.replaces)](const void* fresh, const void* known) {
            return !test || test(*static_cast<const Value*>(fresh), *static_cast<const Value*>(known));
        };
        if (!typed.read) return ways;
        ways.read = std::move(typed.read);
        ways.write = [write = std::move(typed.write)](Results& results, const Anything& value) {
            write(results, std::static_pointer_cast<const Value>(value));
        };
        return ways;
    }
};

/// `wanted` and all that they need, each once and after what it needs.
[[nodiscard]] Parts inSolvingOrder(const Parts& wanted);

/// Is told of each part as its turn comes, and may change its control. What it returns gets the results on
/// the way, and may be empty.
using PartListener = std::function<Part::Publish(const Part&, Control&)>;

/// Solves those of `wanted` that apply and are missing, the problem first, and then the plan if any is about
/// it. They share the time up to the control's deadline, so that a hard one cannot starve the rest. One that
/// fails leaves its Failure, but for the problem, whose InputError or Stopped is thrown.
void complete(Results& results, const Parts& wanted, const Control& control = {},
              const PartListener& listener = {});

/// Throws the first failure among these parts, if there is one.
void throwFailure(const Results& results, const Parts& parts);

}  // namespace waypost
