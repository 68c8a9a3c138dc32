#include "core/fitting/method.h"

#include "core/base/error.h"
#include "core/fitting/stability_objective.h"

namespace vertice {
namespace {

/// SUSEP 2022, section 3.5.
Method susepMethod(CurveId curve) {
    constexpr Term quarter = Term::years(0.25);
    switch (curve) {
    case CurveId::Pre:
        return {.weight = 0.07,
                .floorTerm = quarter,
                .limits = {.positiveBeta0 = true},
                .genetic = {.sigma = 0.50, .survival = 0.325, .alpha = 5, .mutation = 0.35}};
    case CurveId::Igpm:
        return {.selection = {.minCalendarDays = 90},
                .weight = 0.10,
                .floorTerm = Term::years(0.5),
                .genetic = {.sigma = 0.45, .survival = 0.300, .alpha = 3, .mutation = 0.30}};
    case CurveId::Tr:
        return {.model = Model::NelsonSiegel,
                .weight = 0.16,
                .floorTerm = quarter,
                .genetic = {.sigma = 0.50, .survival = 0.325, .alpha = 5, .mutation = 0.35}};
    case CurveId::Usd:
        return {.selection = {.minContracts = 0},
                .model = Model::NelsonSiegel,
                .weight = 0.02,
                .floorTerm = quarter,
                .genetic = {.sigma = 0.45, .survival = 0.325, .alpha = 5, .mutation = 0.45}};
    case CurveId::Ipca:
        break;
    }
    // The report leaves the IPCA curve to ANBIMA, so it has no weight for it.
    return {.selection = {.minContracts = 0}, .limits = {.positiveBeta0 = true}};
}

} // namespace

const Choices<Solver>& choicesOf(Solver) {
    static const Choices<Solver> all{{Solver::Global, "global", Text::tr("Global search")},
                                     {Solver::Genetic, "genetic", Text::tr("Genetic algorithm")},
                                     {Solver::FixedDecays, "ols", Text::tr("Fixed decays")},
                                     {Solver::Marquardt, "marquardt", Text::verbatim("Marquardt")},
                                     {Solver::QuasiNewton, "quasi-newton", Text::tr("Quasi-Newton alone")}};
    return all;
}

const Choices<Recipe>& choicesOf(Recipe) {
    static const Choices<Recipe> all{{Recipe::Susep, "susep", Text::tr("SUSEP 2022")},
                                     {Recipe::Franklin, "franklin", Text::verbatim("Franklin 2011")},
                                     {Recipe::Anbima, "anbima", Text::verbatim("ANBIMA")}};
    return all;
}

void requireDecays(Model model) {
    require(hasDecays(model),
            Text::tr("This needs Svensson or Nelson-Siegel, and the model is %1.").arg(nameOf(model)));
}

Convention Method::convention(CurveId curve) const {
    Convention own = conventionOf(curve);
    if (annualCoefficients && own.fitted == Compounding::Continuous)
        own.fitted = Compounding::Annual;
    return own;
}

std::optional<Rate> Method::ufr() const {
    return ufrPercent ? std::optional{Rate::annual(*ufrPercent / percentPerUnit)} : std::nullopt;
}

Box Method::box(CurveId curve) const {
    requireDecays(model);
    Box box = Box::of(model, limits);
    if (const std::optional<Rate> ultimate = ufr()) {
        // A linear rate has no annual equivalent at infinity, so for the dollar the number is taken as it is.
        const bool continuous = convention(curve).fitted == Compounding::Continuous;
        box.lower[0] = box.upper[0] =
            (continuous ? ultimate->as(Compounding::Continuous, {}) : *ultimate).fraction();
    }
    return box;
}

void Method::validate() const {
    selection.validate();
    validateWeight(weight);
    require(floorTerm >= Term{} && floorTerm <= Term::years(10),
            Text::tr("The flat short end must be from 0 to 10 years long."));
    limits.validate();
    genetic.validate();
    require(ufrPercent.value_or(0) >= -10 && ufrPercent.value_or(0) <= 100,
            Text::tr("The UFR must be from -10% to 100%."));
    require(alpha.value_or(1) >= 0.001 && alpha.value_or(1) <= 50,
            Text::tr("Smith-Wilson's α must be from 0.001 to 50."));
    require(firstHump.value_or(1) >= 1 && secondHump.value_or(1) >= 1,
            Text::tr("A hump must be at one month or later."));
}

Method presetFor(CurveId curve, Recipe recipe, Basis basis) {
    if (recipe == Recipe::Susep && basis == Basis::Rates)
        return susepMethod(curve);
    return {.selection = basis == Basis::Bonds ? SelectionRules{.minContracts = 0, .boxplot = false}
                                               : susepMethod(curve).selection,
            .limits = {.positiveBeta0 = true, .positiveShortRate = true},
            .basis = basis,
            .annualCoefficients = recipe == Recipe::Anbima,
            .preferInside = true};
}

Period calibrationPeriodOf(CurveId curve) {
    using namespace std::chrono;
    Month first = 2020y / January;
    if (curve == CurveId::Igpm)
        first = 2019y / December;
    else if (curve == CurveId::Usd)
        first = 2020y / February;
    return {firstDayOf(first), lastDayOf(2020y / December)};
}

} // namespace vertice
