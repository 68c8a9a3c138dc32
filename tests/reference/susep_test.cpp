#include "core/fitting/objectives/stability_objective.h"
#include "core/fitting/series_statistics.h"
#include "core/fitting/solvers/global_search.h"
#include "core/study/published.h"
#include "tests/reference/reference.h"

namespace vertice::test {

TEST_CASE("The published series that we ship are the report's") {
    const Csv report = referenceCsv("reference/susep-2022-beta0-llr.csv");
    std::size_t row = 0;
    for (const auto& curve : choicesOf(CurveId{})) {
        for (const PublishedMonth& month : publishedBySusep(curve.value)) {
            CHECK(toIso(month.date).starts_with(report.text(row, "month")));
            CHECK(month.beta0 == report.number(row, "beta0_new_pct"));
            CHECK(month.llr == report.number(row++, "llr_pct"));
        }
    }
    CHECK(row == report.rows());
}

TEST_CASE("The rules give SUSEP's LLR in 13 of 21 months, and a cap at January 2029 gives the rest") {
    const Study study = referenceStudy("data/di1-month-ends-2019-2021.csv");
    const std::vector<Date> dates =
        study.quotes().dates(CurveId::Pre, Frequency::Monthly, {.from = day("2020-01-01")});
    const std::vector<PublishedMonth> published = publishedBySusep(CurveId::Pre);
    REQUIRE(dates.size() == 21);
    std::string differing;
    for (std::size_t i = 0; i < dates.size(); ++i) {
        const auto llr = [&](const SelectionRules& rules) {
            return selectPoints(study.quotes(), CurveId::Pre, dates[i], rules).lastLiquid().percent;
        };
        if (llr({}) == within(published[i].llr, 0.005))
            continue;
        differing += toIso(dates[i]).substr(0, 7) + ' ';
        const int cap =
            Term::between(dates[i], day("2029-01-02"), DayCount::Business252).inDays(DayCount::Business252);
        CHECK(llr({.maxDays = cap}) == within(published[i].llr, 0.005));
    }
    CHECK(differing == "2020-06 2020-08 2020-09 2020-10 2020-11 2021-04 2021-05 2021-06 ");
}

TEST_CASE("series gives beta0 of 8.00% and 7.98% for the first two months") {
    const Csv fits =
        cli({"series", referencePath(susepPointsFile), "--curve", "pre", "--table", "fits", "--previous",
             "0.0763422567015199,-0.0302284800384535,-0.0411601129696451,-0.0137357062809284,1.6410799741643,0."
             "946818273547468"})
            .csv();
    REQUIRE(fits.rows() == 21);
    CHECK(fits.number(0, "beta0_pct") == within(8.00, 0.005));
    CHECK(fits.number(1, "beta0_pct") == within(7.98, 0.005));
    CHECK(fits.number(20, "beta0_pct") == within(6.9, 0.05));
}

TEST_CASE(
    "The global search reaches the lowest known objective in all 21 months, with and without the weight") {
    const Study study = susepStudy();
    const Csv lowest = referenceCsv("reference/pre-lowest-objective-2020-2021.csv");
    const Box box = study.plan(CurveId::Pre).method.box();
    REQUIRE(lowest.rows() == 21);
    for (std::size_t row = 0; row < lowest.rows(); ++row) {
        CAPTURE(lowest.date(row));
        const Points points = selectPoints(study.quotes(), CurveId::Pre, lowest.date(row), {}).points();
        const StabilityObjective weighted{
            points, row == 0 ? officialDecember2019(CurveId::Pre) : lowest.coefficients(row - 1), 0.07};
        CHECK(static_cast<double>(points.size()) == lowest.number(row, "points"));
        CHECK(weighted.value(lowest.coefficients(row)).total() ==
              Approx(lowest.number(row, "objective")).epsilon(1e-6));
        CHECK(fitGlobal(weighted, box).summary.objective.total() <= 1.001 * lowest.number(row, "objective"));
        CHECK(fitGlobal(StabilityObjective{points}, box).summary.objective.total() <=
              1.001 * lowest.number(row, "objective_weight_0"));
    }
}

TEST_CASE(
    "For March 2020 the lowest minimum has beta0 7.76%, and SUSEP's 8.56% is one with 7 times its objective") {
    const Study study = susepStudy();
    const EstimatePtr march = fitSeries(study.market(), study.plan(CurveId::Pre)).on(day("2020-03-31"));
    CHECK(march->beta0().percent() == within(7.76, 0.005));
    const auto susep = std::ranges::find_if(march->fit->minima, [&](const Minimum& minimum) {
        return beta0Of(minimum.coefficients, march->convention).percent() == within(8.56, 0.005);
    });
    REQUIRE(susep != march->fit->minima.end());
    CHECK(susep->objective / march->fit->summary.objective.total() == within(7, 0.5));
    CHECK(susep->coefficients.lambda1 == within(2.4, 0.05));
    CHECK(susep->coefficients.lambda2 == within(2.4, 0.05));
}

TEST_CASE("Nelson-Siegel reproduces SUSEP's TR curve within 2.5 bp from January to September 2020") {
    Study study = susepStudy(CurveId::Tr);
    study.plan(CurveId::Tr).method.solver = GENERATE(Solver::Global, Solver::Genetic);
    const std::vector<double> beta0 =
        percentsOf(fitSeries(study.market(), study.plan(CurveId::Tr)), LongRate::Beta0);
    for (std::size_t month = 0; month < 9; ++month)
        CHECK(beta0[month] == within(publishedBySusep(CurveId::Tr)[month].beta0, 0.025));
}

TEST_CASE("A daily series skips the day on which nothing traded, and says so") {
    const Outcome outcome = cli({"series", referencePath(dailyFile), "--every", "day", "--from", "2018-05-25",
                                 "--to", "2018-05-29", "--table", "fits"});
    CHECK(outcome.csv().rows() == 2);
    CHECK_THAT(outcome.err, Contains("2018-05-28 was skipped") && Contains("no liquid point"));
}

} // namespace vertice::test
