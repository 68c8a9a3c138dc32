#include "core/fitting/estimate.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/fitting/global_search.h"
#include "core/fitting/stability_objective.h"

#include <cmath>

namespace vertice {
namespace {

void requirePoints(const Selection& selection) {
    require(!selection.quotes.empty(), Text::tr("There are no quotes on this date."));
    const bool noneLiquid = std::ranges::all_of(
        selection.quotes, [](const JudgedQuote& judged) { return judged.verdict == Verdict::Illiquid; });
    require(!noneLiquid, Text::tr("No expiry traded enough contracts, so there is no liquid point."));
    require(selection.keptCount() > 0, Text::tr("Too few points: every quote was dropped."));
}

Fit solve(const Problem& problem, const Method& method, const Monitor& monitor) {
    const std::unique_ptr<Objective> objective = problem.objective(method);
    const Box box = method.box();
    if (problem.pin)
        return fitInBasin(*objective, box, *problem.pin);
    if (method.solver == Solver::Genetic)
        return fitGenetic(*objective, box, problem.previous, method.genetic, problem.random(method.seed),
                          monitor);
    return fitGlobal(*objective, box);
}

} // namespace

std::unique_ptr<Objective> Problem::objective(const Method& method) const {
    requirePoints(selection);
    return std::make_unique<StabilityObjective>(selection.points(), previous, method.weight);
}

Random Problem::random(std::uint64_t seed) const {
    return Random{seed, static_cast<std::uint64_t>(date.time_since_epoch().count())};
}

double Residual::basisPoints() const {
    return (judged.quote.rate().fraction() - fitted.fraction()) * basisPointsPerUnit;
}

std::optional<double> Residual::relative() const {
    const double market = judged.quote.rate().fraction();
    if (market == 0)
        return std::nullopt;
    return std::abs((market - fitted.fraction()) / market);
}

Rate beta0Of(const Coefficients& coefficients, const Convention& convention) {
    return Rate{coefficients.beta0, convention.fitted}.as(convention.quoted, Term{});
}

Rate Estimate::beta0() const {
    return beta0Of(fit.coefficients, convention());
}

Rate Estimate::spot(Term term) const {
    return curve->spot(term).as(convention().quoted, term);
}

Rate Estimate::forward(Term term) const {
    return curve->forward(term).as(convention().quoted, Term{});
}

std::vector<Residual> Estimate::residuals() const {
    const SvenssonCurve bare{fit.coefficients, convention().fitted};
    std::vector<Residual> all;
    for (const JudgedQuote& judged : problem.selection.quotes) {
        const Term term = judged.quote.term;
        all.push_back({judged, bare.spot(term).as(convention().quoted, term), spot(term)});
    }
    return all;
}

double Estimate::rmseBasisPoints() const {
    std::vector<double> misses;
    for (const Residual& residual : residuals())
        if (residual.judged.kept())
            misses.push_back(residual.basisPoints());
    return rootMeanSquare(misses);
}

bool Estimate::isAdrift() const {
    return std::abs(beta0().percent() - lastLiquid().percent) > 5;
}

Estimate estimate(Problem problem, const Method& method, const Monitor& monitor) {
    method.validate();
    Fit fit = solve(problem, method, monitor);
    return estimateAt(std::move(problem), method, std::move(fit));
}

Estimate estimateAt(Problem problem, const Method& method, Fit fit) {
    auto curve =
        std::make_shared<SvenssonCurve>(fit.coefficients, conventionOf(problem.curve).fitted, method.floorTerm);
    return {std::move(problem), std::move(fit), std::move(curve)};
}

} // namespace vertice
