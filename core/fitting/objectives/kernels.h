#pragma once

// Scoring a population, in the widest vectors that the processor has (Highway, chosen at run time).

#include "core/fitting/objectives/bond_objective.h"
#include "core/fitting/objectives/profile_kernels.h"
#include "core/fitting/objectives/stability_objective.h"

namespace vertice::kernels {

/// One individual to a lane, so that a score does not depend on the width of the vectors.
void score(const StabilityObjective::Rows& rows, const ExponentPlan& plan, Population& population);
void score(const BondObjective::Schedule& schedule, Population& population);

// Wild individuals must get a huge score, not an overflow.
inline constexpr double leastGrowth = 0.01;
inline constexpr double greatestExponent = 100;

} // namespace vertice::kernels
