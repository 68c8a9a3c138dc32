#include "core/curves/interpolated.h"
#include "core/curves/smith_wilson.h"
#include "core/curves/vasicek.h"
#include "tests/support/support.h"

namespace vertice::test {
namespace {

Points continuousPoints(const std::vector<std::pair<double, double>>& yearsAndRates) {
    Points points;
    for (const auto& [years, rate] : yearsAndRates)
        points.push_back({Term::years(years), Rate::continuous(rate)});
    return points;
}

std::shared_ptr<const Curve> anyCurve(Model model) {
    const Points points = pointsOn(anyCoefficients(), 1e-4, static_cast<std::uint64_t>(anyInteger(1, 999)));
    const std::optional<Rate> ufr =
        anyInteger(0, 1) == 1 ? std::optional{Rate::annual(anyNumber(0.02, 0.12))} : std::nullopt;
    switch (model) {
    case Model::Spline:
        return std::make_shared<SplineCurve>(points, ufr);
    case Model::FlatForward:
        return std::make_shared<FlatForwardCurve>(points, ufr);
    case Model::Vasicek:
        return std::make_shared<VasicekCurve>(VasicekParameters{anyNumber(0.01, 0.99), anyNumber(0, 0.01),
                                                                anyNumber(0, 0.001), anyNumber(-0.1, 0.1)},
                                              points[0].rate);
    case Model::SmithWilson:
        return std::make_shared<SmithWilsonCurve>(
            SmithWilsonCurve::converging(points, ufr.value_or(points.back().rate)));
    default:
        Coefficients coefficients = anyCoefficients();
        coefficients.beta3 *= model == Model::Svensson ? 1 : 0;
        return std::make_shared<SvenssonCurve>(coefficients, static_cast<Compounding>(anyInteger(0, 1)),
                                               Term::years(0.25));
    }
}

} // namespace

TEST_CASE("Under every model spot, forward and discount agree, and all are finite from 0 to 200 years") {
    for (const auto& model : choicesOf(Model{})) {
        forAll(std::string(model.code), [&model] {
            const std::shared_ptr<const Curve> curve = anyCurve(model.value);
            RC_ASSERT(curve->discount({}) == 1);
            for (const double years : {0.0, 1e-9, 1 / 252.0, 1 / 12.0, 10.0, 120.0, 200.0, anyNumber(0, 200)}) {
                const Term term = Term::years(years);
                RC_ASSERT(std::isfinite(curve->spot(term).fraction()) &&
                          std::isfinite(curve->forward(term).fraction()) && curve->discount(term) > 0);
            }
            // Between the knots, which are whole months, because some forwards jump there.
            const double years = (anyInteger(0, anyInteger(1, 2399)) + anyNumber(0.1, 0.9)) / 12;
            const double h = 1e-4;
            const double slope =
                std::log(curve->discount(Term::years(years - h)) / curve->discount(Term::years(years + h))) /
                (2 * h);
            RC_ASSERT(curve->forward(Term::years(years)).fraction() == within(slope, 1e-7));
            RC_ASSERT(curve->spot(Term::years(1e9)).fraction() == within(curve->limit().fraction(), 1e-6));
        });
    }
}

TEST_CASE("The interpolating models pass through every point") {
    forAll("spline, flat-forward and Smith-Wilson", [] {
        const Points points = pointsOn(anyCoefficients(), 2e-4);
        for (const Point& point : points) {
            RC_ASSERT(SplineCurve{points}.spot(point.term).fraction() == within(point.continuous(), 1e-14));
            RC_ASSERT(FlatForwardCurve{points}.spot(point.term).fraction() ==
                      within(point.continuous(), 1e-14));
        }
        const auto curve = SmithWilsonCurve::converging(points, points.back().rate);
        for (const Point& point : points)
            RC_ASSERT(curve.spot(point.term).fraction() == within(point.continuous(), 1e-8));
    });
}

TEST_CASE("Flat-forward is linear in the logarithm of the compounding factor") {
    const FlatForwardCurve curve{{{Term::years(1), Rate::annual(0.10)}, {Term::years(3), Rate::annual(0.12)}}};
    CHECK(1 / curve.discount(Term::years(2)) == Approx(std::sqrt(1.10 * std::pow(1.12, 3))));
    CHECK(curve.forward(Term::years(90)) == curve.forward(Term::years(2)));
    CHECK(curve.spot(Term::months(1)).fraction() == Approx(std::log(1.10)));
}

TEST_CASE("The natural spline gives the values worked out by hand") {
    // Through (1, 0), (2, 1), (3, 0) it is 1.5 x - 0.5 x³ from the first knot.
    const Points points = continuousPoints({{1, 0.05}, {2, 0.06}, {3, 0.05}});
    CHECK(SplineCurve{points}.spot(Term::years(1.5)).fraction() == Approx(0.05 + 0.01 * 0.6875));
    CHECK(SplineCurve{points}.limit().fraction() ==
          Approx(3 * 0.05 - 2 * 0.06)); // the forward from year 2 to 3
    CHECK(SplineCurve(points, Rate::annual(0.04)).forward(Term::years(4)).fraction() == Approx(std::log(1.04)));
}

TEST_CASE("With knots to 10 years, the spline's forward stays put out to 100") {
    const SplineCurve curve{pointsOn(humped)};
    CHECK(curve.forward(Term::years(100)).fraction() == Approx(10 * humped.spot(10) - 9 * humped.spot(9)));
    CHECK(curve.spot(Term::years(100)).fraction() == within(humped.spot(10), 0.005));
}

TEST_CASE("Two rates for one term, or too few points, are named") {
    CHECK_THAT(failureOf([] {
                   SplineCurve{continuousPoints({{1, 0.05}, {2, 0.06}, {2, 0.07}})};
               }),
               Contains("two rates for the term of 2.0000 years"));
    CHECK_THAT(failureOf([] { SplineCurve{continuousPoints({{1, 0.05}, {2, 0.06}})}; }), Contains("needs 3"));
}

TEST_CASE("Vasicek's closed forms equal the dissertation's recursion") {
    forAll("to 1200 months", [] {
        const VasicekParameters p{anyNumber(0.01, 0.9995), anyNumber(0, 0.01), anyNumber(0, 0.001),
                                  anyNumber(-0.1, 0.1)};
        const double r = anyNumber(0, 0.01);
        double a = 0;
        double b = 0;
        for (int n = 1; n <= 1200; ++n) {
            a += b * (1 - p.a) * p.b + (p.lambda * p.lambda - std::pow(p.lambda + p.sigma * b, 2)) / 2;
            b = 1 + p.a * b;
            RC_ASSERT(p.rate(n, r) == within((a + b * r) / n, 1e-11));
        }
    });
}

TEST_CASE("Duarte's IPCA parameters give 6.5288% at 1 year and 7.1949% at 80") {
    const VasicekCurve curve{{0.97458, 0.00553, 0.00055, -0.02384}, Rate::continuous(12 * 0.005162)};
    CHECK(curve.spot(Term::years(1)).as(Compounding::Annual, {}).percent() == within(6.5288, 0.00005));
    CHECK(curve.spot(Term::years(80)).as(Compounding::Annual, {}).percent() == within(7.1949, 0.00005));
}

TEST_CASE("The continuous Vasicek price is finite without mean reversion, and the textbook's with it") {
    CHECK(ContinuousVasicek{1e-8, 0.03, 0.01}.discount(0.05, Term::years(10)) == within(0.61672422, 5e-9));
    forAll("textbook", [] {
        const ContinuousVasicek m{anyNumber(0.02, 2), anyNumber(0, 0.1), anyNumber(0, 0.03),
                                  anyNumber(-0.3, 0.3)};
        const double t = anyNumber(0, 40);
        const double b = (1 - std::exp(-m.reversion * t)) / m.reversion;
        const double longRate =
            m.mean - m.lambda * m.sigma / m.reversion - std::pow(m.sigma / m.reversion, 2) / 2;
        RC_ASSERT(m.discount(0.05, Term::years(t)) ==
                  Approx(std::exp(longRate * (b - t) - std::pow(m.sigma * b, 2) / (4 * m.reversion) - 0.05 * b))
                      .epsilon(1e-10));
    });
}

TEST_CASE("Smith-Wilson's alpha is the smallest that converges, and one that cannot is named") {
    const Points points = pointsOn(humped);
    const Rate ufr = Rate::annual(0.06);
    const auto gap = [&](double alpha) {
        return SmithWilsonCurve::withAlpha(points, ufr, alpha).forward(Term::years(60)).fraction() -
               std::log(1.06);
    };
    const double alpha = SmithWilsonCurve::converging(points, ufr).alpha();
    CHECK(gap(alpha) <= 1e-4);
    CHECK(gap(alpha - 1e-5) > 1e-4);
    CHECK(SmithWilsonCurve::converging(continuousPoints({{1, std::log(1.06)}, {5, std::log(1.06)}}), ufr)
              .alpha() == 0.05);

    CHECK_THAT(failureOf([&] { SmithWilsonCurve::withAlpha(points, Rate::annual(0.01), 0.02); }),
               Contains("α = 0.0200") && Contains("not positive"));
    CHECK_THAT(failureOf([&] {
                   SmithWilsonCurve::converging(continuousPoints({{1, 0.05}, {9.99, 0.05}, {10, 0.09}}), ufr);
               }),
               Contains("No α"));
}

} // namespace vertice::test
