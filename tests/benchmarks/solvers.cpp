// Our side of ./run bench. It times the solvers with Google Benchmark, and writes the very problems that it
// solved to a folder, for the peers to solve too.
//
//     vertice-bench PROBLEMS_FOLDER [QUOTES_FILE] [--benchmark_...]

#include "core/fitting/global_search.h"
#include "core/fitting/stability_objective.h"
#include "core/io/files.h"
#include "core/study/open.h"
#include "core/study/published.h"
#include "core/study/sample.h"

#include <benchmark/benchmark.h>
#include <fmt/ranges.h>

namespace vertice::bench {
namespace {

struct Case {
    StabilityObjective objective;
    Coefficients previous;
    double lowest;
};

const Method method = presetFor(CurveId::Pre).method;

/// The month ends of the global chain from the official curve of December 2019.
std::vector<Case> casesOf(const Study& study) {
    SeriesPlan plan = SeriesPlan::preset(CurveId::Pre);
    plan.edits[plan.dates(study.quotes()).front()] = {.previous = PreviousCurve::Typed,
                                                      .typed = officialDecember2019(CurveId::Pre).value()};
    std::vector<Case> cases;
    for (const EstimatePtr& fitted : fitSeries(study.quotes(), plan).estimates)
        cases.push_back(
            {StabilityObjective{fitted->problem.selection.points(), fitted->problem.previous, method.weight},
             fitted->problem.previous.value(), fitted->fit.summary.objective.total()});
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

} // namespace
} // namespace vertice::bench

int main(int argc, char** argv) {
    using namespace vertice;
    benchmark::Initialize(&argc, argv);
    const std::span arguments{argv, static_cast<std::size_t>(argc)};
    if (arguments.size() < 2)
        return 2;
    const std::filesystem::path folder = arguments[1];
    const auto cases = bench::casesOf(
        arguments.size() > 2 ? openFile({}, arguments[2], {.curve = CurveId::Pre}).study : sampleStudy());
    bench::writeCases(cases, folder);

    benchmark::RegisterBenchmark("global", bench::timeGlobalFits, cases)->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("genetic", bench::timeGenerations, cases, folder)
        ->Unit(benchmark::kMillisecond);
    benchmark::RunSpecifiedBenchmarks();
}
