#pragma once

#include "core/fitting/objectives/objective.h"
#include "core/fitting/solvers/stop.h"

namespace vertice {

/// What a solver did. It reads as not run until one has.
struct Summary {
    Stop stop = Stop::NotRun;
    ObjectiveValue objective;
    std::vector<ActiveBound> activeBounds;
    std::size_t generations = 0; ///< of the genetic algorithm
    std::size_t evaluations = 0; ///< of the objective or its profile
};

struct Minimum {
    Coefficients coefficients;
    double objective = 0;
};

/// Within 0.1% of the lowest, or within rounding of an exact fit.
constexpr bool reachesLowest(double objective, double lowest) {
    return objective <= 1.001 * lowest + 1e-16;
}

struct Fit {
    Coefficients coefficients;
    Summary summary;
    std::vector<Minimum> minima; ///< every local minimum that the global search met, lowest first
};

/// The fit that a solver reports when it stops at `coefficients`. It has failed if the objective there is
/// not a number.
Fit fitAt(const Coefficients& coefficients, const Objective& objective, const Box& box, Stop stop,
          std::size_t evaluations);

} // namespace vertice
