#include "core/fitting/comparison.h"

#include "core/base/error.h"
#include "core/base/parallel.h"

namespace vertice {
namespace {

std::pair<Model, Solver> modelAndSolverOf(Contender contender) {
    switch (contender) {
    case Contender::Genetic:
        return {Model::Svensson, Solver::Genetic};
    case Contender::FixedDecays:
        return {Model::Svensson, Solver::FixedDecays};
    case Contender::Marquardt:
        return {Model::Svensson, Solver::Marquardt};
    case Contender::QuasiNewton:
        return {Model::Svensson, Solver::QuasiNewton};
    case Contender::NelsonSiegel:
        return {Model::NelsonSiegel, Solver::Global};
    case Contender::Spline:
        return {Model::Spline, Solver::Global};
    case Contender::FlatForward:
        return {Model::FlatForward, Solver::Global};
    case Contender::Vasicek:
        return {Model::Vasicek, Solver::Global};
    case Contender::SmithWilson:
        return {Model::SmithWilson, Solver::Global};
    case Contender::Svensson:
    case Contender::Official:
        break;
    }
    return {Model::Svensson, Solver::Global};
}

Method methodOf(Contender contender, Method method) {
    const auto [model, solver] = modelAndSolverOf(contender);
    method.model = model;
    method.solver = solver;
    return method;
}

Estimate enter(Contender contender, const Market& market, SeriesPlan plan, Problem problem,
               const Monitor& monitor) {
    requirePoints(problem.selection);
    if (contender == Contender::Official)
        return estimateOf(problem, plan.method,
                          std::make_shared<SvenssonCurve>(problem.official.value().asCurve()));

    Method method = methodOf(contender, plan.method);
    if (contender == Contender::SmithWilson && !method.ufrPercent)
        method.ufrPercent = problem.selection.lastLiquid().percent;
    if (method.model != plan.method.model || method.solver != plan.method.solver)
        problem.pin.reset(); // it belongs to the plan's own fit
    plan.method = method;
    if (method.model == Model::Vasicek)
        problem.take(solveVasicek(plan.moments(market), method.ufr()));
    return estimate(problem, method, monitor);
}

} // namespace

const Choices<Contender>& choicesOf(Contender) {
    static const Choices<Contender> all{
        {Contender::Svensson, "svensson", nameOf(Model::Svensson)},
        {Contender::Genetic, "genetic", Text::tr("Svensson, genetic")},
        {Contender::FixedDecays, "ols", Text::tr("Svensson, fixed decays")},
        {Contender::Marquardt, "marquardt", Text::verbatim("Svensson, Marquardt")},
        {Contender::QuasiNewton, "quasi-newton", Text::tr("Svensson, quasi-Newton")},
        {Contender::NelsonSiegel, "nelson-siegel", nameOf(Model::NelsonSiegel)},
        {Contender::Spline, "spline", nameOf(Model::Spline)},
        {Contender::FlatForward, "flat-forward", nameOf(Model::FlatForward)},
        {Contender::Vasicek, "vasicek", nameOf(Model::Vasicek)},
        {Contender::SmithWilson, "smith-wilson", nameOf(Model::SmithWilson)},
        {Contender::Official, "official", Text::tr("Official curve")}};
    return all;
}

void ComparisonOptions::validate() const {
    for (const int months : monthsBack)
        require(months >= 1 && months <= 1200, Text::tr("An earlier date must be from 1 to 1200 months back."));
}

std::vector<ModelGap> Comparison::gaps() const {
    std::vector<const Entry*> fitted;
    for (const Entry& entry : entries)
        if (entry.estimate)
            fitted.push_back(&entry);

    std::vector<ModelGap> all;
    for (const double years : fitted.empty() ? std::vector<double>{} : std::vector<double>{10, 30, 50, 80}) {
        const auto percent = [years](const Entry* entry) {
            return entry->estimate->spot(Term::years(years)).percent();
        };
        const auto [lowest, highest] = std::ranges::minmax(fitted, {}, percent);
        all.push_back(
            {Term::years(years), percent(lowest), percent(highest), lowest->contender, highest->contender});
    }
    return all;
}

Comparison compareModels(const Market& market, const SeriesPlan& plan, const Problem& problem,
                         std::span<const Contender> contenders, const Monitor& monitor) {
    Comparison comparison{problem};
    for (const Contender contender : contenders)
        if (contender != Contender::Official || comparison.problem.official)
            comparison.entries.push_back({contender});

    forEachInParallel(comparison.entries.size(), [&](std::size_t i) {
        Entry& entry = comparison.entries[i];
        try {
            entry.estimate = std::make_shared<const Estimate>(
                enter(entry.contender, market, plan, comparison.problem, monitor.quiet()));
        } catch (const InputError& error) {
            entry.failure = error.text();
        }
    });
    return comparison;
}

Comparison compareModelsOn(const Market& market, SeriesPlan plan, Date date,
                           std::span<const Contender> contenders, bool chained, const Monitor& monitor) {
    if (!hasDecays(plan.method.model))
        plan.method.model = Model::Svensson;
    const bool matters = plan.method.usesPrevious() || std::ranges::any_of(contenders, [&](Contender one) {
                             return methodOf(one, plan.method).usesPrevious();
                         });
    const std::optional<Coefficients> previous =
        chained && matters ? chainBefore(market, plan, date, monitor.quiet()) : std::nullopt;
    return compareModels(market, plan, plan.problemOn(market, date, previous), contenders, monitor);
}

Rate BreakEven::at(Term term) const {
    const auto growth = [term](const EstimatePtr& estimate) {
        return 1 + estimate->curve->spot(term).as(Compounding::Annual, term).fraction();
    };
    return Rate::annual(growth(nominal) / growth(real) - 1);
}

} // namespace vertice
