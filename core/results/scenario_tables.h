#pragma once

#include "core/stress/stress_test.h"
#include "core/tables/table.h"

namespace vertice {

/// A month to eight years, with the calibrated vertices if they are few, and the anchors.
std::vector<int> verticesToShow(const Shock& shock);

/// `shocks`.
Table shocksTable(const StressTest& test, std::vector<int> vertices);

/// `anchors`: what was asked for beside what the model gives.
Table anchorsTable(const Shock& shock);

/// `scenarios`: a row for each, with its plausibility, its miss and the portfolio's gain.
Table scenariosTable(std::vector<StressTest> tests);

/// `definitions`: the scenarios in the form in which they are imported.
Table definitionsTable(std::span<const Scenario> scenarios);

/// `portfolio`.
Table portfolioTable(const Valuation& valuation);

/// `larger_moves`: when history went further than the scenario, the furthest first.
Table largerMovesTable(const StressTest& test);

/// `risk`: VaR and expected shortfall at 95, 97.5 and 99%.
Table riskTable(const Simulation& simulation);

} // namespace vertice
