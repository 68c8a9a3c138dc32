#include "core/curves/interpolated.h"
#include "core/study/sample/sample.h"
#include "tests/support/support.h"

namespace vertice::test {
namespace {

Bond bondOf(Instrument kind, const char* date, const char* maturity, double percent) {
    return Bond{{.curve = curveOf(kind),
                 .date = day(date),
                 .maturity = day(maturity),
                 .term = Term::between(day(date), day(maturity), DayCount::Business252),
                 .percent = percent,
                 .instrument = kind}};
}

} // namespace

TEST_CASE("NTN-B 2035 at 6.1490% on 2024-05-31 is 99.3651, truncated") {
    CHECK(std::floor(1e4 * bondOf(Instrument::NtnB, "2024-05-31", "2035-05-15", 6.1490).price()) == 993'651);
}

TEST_CASE("Coupons are counted back from maturity, without one on the valuation date") {
    const Bond march = bondOf(Instrument::NtnB, "2022-03-15", "2023-03-15", 5);
    REQUIRE(march.payments().size() == 2);
    CHECK(march.payments()[0].term ==
          Term::between(day("2022-03-15"), day("2022-09-15"), DayCount::Business252));
    CHECK(march.payments()[0].amount == 2.956301);
    CHECK(bondOf(Instrument::NtnB, "2022-03-14", "2023-03-15", 5).payments().size() == 3);
    CHECK(bondOf(Instrument::NtnF, "2022-03-15", "2023-01-01", 5).payments().back().amount ==
          Approx(104.880885).epsilon(1e-15));
}

TEST_CASE("An LTN's duration is its term, and a price gives back its yield") {
    const Bond ltn = bondOf(Instrument::Ltn, "2022-03-15", "2025-01-01", 12);
    CHECK(ltn.duration() == Approx(ltn.term().inYears()));
    CHECK(ltn.price() == Approx(100 / std::pow(1.12, ltn.term().inYears())));
    forAll("round trip", [] {
        const Bond bond = bondOf(Instrument::NtnB, "2022-03-15", "2060-08-15", anyNumber(-5, 40));
        RC_ASSERT(bond.yieldFor(bond.price()).fraction() == within(bond.yield().fraction(), 1e-12));
    });
}

TEST_CASE("The bootstrapped curve gives every bond its price") {
    const std::vector<Bond> bonds = selectPoints(sampleStudy().quotesFor(CurveId::Ipca), CurveId::Ipca,
                                                 day("2021-09-30"), {.boxplot = false})
                                        .bonds();
    const FlatForwardCurve curve{bootstrap(bonds)};
    REQUIRE(bonds.size() == 12);
    for (const Bond& bond : bonds)
        CHECK(bond.priceOn(curve) == within(bond.price(), 1e-9));
}

} // namespace vertice::test
