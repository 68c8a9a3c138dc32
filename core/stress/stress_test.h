#pragma once

#include "core/stress/backtest.h"
#include "core/stress/simulation.h"

namespace vertice {

/// All that a study says about stress.
struct StressOptions {
    FactorOptions factors;
    ScenarioList scenarios;
    Tail tail = Tail::Formula;
    std::vector<Position> portfolio;
    SimulationOptions simulation;

    void validate() const;
    bool operator==(const StressOptions&) const = default;
};

/// One scenario on one date's curve.
struct StressTest {
    MarketCurve base;
    Shock shock;
    std::optional<Backtest> backtest;
    Valuation valuation;

    [[nodiscard]] Rate stressed(Term term) const { return shifted(base.at(term), shock.at(term), term); }
    [[nodiscard]] Warnings warnings() const;
};

/// On the scenario's own date if it has one and that has quotes, and otherwise on `date`.
StressTest runStress(const Market& market, const SeriesPlan& plan, const Shock& shock,
                     std::span<const Position> portfolio, Date date);

/// The portfolio's Monte Carlo, on the test's curve and over its holding period.
Simulation simulate(const StressTest& test, const SimulationOptions& options, const Monitor& monitor = {});

} // namespace vertice
