#pragma once

#include "core/market/discounted_flow.h"
#include "core/stress/shaping/likely_move.h"
#include "core/stress/shock.h"

namespace vertice {

/// What a scenario does to one curve.
struct CurveShock {
    Shift shift;
    Shape shape = Shape::Drawn;        ///< the one in use, so never `Automatic`
    std::optional<OtherCurves> leftTo; ///< if the scenario has no shock of its own for this curve
    Warnings warnings;

    [[nodiscard]] Label label() const { return leftTo ? labelOf(*leftTo) : labelOf(shape); }
};

/// What it does to several.
struct CurveShocks {
    std::map<CurveId, CurveShock> byCurve;

    /// It refers to these shocks. A curve that is not among them stays still.
    [[nodiscard]] CurveShifts shifts() const;
    /// Each under its curve's name, if there are several.
    [[nodiscard]] Warnings warnings() const;
};

/// All that history says about the shapes of scenarios. It is slow to make, and quick enough to follow a drag.
class ScenarioModel {
public:
    /// A scenario that names no curve is of the first plan's, the lead. A curve whose history is too short is
    /// no error here.
    ScenarioModel(const Market& market, std::span<const SeriesPlan> plans, const FactorOptions& options,
                  const Monitor& monitor = {});

    [[nodiscard]] CurveId lead() const { return lead_; }
    /// Of the history that the shapes come from.
    [[nodiscard]] std::optional<Date> lastDate() const { return lastDate_; }
    /// These two throw InputError, with the reason, if the lead has no factors.
    void requireFactors() const;
    [[nodiscard]] const FactorAnalysis& factors() const;

    [[nodiscard]] CurveShock on(CurveId curve, const Scenario& scenario, Tail tail) const;
    [[nodiscard]] CurveShocks onEach(std::span<const CurveId> curves, const Scenario& scenario,
                                     Tail tail) const;
    /// On the lead, judged by its factors.
    [[nodiscard]] Shock shockOf(const Scenario& scenario, Tail tail) const;

    /// With the lead's handles moved onto the shock of `xi`. The shape stays automatic if it can.
    [[nodiscard]] Scenario withFactors(Scenario scenario, const Xi& xi, Tail tail) const;

private:
    using CurveList = std::vector<CurveId>; ///< in order

    /// Nothing unless that curve has handles of its own, and HJM is the shape in use.
    [[nodiscard]] std::optional<Shock> byHjm(CurveId curve, const Scenario& scenario, Tail tail) const;
    [[nodiscard]] std::vector<Anchor> handlesOf(const Scenario& scenario, CurveId curve) const;
    [[nodiscard]] CurveShock throughHandles(CurveId curve, const Scenario& scenario, Tail tail) const;
    [[nodiscard]] CurveShock following(CurveId curve, const Scenario& scenario, Tail tail) const;
    [[nodiscard]] CurveShock replayed(CurveId curve, const Period& period, Tail tail) const;

    CurveId lead_;
    std::optional<Date> lastDate_;
    Text whyNoFactors_;
    std::map<CurveId, FactorAnalysis> factors_;
    Histories histories_;
    std::map<CurveList, Covariance> covariances_; ///< of every set of curves that shares enough dates
};

} // namespace vertice
