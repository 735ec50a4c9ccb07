#include "model/plain_number.h"
#include "solve/core/exact.h"

#include <waypost/error.h>
#include <waypost/solve.h>

#include <cmath>

namespace waypost {
namespace {

void checkSize(const Problem& problem, double k) {
    if (k != std::floor(k)) throw InputError("The number of sites must be a whole number.");
    if (k < problem.smallestSize()) {
        const std::string required = std::to_string(problem.smallestSize());
        throw InputError("A network of " + plainNumber(k) + " cannot hold the " + required +
                         " required sites. Ask for at least " + required + ", or require fewer.");
    }
    if (k > problem.largestSize()) {
        const std::string available = std::to_string(problem.largestSize());
        throw InputError("A network of " + plainNumber(k) + " needs more than the " + available +
                         " sites that can be equipped. Ask for at most " + available +
                         (problem.largestSize() < problem.siteCount() ? ", or exclude fewer." : "."));
    }
}

void checkCosts(const Problem& problem, const std::string& question) {
    if (problem.hasCosts()) return;
    int missing = 0;
    for (int site = 0; site < problem.siteCount(); ++site) {
        missing += !problem.site(site).cost && problem.site(site).status != Status::Excluded;
    }
    throw InputError(
        "A " + question + " needs a cost for every site, and " + std::to_string(missing) + " of " +
        std::to_string(problem.largestSize()) +
        " have none. Fill in the site table's cost column, or choose by penalty or number of sites.");
}

void checkBudget(const Problem& problem, double budget) {
    const Amount required = problem.evaluate(problem.sitesWith(Status::Required)).cost;
    if (budgetAmount(budget, problem) >= required) return;
    throw InputError("The required sites alone cost " + plainNumber(problem.costValue(required)) +
                     ", which is more than the budget of " + plainNumber(budget) +
                     ". Raise the budget, or require fewer sites.");
}

std::string nameOf(Question::Kind kind) {
    switch (kind) {
        case Question::Kind::Penalty: return "penalty";
        case Question::Kind::Size: return "number of sites";
        case Question::Kind::Budget: return "budget";
        case Question::Kind::Margin: return "margin";
    }
    return {};
}

}  // namespace

void checkQuestion(const Problem& problem, const Question& question) {
    const std::string name = nameOf(question.kind);
    if (!std::isfinite(question.value) || question.value < 0) {
        throw InputError("The " + name + " must be a number from zero up.");
    }
    if (question.kind == Question::Kind::Size) checkSize(problem, question.value);
    if (question.kind == Question::Kind::Budget || question.kind == Question::Kind::Margin) {
        checkCosts(problem, name);
    }
    if (question.kind == Question::Kind::Budget) checkBudget(problem, question.value);
}

}  // namespace waypost
