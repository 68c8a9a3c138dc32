#include "core/fitting/calibration/landscape.h"
#include "core/fitting/calibration/spread.h"
#include "tests/reference/reference.h"

namespace vertice::test {

TEST_CASE("The sweep over 2020 gives the independently computed deviations and chooses 0.01") {
    const Study study = susepStudy();
    const Sweep sweep = sweepWeights(study.market(), study.plan(CurveId::Pre), {});
    CHECK(sweep.trials[0].calibration.llr.value() == within(0.537, 0.0005));
    CHECK(sweep.trials[0].calibration.beta0.value() > 2);
    CHECK(sweep.trials[1].calibration.beta0.value() == within(0.405, 0.0005));
    CHECK(sweep.trials[7].calibration.beta0.value() == within(0.244, 0.0005));
    REQUIRE(sweep.chosen() != nullptr);
    CHECK(sweep.chosen()->weight == 0.01);
}

TEST_CASE("Pinning SUSEP's minimum of March 2020 gives April a minimum near SUSEP's 9.00%") {
    Study study = susepStudy();
    SeriesPlan& plan = study.plan(CurveId::Pre);
    const auto landscapeOn = [&](Date date) {
        return surveyLandscape(plan.problemOn(study.market(), date, chainBefore(study.market(), plan, date)),
                               plan.method);
    };
    const auto percent = [](const Minimum& minimum) { return 100 * std::expm1(minimum.coefficients.beta0); };
    const auto hasMinimumNear = [&](const Landscape& landscape, double beta0) {
        return std::ranges::any_of(
            landscape.minima, [&](const Minimum& minimum) { return percent(minimum) == within(beta0, 0.03); });
    };

    const Landscape march = landscapeOn(day("2020-03-31"));
    const Minimum& susep = march.minima[march.basinOf({2.3, 2.5})];
    CHECK(percent(march.minima.front()) == within(7.76, 0.005));
    CHECK(percent(susep) == within(8.56, 0.005));
    CHECK_FALSE(hasMinimumNear(landscapeOn(day("2020-04-30")), 9.00));

    plan.edits[day("2020-03-31")].pin = susep.coefficients.decays();
    CHECK(hasMinimumNear(landscapeOn(day("2020-04-30")), 9.00));
}

TEST_CASE("Over 32 seeds the chain starts as SUSEP's does, and by September 2021 spans points",
          "[exhaustive]") {
    const Study study = susepStudy();
    const std::vector<FanSlice> fan =
        spreadOverSeeds(study.market(), study.plan(CurveId::Pre), 32).fan(LongRate::Beta0);
    REQUIRE(fan.size() == 21);
    CHECK(fan.front().median == within(8.00, 0.005));
    CHECK(fan.back().seeds == 32);
    CHECK(fan.back().highest - fan.back().lowest > 2);
    CHECK(fan.back().global == within(6.9, 0.05));
}

} // namespace vertice::test
