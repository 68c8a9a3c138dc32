#pragma once

#include "core/fitting/method.h"

namespace vertice {

/// What one date's fit depends on, besides the method.
struct Problem {
    CurveId curve = CurveId::Pre;
    Date date;
    Selection selection;
    std::optional<Coefficients> previous;
    std::optional<Decays> pin; ///< take this basin's minimum instead of the solver's

    [[nodiscard]] std::unique_ptr<Objective> objective(const Method& method) const;
    /// Each date has its own stream of a seed, so a fit is the same alone or in a series.
    [[nodiscard]] Random random(std::uint64_t seed) const;

    bool operator==(const Problem&) const = default;
};

/// A quote beside the fit, both in the market's compounding.
struct Residual {
    JudgedQuote judged;
    Rate fitted; ///< by the bare formula, as in the objective
    Rate inUse;  ///< with the flat short end

    /// Market less fitted.
    [[nodiscard]] double basisPoints() const;
    /// |market - fitted| / |market|; nothing for a market rate of zero.
    [[nodiscard]] std::optional<double> relative() const;
};

/// One date's curve, with all that made it. Its rates are in the market's compounding.
struct Estimate {
    Problem problem;
    Fit fit;
    std::shared_ptr<const Curve> curve;

    [[nodiscard]] Date date() const { return problem.date; }
    [[nodiscard]] Convention convention() const { return conventionOf(problem.curve); }
    [[nodiscard]] const Quote& lastLiquid() const { return problem.selection.lastLiquid(); }

    [[nodiscard]] Rate beta0() const;
    [[nodiscard]] Rate spot(Term term) const;
    [[nodiscard]] Rate forward(Term term) const;

    /// For every quote, kept or not.
    [[nodiscard]] std::vector<Residual> residuals() const;
    /// Over the kept quotes.
    [[nodiscard]] double rmseBasisPoints() const;

    /// Whether β0 is so far from the last liquid rate that nothing in the market can have put it there.
    [[nodiscard]] bool isAdrift() const;
};

/// In the market's compounding.
Rate beta0Of(const Coefficients& coefficients, const Convention& convention);

/// The estimate that a given fit makes of the problem.
Estimate estimateAt(Problem problem, const Method& method, Fit fit);

/// Throws InputError when the points cannot fix the model.
Estimate estimate(Problem problem, const Method& method, const Monitor& monitor = {});

} // namespace vertice
