#include "core/fitting/method.h"

#include "core/base/error.h"
#include "core/fitting/objectives/stability_objective.h"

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

/// SUSEP's first method: no stability term, and both ends of the curve positive.
Method franklinMethod(CurveId curve, Basis basis) {
    return {.selection = basis == Basis::Bonds ? SelectionRules{.minContracts = 0, .boxplot = false}
                                               : susepMethod(curve).selection,
            .limits = {.positiveBeta0 = true, .positiveShortRate = true},
            .basis = basis,
            .preferInside = true};
}

Method anchoredMethod(CurveId curve, Basis basis) {
    Method method = basis == Basis::Rates ? susepMethod(curve) : franklinMethod(curve, basis);
    method.anchored = true;
    // With its limit held, Nelson-Siegel has too little left to follow the quotes: 13 bp off on TR, against 4.
    method.model = Model::Svensson;
    method.flatToFirstPoint = true;
    method.floorTerm = {};
    method.weight = susepMethod(curve).weight;
    // A boxplot of levels takes a steep short end for outliers.
    method.selection.boxplot = false;
    method.selection.spikes = basis == Basis::Rates;
    // The NTN-B reach past 30 years and need no anchor, so IPCA's weight stays 0 on bonds. Its zero rates need
    // one, and under 90 days they tell of last month's inflation, as IGP-M's do.
    if (curve == CurveId::Ipca && basis == Basis::Rates) {
        method.weight = susepMethod(CurveId::Pre).weight;
        method.selection.minCalendarDays = susepMethod(CurveId::Igpm).selection.minCalendarDays;
    }
    return method;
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
    static const Choices<Recipe> all{{Recipe::Anchored, "anchored", Text::tr("Anchored")},
                                     {Recipe::Susep, "susep", Text::tr("SUSEP 2022")},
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

std::optional<Rate> Method::ufrAsFitted(CurveId curve) const {
    const Compounding fitted = convention(curve).fitted;
    if (!ufrPercent)
        return std::nullopt;
    // A linear rate has no annual equivalent at infinity, so for the dollar the number is taken as it is.
    return fitted == Compounding::Linear ? Rate::linear(ufr()->fraction()) : ufr()->as(fitted, {});
}

Box Method::box(CurveId curve) const {
    requireDecays(model);
    Box box = Box::of(model, limits);
    if (const std::optional<Rate> ultimate = ufrAsFitted(curve))
        box.lower[0] = box.upper[0] = ultimate->fraction();
    return box;
}

bool Method::usesPrevious() const {
    const bool startsFromIt = solver == Solver::Genetic || solver == Solver::QuasiNewton;
    return isChained() || (!anchored && hasDecays(model) && startsFromIt);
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
    require(anchorMonths >= 1 && anchorMonths <= 600,
            Text::tr("The anchor must average from 1 to 600 months."));
    require(anchorSpeed >= 0.001 && anchorSpeed <= 10,
            Text::tr("The anchor's speed must be from 0.001 to 10 a year."));
}

Method presetFor(CurveId curve, Recipe recipe, Basis basis) {
    if (recipe == Recipe::Anchored)
        return anchoredMethod(curve, basis);
    if (recipe == Recipe::Susep && basis == Basis::Rates)
        return susepMethod(curve);
    Method method = franklinMethod(curve, basis);
    method.annualCoefficients = recipe == Recipe::Anbima;
    return method;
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
