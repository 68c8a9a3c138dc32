#include "core/fitting/objectives/profile.h"
#include "core/fitting/objectives/stability_objective.h"
#include "tests/support/support.h"

#include <hwy/targets.h>

namespace vertice::test {

TEST_CASE("The objective mixes two means, and infinity counts in the second") {
    // Flat curves make every miss the same: 1% from the market's two points, and 3% from the previous curve.
    const Points points{{Term::years(1), Rate::continuous(0.06)}, {Term::years(10), Rate::continuous(0.04)}};
    const StabilityObjective objective{points, Coefficients{.beta0 = 0.08}, 0.25};
    CHECK(objective.value({.beta0 = 0.05}).fit == Approx(0.75 * 1e-4));
    CHECK(objective.value({.beta0 = 0.05}).stability == Approx(0.25 * 9e-4));

    const std::vector<double>& terms = objective.rows().term;
    REQUIRE(terms.size() == 2 + 22 + 1);
    CHECK(terms[2] == 15); // strictly above a last point of 10
    CHECK(terms[23] == 120);
    CHECK(objective.rows().target.back() == 0.08);
}

TEST_CASE("Without a previous curve the weight is 0") {
    const Points points = pointsOn(humped, 1e-4);
    CHECK(StabilityObjective(points, {}, 0.4).value(humped).total() ==
          StabilityObjective(points).value(humped).total());
    CHECK_THAT(failureOf([&] { static_cast<void>(StabilityObjective(points, humped, 1.5)); }),
               Contains("from 0 to 1"));
}

TEST_CASE("The gradient equals finite differences") {
    forAll("gradient", [] {
        const StabilityObjective objective{pointsOn(anyCoefficients()), anyCoefficients(), anyNumber(0, 1)};
        const Coefficients at = anyCoefficients();
        for (std::size_t k = 0; k < Coefficients::size; ++k) {
            const auto moved = [&](double step) {
                Coefficients::Array values = at.toArray();
                values[k] += step;
                return objective.value(Coefficients::from(values)).total();
            };
            RC_ASSERT(objective.gradient(at)[k] ==
                      Approx((moved(1e-6) - moved(-1e-6)) / 2e-6).epsilon(1e-5).margin(1e-10));
        }
    });
}

TEST_CASE("The vector and scalar objectives agree to rounding on every instruction set") {
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        forAll(hwy::TargetName(target), [] {
            Points points = pointsOn(anyCoefficients(), 1e-4);
            points.front().term = Term::businessDays(1);
            points.back().term = Term::years(anyNumber(9.5, 130));
            const StabilityObjective objective{points, anyCoefficients(), anyInteger(0, 4) / 4.0};
            Population population{static_cast<std::size_t>(anyInteger(1, 19))};
            for (std::size_t i = 0; i < population.size(); ++i)
                population.set(i, anyCoefficients());
            population.genes[4][0] = 1e-9; // the genetic algorithm's decays may be this small
            objective.score(population);
            for (std::size_t i = 0; i < population.size(); ++i)
                RC_ASSERT(population.objective[i] ==
                          Approx(objective.value(population[i]).total()).epsilon(1e-12));
        });
    }
    hwy::SetSupportedTargetsForTest(0);
}

TEST_CASE("Every cell of the grid has the profile's value there, in each instruction set") {
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        forAll(hwy::TargetName(target), [] {
            const StabilityObjective objective{pointsOn(anyCoefficients(), 1e-4), anyCoefficients(), 0.07};
            const Box box = Box::of(
                Model::Svensson, {.maxBeta = anyNumber(0.05, 2), .positiveShortRate = anyInteger(0, 1) == 1});
            const std::unique_ptr<Profile> profile = objective.profile(box);
            const DecayMap map = mapDecays(*profile, box, static_cast<std::size_t>(anyInteger(2, 11)));
            for (std::size_t i = 0; i < map.lambda1.size(); ++i)
                for (std::size_t j = 0; j < map.lambda2.size(); ++j)
                    RC_ASSERT(map.at(i, j) ==
                              within(profile->at({map.lambda1[i], map.lambda2[j]}).objective, 2e-14));
        });
    }
    hwy::SetSupportedTargetsForTest(0);
}

TEST_CASE("The profile's betas are the best inside the box") {
    forAll("optimality conditions", [] {
        const StabilityObjective objective{pointsOn(anyCoefficients(), 1e-4), anyCoefficients(),
                                           anyInteger(0, 1) * 0.07};
        const Box box = Box::of(Model::Svensson, {.maxBeta = anyNumber(0.02, 0.5), .positiveBeta0 = true});
        const Decays decays = anyCoefficients().decays();
        const ProfilePoint point = objective.profile(box)->at(decays);
        const double value = objective.value(point.coefficients).total();
        RC_ASSERT(point.objective == within(value, 2e-14));
        RC_ASSERT(objective.profile(box)->scan({0.5, decays.lambda1}, {3, decays.lambda2}).at(1, 1) ==
                  within(value, 2e-14));

        // The problem is convex, so it is solved when no beta can move downhill.
        const Coefficients::Array betas = point.coefficients.toArray();
        for (std::size_t k = 0; k < 4; ++k) {
            const double slope = objective.gradient(point.coefficients)[k];
            RC_ASSERT(slope < 1e-12 || betas[k] < box.lower[k] + 1e-15);
            RC_ASSERT(slope > -1e-12 || betas[k] > box.upper[k] - 1e-15);
        }
    });
}

TEST_CASE("The profile's derivatives equal finite differences") {
    const StabilityObjective objective{pointsOn(humped, 2e-4), Coefficients{.beta0 = 0.09}, 0.07};
    const auto profile = objective.profile(Box::of(Model::Svensson));
    const double h = 1e-4;
    const auto at = [&](double u1, double u2) { return profile->at({2.5 * std::exp(u1), 0.4 * std::exp(u2)}); };
    CHECK(at(0, 0).gradient[0] == Approx((at(h, 0).objective - at(-h, 0).objective) / (2 * h)));
    CHECK(at(0, 0).gradient[1] == Approx((at(0, h).objective - at(0, -h).objective) / (2 * h)));
    for (std::size_t k = 0; k < 2; ++k) {
        CHECK(at(0, 0).hessian[0][k] == Approx((at(h, 0).gradient[k] - at(-h, 0).gradient[k]) / (2 * h)));
        CHECK(at(0, 0).hessian[1][k] == Approx((at(0, h).gradient[k] - at(0, -h).gradient[k]) / (2 * h)));
    }
}

} // namespace vertice::test
