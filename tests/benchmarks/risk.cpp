// Our side of the benchmarks of risk. It writes the problems into the folder for risk.py, and prints a line for
// each of the two: the median seconds, and a figure to compare.
//
//     vertice-risk-bench FOLDER DAILY_DI1_FILE

#include "core/analyses/risk.h"

#include "core/analyses/stress.h"
#include "core/base/random.h"
#include "core/files/files.h"
#include "core/market/di1.h"
#include "core/study/opening/open.h"
#include "core/tables/table_writers.h"

#include <fmt/format.h>

namespace {

using namespace vertice;

double medianSeconds(const std::function<void()>& work) {
    std::vector<double> seconds;
    for (int run = 0; run < 5; ++run) {
        const auto start = std::chrono::steady_clock::now();
        work();
        seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    return quantile(seconds, 0.5);
}

/// Futures, bonds and plain flows in turn, to ten years.
std::vector<Position> simulatedBook(int count, Date date, Random& random) {
    std::vector<Position> book;
    for (int i = 0; i < count; ++i) {
        const Date due = date + std::chrono::days{40 + static_cast<int>(3600 * random.uniform())};
        const Date january = firstDayOf((monthOf(due).year() + std::chrono::years{1}) / 1);
        const double size = std::round(1000 * random.normal());
        book.push_back(
            std::array<Position, 4>{{{Asset::Di1, Di1Contract{monthOf(due)}.expiry(), size},
                                     {Asset::Ltn, january, 100 * size},
                                     {Asset::NtnF, january, 100 * size},
                                     {Asset::Flow, due, 1e5 * size}}}[static_cast<std::size_t>(i % 4)]);
    }
    return book;
}

void timeScenarios(Study study, const std::filesystem::path& folder) {
    Random random{1};
    const ScenarioModel model = scenarioModelOf(study, CurveId::Pre);
    const MarketCurve base = marketCurveOn(study.market(), study.plan(CurveId::Pre), quoteDateOf(study, {}));
    study.stress().portfolio = simulatedBook(10'000, base.date, random);
    study.stress().scenarios.all.clear();
    std::string handles;
    for (int i = 0; i < 1000; ++i) {
        const std::vector<Anchor> anchors{
            {84, 40 * random.normal()}, {336, 60 * random.normal()}, {1092, 80 * random.normal()}};
        study.stress().scenarios.all.push_back({std::to_string(i), anchors, 21});
        handles +=
            fmt::format("{} {} {}\n", anchors[0].basisPoints, anchors[1].basisPoints, anchors[2].basisPoints);
    }
    std::string flows;
    for (const Position& position : study.stress().portfolio)
        for (const auto& [term, amount] : position.flowsFrom(base.date))
            flows += fmt::format("{} {} {}\n", term.inYears(), amount.inReais(), base.at(term).fraction());
    std::string volatilities;
    for (const Volatility& one : model.factors().model({}).volatilities)
        volatilities += fmt::format("{} {} {} {}\n", one.alpha, one.beta, one.gamma, one.delta);
    writeAtomically(folder / "handles.txt", handles);
    writeAtomically(folder / "flows.txt", flows);
    writeAtomically(folder / "volatilities.txt", volatilities);
    writeAtomically(folder / "book.csv",
                    toCsv(portfolioTable(testScenario(study, {}, model, {"A", {{}}}).valuation)
                              .with({"instrument", "maturity", "quantity"})));
    writeAtomically(folder / "scenarios.csv", toCsv(definitionsTable(study.stress().scenarios.all)));

    std::vector<StressTest> tests;
    const double seconds = medianSeconds([&] { tests = testScenarios(study, {}, model); });
    double sum = 0;
    for (const StressTest& test : tests)
        sum += std::abs(test.valuation.gain.inReais());
    fmt::print("{} {}\n", seconds, sum);
}

void timeBacktest(Study study, const std::filesystem::path& folder) {
    Random random{2};
    study.stress().portfolio = simulatedBook(100, quoteDateOf(study, {}), random);
    const BalanceSheet sheet = balanceSheetOf(study, {});
    const SeriesPlan& plan = study.plan(CurveId::Pre);
    const JointHistory history =
        joinHistories({{CurveId::Pre, ratesOf(study.market(), plan, quotedVertices(study.market(), plan), {})}},
                      std::array{CurveId::Pre});
    const RiskOptions options{.backtest = {makeDate(2011, 1, 1)}};

    VarBacktest test;
    const double seconds = medianSeconds([&] { test = backtestVar(sheet.legs, history, options); });
    std::string changes =
        fmt::format("{} {}\n", fmt::join(history.rates.vertices, " "), fmt::join(history.rates.vertices, " "));
    for (std::size_t i = 0; i < history.changes.dates.size(); ++i)
        changes += fmt::format(
            "{} {}\n", fmt::join(history.rates.row(history.rates.indexOf(history.changes.dates[i]) - 1), " "),
            fmt::join(history.changes.row(i), " "));
    std::string values;
    for (const DiscountedFlow& flow : sheet.book.flows)
        values += fmt::format("{} {}\n", flow.term.inYears(), flow.value().inReais());
    writeAtomically(folder / "changes.txt", changes);
    writeAtomically(folder / "values.txt", values);

    double sum = 0;
    for (const TestedPeriod& period : test.periods)
        for (const Money one : period.valuesAtRisk)
            sum += one.inReais();
    fmt::print("{} {} {}\n", seconds, sum, test.periods.size());
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 3)
        return 2;
    const std::span arguments{argv, 3};
    const Study study = openFile({}, arguments[2]).study;
    timeScenarios(study, arguments[1]);
    timeBacktest(study, arguments[1]);
}
