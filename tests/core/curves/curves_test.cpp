#include "tests/support/support.h"

namespace vertice::test {

TEST_CASE("A rate discounts by its own compounding") {
    CHECK(Rate::annual(0.1).discount(Term::years(2)) == Approx(1 / 1.21));
    CHECK(Rate::linear(0.1).discount(Term::years(2)) == Approx(1 / 1.2));
    CHECK(Rate::continuous(0.1).discount(Term::years(2)) == Approx(0.8187307531));
}

TEST_CASE("Converting a rate keeps its discount factor") {
    forAll("any two compoundings", [] {
        const Rate rate{anyNumber(-0.01, 0.3), static_cast<Compounding>(anyInteger(0, 2))};
        const Term term = Term::years(anyNumber(0, 50));
        const Rate converted = rate.as(static_cast<Compounding>(anyInteger(0, 2)), term);
        RC_ASSERT(converted.discount(term) == Approx(rate.discount(term)).epsilon(1e-12));
    });
}

TEST_CASE("Svensson's formula gives the values worked out by hand") {
    // At λ1 τ = 1 and λ2 τ = 0.5: g = 0.6321205588, and h = 0.2642411177 and 0.1804080209.
    const Coefficients c{0.08, -0.03, 0.02, -0.01, 0.5, 0.25};
    CHECK(c.spot(2) == within(0.08 - 0.03 * 0.6321205588 + 0.02 * 0.2642411177 - 0.01 * 0.1804080209, 1e-11));
    CHECK(c.spot(0) == Approx(0.05));
    CHECK(c.spot(1e12) == Approx(0.08));
    CHECK(c.forward(0) == Approx(0.05));
}

TEST_CASE("The forward rate is the slope of the log discount, under every compounding") {
    forAll("forward", [] {
        const SvenssonCurve curve{anyCoefficients(), static_cast<Compounding>(anyInteger(0, 2))};
        const double years = anyNumber(0.01, 30);
        RC_PRE(curve.spot(Term::years(years)).fraction() > 0);
        const double h = 1e-5;
        const double slope =
            std::log(curve.discount(Term::years(years - h)) / curve.discount(Term::years(years + h))) / (2 * h);
        RC_ASSERT(curve.forward(Term::years(years)).fraction() == within(slope, 1e-7));
    });
}

TEST_CASE("A flow on the valuation date has a discount of 1") {
    for (const auto& compounding : choicesOf(Compounding{})) {
        const SvenssonCurve curve{humped, compounding.value};
        CHECK(curve.discount({}) == 1);
        CHECK(std::isfinite(curve.forward({}).fraction()));
    }
}

TEST_CASE("The curve in use is flat below the floor and the formula from there on") {
    const SvenssonCurve curve{humped, Compounding::Continuous, Term::years(0.25)};
    CHECK(curve.spot(Term::businessDays(1)).fraction() == humped.spot(0.25));
    CHECK(curve.forward(Term::businessDays(1)).fraction() == humped.spot(0.25));
    CHECK(curve.spot(Term::years(0.3)).fraction() == humped.spot(0.3));
}

TEST_CASE("Coefficients in percent, or with a negative decay, are refused") {
    CHECK_THAT(failureOf([] { Coefficients{7.6, -3, -4, -1, 1.6, 0.9}.validate(); }), Contains("fractions"));
    CHECK_THAT(failureOf([] { Coefficients{0.07, 0, 0, 0, -1, 1}.validate(); }), Contains("positive"));
}

} // namespace vertice::test
