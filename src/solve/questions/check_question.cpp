#include "model/message.h"
#include "model/plain_number.h"
#include "solve/core/exact.h"

#include <waypost/error.h>
#include <waypost/solve.h>

#include <cmath>

namespace waypost {
namespace {

void checkSize(const Problem& problem, double k) {
    if (k != std::floor(k)) throw InputError(Message::tr("The number of sites must be a whole number."));
    if (k < problem.smallestSize()) {
        throw InputError(
            Message::tr(
                "A network of %1 cannot hold the %n required site(s). Ask for at least %n, or require fewer.",
                nullptr, problem.smallestSize())
                .arg(plainNumber(k)));
    }
    if (k > problem.largestSize()) {
        const int available = problem.largestSize();
        throw InputError(
            paragraph({Message::tr("A network of %1 needs more than the %n site(s) that can be equipped.",
                                   nullptr, available)
                           .arg(plainNumber(k)),
                       available < problem.siteCount()
                           ? Message::tr("Ask for at most %n, or exclude fewer.", nullptr, available)
                           : Message::tr("Ask for at most %n.", nullptr, available)}));
    }
}

void checkCosts(const Problem& problem, Question::Kind kind) {
    if (problem.hasCosts()) return;
    int missing = 0;
    for (int site = 0; site < problem.siteCount(); ++site) {
        missing += !problem.site(site).cost && problem.site(site).status != Status::Excluded;
    }
    const Message lack =
        kind == Question::Kind::Budget
            ? Message::tr("A budget needs a cost for every site, and %n of %1 (has|have) none.", nullptr,
                          missing)
            : Message::tr("A margin needs a cost for every site, and %n of %1 (has|have) none.", nullptr,
                          missing);
    throw InputError(paragraph(
        {lack.arg(std::to_string(problem.largestSize())),
         Message::tr("Fill in the site table's cost column, or choose by penalty or number of sites.")}));
}

void checkBudget(const Problem& problem, double budget) {
    const Amount required = problem.evaluate(problem.sitesWith(Status::Required)).cost;
    if (budgetAmount(budget, problem) >= required) return;
    throw InputError(Message::tr("The required sites alone cost %1, which is more than the budget of %2. "
                                 "Raise the budget, or require fewer sites.")
                         .arg(groupedNumber(problem.costValue(required)), groupedNumber(budget)));
}

std::string belowZero(Question::Kind kind) {
    switch (kind) {
        case Question::Kind::Penalty: return Message::tr("The penalty must be a number from zero up.");
        case Question::Kind::Size: return Message::tr("The number of sites must be a number from zero up.");
        case Question::Kind::Budget: return Message::tr("The budget must be a number from zero up.");
        case Question::Kind::Margin: return Message::tr("The margin must be a number from zero up.");
    }
    return {};
}

}  // namespace

void checkQuestion(const Problem& problem, const Question& question) {
    if (!std::isfinite(question.value) || question.value < 0) {
        throw InputError(belowZero(question.kind));
    }
    if (question.kind == Question::Kind::Size) checkSize(problem, question.value);
    if (question.kind == Question::Kind::Budget || question.kind == Question::Kind::Margin) {
        checkCosts(problem, question.kind);
    }
    if (question.kind == Question::Kind::Budget) checkBudget(problem, question.value);
}

}  // namespace waypost
