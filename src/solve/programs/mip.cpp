#include "solve/programs/mip.h"

#include <glpk.h>
#include <lemon/glpk.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace waypost {
namespace {

/// LEMON's own solve step can neither be stopped nor tell its bound, so this one replaces it.
class StoppableMip : public lemon::GlpkMip {
public:
    explicit StoppableMip(const Control& control) : control_(control) {}

    [[nodiscard]] std::optional<double> searchBound() const { return bound_; }
    [[nodiscard]] bool hasSolution() const {
        return glp_mip_status(lpx()) == GLP_OPT || glp_mip_status(lpx()) == GLP_FEAS;
    }

protected:
    SolveExitStatus _solve() override {
        glp_smcp simplex;
        glp_init_smcp(&simplex);
        simplex.msg_lev = GLP_MSG_OFF;
        simplex.tm_lim = 30;  // Milliseconds; each call goes on from the basis of the one before.
        int failure = GLP_ETMLIM;
        while (failure == GLP_ETMLIM) {
            if (control_.shouldStop()) return UNSOLVED;
            failure = glp_simplex(lpx(), &simplex);
        }

        glp_iocp search;
        glp_init_iocp(&search);
        search.msg_lev = GLP_MSG_OFF;
        search.br_tech = GLP_BR_MFV;
        search.tol_int = 1e-9;
        search.tol_obj = 1e-13;
        search.cb_func = &StoppableMip::watch;
        search.cb_info = this;
        if (failure == 0) failure = glp_intopt(lpx(), &search);
        if (failure == GLP_ESTOP) return UNSOLVED;
        if (failure != 0 || glp_mip_status(lpx()) != GLP_OPT) {
            throw std::runtime_error("GLPK could not solve the program.");
        }
        return SOLVED;
    }

private:
    static void watch(glp_tree* tree, void* self) {
        auto& mip = *static_cast<StoppableMip*>(self);
        if (!mip.control_.shouldStop()) return;
        if (const int node = glp_ios_best_node(tree); node != 0) mip.bound_ = glp_ios_node_bound(tree, node);
        glp_ios_terminate(tree);
    }

    const Control& control_;
    std::optional<double> bound_;
};

/// GLPK's tolerances suit coefficients up to about a million. A power of two scales them without rounding.
double objectiveScale(const LinearProgram& program) {
    double largest = 1;
    for (const LinearProgram::Variable& variable : program.variables) {
        largest = std::max(largest, std::abs(variable.benefit));
    }
    return std::ldexp(1.0, std::min(0, 20 - std::ilogb(largest)));
}

}  // namespace

MipResult solveMip(const LinearProgram& program, const Control& control) {
    StoppableMip mip(control);
    const double scale = objectiveScale(program);
    std::vector<StoppableMip::Col> columns;
    for (const LinearProgram::Variable& variable : program.variables) {
        const StoppableMip::Col column = columns.emplace_back(mip.addCol());
        mip.colBounds(column, 0, 1);
        mip.objCoeff(column, variable.benefit * scale);
        if (variable.whole) mip.colType(column, StoppableMip::INTEGER);
    }
    for (const LinearProgram::Row& row : program.rows) {
        StoppableMip::Expr sum;
        for (const LinearProgram::Term& term : row.terms) sum[columns[term.variable]] += term.factor;
        mip.addRow(row.isEquation ? row.limit : -StoppableMip::INF, sum, row.limit);
    }
    mip.max();

    MipResult result{.finished = mip.solve() == StoppableMip::SOLVED};
    std::optional<double> bound = mip.searchBound();
    if (mip.hasSolution()) {
        std::vector<int>& ones = result.ones.emplace();
        for (int variable = 0; variable < std::ssize(columns); ++variable) {
            if (mip.sol(columns[variable]) > 0.5) ones.push_back(variable);
        }
        if (result.finished || bound) bound = std::max(bound.value_or(mip.solValue()), mip.solValue());
    }
    if (bound && std::isfinite(*bound / scale)) result.bound = *bound / scale;
    return result;
}

}  // namespace waypost
