#include "core/analyses/risk.h"
#include "core/analyses/stress.h"
#include "core/market/bond.h"
#include "core/report/report.h"
#include "core/study/file/study_file.h"
#include "core/study/sample/sample.h"
#include "core/study/valuation.h"
#include "tests/core/risk/simulated_market.h"

namespace vertice::test {
namespace {

/// Invented yields and prices of one day, with an NTN-B's VNA of 4,000.
Study withBonds(const std::string& portfolio) {
    const Date date = day("2016-06-01");
    const Quote real{.curve = CurveId::Ipca,
                     .date = date,
                     .maturity = day("2035-05-15"),
                     .term = Term::between(date, day("2035-05-15"), DayCount::Business252),
                     .percent = 6,
                     .instrument = Instrument::NtnB};
    Study study = simulatedStudy();
    study.take(
        importBytes("bonds.csv", "date,bond,maturity,rate_pct,pu\n2016-06-01,LTN,2019-01-01,13,\n"
                                 "2016-06-01,LFT,2021-03-01,0.02,7890.12\n2016-06-01,NTN-B,2035-05-15,6," +
                                     QString::number(40 * Bond{real}.price(), 'f', 8).toStdString() + "\n"));
    study.take(importBytes("book.csv", "instrument,maturity,quantity,face\n" + portfolio));
    return study;
}

BalanceSheet sheetOf(const Study& study) {
    return balanceSheetOf(study, {.date = day("2016-06-01")});
}

} // namespace

TEST_CASE("A bond is worth its own quote, and keeps its spread under a shock") {
    const BalanceSheet sheet = sheetOf(withBonds("LTN,2019-01-01,10,\n"));
    const double years = Term::between(sheet.date, day("2019-01-01"), DayCount::Business252).inYears();
    CHECK(sheet.value().assets.inReais() == Approx(10'000 * std::pow(1.13, -years)).epsilon(1e-12));
    CHECK(sheet.changeUnder([](CurveId, Term) { return 0.01; }).assets.inReais() ==
          Approx(10'000 * (std::pow(1.14, -years) - std::pow(1.13, -years))).epsilon(1e-10));
}

TEST_CASE("Faces come from the day's prices, futures have no value, and cash and the LFT have no risk") {
    const Study study = withBonds(
        "NTN-B,2035-05-15,1,\nNTN-B,2045-05-15,1,\nDAPK25,,1,\nDI1F20,,5,\nLFT,2021-03-01,2,\ncaixa,,500,\n");
    const BalanceSheet sheet = sheetOf(parseStudy("s", serialise(study)));
    const std::vector<Holding>& held = sheet.book.holdings;
    CHECK(held[0].face.inReais() == Approx(4000).epsilon(1e-9));
    CHECK(held[1].face.inReais() == Approx(4000).epsilon(1e-9));
    CHECK(held[2].position.maturity == day("2025-05-15"));
    CHECK(held[2].face.inReais() == Approx(25 * 4 * 1614.62).epsilon(1e-9));
    CHECK(sheet.value().assets.inReais() ==
          Approx((held[0].worth() + held[1].worth()).inReais() + 2 * 7890.12 + 500));

    const std::vector<Money> gains = sheet.book.gainsUnder([](CurveId, Term) { return -0.01; });
    CHECK(gains[2] > Money{});
    CHECK(gains[3] > Money{});
    CHECK(gains[4] == Money{});
    CHECK(gains[5] == Money{});
    CHECK(sheet.leftOut.empty());
}

TEST_CASE("What cannot be valued is said beside the totals") {
    const Study study =
        withBonds("LTN,2019-01-01,1,\nLFT,2022-03-01,1,\nNTN-C,2031-01-01,1,3000\nLTN,2016-01-01,1,\n");
    const Results results = analyseRisk(study, {.date = day("2016-06-01")});
    CHECK_THAT(results.conclusion.english(), Contains("The totals leave out 2 of the positions"));
    CHECK(results.warnings.front().english() == "The totals leave out 2 of the positions.");
    CHECK_THAT(failureOf([] { sheetOf(withBonds("LFT,2022-03-01,1,\n")); }),
               Contains("No position can be valued") && Contains("VNA"));
}

TEST_CASE("The hedge of a book with its own instruments is its opposite") {
    Study study = withBonds("LTN,2019-01-01,700,\nNTN-B,2035-05-15,-90,\nDI1F25,,12,\n");
    study.stress().risk.hedges = instrumentsNamed("DI1F25; LTN 2019-01-01, NTN-B:2035-05-15");
    const Gaps gaps = analyseBalance(study, sheetOf(study)).gaps;
    REQUIRE(gaps.trades.size() == 3);
    CHECK(gaps.trades[0].position.quantity == -12);
    CHECK(gaps.trades[1].position.quantity == -700);
    CHECK(gaps.trades[2].position.quantity == 90);
    for (const KeyRateGap& gap : gaps.keyRates)
        CHECK((gap.dv01.surplus() + gap.hedge).inReais() == within(0, 1e-9));
    CHECK(gaps.flows.at(2).flows.assets == Money::reais(700'000));
    CHECK_THAT(failureOf([] { instrumentsNamed("NTN-B"); }), Contains("neither a ticker"));
}

TEST_CASE(
    "Without quoted bonds the fixed-rate curve is hedged with DI1, and another says that it is left out") {
    Study study = simulatedStudy();
    const Date date = lastDateOf(study);
    study.stress().portfolio = {flowAt(date, 756, 1e8), flowAt(date, 1260, 1e6, CurveId::Ipca)};
    const BalanceAnalysis analysis = analyseBalance(study, balanceSheetOf(study, {}));
    Money before;
    Money after;
    for (const KeyRateGap& gap : analysis.gaps.keyRates) {
        before += gap.curve == CurveId::Pre ? gap.dv01.surplus() : Money{};
        after += gap.curve == CurveId::Pre ? gap.dv01.surplus() + gap.hedge : Money{};
    }
    CHECK(after / before == within(0, 0.1));
    CHECK_THAT(analysis.results.warnings.back().english(), Contains("The hedge leaves out"));
}

TEST_CASE("The balance sheet on a report's first page says what it leaves out") {
    Study study = simulatedStudy();
    const Date date = lastDateOf(study);
    study.stress().portfolio = {flowAt(date, 756, 1e8), flowAt(date, 504, 1e6, CurveId::Tr)};
    const Text leftOut = balanceSheetOf(study, {}).leftOut;
    REQUIRE_FALSE(leftOut.empty());
    const Report report =
        makeReport(study, {.everyCurve = false, .parts = {}, .sections = std::vector<std::string>{"risk"}});
    CHECK_THAT(report.summary.paragraphs.at(0).english(), Contains(leftOut.english()));
}

TEST_CASE("Liabilities meet the assets: their estimate is the test's, and a scenario moves both") {
    const Study study = sampleStudy();
    const BalanceSheet sheet = balanceSheetOf(study, {});
    const Adequacy test = testOf(study, study.closing(), sheet.date);
    CHECK(sheet.value().liabilities == test.total.balance.estimate);
    const Shift up = [](Term) { return 0.01; };
    CHECK(sheet.changeUnder([&](CurveId, Term term) { return up(term); }).liabilities /
              (test.total.under(up).estimate - test.total.balance.estimate) ==
          within(1, 1e-10));
    CHECK(analyseBalance(study, sheet).gaps.dv01().liabilities / sensitivityOf(test.total).dv01 ==
          within(1, 1e-5));
}

TEST_CASE("The reverse stress brings the surplus to zero, and a worst period replays to its own loss") {
    Study study = simulatedStudy();
    const Date date = lastDateOf(study);
    study.stress().portfolio = {flowAt(date, 504, 1.3e6), flowAt(date, 1260, 1e6, CurveId::Ipca)};
    study.liabilities().flows = {
        {"owed", std::vector<Flow>{{Index::Ipca, Due::inYear(20), Money::reais(3e6)}}}};
    const BalanceSheet sheet = balanceSheetOf(study, {});
    const VarAnalysis analysis = analyseVar(study, sheet);
    const ScenarioModel model = scenarioModelOf(study, CurveId::Pre);

    REQUIRE(sheet.value().surplus() > Money::reais(1e5));
    CHECK(stressSheet(study, sheet, model, analysis.reverse.value().scenario).change.surplus() /
              sheet.value().surplus() ==
          within(-1, 1e-8));

    REQUIRE(analysis.worst.size() == 10);
    const ReplayedPeriod& worst = analysis.worst.front();
    CHECK(stressSheet(study, sheet, model, Scenario::replaying("A", worst.from, worst.to)).change.surplus() /
              worst.change.surplus() ==
          within(1, 1e-9));
    study.stress().risk.method = VarMethod::Historical;
    CHECK(std::ranges::min(analyseVar(study, sheet).risk.gains) == Approx(worst.change.surplus().inReais()));
}

TEST_CASE("Many scenarios on gathered flows gain what each position gains alone") {
    Study study = withBonds("LTN,2019-01-01,700,\nNTN-F,2027-01-01,300,\nDI1F25,,-12,\nLTN,2019-01-01,50,\n");
    study.stress().scenarios.add(Scenario::through("long", {{252, -4000}, {2520, 80}}, 21));
    const ScenarioModel model = scenarioModelOf(study, CurveId::Pre);
    const Request request{.date = day("2016-06-01")};
    for (std::size_t i = 0; const StressTest& test : testScenarios(study, request, model))
        CHECK(test.valuation.gain /
                  testScenario(study, request, model, study.stress().scenarios.all[i++]).valuation.gain ==
              within(1, 1e-11));
}

} // namespace vertice::test
