#pragma once

#include "core/stress/hjm.h"
#include "core/stress/scenario.h"

namespace vertice {

enum class Collection { Thesis, Basel, WorstMoves };
const Choices<Collection>& choicesOf(Collection);

/// A scenario with a name that can be translated. Its own name is the code that scripts use.
struct ReadyMade {
    Text title;
    Scenario scenario;
};

/// The exchange's level, slope and curvature of August 2013, up and down, and the thesis's dated ones.
std::vector<ReadyMade> thesisScenarios();

/// The six shocks for the real, as secondary sources give them.
std::vector<ReadyMade> baselScenarios();

/// The largest rise and the largest fall of each factor over the holding period, each on its own date.
/// Throws InputError if no two dates are that far apart.
std::vector<ReadyMade> worstMoves(const FactorAnalysis& factors, int holdingDays);

std::vector<ReadyMade> scenariosOf(Collection collection, const FactorAnalysis& factors, int holdingDays);

} // namespace vertice
