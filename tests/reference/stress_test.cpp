#include "core/stress/ready_made.h"
#include "tests/reference/reference.h"

namespace vertice::test {
namespace {

const Period thesisPeriod{day("2006-06-01"), day("2013-06-28")};

FactorAnalysis factorsOf(const Study& study, const FactorOptions& options, CurveId curve = CurveId::Pre) {
    return analyseFactors(historyOf(study.market(), study.plan(curve), options));
}

Scenario thesisScenario(const std::string& name) {
    const std::vector<ReadyMade> all = thesisScenarios();
    return std::ranges::find(all, name, [](const ReadyMade& one) { return one.scenario.name; })->scenario;
}

} // namespace

TEST_CASE("pca gives the reference factors") {
    const Csv expected = referenceCsv("reference/hjm-factors-2006-2013.csv");
    const Csv got = cli({"pca", referencePath(dailyFile), "--from", "2006-06-01", "--to", "2013-06-28",
                         "--table", "factors"})
                        .csv();
    REQUIRE(got.rows() == expected.rows());
    for (std::size_t row = 0; row < got.rows(); ++row) {
        for (const char* column : {"factor", "share", "alpha", "beta", "gamma", "delta", "r2"}) {
            CAPTURE(row, column);
            CHECK(got.number(row, column) == Approx(expected.number(row, column)).epsilon(1e-4));
        }
    }
}

TEST_CASE("The thesis's scenarios give the reference shocks, misses and overshoot") {
    const Study study = referenceStudy(dailyFile);
    const HjmModel model = factorsOf(study, {.period = thesisPeriod}).model(Tail::Formula);
    const Csv expected = referenceCsv("reference/hjm-scenarios-2006-2013.csv");
    for (std::size_t row = 0; row < expected.rows(); ++row) {
        const Shock shock{thesisScenario(expected.text(row, "scenario")), model};
        for (const int days : {1, 21, 84, 252, 504, 756, 1092, 1512, 2016}) {
            CAPTURE(shock.scenario().name, days);
            CHECK(shock.basisPoints(Term::businessDays(days)) ==
                  within(expected.number(row, "bp_at_" + std::to_string(days)), 0.5));
        }
        for (std::size_t j = 0; j < factorCount; ++j)
            CHECK(shock.xi()[j] == within(expected.number(row, "xi" + std::to_string(j + 1)), 0.01));
    }

    for (const auto& [name, miss] : {std::pair{"2013-05-28", 11.6}, {"2007-08-13", 16.3}}) {
        const StressTest test =
            runStress(study.market(), study.plan(CurveId::Pre), {thesisScenario(name), model}, {}, {});
        CHECK(test.backtest.value().missBasisPoints(test.shock) == within(miss, 0.05));
    }
    CHECK_THAT(Shock(thesisScenario("curvature-up"), model).warnings().at(0).english(),
               Contains("overshoots") && Contains("-47"));
    CHECK_THAT(Shock(thesisScenario("level-up"), model).warnings().at(0).english(),
               Contains("outside the calibrated"));
}

TEST_CASE("Three factors explain what the method says, whole and in every window") {
    const Study study = referenceStudy(dailyFile);
    CHECK(factorsOf(study, {.period = thesisPeriod}).components.explained() == within(0.9866, 0.00005));
    CHECK(factorsOf(study, {.vertices = VertexSet::All, .period = thesisPeriod}).components.explained() ==
          within(0.9707, 0.00005));
    const RollingComponents rolling = rollingComponents(factorsOf(study, {}).history.changes, 1260);
    CHECK(rolling.windows.size() == 3358);
    CHECK(std::ranges::min(rolling.windows, {}, &Components::explained).explained() == within(0.9815, 0.00005));
}

TEST_CASE("The worst rise of level over a day is that of 18 May 2017, when the futures hit their limits") {
    const FactorAnalysis factors =
        factorsOf(referenceStudy(dailyFile), {.period = {day("2015-01-01"), day("2019-12-31")}});
    CHECK(worstMoves(factors, 1).at(0).scenario.date == day("2017-05-17"));
}

TEST_CASE("Factors come from bonds and from other futures too") {
    for (const std::string file :
         {"anbima-bonds-month-ends-2007-2025.csv", "ipca-coupon-dap-daily-2020-2022.csv"}) {
        const FactorAnalysis factors =
            factorsOf(referenceStudy("data/" + file, CurveId::Ipca),
                      {VertexSet::Typed, {252, 504, 756, 1260, 2016, 2520}}, CurveId::Ipca);
        CHECK(factors.components.explained() > 0.9);
        CHECK(std::ranges::min(factors.components.loadings[0]) > 0);
    }
}

} // namespace vertice::test
