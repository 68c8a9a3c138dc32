#pragma once

#include "core/analyses/request.h"
#include "core/results/factor_tables.h"
#include "core/results/scenario_tables.h"

namespace vertice {

/// Of the curve's history, by the study's factor settings.
FactorAnalysis factorsOf(const Study& study, CurveId curve, const Monitor& monitor = {});

/// Those factors, and how their shares move through the rolling window.
Results describeFactorsThroughTime(const Study& study, const FactorAnalysis& factors,
                                   const Monitor& monitor = {});

/// One scenario, on its own date if it has one, else on the requested date, else on the history's last. It is
/// quick enough to follow a drag.
StressTest testScenario(const Study& study, const Request& request, const FactorAnalysis& factors,
                        const Scenario& scenario);

struct StressAnalysis {
    std::vector<StressTest> tests;        ///< of each of the study's scenarios
    std::size_t selected = 0;             ///< the one that `shocks`, `anchors`, `portfolio` and `risk` are of
    std::optional<Simulation> simulation; ///< if there is a portfolio to value
    Table shocks;
    Table anchors;
    Table scenarios;
    Table definitions;
    Table portfolio;
    std::optional<Table> risk;
    Warnings warnings; ///< the selected scenario's, and the factors'

    [[nodiscard]] Results results() const;
};

/// `factors` are those of the requested curve.
StressAnalysis analyseStress(const Study& study, const Request& request, const FactorAnalysis& factors,
                             const Monitor& monitor = {});

} // namespace vertice
