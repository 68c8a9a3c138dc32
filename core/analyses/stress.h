#pragma once

#include "core/analyses/request.h"
#include "core/results/factor_tables.h"
#include "core/results/scenario_tables.h"
#include "core/stress/shaping/scenario_model.h"

namespace vertice {

/// Of the curve's history, by the study's factor settings.
FactorAnalysis factorsOf(const Study& study, CurveId curve, const Monitor& monitor = {});

/// Those factors, and how their shares move through the rolling window.
Results describeFactorsThroughTime(const Study& study, const FactorAnalysis& factors,
                                   const Monitor& monitor = {});

/// Of every curve that has quotes. A scenario that names no curve is of `lead`.
ScenarioModel scenarioModelOf(const Study& study, CurveId lead, const Monitor& monitor = {});

/// How a shock goes on past the last vertex for the liabilities' own test: as for the assets, unless an older
/// study keeps another way.
Tail liabilitiesTailOf(const Study& study);
/// For assets and liabilities alike.
void setTail(Study& study, Tail tail);

/// One scenario on the model's lead curve: on its own date if it has one, else on the requested date, else on
/// the history's last. It is quick enough to follow a drag.
StressTest testScenario(const Study& study, const Request& request, const ScenarioModel& model,
                        const Scenario& scenario);

/// The same without the portfolio.
StressTest testShock(const Study& study, const Request& request, const ScenarioModel& model,
                     const Scenario& scenario);

/// The same for each of the study's scenarios, but of the portfolio they hold only its value and its gain.
std::vector<StressTest> testScenarios(const Study& study, const Request& request, const ScenarioModel& model,
                                      const Monitor& monitor = {});

/// Says in the title if one of the scenarios is that which every study starts with, or a reader would take it
/// for the author's.
Table notingExample(const Study& study, Table scenarios);

struct StressAnalysis {
    StressTest test;                      ///< of the selected scenario, as are all the tables but two
    std::optional<Simulation> simulation; ///< if there is a portfolio to value, from the history up to its date
    Table shocks;
    Table anchors;
    Table scenarios;
    Table definitions;
    Table portfolio;
    Table largerMoves;
    std::optional<Table> risk;
    Warnings warnings; ///< the selected scenario's, and the factors'

    [[nodiscard]] Results results() const;
};

StressAnalysis analyseStress(const Study& study, const Request& request, const ScenarioModel& model,
                             const Monitor& monitor = {});

} // namespace vertice
