#pragma once

// The book is held at its terms and present values, and taken through history. Before each period every method
// gives its value at risk from what was known by then, and the period's real move gives the loss.

#include "core/risk/coverage.h"
#include "core/risk/value_at_risk.h"

#include <array>

namespace vertice {

struct TestedPeriod {
    Date end;
    Money loss;                        ///< of the surplus
    std::array<Money, 3> valuesAtRisk; ///< by method

    [[nodiscard]] Money valueAtRisk(VarMethod method) const {
        return valuesAtRisk[static_cast<std::size_t>(method)];
    }
    /// By more than the rounding of a book that has no risk.
    [[nodiscard]] bool exceeds(VarMethod method) const {
        return loss > valueAtRisk(method) + Money::reais(1e-9);
    }
};

struct MethodCoverage : Coverage {
    VarMethod method = VarMethod::Filtered;
};

struct VarBacktest {
    std::vector<TestedPeriod> periods;   ///< which do not overlap
    std::vector<MethodCoverage> methods; ///< the chosen one first
    int holdingDays = 0;
    double confidence = 0;
};

/// On the periods that end within the options' own, once there are 250 daily moves to go by, or 60 monthly
/// ones, or half of a shorter history. Throws InputError if there is none.
VarBacktest backtestVar(std::span<const Leg> legs, JointHistory history, const RiskOptions& options,
                        const Monitor& monitor = {});

} // namespace vertice
