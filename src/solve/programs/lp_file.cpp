#include "model/message.h"
#include "model/site_rules.h"
#include "solve/formula/excerpt.h"
#include "solve/programs/linear_program.h"
#include "solve/programs/programs.h"

#include <waypost/error.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace waypost {
namespace {

std::string variableName(const LinearProgram::Variable& variable) {
    const std::string site = std::to_string(variable.site + 1);
    return variable.partner < 0 ? "x" + site : "y" + site + "_" + std::to_string(variable.partner + 1);
}

std::string ruleName(int rule) {
    return "rule" + std::to_string(rule + 1);
}

class LpText {
public:
    /// The planner's words must not end the comment.
    void comment(std::string words) {
        std::ranges::replace_if(
            words, [](unsigned char code) { return code < ' ' || code == 0x7F; }, ' ');
        line("\\ " + words);
    }

    void line(std::string_view start) {
        if (!text_.empty()) text_ += '\n';
        lineStart_ = text_.size();
        text_ += start;
    }

    /// Some readers refuse long lines.
    void word(std::string_view word) {
        constexpr std::size_t width = 100;
        if (text_.size() - lineStart_ + word.size() > width) line("   ");
        text_.append(" ").append(word);
    }

    void term(double factor, const std::string& name) {
        std::array<char, 32> digits{};
        char* end = std::to_chars(digits.data(), digits.data() + digits.size(), std::abs(factor)).ptr;
        const std::string size = std::abs(factor) == 1 ? "" : std::string(digits.data(), end) + ' ';
        word((factor < 0 ? "- " : "+ ") + size + name);
    }

    [[nodiscard]] std::string take() { return std::move(text_ += '\n'); }

private:
    std::string text_;
    std::size_t lineStart_ = 0;
};

void writeLinearObjective(LpText& text, const Problem& problem, const LinearProgram& program) {
    for (const LinearProgram::Variable& variable : program.variables) {
        text.term(problem.benefitValue(static_cast<Amount>(variable.benefit)), variableName(variable));
    }
}

/// w·(x + y − (x − y)²) / 2 for each link; the format wants the squares and products in one bracket, doubled.
void writeQuadraticObjective(LpText& text, const Problem& problem, const LinearProgram& program) {
    std::vector<Amount> strengths;
    for (const LinearProgram::Variable& x : program.variables) {
        Amount& strength = strengths.emplace_back();
        for (const LinearProgram::Variable& y : program.variables) {
            strength += problem.linkBenefit(x.site, y.site);
        }
        text.term(problem.benefitValue(2 * problem.site(x.site).benefit + strength) / 2, variableName(x));
    }
    text.word("+ [");
    for (std::size_t first = 0; first < strengths.size(); ++first) {
        const LinearProgram::Variable& x = program.variables[first];
        text.term(problem.benefitValue(-strengths[first]), variableName(x) + " ^ 2");
        for (const LinearProgram::Variable& y : std::span(program.variables).subspan(first + 1)) {
            const Amount benefit = problem.linkBenefit(x.site, y.site);
            if (benefit != 0) {
                text.term(problem.benefitValue(2 * benefit), variableName(x) + " * " + variableName(y));
            }
        }
    }
    text.word("] / 2");
}

void writeRowsAndBounds(LpText& text, const LinearProgram& program) {
    text.line("Subject To");
    int number = 0;
    for (const LinearProgram::Row& row : program.rows) {
        const std::string kind = row.rule < 0 ? "c" : ruleName(row.rule) + '_';
        text.line(' ' + kind + std::to_string(++number) + ':');
        for (const LinearProgram::Term& term : row.terms) {
            text.term(term.factor, variableName(program.variables[term.variable]));
        }
        text.word((row.isEquation ? "= " : "<= ") + std::to_string(row.limit));
    }
    text.line("Bounds");
    for (const LinearProgram::Variable& variable : program.variables) {
        if (!variable.whole) text.line(" 0 <= " + variableName(variable) + " <= 1");
    }
    text.line("Binary");
    text.line("");
    for (const LinearProgram::Variable& variable : program.variables) {
        if (variable.whole) text.word(variableName(variable));
    }
    text.line("End");
}

LinearProgram exportedProgram(const Problem& problem, Program program, int k) {
    // A conflict that takes longer to prove is left to the solver that reads the file.
    checkForProgram(problem, k, Control{}.limitedTo(5));
    if (problem.largestSize() == 0 || problem.largestSize() > mostSitesForLpFile) {
        throw InputError(
            Message::tr(
                "An LP file takes from 1 to %1 sites, and the study has %n that (is|are) not excluded.",
                nullptr, problem.largestSize())
                .arg(std::to_string(mostSitesForLpFile)));
    }
    requireAllLinks(problem);
    if (program == Program::Goldman) return goldmanProgram(problem, k);
    if (program == Program::Shier) return shierProgram(problem, k);
    if (program == Program::Quadratic) return siteChoiceProgram(problem, k);
    throw InputError(
        Message::tr("An LP file can hold Goldman's, Shier's or the quadratic program. Choose one of those."));
}

}  // namespace

std::string lpFile(const Problem& problem, Program program, int k, std::span<const std::string> ids) {
    const LinearProgram linear = exportedProgram(problem, program, k);
    LpText text;
    text.line("\\ The best network of " + std::to_string(k) +
              " sites. An x is 1 for an equipped site, a y for a served link.");
    for (const int site : allowedSites(problem)) text.comment(variableName({site}) + ": " + ids[site]);
    for (const auto& rule : problem.siteRules())
        text.comment(ruleName(rule->number) + ": " + rule->description);
    text.line("Maximize");
    text.line(" benefit:");
    if (program == Program::Quadratic) {
        writeQuadraticObjective(text, problem, linear);
    } else {
        writeLinearObjective(text, problem, linear);
    }
    writeRowsAndBounds(text, linear);
    return text.take();
}

}  // namespace waypost
