#pragma once

#include "core/fitting/solvers/stop.h"

#include <functional>
#include <span>
#include <vector>

namespace vertice {

struct SmoothProblem {
    /// Returns the value, which is never negative, and fills the gradient.
    std::function<double(std::span<const double> x, std::span<double> gradient)> evaluate;
    std::vector<double> lower;
    std::vector<double> upper;
    std::vector<double> unit; ///< a sensible first step for each variable, taken before any curvature is known
};

struct Minimised {
    std::vector<double> x;
    bool converged = false;
    std::size_t evaluations = 0;
    Stop stop = Stop::NotRun;
};

/// Bounded L-BFGS, by NLopt. From the genetic algorithm's best, NLopt's SLSQP and LBFGS++ reached the bottom
/// just as often, with a third more evaluations.
Minimised minimise(const SmoothProblem& problem, std::vector<double> start);

} // namespace vertice
