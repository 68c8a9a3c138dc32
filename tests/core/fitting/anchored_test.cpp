#include "core/fitting/alarms.h"
#include "core/fitting/long_end.h"
#include "core/fitting/objectives/bond_objective.h"
#include "core/fitting/solvers/global_search.h"
#include "core/fitting/solvers/quasi_newton.h"
#include "core/study/sample/sample.h"
#include "tests/support/support.h"

namespace vertice::test {
namespace {

SeriesPlan anchoredPlan(CurveId curve = CurveId::Pre) {
    SeriesPlan plan = SeriesPlan::preset(curve);
    plan.useRecipe(Recipe::Anchored);
    return plan;
}

/// The terms, in years, of the points that the anchored rules drop from these rates at 1, 2, 3… years.
std::vector<double> spikesAmong(const std::vector<double>& percents) {
    std::vector<std::pair<double, double>> points;
    for (const double percent : percents)
        points.emplace_back(points.size() + 1, percent);
    const Date date = day("2024-01-31");
    std::vector<double> dropped;
    for (const JudgedQuote& judged : anchoredPlan().selectionOn(Market{{listOf(date, points)}}, date).quotes)
        if (!judged.kept())
            dropped.push_back(judged.quote.term.inYears());
    return dropped;
}

} // namespace

TEST_CASE("The anchor gives the values worked out by hand") {
    // 8% at 5 years and 10% at 10 make a forward rate of 12% between them.
    const AnchorCurve anchor{
        {{Term::years(5), Rate::continuous(0.08)}, {Term::years(10), Rate::continuous(0.10)}},
        Rate::continuous(0.09),
        0.1};
    CHECK(anchor.spot(Term::years(10)).fraction() == Approx(0.10));
    CHECK(anchor.forward(Term::years(10)).fraction() == Approx(0.12));
    CHECK(anchor.spot(Term::years(20)).fraction() == Approx((1 + 0.9 + 0.3 * (1 - std::exp(-1))) / 20));
    CHECK(anchor.limit() == Rate::continuous(0.09));
}

TEST_CASE("The forward rates of an anchor and of a bridged curve are the slopes of their discount factors") {
    forAll("in every compounding", [] {
        const Compounding compounding =
            choicesOf(Compounding{}).at(static_cast<std::size_t>(anyInteger(0, 2))).value;
        Points points = pointsOn(anyCoefficients());
        for (Point& point : points)
            point.rate = point.rate.as(compounding, point.term);
        const auto checkAt = [](const Curve& curve, double years) {
            const double step = 1e-6;
            const double slope = std::log(curve.discount(Term::years(years - step)) /
                                          curve.discount(Term::years(years + step))) /
                                 (2 * step);
            RC_ASSERT(curve.forward(Term::years(years)).fraction() == within(slope, 1e-6));
        };
        checkAt(AnchorCurve{points, {anyNumber(0.02, 0.15), compounding}, anyNumber(0.01, 1)},
                anyNumber(10.1, 120));

        const SvenssonCurve bare{anyCoefficients(), compounding};
        const SvenssonCurve bridged{bare.coefficients(), compounding, Term::years(0.1), Term::years(1)};
        checkAt(bridged, anyNumber(0.11, 0.99));
        for (const double end : {0.1 + 1e-12, 1 - 1e-12})
            RC_ASSERT(bridged.spot(Term::years(end)).fraction() ==
                      within(bare.spot(Term::years(end)).fraction(), 1e-9));
    });
}

TEST_CASE(
    "The anchor's level is the mean last liquid rate of its months, whatever the period, or else the UFR") {
    std::vector<Quote> quotes;
    for (const auto& [date, last] : {std::pair{"2023-10-31", 20.0},
                                     {"2023-11-14", 30.0},
                                     {"2023-11-30", 8.0},
                                     {"2024-01-15", 11.0},
                                     {"2024-01-31", 40.0}})
        std::ranges::copy(listOf(day(date), {{1, last}, {5, last}}), std::back_inserter(quotes));
    const Market market{{quotes}};
    SeriesPlan plan = anchoredPlan();
    plan.period.from = day("2024-01-01");
    plan.method.anchorMonths = 3;
    const Problem problem = plan.problemOn(market, day("2024-01-15"), humped);
    CHECK(problem.anchor.value().limit().fraction() == Approx((std::log(1.08) + std::log(1.11)) / 2));
    CHECK(problem.anchorMonthEnds == 2);
    CHECK_FALSE(problem.previous);

    plan.method.ufrPercent = 7;
    CHECK(plan.problemOn(market, day("2024-01-15"), {}).anchor.value().limit().fraction() ==
          Approx(std::log(1.07)));
}

TEST_CASE(
    "An anchored date is the same alone as in its series, and an edit inside another month leaves it alone") {
    const Study sample = sampleStudy();
    SeriesPlan plan = anchoredPlan(GENERATE(CurveId::Pre, CurveId::Igpm, CurveId::Tr, CurveId::Usd));
    const Series series = fitSeries(sample.market(), plan);
    REQUIRE(series.estimates.size() > 15);
    const Estimate& last = *series.estimates.back();
    CHECK(estimateInSeries(sample.market(), plan, last.date()).fit->coefficients == last.fit->coefficients);
    CHECK_THAT(whatHoldsLongEnd(last, plan.method).english(), Contains("an anchor holds the curve"));
    CHECK(last.spot({}) == last.spot(last.problem.selection.firstKept().term));

    const Estimate& first = *series.estimates.front();
    plan.edits[first.date()].points[first.problem.selection.firstKept().point()] = Override::Exclude;
    const Series edited = fitSeries(sample.market(), plan, {}, &series);
    CHECK(edited.estimates.front() != series.estimates.front());
    CHECK(std::equal(edited.estimates.begin() + 1, edited.estimates.end(), series.estimates.begin() + 1));
}

TEST_CASE("A spike is dropped wherever it is, and a steep curve is not") {
    CHECK(spikesAmong({2, 5, 8, 10, 10.5, 10.7, 10.8, 10.8, 10.9}).empty());
    CHECK(spikesAmong({14, 11, 9, 8, 7.8, 7.7, 7.7, 7.8, 7.9}).empty());
    CHECK(spikesAmong({6, 6.2, 6.4, 65, 6.6, 6.7, 6.7, 6.8, 6.8}) == std::vector{4.0});
    CHECK(spikesAmong({11.6, 6.2, 6.4, 6.5, 6.6, 6.7, 6.7, 6.8, 6.8}) == std::vector{1.0});
    CHECK(spikesAmong({6, 6.2, 6.4, 6.5, 6.6, 6.7, 6.7, 6.8, 0.068}) == std::vector{9.0});
    CHECK(spikesAmong({6, 8, 6, 6, 6, 6}).empty());
    CHECK(spikesAmong({13, 14, 14.5, 14.8, 15, 15.1, 1.5}) == std::vector{7.0});
}

TEST_CASE("A bond objective with an anchor agrees with itself, and the global search finds its bottom") {
    const Study sample = sampleStudy();
    SeriesPlan plan = anchoredPlan(CurveId::Ipca);
    plan.method.weight = 0.2;
    const Problem problem = plan.problemOn(sample.market(), plan.dates(sample.market()).back(), {});
    const std::unique_ptr<Objective> objective = problem.objective(plan.method);
    const double lowest = fitGlobal(*objective, plan.method.box()).summary.objective.total();
    forAll("by value, by misses, in vectors and as a curve", [&] {
        const Coefficients any = anyCoefficients();
        const ObjectiveValue value = objective->value(any);
        double squares = 0;
        for (const Miss& miss : objective->misses(any))
            squares += miss.value * miss.value;
        Population one{1};
        one.set(0, any);
        objective->score(one);
        RC_ASSERT(value.stability > 0.0);
        for (const double same : {squares, one.objective[0],
                                  objective->valueOf(SvenssonCurve{any, Compounding::Continuous}).total()})
            RC_ASSERT(same == Approx(value.total()).epsilon(1e-9));
        RC_ASSERT(reachesLowest(lowest,
                                fitQuasiNewton(*objective, plan.method.box(), any).summary.objective.total()));
    });
}

TEST_CASE("A nominal forward rate below the real one is an alarm, from the second year on") {
    const auto flat = [](double rate) { return SvenssonCurve{{.beta0 = rate}, Compounding::Continuous}; };
    CHECK_FALSE(alarmAboutDeflation(flat(0.10), flat(0.06), CurveId::Ipca));
    CHECK_FALSE(alarmAboutDeflation(flat(0.05), flat(0.06), CurveId::Usd));
    // The forward is 4% + 6% e^(-τ/10), which passes 6% at 10 ln 3 years.
    const SvenssonCurve falling{{.beta0 = 0.04, .beta1 = 0.06, .lambda1 = 0.1}, Compounding::Continuous};
    CHECK_THAT(alarmAboutDeflation(falling, flat(0.06), CurveId::Ipca).value().english(),
               Contains("Between 11.0 and 120.0 years") && Contains("2.00 points"));
    CHECK_FALSE(alarmAboutDeflation(falling, flat(0.06), CurveId::Ipca, Term::years(10)));
}

} // namespace vertice::test
