#include "core/base/parallel.h"
#include "core/results/scenario_tables.h"
#include "core/stress/ready_made.h"
#include "core/tables/table_writers.h"
#include "tests/support/support.h"
#include <numbers>

namespace vertice::test {
namespace {

const HjmModel inventedModel{
    {{{-0.015, -0.03, -2, 0.02}, {-0.01, -0.03, -1.2, 0.01}, {-0.004, 0.02, -1, -0.005}}}, tradedVertices()};

MarketCurve flatTenPercent() {
    return {day("2021-09-30"), Compounding::Annual,
            std::make_shared<FlatForwardCurve>(Points{{Term::years(10), Rate::annual(0.1)}}), Term::years(10)};
}

Shock shockThrough(std::vector<Anchor> anchors, Tail tail = Tail::Formula) {
    HjmModel model = inventedModel;
    model.tail = tail;
    return {{.anchors = std::move(anchors)}, model};
}

std::string warningsOf(const Shock& shock) {
    std::string all;
    for (const Text& warning : shock.warnings())
        all += warning.english();
    return all;
}

} // namespace

TEST_CASE("The shock passes through three anchors exactly") {
    forAll("under any tail and holding period", [] {
        const std::vector<Anchor> anchors{{anyInteger(1, 130), anyNumber(-400, 400)},
                                          {anyInteger(250, 550), anyNumber(-400, 400)},
                                          {anyInteger(800, 2016), anyNumber(-400, 400)}};
        HjmModel model = inventedModel;
        model.tail = static_cast<Tail>(anyInteger(0, 2));
        const Shock shock{{.anchors = anchors, .holdingDays = anyInteger(1, 500)}, model};
        for (const Anchor& anchor : anchors)
            RC_ASSERT(std::abs(shock.basisPoints(anchor.term()) - anchor.basisPoints) < 1e-8);
    });
}

TEST_CASE("The drift equals a numerical integral") {
    forAll("by Simpson's rule", [] {
        HjmModel model{.vertices = tradedVertices()};
        for (Volatility& sigma : model.volatilities)
            sigma = {anyNumber(-0.05, 0.05), anyNumber(-0.05, 0.05), anyNumber(-10, -0.05),
                     anyNumber(-0.05, 0.05)};
        const double years = anyNumber(0, 8);
        constexpr int steps = 4000;
        double expected = 0;
        for (const Volatility& sigma : model.volatilities) {
            double sum = 0;
            for (int i = 0; i < steps; i += 2)
                for (const auto& [node, weight] : {std::pair{i, 1}, {i + 1, 4}, {i + 2, 1}})
                    sum += weight * sigma.at(Term::years(years * node / steps));
            expected += sigma.at(Term::years(years)) * sum * years / steps / 3;
        }
        RC_ASSERT(std::abs(model.drift(Term::years(years)) - expected) < 1e-11);
    });
}

TEST_CASE("One anchor takes the smallest ξ, and five the least squares") {
    const Shock one = shockThrough({{252, 30}});
    const Response there = one.response(Term::years(1));
    CHECK(one.basisPoints(Term::years(1)) == Approx(30));
    CHECK(one.distance() == Approx((0.003 - there.drift) / there.deviation()));

    const Shock five = shockThrough({{84, 50}, {252, -20}, {400, 60}, {700, 0}, {1000, 40}});
    for (std::size_t j = 0; j < factorCount; ++j) {
        double slope = 0; // of the squared misses, along each factor
        for (const Anchor& anchor : five.scenario().anchors)
            slope += (five.basisPoints(anchor.term()) - anchor.basisPoints) *
                     five.response(anchor.term()).perDeviation[j];
        CHECK(slope == within(0, 1e-12));
    }
    CHECK_THAT(warningsOf(five), Contains("is missed by"));
}

TEST_CASE("Anchors that cannot be told apart, or lie outside the calibration, are reported") {
    const Shock twins = shockThrough({{252, 10}, {252, 30}, {800, 20}});
    CHECK(twins.basisPoints(Term::years(1)) == Approx(20));
    CHECK_THAT(warningsOf(twins), Contains("cannot tell these handles apart"));
    CHECK_THAT(warningsOf(shockThrough({{1500, 10}})),
               Contains("1500 is outside the calibrated range, 84 to 1092"));
    CHECK(warningsOf(shockThrough({{84, 50}, {400, 90}, {1092, 100}})).empty());
}

TEST_CASE("Confidence and plausibility match the normal and χ² tables") {
    const auto withLevel = [](double xi) {
        return Shock{withXi({}, inventedModel, {xi, 0, 0}), inventedModel};
    };
    CHECK(withLevel(std::sqrt(7.8147)).probability() == within(0.05, 1e-5));
    CHECK(withLevel(std::sqrt(11.3449)).probability() == within(0.01, 1e-6));
    CHECK(withLevel(2).shares()[0] == Approx(1));

    const Response there = inventedModel.response(Term::years(2), 2);
    const Shock shock = shockThrough({{504, (there.drift + 1.959964 * there.deviation()) * 1e4}});
    CHECK(shock.confidence(Term::years(2)).value() == within(0.975, 1e-7));
}

TEST_CASE("Past the last vertex the shock is flat, or fades to zero at twice that term") {
    const std::vector<Anchor> anchors{{84, 20}, {400, 70}, {1092, 100}};
    CHECK(shockThrough(anchors, Tail::Flat).basisPoints(Term::years(80)) == Approx(100));
    const Shock fading = shockThrough(anchors, Tail::Fade);
    CHECK(fading.basisPoints(Term::businessDays(1638)) == Approx(50));
    CHECK(fading.at(Term::years(30)) == 0);
    CHECK_FALSE(fading.confidence(Term::years(30)));
}

TEST_CASE("Basel's six shocks have their formulas, and a mirror is the negative") {
    const double atFourYears = 500 / std::numbers::e;
    const double longPart = 300 - 300 / std::numbers::e;
    const std::array expected{400.0,
                              -400.0,
                              atFourYears,
                              -atFourYears,
                              0.9 * longPart - 0.65 * atFourYears,
                              0.8 * atFourYears - 0.6 * longPart};
    for (std::size_t i = 0; i < expected.size(); ++i) {
        const Scenario scenario = baselScenarios().at(i).scenario;
        CHECK(Shock{scenario, inventedModel}.basisPoints(Term::years(4)) == Approx(expected[i]));
        CHECK(Shock{scenario.mirrored(), inventedModel}.basisPoints(Term::years(4)) == Approx(-expected[i]));
    }
}

TEST_CASE("A scenario applies to any curve, whose forward stays the slope of its discount") {
    forAll("on Svensson curves", [] {
        const auto base = std::make_shared<SvenssonCurve>(humped, Compounding::Continuous);
        const Shock shock = shockThrough({{anyInteger(1, 1000), anyNumber(-100, 100)}});
        const ShiftedCurve stressed = shock.appliedTo(base, Compounding::Annual);
        const Term term = Term::years(anyNumber(0.1, 50));
        RC_ASSERT(std::abs(stressed.spot(term).fraction() -
                           base->spot(term).as(Compounding::Annual, term).fraction() - shock.at(term)) < 1e-14);
        const double slope = std::log(stressed.discount(Term::years(term.inYears() - 1e-4)) /
                                      stressed.discount(Term::years(term.inYears() + 1e-4))) /
                             2e-4;
        RC_ASSERT(std::abs(stressed.forward(term).fraction() - slope) < 1e-7);
    });
}

TEST_CASE("A portfolio is revalued in full, and says what it leaves out") {
    // 2022-10-03 is 253 business days on, and the NTN-F's last coupon is 48.81 a bond.
    const std::vector<Position> portfolio{{Asset::Di1, day("2022-10-03"), -2},
                                          {Asset::NtnF, day("2022-01-01"), 10},
                                          {Asset::Ltn, day("2021-07-01"), 1},
                                          {Asset::Flow, day("2030-01-01"), 1, {}, CurveId::Ipca}};
    const Valuation valuation =
        revalue(portfolio, CurveId::Pre, flatTenPercent(), {baselScenarios()[0].scenario, inventedModel});
    CHECK(valuation.positions[0].gain().inReais() ==
          Approx(-200'000 * (std::pow(1.14, -253.0 / 252) - std::pow(1.1, -253.0 / 252))));
    CHECK(valuation.positions[1].base.inReais() == within(10'488.09 * std::pow(1.1, -64.0 / 252), 0.02));
    CHECK(valuation.gain == valuation.positions[0].gain() + valuation.positions[1].gain());
    CHECK(valuation.warnings.size() == 2);
}

TEST_CASE("Monte Carlo meets the exact VaR and shortfall of one flow, on any number of threads") {
    const CashFlows flow{{Term::years(3), Money::reais(1e6)}};
    const Response there = inventedModel.response(flow[0].term, 10);
    const auto lossAt = [&](double z) {
        return 1e6 * (std::pow(1.1, -3) - std::pow(1.1 + there.drift + z * there.deviation(), -3));
    };
    const auto run = [&] { return simulate(flow, flatTenPercent(), inventedModel, 10, {200'000}); };
    const Simulation simulation = run();
    // At these many paths the standard error of both is under 0.5%. The normal's mean past 2.3263 is 2.6652.
    CHECK(simulation.riskAt(0.99).valueAtRisk.inReais() == Approx(lossAt(2.3263)).epsilon(0.015));
    CHECK(simulation.riskAt(0.99).expectedShortfall.inReais() == Approx(lossAt(2.6652)).epsilon(0.015));
    const ThreadLimit one{1};
    CHECK(run().gains == simulation.gains);
}

TEST_CASE("The end of a holding period is the nearest date that is near enough") {
    const std::vector dates{day("2021-03-01"), day("2021-03-02"), day("2021-03-04"), day("2021-03-31")};
    CHECK(endOfHolding(dates, dates[0], 1) == 1);
    CHECK(endOfHolding(dates, dates[0], 2) == 2);
    CHECK(endOfHolding(dates, dates[0], 21) == 3);
    CHECK_FALSE(endOfHolding(dates, dates[0], 10));
    CHECK_FALSE(endOfHolding(dates, dates[3], 1));
}

TEST_CASE("Exported scenarios are imported unchanged") {
    std::vector<Scenario> scenarios;
    for (const auto& collection : {thesisScenarios(), baselScenarios()})
        std::ranges::transform(collection, std::back_inserter(scenarios), &ReadyMade::scenario);
    scenarios.push_back({"Total, \"meu\"", {{21, 1.0 / 3}}, 5});
    CHECK(importBytes("s.csv", toCsv(definitionsTable(scenarios))).scenarios == scenarios);
}

TEST_CASE("A portfolio is read as a person writes it, and a bad row is named") {
    CHECK(importBytes("p.csv", "Instrumento;Vencimento;Quantidade;VNA\nDI1F27;;-1.500;\nNTN-B;15/05/"
                               "35;20;4.100,50\nfluxo;30/06/2026;9;\n")
              .positions == std::vector<Position>{{Asset::Di1, day("2027-01-04"), -1500},
                                                  {Asset::NtnB, day("2035-05-15"), 20, Money::reais(4100.5)},
                                                  {Asset::Flow, day("2026-06-30"), 9}});
    const auto failure = [](const std::string& row) {
        return failureOf([&] { importBytes("p.csv", "instrument,maturity,quantity\n" + row); });
    };
    CHECK(importBytes("s.csv", "scenario,business_days,shock_bp\nx,252,5\ny,504,7\nTotal,756,12")
              .scenarios.size() == 2);
    CHECK_THAT(failure("CDB,2027-01-04,5"), Contains("line 2") && Contains("CDB"));
    CHECK_THAT(failure("NTN-B,2035-05,5"), Contains("needs its day"));
    CHECK_THAT(failureOf([] { importBytes("s.csv", "scenario,business_days,shock_bp\nx,0,5"); }),
               Contains("line 2") && Contains("vertex 0"));
}

TEST_CASE("The list of scenarios keeps its names distinct and is never empty") {
    ScenarioList list;
    list.add(list.current());
    CHECK(list.current().name == "A (2)");
    list.include(list.all.front());
    CHECK(list.selected == 0);
    list.removeCurrent();
    CHECK_THAT(failureOf([&] { list.removeCurrent(); }), Contains("last scenario"));
    CHECK_THAT(failureOf([&] { list.select("B"); }), Contains("The scenarios are: A (2)"));
}

} // namespace vertice::test
