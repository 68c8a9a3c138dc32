#include "core/analyses/stress.h"
#include "core/files/files.h"
#include "core/study/file/study_file.h"
#include "core/tables/table_writers.h"
#include "tests/core/risk/simulated_market.h"

#include <numeric>

namespace vertice::test {
namespace {

const ScenarioModel& modelOn(CurveId lead) {
    static const ScenarioModel nominal = scenarioModelOf(simulatedStudy(), CurveId::Pre);
    static const ScenarioModel real = scenarioModelOf(simulatedStudy(), CurveId::Ipca);
    return lead == CurveId::Pre ? nominal : real;
}

double basisPointsAt(const CurveShock& shock, int days) {
    return shock.shift(Term::businessDays(days)) * basisPointsPerUnit;
}

} // namespace

TEST_CASE("The real moves like a parallel shock are those whose mean went as far, on its side") {
    const ScenarioModel& model = modelOn(CurveId::Pre);
    const auto& changes = model.factors().history.changes;
    for (const double size : {8.0, -12.0}) {
        std::size_t expected = 0;
        for (std::size_t day = 0; day < changes.dates.size(); ++day) {
            const auto moves = changes.row(day);
            const double mean = std::reduce(moves.begin(), moves.end()) / static_cast<double>(moves.size());
            expected += mean * basisPointsPerUnit / size >= 1 ? 1 : 0;
        }
        Scenario parallel = Scenario::through("A", {{252, size}}, 1);
        parallel.shape = Shape::Drawn;
        CHECK(expected > 5);
        CHECK(testShock(simulatedStudy(), {CurveId::Pre}, model, parallel).precedent.value().asFar == expected);
    }
}

TEST_CASE("The default shape passes through any handles, and stays within twice the largest or warns") {
    forAll("from a day to 30 years, within 300 bp", [] {
        const ScenarioModel& model = modelOn(anyInteger(0, 1) == 0 ? CurveId::Pre : CurveId::Ipca);
        const int reach = anyInteger(0, 1) == 0 ? 1092 : 7560;
        std::map<int, double> sizes;
        for (int count = anyInteger(1, 6); count > 0; --count)
            sizes[anyInteger(1, reach)] = anyNumber(-300, 300);
        Scenario scenario = Scenario::through("any", {}, anyInteger(1, 252));
        double largest = 0;
        for (const auto& [days, size] : sizes) {
            scenario.anchors.push_back({days, size});
            largest = std::max(largest, std::abs(size));
        }

        const Shock shock = model.shockOf(scenario, StressOptions{}.tail);
        for (const Anchor& handle : scenario.anchors)
            RC_ASSERT(std::abs(shock.basisPoints(handle.term()) - handle.basisPoints) < 0.01);
        double furthest = 0;
        for (int days = 1; days <= 7560; days += 3)
            furthest = std::max(furthest, std::abs(shock.basisPoints(Term::businessDays(days))));
        const auto tellsOfIt = [](const Text& warning) {
            return warning.english().find("overshoots") != std::string::npos;
        };
        RC_ASSERT(furthest <= 2 * largest + 1e-9 || std::ranges::any_of(shock.warnings(), tellsOfIt));
    });
}

TEST_CASE(
    "The default is HJM for up to three handles within its vertices, and otherwise the most likely move") {
    const auto shapeOf = [](std::vector<Anchor> handles) {
        return modelOn(CurveId::Pre)
            .on(CurveId::Pre, Scenario::through("A", std::move(handles), 21), Tail::Limited)
            .shape;
    };
    CHECK(shapeOf({{84, 30}, {336, 80}, {1092, 110}}) == Shape::Anchored);
    CHECK(shapeOf({{84, 30}, {336, 80}, {1093, 110}}) == Shape::Likely);
    CHECK(shapeOf({{84, 30}, {336, 80}, {700, 100}, {1092, 110}}) == Shape::Likely);
    CHECK(modelOn(CurveId::Ipca).factors().history.rates.vertices.back() == 7560);
}

TEST_CASE("A drawn shock runs straight between its handles, and flat or fading beyond them") {
    Scenario scenario = Scenario::through("A", {{1000, 50}, {200, 10}}, 2);
    scenario.shape = Shape::Drawn;
    const CurveShock flat = modelOn(CurveId::Pre).on(CurveId::Pre, scenario, Tail::Limited);
    CHECK(basisPointsAt(flat, 1) == Approx(10));
    CHECK(basisPointsAt(flat, 400) == Approx(20));
    CHECK(basisPointsAt(flat, 9000) == Approx(50));
    CHECK(basisPointsAt(modelOn(CurveId::Pre).on(CurveId::Pre, scenario, Tail::Fade), 1500) == Approx(25));
}

TEST_CASE("A curve that is left alone follows by its regression on the handle, stays still, or takes the same "
          "shock") {
    const Study& study = simulatedStudy();
    const auto changesOf = [&](CurveId curve) {
        return historyOf(study.market(), study.plan(curve), {VertexSet::Typed, {252, 504, 1260, 2520}})
            .changes.column(3);
    };
    const std::vector<double> x = changesOf(CurveId::Pre);
    const std::vector<double> y = changesOf(CurveId::Ipca);
    double products = 0;
    double squares = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        products += (x[i] - mean(x)) * (y[i] - mean(y));
        squares += (x[i] - mean(x)) * (x[i] - mean(x));
    }

