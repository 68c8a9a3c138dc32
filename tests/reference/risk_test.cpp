#include "core/analyses/risk.h"
#include "core/analyses/stress.h"
#include "core/files/files.h"
#include "core/io/spelling/number_spelling.h"
#include "core/stress/ready_made.h"
#include "core/time/calendar.h"
#include "tests/reference/reference.h"

namespace vertice::test {
namespace {

const std::string monthEndBonds = "data/anbima-bonds-month-ends-2007-2025.csv";

Outcome onRiskCase(std::vector<std::string> words) {
    for (std::string& word : words)
        if (word.ends_with(".csv"))
            word = referencePath(word.insert(0, word.starts_with("data/") ? "" : "cases/risk/"));
    return cli(words);
}

} // namespace

TEST_CASE("Each method is exceeded as often as the independent backtest of four books on DI1 found") {
    Study study = referenceStudy(dailyFile);
    const std::vector vertices{126, 252, 504, 756, 1260};
    study.stress().factors = {VertexSet::Typed, vertices};
    study.stress().risk.backtest.from = day("2011-01-01");
    const MarketCurve today = marketCurveOn(study.market(), study.plan(CurveId::Pre), quoteDateOf(study, {}));

    // The present values, and the exceedances of the filtered, the historical and the normal VaR. The last is
    // from a separate NumPy calculation with three components of these five vertices, found again every day.
    using Book = std::pair<std::array<double, 5>, std::array<std::size_t, 3>>;
    for (const auto& [values, expected] :
         {Book{{1, 1, 1, 1, 1}, {34, 40, 59}}, Book{{-1, -1, -1, -1, -1}, {38, 44, 45}},
          Book{{0, 5, 0, 0, -1}, {24, 39, 58}}, Book{{0, -2, 2, -2.0 / 3, 0}, {23, 41, 171}}}) {
        study.stress().portfolio.clear();
        for (std::size_t i = 0; i < values.size(); ++i)
            study.stress().portfolio.push_back(
                {Asset::Flow, Calendar::inForceOn(today.date).advance(today.date, vertices[i]),
                 1e6 * values[i] / today.curve->discount(Term::businessDays(vertices[i]))});
        const VarBacktest test = analyseBacktest(study, {}).test;
        CAPTURE(values);
        CHECK(test.periods.size() == 3487);
        for (std::size_t method = 0; method < expected.size(); ++method)
            CHECK(test.methods[method].exceedances == expected[method]);
    }
}

TEST_CASE("The most likely move misses real moves by less than HJM, and makes sense of long handles") {
    Study study = referenceStudy(dailyFile);
    study.stress().factors.period.to = day("2015-12-31");
    const ScenarioModel model = scenarioModelOf(study, CurveId::Pre);
    std::vector<int> vertices{1, 21, 42, 63, 126, 252, 378, 504, 756, 1008, 1260, 1512, 1764, 2016, 2520};
    std::ranges::copy(tradedVertices(), std::back_inserter(vertices));
    const Panel real = ratesOf(study.market(), study.plan(CurveId::Pre), vertices, {day("2016-01-01")}).rates;

    const auto missOf = [&](Shape shape, const std::vector<int>& handles) {
        std::vector<double> misses;
        for (std::size_t from = 0; from + 2 < real.dates.size(); ++from) {
            const auto moveAt = [&](int days) {
                const auto column =
                    static_cast<std::size_t>(std::ranges::find(vertices, days) - vertices.begin());
                return (real.row(from + 2)[column] - real.row(from)[column]) * basisPointsPerUnit;
            };
            Scenario scenario{.shape = shape};
            for (const int days : handles)
                scenario.anchors.push_back({days, moveAt(days)});
            const Shift shift = model.on(CurveId::Pre, scenario, Tail::Formula).shift;
            for (const int days : vertices)
                misses.push_back(shift(Term::businessDays(days)) * basisPointsPerUnit - moveAt(days));
        }
        return rootMeanSquare(misses);
    };
    CHECK(missOf(Shape::Anchored, {84, 336, 1092}) == within(3.8, 0.05));
    CHECK(missOf(Shape::Likely, {84, 336, 1092}) == within(3.3, 0.05));
    CHECK(missOf(Shape::Anchored, {1, 504, 1092}) == within(5.6, 0.05));
    CHECK(missOf(Shape::Likely, {1, 504, 1092}) == within(3.7, 0.05));
    CHECK(missOf(Shape::Anchored, {84, 2016, 2520}) > 80);
    CHECK(missOf(Shape::Likely, {84, 2016, 2520}) == within(5.7, 0.05));

    const Shock shock =
        model.shockOf(Scenario::through("A", {{84, 100}, {2016, 49}, {2520, 123}}, 2), Tail::Limited);
    std::vector<double> sizes;
    for (const int days : vertices)
        sizes.push_back(shock.basisPoints(Term::businessDays(days)));
    CHECK(std::ranges::min(sizes) == within(40, 1));
    CHECK(std::ranges::max(sizes) == within(133, 1));
    // A step between two neighbouring days says nothing about the slope of the whole curve.
    CHECK(model.shockOf(Scenario::through("A", {{252, 100}, {253, 110}}, 2), Tail::Limited).peak().basisPoints <
          130);
}

TEST_CASE("Typed as handles, the thesis's scenarios keep the thesis's shape") {
    Study study = referenceStudy(dailyFile);
    study.stress().factors.period.to = day("2013-06-28");
    const ScenarioModel model = scenarioModelOf(study, CurveId::Pre);
    for (const ReadyMade& one : thesisScenarios()) {
        const Shock typed = model.shockOf(
            Scenario::through("A", one.scenario.anchors, one.scenario.holdingDays), StressOptions{}.tail);
        const Shock released{one.scenario, model.factors().model(Tail::Formula)};
        CAPTURE(one.scenario.name);
        for (const int days : {1, 252, 1092, 2016})
            CHECK(typed.at(Term::businessDays(days)) == released.at(Term::businessDays(days)));
    }
}

TEST_CASE("A move that the model puts at 1 in 115,000 was passed by 2.8% of the real ones") {
    const Csv row = onRiskCase({"stress", dailyFile, "--holding", "21", "--shock", "84:100,336:100,1092:100",
                                "--table", "scenarios"})
                        .csv();
    CHECK(1 / row.number(0, "probability") == within(115'000, 500));
    CHECK(row.number(0, "larger_moves") / row.number(0, "real_moves") == within(0.028, 0.0005));
}

TEST_CASE("Long handles on the real curve give a shock near them, and a sensible short end") {
    const Csv shocks =
        onRiskCase({"stress", monthEndBonds, "book.csv", "--curve", "ipca", "--date", "2025-02-28", "--holding",
                    "21", "--shock", "1260:100,2520:100,7560:100", "--table", "shocks"})
            .csv();
    for (std::size_t row = 0; row < shocks.rows(); ++row)
        CHECK(shocks.number(row, "shock_bp") ==
              within(100, shocks.number(row, "business_days") >= 1260 ? 10 : 100));
}

TEST_CASE("The normal VaR of stress comes from the past only, and a bond is at its own quote") {
    CHECK(onRiskCase({"stress", dailyFile, "one.csv", "--date", "2017-05-17", "--holding", "1", "--shock",
                      "252:10", "--table", "risk"})
              .csv()
              .number(2, "var") == within(734'250, 0.5));
    CHECK(onRiskCase({"stress", dailyFile, monthEndBonds, "two-bonds.csv", "--date", "2025-01-31", "--shock",
                      "252:10", "--table", "portfolio"})
              .csv()
              .number(0, "base_value") == within(777.34, 0.005));
}

TEST_CASE("Nominal and real assets and the liabilities give one result, which names what it leaves out") {
    const Outcome run =
        onRiskCase({"risk", dailyFile, monthEndBonds, "data/anbima-ntnb-daily-2012-2025.csv", "book.csv",
                    "flows.csv", "lft.csv", "--date", "2025-01-31", "--table", "var"});
    const Csv rows = run.csv();
    for (std::size_t row = 0; const char* scope : {"surplus", "assets", "liabilities", "pre", "ipca"}) {
        CHECK(rows.text(row, "scope") == scope);
        CHECK(rows.number(row++, "var") > 0);
    }
    CHECK(rows.number(0, "var") < rows.number(1, "var"));
    CHECK(rows.number(3, "var_contribution") + rows.number(4, "var_contribution") ==
          Approx(rows.number(0, "var")));
    CHECK_THAT(run.err, Contains("The totals leave out 1 of the positions") && Contains("VNA"));
}

TEST_CASE("Bonds without a face come to ANBIMA's own prices") {
    const std::string file = referencePath("data/formats/ms260206.txt");
    const std::string bytes = readFile(file);
    const Sheet published = splitDelimited(bytes, '@');
    std::string book = "instrument,maturity,quantity\n";
    std::vector<double> prices;
    for (std::size_t row = 0; row < published.rows(); ++row) {
        if (const std::optional<double> price = parseNumber(published.at(row, 8), DecimalMark::Comma)) {
            book += std::string(published.at(row, 0)) + ',' + std::string(published.at(row, 4)) + ",1\n";
            prices.push_back(*price);
        }
    }
    REQUIRE(prices.size() > 40);
    const Scratch scratch;
    CHECK_THAT(cli({"risk", file, scratch.write("b.csv", book), "--table", "holdings"}).csv().numbers("price"),
               Catch::Approx(prices).epsilon(0).margin(0.0001));
}

} // namespace vertice::test
