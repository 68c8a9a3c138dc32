#pragma once

#include "core/fitting/objectives/profile.h"

namespace vertice {

struct Descent {
    ProfilePoint point;
    bool converged = false;
    bool joined = false; ///< it came to a bottom that was already known
    std::size_t evaluations = 0;
};

/// Walks down the profile to the bottom of the basin that `start` lies in, by Newton's method in a trust
/// region. Steps are kept short so that the walk does not jump a ridge into another basin.
Descent descend(Profile& profile, const Box& box, const Decays& start, std::span<const Descent> known = {});

} // namespace vertice
