#include "core/base/parallel.h"
#include "core/fitting/calibration/landscape.h"
#include "core/fitting/calibration/spread.h"
#include "core/fitting/calibration/tuning.h"
#include "core/study/sample/sample.h"
#include "tests/support/support.h"

#include <atomic>

namespace vertice::test {
namespace {

/// The sample's first months with a small population, so that the genetic runs are quick.
SeriesPlan quickPlan(const Study& study) {
    SeriesPlan plan = study.plan(CurveId::Pre);
    plan.period.to = day("2020-05-31");
    plan.method.genetic.population = 100;
    plan.method.genetic.maxGenerations = 60;
    return plan;
}

} // namespace

TEST_CASE("The weights are exact multiples of the step, up to and with the highest") {
    CHECK(SweepOptions{0.01, 1}.weights().size() == 101);
    CHECK(SweepOptions{0.01, 1}.weights()[7] == 0.07);
    CHECK(SweepOptions{0.1, 0.35}.weights() == std::vector{0.0, 0.1, 0.2, 0.3});
    CHECK_THAT(failureOf([] { SweepOptions{0, 1}.validate(); }), Contains("step"));
}

TEST_CASE("The chosen weight is the first that meets the criterion, even if a later one fails") {
    Sweep sweep;
    for (const double deviation : {2.0, 0.5, 0.4, 0.7, 0.1})
        sweep.trials.push_back({.calibration = {deviation, 0.5}});
    CHECK(sweep.chosen() == &sweep.trials[2]);
    sweep.trials.resize(2);
    CHECK(sweep.chosen() == nullptr);
}

TEST_CASE("Each weight of a sweep is its own chain, under either solver, and partial results have no holes") {
    const Study study = sampleStudy();
    SeriesPlan plan = quickPlan(study).solvedBy(GENERATE(Solver::Global, Solver::Genetic));
    bool holes = false;
    const auto grew = [&](const Sweep& soFar) {
        for (std::size_t i = 0; i < soFar.trials.size(); ++i)
            holes = holes || soFar.trials[i].weight != 0.125 * static_cast<double>(i);
    };
    const Sweep sweep = sweepWeights(study.market(), plan, {0.125, 0.5}, {.grew = grew});
    CHECK_FALSE(holes);
    REQUIRE(sweep.trials.size() == 5);
    plan.method.weight = 0.25;
    CHECK(sweep.trials[2].paths == pathsOf(fitSeries(study.market(), plan)));
}

TEST_CASE("A sweep without dates in its calibration period uses them all, and one date is refused") {
    const Study study = sampleStudy();
    SeriesPlan plan = study.plan(CurveId::Pre);
    plan.period.from = day("2021-07-01");
    CHECK(sweepWeights(study.market(), plan, {0.1, 0.1}).overAllDates);
    plan.period.from = day("2021-09-01");
    CHECK_THAT(failureOf([&] { sweepWeights(study.market(), plan, {}); }), Contains("at least two"));
}

TEST_CASE("Each seed's chain is the series that the seed gives alone, on any number of threads") {
    const Study study = sampleStudy();
    SeriesPlan plan = quickPlan(study);
    plan.method.seed = 10;
    const ThreadLimit limit{GENERATE(1, 2)};
    const Spread spread = spreadOverSeeds(study.market(), plan, 5);
    CHECK(spread.global == pathsOf(fitSeries(study.market(), plan)));
    for (const SeedChain& chain : spread.chains) {
        CHECK(chain.seed == plan.method.seed);
        CHECK(chain.paths == pathsOf(fitSeries(study.market(), plan.solvedBy(Solver::Genetic))));
        ++plan.method.seed;
    }
}

TEST_CASE("The fan is the quantiles of the chains that have reached each date") {
    const auto path = [](std::vector<double> beta0) {
        return LongRatePaths{std::vector(beta0.size(), day("2020-01-31")), {beta0}};
    };
    const Spread spread{path({7, 7, 7}), {{1, path({9, 1})}, {2, path({5})}, {3, path({8, 3})}}};
    const std::vector<FanSlice> fan = spread.fan(LongRate::Beta0);
    REQUIRE(fan.size() == 2);
    CHECK(std::tuple{fan[0].lowest, fan[0].lowerQuartile, fan[0].median, fan[0].highest, fan[0].global} ==
          std::tuple{5.0, 6.5, 8.0, 9.0, 7.0});
    CHECK(fan[1].seeds == 2);
}

TEST_CASE("Tuning tries each parameter on its own, or every combination given") {
    const GeneticOptions current;
    const std::vector<GeneticOptions> around = TuningGrid{}.candidates(current);
    CHECK(around.size() == 9);
    CHECK(around[0] == current);
    CHECK(around[1] == GeneticOptions{.sigma = 0.25});
    CHECK(TuningGrid{.sigmas = {0.5, 1}, .mutations = {0.1, 0.35}}.candidates(current).size() == 4);
    CHECK_THAT(failureOf([&] { static_cast<void>(TuningGrid{.survivals = {2}}.candidates(current)); }),
               Contains("η"));
}

TEST_CASE("The recommendation is the cheapest setting that is about as good as the best") {
    // 90 of 100 has a standard error of 3 points.
    const Tuning tuning{1, {{{}, 100, 90, 900}, {{}, 100, 88, 500}, {{}, 100, 86, 100}, {{}, 0, 0, 0}}};
    CHECK(tuning.recommended() == &tuning.scores[1]);
    CHECK(Tuning{1, {{}}}.recommended() == nullptr);
}

TEST_CASE("Tuning counts the runs that reach the lowest objective") {
    const Study study = sampleStudy();
    const SeriesPlan plan = quickPlan(study);
    const Tuning tuning = tuneGenetic(study.market(), plan, {.sigmas = {2}}, 3);

    SettingScore expected;
    for (const EstimatePtr& global : fitSeries(study.market(), plan).estimates) {
        Method method = plan.solvedBy(Solver::Genetic).method;
        for (method.seed = 1; method.seed <= 3; ++method.seed) {
            const Summary summary = estimate(global->problem, method).fit->summary;
            expected.hits +=
                summary.objective.total() <= 1.001 * global->fit->summary.objective.total() ? 1 : 0;
            expected.evaluations += summary.evaluations;
        }
    }
    REQUIRE(tuning.scores.size() == 2);
    CHECK(tuning.scores[1].runs == 15);
    CHECK(tuning.scores[0].hits == expected.hits);
    CHECK(tuning.scores[0].evaluations == expected.evaluations);
}

TEST_CASE("The map is nowhere below the lowest minimum, and each minimum is in its own basin") {
    const Study study = sampleStudy();
    SeriesPlan plan = quickPlan(study);
    plan.method.model = GENERATE(Model::Svensson, Model::NelsonSiegel);
    const Landscape landscape =
        surveyLandscape(plan.problemOn(study.market(), day("2020-03-31"), humped), plan.method);
    CHECK(std::ranges::min(landscape.map.objective) >= landscape.minima.front().objective * (1 - 1e-6));
    CHECK(std::ranges::min(landscape.map.objective) < landscape.minima.front().objective * 1.1);
    for (std::size_t i = 0; i < landscape.minima.size(); ++i)
        CHECK(landscape.basinOf(landscape.minima[i].coefficients.decays()) == i);
}

TEST_CASE("A pinned minimum becomes its date's curve under either solver, and the chain follows it") {
    const Study study = sampleStudy();
    SeriesPlan plan = quickPlan(study);
    const Minimum other = fitSeries(study.market(), plan).estimates[0]->fit->minima.back();
    plan.edits[day("2020-01-31")].pin = other.coefficients.decays();
    const Series series = fitSeries(study.market(), plan.solvedBy(GENERATE(Solver::Global, Solver::Genetic)));
    CHECK(series.estimates[0]->fit->coefficients.beta0 == Approx(other.coefficients.beta0));
    CHECK(series.estimates[1]->problem.previous == series.estimates[0]->fit->coefficients);
}

TEST_CASE("A recording is the run that the genetic solver makes") {
    const Study study = sampleStudy();
    const SeriesPlan plan = quickPlan(study).solvedBy(Solver::Genetic);
    const Problem problem = plan.problemOn(study.market(), day("2020-03-31"), humped);
    const Recording recording = recordEvolution(problem, plan.method);
    CHECK(recording.fit.value().coefficients == estimate(problem, plan.method).fit->coefficients);
    CHECK(recording.generations.size() == 60);
    CHECK(recording.generations.back().individuals.size() == 100);
}

TEST_CASE("Cancel stops each kind of calibration inside a run that would never end") {
    const Study study = sampleStudy();
    SeriesPlan plan = quickPlan(study).solvedBy(Solver::Genetic);
    plan.method.genetic.maxGenerations = plan.method.genetic.patience = 2'000'000'000;
    std::atomic<int> asked = 0;
    const Monitor monitor{[&] { return ++asked % 100 == 0; }};
    const ThreadLimit limit{1};
    CHECK_THROWS_AS(sweepWeights(study.market(), plan, {}, {monitor}), Cancelled);
    CHECK_THROWS_AS(spreadOverSeeds(study.market(), plan, 4, {monitor}), Cancelled);
    CHECK_THROWS_AS(tuneGenetic(study.market(), plan, {}, 4, {monitor}), Cancelled);
    CHECK_THROWS_AS(
        recordEvolution(plan.problemOn(study.market(), day("2020-03-31"), humped), plan.method, {monitor}),
        Cancelled);
}

} // namespace vertice::test
