#pragma once

#include "core/stress/backtest.h"
#include "core/stress/risk_options.h"
#include "core/stress/simulation.h"

namespace vertice {

/// All that a study says about stress.
struct StressOptions {
    FactorOptions factors;
    ScenarioList scenarios;
    Tail tail = Tail::Limited;
    std::vector<Position> portfolio;
    SimulationOptions simulation;
    RiskOptions risk;
    bool liabilitiesKeepTail = false; ///< their own, as a study of format 1 had it, in the place of `tail`

    void validate() const;
    bool operator==(const StressOptions&) const = default;
};

/// What rates really did over a holding period.
struct RealMove {
    Date from;
    Date to;
    double distance = 0; ///< its |ξ|
};

/// How often real moves were larger than a scenario.
struct Precedent {
    std::size_t moves = 0;
    std::size_t larger = 0;
    std::vector<RealMove>
        episodes; ///< the largest of each stretch of larger moves that overlap, in order of date
    /// The furthest that rates ever moved its way, at the vertex where the scenario most goes beyond that.
    std::optional<Anchor> brokenRecord;
    std::size_t asFar = 0; ///< the moves whose component along the shock is the whole shock, or more

    [[nodiscard]] double share() const { return static_cast<double>(larger) / static_cast<double>(moves); }
};

/// One scenario on one date's curve.
struct StressTest {
    MarketCurve base;
    Shock shock;
    std::optional<Backtest> backtest;
    Valuation valuation;
    std::optional<Precedent> precedent;

    [[nodiscard]] Rate stressed(Term term) const { return shifted(base.at(term), shock.at(term), term); }
    [[nodiscard]] Warnings warnings() const;
};

/// The scenario's own date if it has one and that has quotes, and otherwise `date`.
Date startOf(const Scenario& scenario, const Market& market, const SeriesPlan& plan, Date date);

/// From that date, with each bond priced to its own quote if the market has it.
StressTest runStress(const Market& market, const SeriesPlan& plan, const Shock& shock,
                     std::span<const Position> portfolio, Date date);

/// The portfolio's Monte Carlo, on the test's curve and over its holding period.
Simulation simulate(const StressTest& test, const SimulationOptions& options, const Monitor& monitor = {});

} // namespace vertice
