#pragma once

// A historical simulation applies each of the latest moves, at every vertex of every curve at once, to today's
// curves, and revalues in full. Its quantile runs straight between two neighbouring results. The normal method
// is to first order, on all the moves that there have been.

#include "core/risk/balance_sheet.h"
#include "core/risk/past_moves.h"
#include "core/stress/risk_options.h"

namespace vertice {

/// Both are positive for a loss.
struct TailLoss {
    Money valueAtRisk;
    Money expectedShortfall; ///< the mean of the losses from the value at risk on
};

struct ScopeRisk {
    Label scope; ///< `assets`, `liabilities`, `surplus`, or the surplus on one curve
    VarMethod method = VarMethod::Filtered;
    TailLoss alone;
    TailLoss contribution; ///< what it loses where the surplus loses its own figures, so that these add up
    std::size_t observations = 0;
};

/// Of a position or of a group of liabilities.
struct Contribution {
    std::string name;
    Text shown;
    bool isOwed = false;
    TailLoss loss;
};

struct ValueAtRisk {
    std::vector<ScopeRisk> scopes;           ///< the chosen method's first
    std::vector<Contribution> contributions; ///< by the chosen method
    std::vector<double> gains;               ///< of the surplus in each move of the first method that simulates
    int holdingDays = 0;                     ///< as the history's steps make it up
    double confidence = 0;
    Warnings warnings;

    /// The surplus's.
    [[nodiscard]] const ScopeRisk& by(VarMethod method) const;
};

/// `past` must end by the sheet's date. Legs on a curve that it lacks have no risk here.
ValueAtRisk valueAtRiskOf(const BalanceSheet& sheet, const PastMoves& past, const RiskOptions& options,
                          const Monitor& monitor = {});

/// All three, with `chosen` first.
std::vector<VarMethod> methodsFrom(VarMethod chosen);

} // namespace vertice
