#pragma once

#include "core/curves/anchor.h"
#include "core/fitting/method.h"
#include "core/fitting/solvers/moments.h"

namespace vertice {

/// What one date's fit depends on, besides the method.
struct Problem {
    CurveId curve = CurveId::Pre;
    Date date;
    Selection selection;
    std::optional<Coefficients> previous;
    std::optional<Decays> pin; ///< take this basin's minimum instead of the solver's
    Compounding previousCompounding = Compounding::Continuous;
    std::optional<OfficialCurve> official;    ///< this month's, only to compare with
    std::optional<VasicekParameters> vasicek; ///< from the history, when that is the model
    Stop vasicekStop = Stop::NotRun;
    std::optional<AnchorCurve> anchor; ///< under the anchored method, which has no previous curve
    int anchorMonthEnds = 0;           ///< how many last liquid rates its level averages; 0 for a UFR
    bool areVertices = false;          ///< the quotes were only read off `official`

    void take(const VasicekFit& fitted);
    /// Whether `official` is the answer, since a fit could only blur it. Asking for another model, solver,
    /// limit or set of points still gets a fit.
    [[nodiscard]] bool takesOfficial(const Method& method) const;

    [[nodiscard]] std::unique_ptr<Objective> objective(const Method& method) const;
    /// Each date has its own stream of a seed, so a fit is the same alone or in a series.
    [[nodiscard]] Random random(std::uint64_t seed) const;

    bool operator==(const Problem&) const = default;
};

/// Throws InputError, saying why, if no quote was kept.
void requirePoints(const Selection& selection);

/// A quote beside the fit, both in the market's compounding. For a bond the rates are yields.
struct Residual {
    JudgedQuote judged;
    Rate fitted;                 ///< by the bare formula, as in the objective
    Rate inUse;                  ///< with the flat short end
    std::optional<double> price; ///< a bond's, per 100
    std::optional<double> fittedPrice;

    /// Market less fitted.
    [[nodiscard]] double basisPoints() const;
    /// |market - fitted| / |market|; nothing for a market rate of zero.
    [[nodiscard]] std::optional<double> relative() const;
};

/// One date's curve, with all that made it. Its rates are in the market's compounding.
struct Estimate {
    Problem problem;
    Convention convention{};
    std::shared_ptr<const Curve> curve;
    std::optional<Fit> fit; ///< for the models that have decays
    ObjectiveValue objective;

    [[nodiscard]] Date date() const { return problem.date; }
    [[nodiscard]] const Quote& lastLiquid() const { return problem.selection.lastLiquid(); }

    /// Of whichever solver the model needed.
    [[nodiscard]] Stop stop() const { return fit ? fit->summary.stop : problem.vasicekStop; }

    /// The rate at an infinite term, under any model.
    [[nodiscard]] Rate beta0() const;
    /// The rate that the anchor tends to; nothing if no anchor had a part in this curve.
    [[nodiscard]] std::optional<Rate> anchorLevel() const;
    [[nodiscard]] Rate spot(Term term) const;
    [[nodiscard]] Rate forward(Term term) const;

    /// For every quote, kept or not.
    [[nodiscard]] std::vector<Residual> residuals() const;
    /// Over the kept quotes.
    [[nodiscard]] double rmseBasisPoints() const;
    /// Of the kept quotes from one year on, or of the last if none is that long. Shorter ones hardly move a
    /// present value.
    [[nodiscard]] double worstMissBasisPoints() const;
    /// With the betas as the regressors, as Duarte (2013) reports it; nothing without betas or spare points.
    [[nodiscard]] std::optional<double> adjustedRSquared() const;

    /// Whether β0 is so far from the last liquid rate that nothing in the market can have put it there.
    [[nodiscard]] bool isAdrift() const;
};

using EstimatePtr = std::shared_ptr<const Estimate>;

/// In the market's compounding.
Rate beta0Of(const Coefficients& coefficients, const Convention& convention);

/// The coefficients with the method's short end. Under `flatToFirstPoint` it is flat before the first quote. No
/// price holds the formula between the two shortest bonds either, so within the first year it bridges them.
SvenssonCurve curveInUse(const Coefficients& coefficients, const Problem& problem, const Method& method);

/// Throws InputError when the points cannot fix the model.
Estimate estimate(const Problem& problem, const Method& method, const Monitor& monitor = {});

/// The estimate that given coefficients, or any given curve, make of the problem.
Estimate estimateOf(const Problem& problem, const Method& method, Fit fit);
Estimate estimateOf(const Problem& problem, const Method& method, std::shared_ptr<const Curve> curve);

} // namespace vertice
