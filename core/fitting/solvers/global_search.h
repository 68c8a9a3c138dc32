#pragma once

// The lowest objective in the box, without a seed: scan the profile on a grid of decays, descend from every
// dip, and keep the lowest bottom.

#include "core/fitting/objectives/profile.h"
#include "core/fitting/solvers/fit.h"

namespace vertice {

/// Throws InputError when the quotes are too few for the box.
Fit fitGlobal(const Objective& objective, const Box& box);

/// Franklin's constraints, β0 > 0 and β0 + β1 > 0, are strict: a minimum that rests on one has a long or a
/// short rate of exactly zero, which they rule out. If `global` is such a one, this takes the lowest other
/// minimum whose two ends are nearer the market's, unless its objective is over twice as high.
Fit preferringInside(Fit global, const Objective& objective, const Box& box);

/// The minimum of the basin that `start` lies in, lowest or not. The other minima are still listed.
Fit fitInBasin(const Objective& objective, const Box& box, const Decays& start);

} // namespace vertice
