// Our side of ./run bench. It times the solvers with Google Benchmark, and writes the very problems that it
// solved to a folder, for the peers to solve too.
//
//     vertice-bench PROBLEMS_FOLDER [QUOTES_FILE BONDS_FILE DAILY_FILE] [--benchmark_...]

#include "core/files/files.h"
#include "core/fitting/objectives/stability_objective.h"
#include "core/fitting/solvers/global_search.h"
#include "core/study/opening/open.h"
#include "core/study/published.h"
#include "core/study/sample/sample.h"

#include <benchmark/benchmark.h>
#include <fmt/ranges.h>

namespace vertice::bench {
namespace {

struct Case {
    StabilityObjective objective;
    Coefficients previous;
    double lowest;
};

const Method method = presetFor(CurveId::Pre);

/// The month ends of the global chain from the official curve of December 2019.
std::vector<Case> casesOf(const Study& study) {
    SeriesPlan plan = SeriesPlan::preset(CurveId::Pre);
    plan.edits[plan.dates(study.market()).front()] = {.previous = PreviousCurve::Typed,
                                                      .typed = officialDecember2019(CurveId::Pre).value()};
    std::vector<Case> cases;
    for (const EstimatePtr& fitted : fitSeries(study.market(), plan).estimates)
        cases.push_back(
            {StabilityObjective{fitted->problem.selection.points(), fitted->problem.previous, method.weight},
             fitted->problem.previous.value(), fitted->fit->summary.objective.total()});
    return cases;
}

void writeCases(const std::vector<Case>& cases, const std::filesystem::path& folder) {
    std::string rows = "case,term,target,weight,market\n";
    std::string previous = "beta0,beta1,beta2,beta3,lambda1,lambda2,objective\n";
    for (std::size_t index = 0; index < cases.size(); ++index) {
        const StabilityObjective::Rows& r = cases[index].objective.rows();
        for (std::size_t i = 0; i < r.term.size(); ++i)
            rows += fmt::format("{},{},{},{},{:d}\n", index, r.term[i], r.target[i], r.weight[i], i < r.market);
        previous +=
            fmt::format("{},{}\n", fmt::join(cases[index].previous.toArray(), ","), cases[index].lowest);
    }
    writeAtomically(folder / "rows.csv", rows);
    writeAtomically(folder / "previous.csv", previous);
}

void timeGlobalFits(benchmark::State& state, const std::vector<Case>& cases) {
    for ([[maybe_unused]] const auto pass : state)
        for (const Case& one : cases)
            benchmark::DoNotOptimize(fitGlobal(one.objective, method.box()));
    state.counters["units"] = static_cast<double>(cases.size());
}

/// Whole runs, so the start and the quasi-Newton step are charged to the generations, as in the peer.
void timeGenerations(benchmark::State& state, const std::vector<Case>& cases,
                     const std::filesystem::path& folder) {
    std::string objectives;
    for ([[maybe_unused]] const auto pass : state) {
        std::size_t generations = 0;
        objectives.clear();
        for (std::size_t i = 0; i < cases.size(); ++i) {
            const Summary summary =
                fitGenetic(cases[i].objective, method.box(), cases[i].previous, method.genetic, Random{1, i})
                    .summary;
            generations += summary.generations;
            objectives += fmt::format("{}\n", summary.objective.total());
        }
        state.counters["units"] = static_cast<double>(generations);
    }
    writeAtomically(folder / "genetic.csv", objectives);
}

/// The NTN-B of every tenth month end.
std::vector<Problem> bondProblemsOf(const Study& study) {
    const SeriesPlan& plan = study.plan(CurveId::Ipca);
    const std::vector<Date> dates = plan.dates(study.market());
    std::vector<Problem> problems;
    const std::size_t step = dates.size() > 100 ? 10 : 1;
    for (std::size_t i = 0; i < dates.size(); i += step)
        problems.push_back(plan.problemOn(study.market(), dates[i], {}));
    return problems;
}

/// From the quotes on, so laying out the coupons is timed too.
void timeBondFits(benchmark::State& state, const std::vector<Problem>& problems,
                  const std::filesystem::path& folder) {
    const Method franklin = presetFor(CurveId::Ipca, Recipe::Franklin, Basis::Bonds);
    std::string objectives;
    for ([[maybe_unused]] const auto pass : state) {
        objectives.clear();
        for (const Problem& problem : problems)
            objectives += fmt::format("{}\n", estimate(problem, franklin).objective.total());
    }
    state.counters["units"] = static_cast<double>(problems.size());
    writeAtomically(folder / "bond-objectives.csv", objectives);

    std::string rows = "case,price,weight,days,amount\n";
    for (const Problem& problem : problems)
        for (const Bond& bond : problem.selection.bonds())
            for (const auto& [term, amount] : bond.payments())
                rows += fmt::format("{},{},{},{},{}\n", toIso(problem.date), bond.price(), 1 / bond.duration(),
                                    term.inDays(DayCount::Business252), amount);
    writeAtomically(folder / "bonds.csv", rows);
}

void timeRollingPca(benchmark::State& state, const Study& study, const std::filesystem::path& folder) {
    const Panel changes = historyOf(study.market(), study.plan(CurveId::Pre), {VertexSet::All}).changes;
    const int window = study.stress().factors.window;
    RollingComponents rolling;
    for ([[maybe_unused]] const auto pass : state)
        rolling = rollingComponents(changes, window);
    state.counters["units"] = 1;

    std::string rows;
    for (std::size_t i = 0; i < changes.dates.size(); ++i)
        rows += fmt::format("{}\n", fmt::join(changes.row(i), ","));
    writeAtomically(folder / "changes.csv", rows);
    rows.clear();
    for (const Components& one : rolling.windows)
        rows += fmt::format("{}\n", fmt::join(one.shares, ","));
    writeAtomically(folder / "shares.csv", rows);
}

} // namespace
} // namespace vertice::bench

int main(int argc, char** argv) {
    using namespace vertice;
    benchmark::Initialize(&argc, argv);
    const std::span arguments{argv, static_cast<std::size_t>(argc)};
    if (arguments.size() < 2)
        return 2;
    const std::filesystem::path folder = arguments[1];
    const auto study = [&](std::size_t argument) {
        return arguments.size() > argument ? openFile({}, arguments[argument], {.curve = CurveId::Pre}).study
                                           : sampleStudy();
    };
    const auto cases = bench::casesOf(study(2));
    bench::writeCases(cases, folder);

    benchmark::RegisterBenchmark("global", bench::timeGlobalFits, cases)->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("genetic", bench::timeGenerations, cases, folder)
        ->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("bonds", bench::timeBondFits, bench::bondProblemsOf(study(3)), folder)
        ->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("rolling", bench::timeRollingPca, study(4), folder)
        ->Unit(benchmark::kMillisecond);
    benchmark::RunSpecifiedBenchmarks();
}
