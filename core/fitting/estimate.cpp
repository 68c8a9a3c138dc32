#include "core/fitting/estimate.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/curves/interpolated.h"
#include "core/curves/smith_wilson.h"
#include "core/fitting/objectives/bond_objective.h"
#include "core/fitting/objectives/stability_objective.h"
#include "core/fitting/solvers/fixed_decays.h"
#include "core/fitting/solvers/global_search.h"
#include "core/fitting/solvers/marquardt.h"
#include "core/fitting/solvers/quasi_newton.h"

#include <cmath>

namespace vertice {
namespace {

Fit solve(const Problem& problem, const Method& method, const Monitor& monitor) {
    const std::unique_ptr<Objective> objective = problem.objective(method);
    const Box box = method.box(problem.curve);
    if (problem.pin)
        return fitInBasin(*objective, box, *problem.pin);

    const Humps humps{method.firstHump, method.secondHump};
    switch (method.solver) {
    case Solver::Genetic:
        return fitGenetic(*objective, box, problem.previous, method.genetic, problem.random(method.seed),
                          monitor);
    case Solver::FixedDecays:
        return fitAtFixedDecays(*objective, box, humps);
    case Solver::Marquardt:
        return fitMarquardt(*objective, box, fitAtFixedDecays(*objective, box, humps).coefficients);
    case Solver::QuasiNewton:
        return fitQuasiNewton(*objective, box, problem.previous.value_or(naiveStart(objective->quoted())));
    case Solver::Global:
        break;
    }
    return method.preferInside ? preferringInside(fitGlobal(*objective, box), *objective, box)
                               : fitGlobal(*objective, box);
}

/// The models that need no solver of ours.
std::shared_ptr<const Curve> construct(const Problem& problem, const Method& method) {
    requirePoints(problem.selection);
    const Points points = problem.selection.points();
    const std::optional<Rate> ufr = method.ufr();
    switch (method.model) {
    case Model::Spline:
        return std::make_shared<SplineCurve>(points, ufr);
    case Model::FlatForward:
        return std::make_shared<FlatForwardCurve>(points, ufr);
    case Model::Vasicek:
        require(problem.vasicek.has_value(),
                Text::tr("Vasicek needs its parameters, from a history or a table of moments."));
        return std::make_shared<VasicekCurve>(*problem.vasicek, FlatForwardCurve{points}.spot(Term::months(1)));
    case Model::SmithWilson:
        require(ufr.has_value(), Text::tr("Smith-Wilson needs a UFR, and Brazil has no official one."));
        return std::make_shared<SmithWilsonCurve>(method.alpha
                                                      ? SmithWilsonCurve::withAlpha(points, *ufr, *method.alpha)
                                                      : SmithWilsonCurve::converging(points, *ufr));
    case Model::Svensson:
    case Model::NelsonSiegel:
        break;
    }
    throw std::logic_error("a model with decays needs a solver");
}

Estimate officialEstimate(const Problem& problem, const Method& method) {
    const OfficialCurve& official = problem.official.value();
    Estimate taken = estimateOf(problem, method, std::make_shared<SvenssonCurve>(official.asCurve()));
    taken.convention.fitted = official.compounding;
    taken.fit = Fit{official.coefficients, {.objective = taken.objective}};
    return taken;
}

} // namespace

void requirePoints(const Selection& selection) {
    require(!selection.quotes.empty(), Text::tr("There are no quotes on this date."));
    const bool noneLiquid = std::ranges::all_of(
        selection.quotes, [](const JudgedQuote& judged) { return judged.verdict == Verdict::Illiquid; });
    require(!noneLiquid, Text::tr("No expiry traded enough contracts, so there is no liquid point."));
    if (selection.keptCount() > 0)
        return;
    Text rules;
    for (const auto& [verdict, code, name] : choicesOf(Verdict{}))
        if (std::ranges::count(selection.quotes, verdict, &JudgedQuote::verdict) > 0)
            rules = rules.empty() ? name : Text::tr("%1; %2").arg(rules).arg(name);
    throw InputError(
        Text::tr("Too few points: every quote was dropped (%1).").arg(rules).settledBy("--no-filter"));
}

std::unique_ptr<Objective> Problem::objective(const Method& method) const {
    requirePoints(selection);
    const Compounding compounding = method.convention(curve).fitted;
    const double weight = hasDecays(method.model) ? method.weight : 0;
    if (method.basis == Basis::Bonds)
        return std::make_unique<BondObjective>(
            anchor ? BondObjective::heldTo(*anchor, selection.bonds(), compounding, weight)
                   : BondObjective{selection.bonds(), compounding});
    const Points points = selection.points(compounding);
    return std::make_unique<StabilityObjective>(
        anchor ? StabilityObjective::heldTo(*anchor, points, weight)
               : StabilityObjective{points, previous, weight, previousCompounding});
}

void Problem::take(const VasicekFit& fitted) {
    vasicek = fitted.parameters;
    vasicekStop = fitted.stop;
}

bool Problem::takesOfficial(const Method& method) const {
    const auto isLeftOutByUser = [](const JudgedQuote& judged) {
        return judged.verdict == Verdict::ExcludedByHand || judged.verdict == Verdict::OverCap;
    };
    return areVertices && official && method.anchored && method.model == Model::Svensson &&
           method.solver == Solver::Global && !method.ufrPercent && !pin &&
           std::ranges::none_of(selection.quotes, isLeftOutByUser);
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
    return curve->limit().as(convention.quoted, Term{});
}

std::optional<Rate> Estimate::anchorLevel() const {
    if (!problem.anchor || !fit || fit->summary.stop == Stop::NotRun)
        return std::nullopt;
    return problem.anchor->limit().as(convention.quoted, Term{});
}

Rate Estimate::spot(Term term) const {
    return curve->spot(term).as(convention.quoted, term);
}

Rate Estimate::forward(Term term) const {
    return curve->forward(term).as(convention.quoted, Term{});
}

std::vector<Residual> Estimate::residuals() const {
    const SvenssonCurve unfloored{fit ? fit->coefficients : Coefficients{}, convention.fitted};
    const Curve& bare = fit ? unfloored : *curve;
    std::vector<Residual> all;
    for (const JudgedQuote& judged : problem.selection.quotes) {
        const Term term = judged.quote.term;
        if (judged.quote.isBond()) {
            const Bond bond{judged.quote};
            const double fittedPrice = bond.priceOn(bare);
            all.push_back({judged, bond.yieldFor(fittedPrice), bond.yieldFor(bond.priceOn(*curve)),
                           bond.price(), fittedPrice});
        } else {
            all.push_back({judged, bare.spot(term).as(convention.quoted, term), spot(term)});
        }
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

double Estimate::worstMissBasisPoints() const {
    const Term from = std::min(Term::years(1), lastLiquid().term);
    double worst = 0;
    for (const Residual& residual : residuals())
        if (residual.judged.kept() && residual.judged.quote.term >= from)
            worst = std::max(worst, std::abs(residual.basisPoints()));
    return worst;
}

std::optional<double> Estimate::adjustedRSquared() const {
    std::vector<double> quoted;
    for (const JudgedQuote& judged : problem.selection.quotes)
        if (judged.kept())
            quoted.push_back(judged.quote.rate().fraction() * basisPointsPerUnit);
    const auto count = static_cast<double>(quoted.size());
    const double betas = fit && fit->coefficients.beta3 == 0 ? 3 : 4;
    const double spread = sampleDeviation(quoted).value_or(0);
    if (!fit || count <= betas || spread < 1e-6)
        return std::nullopt;
    return 1 - std::pow(rmseBasisPoints() / spread, 2) * count / (count - betas);
}

bool Estimate::isAdrift() const {
    return std::abs(beta0().percent() - lastLiquid().percent) > 5;
}

SvenssonCurve curveInUse(const Coefficients& coefficients, const Problem& problem, const Method& method) {
    const Compounding compounding = method.convention(problem.curve).fitted;
    if (!method.flatToFirstPoint || problem.selection.keptCount() == 0)
        return {coefficients, compounding, method.floorTerm};
    const Quote& first = problem.selection.firstKept();
    const auto second = std::ranges::find_if(problem.selection.quotes, [&first](const JudgedQuote& judged) {
        return judged.kept() && judged.quote.isBond() && judged.quote.term > first.term;
    });
    return {coefficients, compounding, std::max(method.floorTerm, first.term),
            second == problem.selection.quotes.end() ? Term{} : std::min(second->quote.term, Term::years(1))};
}

Estimate estimate(const Problem& problem, const Method& method, const Monitor& monitor) {
    method.validate();
    if (problem.takesOfficial(method))
        return officialEstimate(problem, method);
    return hasDecays(method.model) ? estimateOf(problem, method, solve(problem, method, monitor))
                                   : estimateOf(problem, method, construct(problem, method));
}

Estimate estimateOf(const Problem& problem, const Method& method, Fit fit) {
    const Convention convention = method.convention(problem.curve);
    auto curve = std::make_shared<SvenssonCurve>(curveInUse(fit.coefficients, problem, method));
    const ObjectiveValue objective = fit.summary.objective;
    return {problem, convention, std::move(curve), std::move(fit), objective};
}

Estimate estimateOf(const Problem& problem, const Method& method, std::shared_ptr<const Curve> curve) {
    const ObjectiveValue objective = problem.objective(method)->valueOf(*curve);
    return {problem, method.convention(problem.curve), std::move(curve), std::nullopt, objective};
}

} // namespace vertice
