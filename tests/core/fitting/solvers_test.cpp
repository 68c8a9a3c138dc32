#include "core/fitting/objectives/stability_objective.h"
#include "core/fitting/solvers/fixed_decays.h"
#include "core/fitting/solvers/global_search.h"
#include "core/fitting/solvers/quasi_newton.h"
#include "tests/support/support.h"

namespace vertice::test {
namespace {

Estimate fitList(const std::vector<std::pair<double, double>>& points, Model model, Solver solver,
                 CurveId preset = CurveId::Pre) {
    const Date date = day("2021-06-30");
    SeriesPlan plan{.method = presetFor(preset)};
    plan.method.model = model;
    plan.method.solver = solver;
    return estimate(plan.problemOn(Market{{listOf(date, points)}}, date, {}), plan.method);
}

} // namespace

TEST_CASE("The global search recovers the curve that made the points") {
    const Fit fit = fitGlobal(StabilityObjective{pointsOn(humped)}, Box::of(Model::Svensson));
    for (const auto& parameter : choicesOf(Parameter{}))
        CHECK(fit.coefficients[parameter.value] == Approx(humped[parameter.value]).epsilon(1e-4));
    CHECK(fit.summary.stop == Stop::Converged);
    CHECK(fit.summary.activeBounds.empty());
    CHECK(Summary{}.stop == Stop::NotRun);
}

TEST_CASE("No local search beats the global search") {
    forAll("from any start", [] {
        const StabilityObjective objective{
            pointsOn(anyCoefficients(), 2e-4, static_cast<std::uint64_t>(anyInteger(1, 999))),
            anyCoefficients(), anyInteger(0, 1) * 0.07};
        const Box box = Box::of(static_cast<Model>(anyInteger(0, 1)), {.positiveBeta0 = true});
        const Fit global = fitGlobal(objective, box);
        RC_ASSERT(global.coefficients == box.clamp(global.coefficients));
        for (int start = 0; start < 4; ++start)
            RC_ASSERT(global.summary.objective.total() <=
                      1.001 * fitQuasiNewton(objective, box, anyCoefficients()).summary.objective.total());
    });
}

TEST_CASE("The other minima are listed in order, and each is one") {
    const StabilityObjective objective{pointsOn(humped, 3e-4), Coefficients{.beta0 = 0.085}, 0.07};
    const Box box = Box::of(Model::Svensson);
    const Fit fit = fitGlobal(objective, box);
    REQUIRE(fit.minima.size() > 2);
    CHECK(fit.minima.front().coefficients == fit.coefficients);
    CHECK(std::ranges::is_sorted(fit.minima, {}, &Minimum::objective));
    const auto profile = objective.profile(box);
    for (const auto& [c, value] : fit.minima) {
        for (const double first : {0.999, 1.0, 1.001})
            for (const double second : {0.999, 1.0, 1.001})
                CHECK(
                    profile
                        ->at(box.clamp({.lambda1 = c.lambda1 * first, .lambda2 = c.lambda2 * second}).decays())
                        .objective >= value * (1 - 1e-8));
        CHECK(fitInBasin(objective, box, c.decays()).coefficients.beta0 == Approx(c.beta0));
    }
}

TEST_CASE("The summary names a bound that is active") {
    const Fit fit =
        fitGlobal(StabilityObjective{pointsOn({0.09, -0.04, 0.05, 0, 14, 1})}, Box::of(Model::NelsonSiegel));
    REQUIRE(fit.summary.activeBounds.size() == 1);
    CHECK(fit.summary.activeBounds[0].parameter == Parameter::Lambda1);
    CHECK(fit.coefficients.lambda1 == 10);
    CHECK(fit.coefficients.beta3 == 0);
}

TEST_CASE("Least squares at fixed decays finds humps at whole months") {
    const Coefficients truth{
        0.09, -0.03, 0.04, -0.05, decayForHumpAt(Term::months(5)), decayForHumpAt(Term::months(18))};
    const Fit fit = fitAtFixedDecays(StabilityObjective{pointsOn(truth)}, Box::of(Model::Svensson));
    CHECK(fit.coefficients.decays() == truth.decays());
    CHECK(fit.coefficients.beta3 == Approx(truth.beta3));
}

TEST_CASE("Five points cannot fix six parameters, and Nelson-Siegel is offered") {
    const Solver solver = GENERATE(Solver::Global, Solver::Genetic);
    const std::vector<std::pair<double, double>> five{{1, 0.39}, {2, 0.61}, {5, 1.66}, {10, 2.58}, {25, 3.32}};
    CHECK_THAT(failureOf([&] { fitList(five, Model::Svensson, solver); }),
               Contains("5 cannot fix 6") && Contains("Nelson-Siegel"));
    const Estimate simpler = fitList(five, Model::NelsonSiegel, solver);
    CHECK(simpler.rmseBasisPoints() < 3);
    CHECK(simpler.beta0().percent() == within(3.8, 0.5));
}

TEST_CASE("A curve that drives other solvers to a negative decay fits inside the box") {
    const Estimate fitted = fitList(
        {{0.25, 7.81}, {0.5, 8.16}, {1, 8.54}, {2, 9.44}, {3, 9.79}, {5, 10.32}, {10, 10.78}, {30, 10.92}},
        GENERATE(Model::Svensson, Model::NelsonSiegel), GENERATE(Solver::Global, Solver::Genetic));
    CHECK(fitted.fit->coefficients.lambda1 >= 0.01);
    CHECK(fitted.fit->coefficients.lambda2 >= 0.01);
    CHECK(fitted.rmseBasisPoints() < 8);
    CHECK(fitted.spot(Term::years(30)).percent() == within(10.92, 0.1));
}

TEST_CASE("A flat curve stays flat to 120 years, at zero and below it too") {
    const double level = GENERATE(10.0, 0.0, -1.5);
    std::vector<std::pair<double, double>> flat;
    for (int year = 1; year <= 8; ++year)
        flat.emplace_back(year, level);
    const Estimate fitted = fitList(flat, GENERATE(Model::Svensson, Model::NelsonSiegel),
                                    GENERATE(Solver::Global, Solver::Genetic), CurveId::Igpm);
    for (const double years : {0.0, 4.0, 50.0, 120.0})
        CHECK(fitted.spot(Term::years(years)).percent() == within(level, 0.01));
    CHECK(fitted.residuals().front().relative().has_value() == (level != 0));
}

TEST_CASE("Real rates that cross zero fit, with finite relative errors") {
    const Estimate fitted = fitList({{0.5, -2}, {1, -1}, {2, 0}, {3, 0.7}, {5, 1.6}, {7, 2.1}, {10, 2.5}},
                                    Model::Svensson, GENERATE(Solver::Global, Solver::Genetic), CurveId::Igpm);
    CHECK(fitted.rmseBasisPoints() < 5);
    for (const Residual& residual : fitted.residuals())
        CHECK(residual.relative().value_or(0) < 0.1);
}

} // namespace vertice::test
