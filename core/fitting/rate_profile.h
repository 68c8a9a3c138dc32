#pragma once

#include "core/fitting/profile.h"
#include "core/fitting/stability_objective.h"

namespace vertice {

/// The profile of a weighted sum of squared misses in the spot rate, which is linear in the betas.
std::unique_ptr<Profile> makeRateProfile(const StabilityObjective::Rows& rows, const Box& box);

} // namespace vertice
