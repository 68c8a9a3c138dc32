#pragma once

#include "core/liabilities/adequacy.h"
#include "core/stress/shock.h"

namespace vertice {

/// The most likely scenario that brings the surplus to zero: the ξ of least length on that surface. For a
/// deficit it is the one that would make it good. Nothing without a carrying amount, or if no shock within
/// 5,000 bp does it.
///
/// The surface can be bent, so directions are first tried all over the sphere. From the best, the search turns
/// towards the surface's normal until the two agree, which is the condition for a nearest point.
std::optional<Shock> reverseStress(const GroupTest& test, const HjmModel& model, int holdingDays,
                                   const Monitor& monitor = {});

/// The test under one scenario, which leaves the carrying amounts as they are.
struct StressedAdequacy {
    Shock shock;
    Settlement settlement;

    /// Of a move at least this far in its direction: for the reverse stress, of crossing zero, to first order.
    [[nodiscard]] double tailProbability() const;
};

/// With the same shock on every curve.
StressedAdequacy adequacyUnder(const Adequacy& test, const Shock& shock);

/// The test under each of the study's scenarios, and the scenario that would bring the total's surplus to zero.
struct ScenarioRisk {
    Adequacy test;
    std::vector<StressedAdequacy> scenarios;
    std::optional<StressedAdequacy> reverse;
    Warnings warnings;
};

} // namespace vertice
