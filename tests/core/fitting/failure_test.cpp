#include "core/fitting/objectives/stability_objective.h"
#include "core/fitting/solvers/marquardt.h"
#include "core/fitting/solvers/minimiser.h"
#include "core/fitting/solvers/quasi_newton.h"
#include "core/liabilities/model_risk.h"
#include "core/results/fit_tables.h"
#include "core/results/model_tables.h"
#include "tests/support/support.h"

namespace vertice::test {
namespace {

constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();

/// 1 + (x - 3)², with its gradient multiplied by `distortion`.
Minimised bowl(double distortion, double upper = 10) {
    const auto evaluate = [distortion](std::span<const double> x, std::span<double> gradient) {
        gradient[0] = distortion * 2 * (x[0] - 3);
        return 1 + (x[0] - 3) * (x[0] - 3);
    };
    return minimise({evaluate, {-10}, {upper}, {1}}, {0});
}

} // namespace

TEST_CASE("The minimiser tells a bottom, also one on a bound, from a failure") {
    CHECK(bowl(1).stop == Stop::Converged);
    CHECK(bowl(1, 2).stop == Stop::Converged);
    for (const double distortion : {-1.0, notANumber}) {
        CHECK(bowl(distortion).stop == Stop::Failed);
        CHECK_FALSE(bowl(distortion).converged);
    }
}

TEST_CASE("A solver that meets no number has failed, and the user is told") {
    Points points = pointsOn(humped);
    points[3].rate = Rate::continuous(notANumber);
    const StabilityObjective objective{points};
    const Box box = Box::of(Model::Svensson);
    CHECK(fitMarquardt(objective, box, humped).summary.stop == Stop::Failed);
    const Fit fit = fitQuasiNewton(objective, box, humped);
    CHECK(fit.summary.stop == Stop::Failed);

    const Problem problem{.selection = {{{listOf(day("2024-01-31"), {{1, 7}}).front()}}}};
    const auto failed = std::make_shared<const Estimate>(estimateOf(problem, {}, fit));
    CHECK_THAT(warningsAbout({&failed, 1}, {}).at(0).english(), Contains("The solver failed"));
}

TEST_CASE("Vasicek's fit keeps its solver's status") {
    MonthlyMoments moments{{{1, 0.008, 0.002}, {12, 0.0085, 0.0018}, {60, 0.009, 0.0012}}};
    CHECK(solveVasicek(moments).stop == Stop::Converged);
    moments.terms[1].mean = notANumber;
    const VasicekFit fitted = solveVasicek(moments);
    CHECK(fitted.stop == Stop::Failed);
    CHECK_THAT(describeVasicekFit(moments, fitted).warnings.at(0).english(), Contains("The solver failed"));
}

TEST_CASE("A model that misses the quotes is shown, but cannot reverse the verdict") {
    const auto balance = [](double estimate) { return Balance{Money::reais(estimate), Money::reais(100)}; };
    Dispersion models{{balance(110), balance(105), balance(80)}, {4, 0, 150}};
    CHECK(models.lowest() == Money::reais(80));
    CHECK(models.isSetApart(2));
    CHECK_FALSE(models.reversesVerdict());
    models.misses[2] = 20;
    CHECK(models.reversesVerdict());
}

} // namespace vertice::test
