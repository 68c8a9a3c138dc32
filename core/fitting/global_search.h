#pragma once

// The lowest objective in the box, without a seed: scan the profile on a grid of decays, descend from every
// dip, and keep the lowest bottom.

#include "core/fitting/fit.h"
#include "core/fitting/profile.h"

namespace vertice {

/// Throws InputError when the quotes are too few for the box.
Fit fitGlobal(const Objective& objective, const Box& box);

/// The minimum of the basin that `start` lies in, lowest or not. The other minima are still listed.
Fit fitInBasin(const Objective& objective, const Box& box, const Decays& start);

/// The profile over the whole box, with `size` values of each free decay, evenly spaced in its logarithm.
DecayMap mapDecays(Profile& profile, const Box& box, std::size_t size);

} // namespace vertice
