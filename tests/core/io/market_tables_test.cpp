#include "tests/support/support.h"

namespace vertice::test {

TEST_CASE("A table of bonds gives each to its curve, and two bonds may share a maturity") {
    const std::vector<Quote> quotes =
        importBytes("b.csv", "Data;Título;Vencimento;Taxa "
                             "indicativa\n31/01/2020;NTN-B;15/08/2050;3,5\n31/01/2020;ltn;01/01/2023;5,5\n31/"
                             "01/2020;NTNF;01/01/2023;5,45\n")
            .source.quotes;
    REQUIRE(quotes.size() == 3);
    CHECK(std::tuple{quotes[1].curve, quotes[1].instrument, quotes[1].percent} ==
          std::tuple{CurveId::Pre, Instrument::NtnF, 5.45});
    CHECK(std::tuple{quotes[2].curve, quotes[2].maturity} == std::tuple{CurveId::Ipca, day("2050-08-15")});
}

TEST_CASE("A matured or unknown bond, or two yields for one, is named with its line") {
    const auto refusal = [](const std::string& row) {
        return failureOf(
            [&] { importBytes("b.csv", "date,bond,maturity,rate_pct\n2020-01-31,LTN,2021-01-01,4\n" + row); });
    };
    CHECK_THAT(refusal("2020-01-31,NTN-B,2019-05-15,3"),
               Contains("line 3") && Contains("the NTN-B of 2019-05-15 has matured"));
    CHECK_THAT(refusal("2020-01-31,CDB,2025-03-01,0.02"),
               Contains("line 3") && Contains("“CDB” is an unknown bond"));
    CHECK_THAT(refusal("2020-01-31,LTN,2021-01-01,4.1"), Contains("two rates for one term"));
    CHECK_THAT(failureOf([] { importBytes("b.csv", "date,bond,rate_pct\n2020-01-31,LTN,4"); }),
               Contains("maturity is missing"));
}

TEST_CASE("Coefficients keep their compounding, and a file that names none is asked about") {
    const std::string susep = "data.base;tipo;beta0;beta1;beta2;beta3;lambda1;lambda2\n31/01/2020;Cupom de "
                              "TR;0,07;-0,03;-4,2E-02;;1,368;\n";
    CHECK_THAT(failureOf([&] { importBytes("c.csv", susep); }), Contains("[compounding]"));
    CHECK(importBytes("c.csv", susep, {.compounding = Compounding::Continuous}).source.official ==
          std::vector{OfficialCurve{
              CurveId::Tr, day("2020-01-31"), Compounding::Continuous, {0.07, -0.03, -0.042, 0, 1.368, 1}}});

    const std::string fromOne = "date,curve,compounding,Beta 1,Beta 2,Beta 3,Beta 4,Lambda 1,Lambda "
                                "2\n2020-01-31,ipca,annual,0.095,-0.04,-0.03,0.05,1.6,0.3\n";
    CHECK(importBytes("c.csv", fromOne).source.official ==
          std::vector{OfficialCurve{CurveId::Ipca, day("2020-01-31"), Compounding::Annual, humped}});
    CHECK_THAT(failureOf([&] { importBytes("c.csv", fromOne + "2020-02-28,ipca,annual,9.5,-4,-3,5,1.6,0.3"); }),
               Contains("line 3") && Contains("fractions"));
}

TEST_CASE("A table of moments is read by curve and term") {
    CHECK(importBytes("m.csv", "curve,months,mean_pct,sd_pct\nigpm,12,6.5,2.5\n").source.moments ==
          std::vector{Moment{CurveId::Igpm, 12, 6.5, 2.5}});
    CHECK_THAT(failureOf([] { importBytes("m.csv", "curve,months,mean_pct,sd_pct\nigpm,12,6.5,-2\n"); }),
               Contains("deviation"));
}

TEST_CASE("A curve with only bonds takes Franklin's method, and changed settings stay") {
    const Source bonds =
        importBytes("b.csv",
                    "date,bond,maturity,rate_pct\n2020-01-31,LTN,2021-01-01,4\n2020-01-31,NTN-C,2031-01-01,3")
            .source;
    Study study;
    study.plan(CurveId::Igpm).method.seed = 9;
    study.add(bonds);
    CHECK(study.plan(CurveId::Pre).method == presetFor(CurveId::Pre, Recipe::Franklin, Basis::Bonds));
    CHECK(study.plan(CurveId::Igpm).method.basis == Basis::Bonds);
    CHECK(study.plan(CurveId::Igpm).method.seed == 9);
}

} // namespace vertice::test
