#pragma once

#include "core/fitting/objectives/profile.h"

#include <memory>

namespace vertice {

/// Σ (target - Σ weight · spot(term))² over some rows, which is linear in the betas.
struct LinearProblem {
    std::vector<double> terms;
    std::vector<double> targets; ///< one a row
    /// For each target a weight on every term, row after row; or, if diagonal, only on its own term.
    std::vector<double> weights;
    bool isDiagonal = true;
};

std::unique_ptr<Profile> makeLinearProfile(const LinearProblem& problem, const Box& box);

} // namespace vertice
