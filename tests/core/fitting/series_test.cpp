#include "core/fitting/series_statistics.h"
#include "core/study/sample/sample.h"
#include "tests/support/support.h"

namespace vertice::test {

TEST_CASE("Each date's previous curve is the fit before it, across a skipped date") {
    const Study study = sampleStudy();
    SeriesPlan plan = study.plan(CurveId::Pre);
    for (const Quote& quote : study.quotes().on(CurveId::Pre, day("2020-03-31")).subspan(3))
        plan.edits[quote.date].points[quote.point()] = Override::Exclude;
    const Series series = fitSeries(study.market(), plan);

    REQUIRE(series.estimates.size() == 20);
    REQUIRE(series.skipped.size() == 1);
    CHECK_THAT(series.skippedOn(day("2020-03-31"))->reason.english(), Contains("Too few points"));
    CHECK(series.estimates[0]->problem.previous == plan.editsOn(day("2020-01-31")).typed);
    for (std::size_t i = 1; i < series.estimates.size(); ++i)
        CHECK(series.estimates[i]->problem.previous == series.estimates[i - 1]->fit->coefficients);
    CHECK(chainBefore(study.market(), plan, day("2020-04-30")) ==
          series.on(day("2020-02-28"))->fit->coefficients);
}

TEST_CASE("A chain can start flat at the last liquid rate") {
    const Study study = sampleStudy();
    SeriesPlan plan = study.plan(CurveId::Pre);
    plan.edits[day("2020-01-31")].previous = PreviousCurve::FlatAtLlr;
    const Problem problem = plan.problemOn(study.market(), day("2020-01-31"), humped);
    CHECK(problem.previous.value().spot(50) ==
          Approx(std::log1p(problem.selection.lastLiquid().percent / 100)));
}

TEST_CASE("After an edit the earlier fits are taken over, and the result is that of a fresh run") {
    const Study study = sampleStudy();
    SeriesPlan plan = study.plan(CurveId::Pre);
    const Series before = fitSeries(study.market(), plan);
    const Date edited = before.estimates[10]->date();
    plan.edits[edited].points[before.estimates[10]->lastLiquid().point()] = Override::Exclude;

    const Series after = fitSeries(study.market(), plan, {}, &before);
    CHECK(after.estimates[9] == before.estimates[9]);
    CHECK(after.estimates[11]->fit->coefficients != before.estimates[11]->fit->coefficients);
    CHECK(after.estimates.back()->fit->coefficients ==
          fitSeries(study.market(), plan).estimates.back()->fit->coefficients);
}

TEST_CASE("The stability weight steadies beta0 at a cost in fit") {
    const Study study = sampleStudy();
    SeriesPlan plan = study.plan(CurveId::Pre);
    const Series weighted = fitSeries(study.market(), plan);
    plan.method.weight = 0;
    const Series free = fitSeries(study.market(), plan);
    CHECK(steadinessOf(weighted, Stage::Calibration).holds());
    CHECK_FALSE(steadinessOf(free, Stage::Calibration).holds());
    CHECK(free.estimates.back()->rmseBasisPoints() < weighted.estimates.back()->rmseBasisPoints());
    CHECK(percentsOf(weighted, LongRate::Llr, Stage::Calibration).size() == 12);
    CHECK(percentsOf(weighted, LongRate::Llr, Stage::After).size() == 9);
}

TEST_CASE("A series reports progress and stops when cancelled") {
    const Study study = sampleStudy();
    std::size_t reached = 0;
    const Monitor monitor{[&] { return reached == 3; }, [&](std::size_t done, std::size_t) { reached = done; }};
    CHECK_THROWS_AS(fitSeries(study.market(), study.plan(CurveId::Pre), {monitor}), Cancelled);
    CHECK(reached == 3);
}

TEST_CASE("A histogram's last bin takes the outliers") {
    CHECK(Histogram::of(std::vector{0.1, 0.6, 0.7, 99.0}, 0.5, 3).shares == std::vector{0.25, 0.5, 0.25});
}

} // namespace vertice::test