    Scenario scenario = Scenario::through("A", {{2520, 100}}, 21);
    scenario.curve = CurveId::Pre;
    const auto onReal = [&](CurveId lead) {
        return basisPointsAt(modelOn(lead).on(CurveId::Ipca, scenario, Tail::Flat), 2520);
    };
    CHECK(onReal(CurveId::Pre) == within(100 * products / squares, 0.1)); // less the thousandth that is local
    CHECK(onReal(CurveId::Ipca) == onReal(CurveId::Pre));
    scenario.others = OtherCurves::Still;
    CHECK(onReal(CurveId::Pre) == 0);
    scenario.others = OtherCurves::Alike;
    CHECK(onReal(CurveId::Pre) == Approx(100));
    scenario.setHandlesOn(CurveId::Ipca, {{2520, -30}});
    CHECK(onReal(CurveId::Pre) == Approx(-30));

    scenario.others = OtherCurves::Follow;
    const CurveShock unquoted = modelOn(CurveId::Pre).on(CurveId::Igpm, scenario, Tail::Flat);
    CHECK(basisPointsAt(unquoted, 2520) == Approx(100));
    CHECK_THAT(unquoted.warnings.at(0).english(), Contains("too little history"));
}

TEST_CASE("A replay gives every curve what it did, and says which has no quotes") {
    const Study& study = simulatedStudy();
    const Date from = day("2015-03-02");
    const Date to = day("2015-06-01");
    const Scenario replay = Scenario::replaying("A", from, to);
    for (const CurveId curve : {CurveId::Pre, CurveId::Ipca})
        CHECK(basisPointsAt(modelOn(CurveId::Pre).on(curve, replay, Tail::Flat), 1260) ==
              Approx(100 *
                     (study.quotes().on(curve, to)[5].percent - study.quotes().on(curve, from)[5].percent)));
    CHECK_THAT(modelOn(CurveId::Pre)
                   .on(CurveId::Pre, Scenario::replaying("A", day("2014-01-02"), to), Tail::Flat)
                   .warnings.at(0)
                   .english(),
               Contains("no quotes on 2014-01-02"));
    CHECK_THAT(failureOf([&] { Scenario::replaying("A", to, from); }), Contains("must end after it starts"));
}

TEST_CASE("Scenarios on several curves, and replays, survive an export and a save") {
    Scenario both = Scenario::through("both", {{252, 50}}, 5);
    both.setHandlesOn(CurveId::Pre, both.anchors);
    both.setHandlesOn(CurveId::Ipca, {{1260, -20}, {7560, 10}});
    both.others = OtherCurves::Still;
    const std::vector all{both, Scenario::replaying("then", day("2015-03-02"), day("2015-06-01"))};
    CHECK(importBytes("s.csv", toCsv(definitionsTable(all))).scenarios == all);

    Study study;
    study.stress().scenarios.all = all;
    study.stress().risk = {VarMethod::Normal,
                           10,
                           0.975,
                           500,
                           {day("2015-03-02")},
                           instrumentsNamed("DI1F27, NTN-B 2035-05-15"),
                           {5, 7}};
    CHECK(parseStudy("s", serialise(study)).stress() == study.stress());
}

TEST_CASE("A released study's scenarios keep their shape, their vertices and both their tails") {
    const Study study = parseStudy("s", readFile(fixture("format-1-whole.vertice")));
    REQUIRE_FALSE(study.liabilities().empty());
    for (const Scenario& scenario : study.stress().scenarios.all) {
        CHECK(scenario.shape <= Shape::Flattener);
        CHECK(scenario.others == OtherCurves::Alike);
    }
    CHECK(study.stress().factors.vertices != VertexSet::Own);
    CHECK(study.stress().tail != Tail::Limited);
    CHECK(liabilitiesTailOf(study) == study.liabilities().tail);

    Study changed = study;
    setTail(changed, Tail::Limited);
    CHECK(liabilitiesTailOf(changed) == Tail::Limited);
}

} // namespace vertice::test
