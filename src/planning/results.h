#pragma once

#include <QString>

#include <waypost/frontier.h>
#include <waypost/orders.h>
#include <waypost/regimes.h>
#include <waypost/solve.h>
#include <waypost/study.h>

#include <exception>
#include <map>
#include <memory>
#include <optional>

namespace waypost {

class Part;

template <class Value>
using Shared = std::shared_ptr<const Value>;

enum class PlanStatus {
    Optimal,
    Feasible,  ///< Allowed, but not proven best.
    Unknown,   ///< No allowed network has been found, or looked for.
    NoAnswer,  ///< There provably is none, and Results::refusal says why.
};

/// "optimal", "feasible", "unknown" or "no-answer".
[[nodiscard]] std::string statusKey(PlanStatus status);
[[nodiscard]] PlanStatus statusOf(bool found, bool proven);

/// A way to get a network of every size.
struct Method {
    enum class Kind {
        Order,
        Shift,  ///< Maximum increment with shifts, whose networks need not be nested.
        Own,    ///< Study::ownOrder.
    };

    Kind kind = Kind::Order;
    OrderMethod order = OrderMethod::Best;  ///< For an Order.

    bool operator==(const Method&) const = default;
};

/// Why a part could not be worked out.
struct Failure {
    std::exception_ptr error;
    QString message;         ///< Plain text for the planner.
    std::vector<int> rules;  ///< A smallest set that conflict, as in Assumptions::rules.
    bool stopped = false;    ///< By Stop or a time limit, so that it may yet succeed.
};

/// Everything known about one version of the study and one question. The parts always belong together, and
/// number the sites as `study` does. They are immutable, so a copy is cheap and may go to a worker thread.
///
/// `complete` (part.h) fills in what is missing. The parts that every view needs have a member here, and each
/// other one is read with `somePart().in(results)`.
struct Results {
    Shared<Study> study;
    Shared<Problem> problem;

    // Each is null until it is solved. Under rules, regimes may be void or not nested, and sizes missing.
    Shared<Regimes> regimes;
    Shared<Regimes> marginRegimes;  ///< Only when the sites have costs.
    Shared<Frontier> frontier;

    /// May be newer than the one in `study`.
    Question question;

    /// The plan. Empty unless an allowed network has been found.
    std::optional<Answer> answer;

    Method method;                         ///< Of the build order that is shown, printed and exported.
    std::optional<RegimeAxis> listedAxis;  ///< Of the table of regimes, if not the question's.

    /// The other parts, and all failures, by the part's key.
    struct Entry {
        Shared<Part> part;
        Shared<void> value;
        std::optional<Failure> failure;
    };
    std::map<std::string, Entry> entries;

    [[nodiscard]] bool isEmpty() const { return !problem; }
    [[nodiscard]] const Assumptions& assumptions() const { return study->scenario().assumptions; }

    /// False for a study that is only surveyed, by its regimes or its frontier.
    [[nodiscard]] bool hasQuestion() const { return answer || study->scenario().question; }

    [[nodiscard]] PlanStatus status() const;

    /// Null unless the status is NoAnswer.
    [[nodiscard]] const Failure* refusal() const;

    /// Where costs decide, as under a budget, sites and networks are told by margins, and else by penalties.
    [[nodiscard]] RegimeAxis axis() const;
    [[nodiscard]] const Shared<Regimes>& regimesBy(RegimeAxis which) const;

    /// The regime on the question's axis that is the plan, if any is.
    [[nodiscard]] const Regime* regimeOfPlan() const;

    /// Drops the entries that held for `before`, and no longer do.
    void dropOutdated(const Results& before);
};

/// Nothing solved yet, and the current scenario's question.
[[nodiscard]] Results resultsOf(Shared<Study> study);

[[nodiscard]] constexpr bool needsCosts(Question::Kind kind) {
    return kind == Question::Kind::Budget || kind == Question::Kind::Margin;
}

/// Under rules or reach even a first network takes a search, and cannot be read off the regimes.
[[nodiscard]] inline bool isConstrained(const Problem& problem) {
    return problem.hasRules() || problem.hasReach();
}

/// Whether searching on could neither improve nor prove it.
[[nodiscard]] inline bool isSettled(const Answer& answer) {
    return answer.proven || answer.limitedByRounding;
}

/// What to say wherever the proof of an answer that is limitedByRounding is shown.
[[nodiscard]] QString roundingCaution();

/// Whether every size is proven, or proven to have no network.
[[nodiscard]] bool isSettled(const Frontier& frontier);

/// Of what all the sites would earn together, the excluded ones too. Empty when that is nothing.
[[nodiscard]] std::optional<double> shareOfAll(const Problem& problem, Amount benefit);

/// The sites of `network` that `other` lacks.
[[nodiscard]] std::vector<int> sitesOnlyIn(const Network& network, const Network& other);

/// The sites with these ids, in their order, but for those that the study lacks.
[[nodiscard]] std::vector<int> sitesWithIds(const Study& study, const std::vector<std::string>& ids);

}  // namespace waypost
