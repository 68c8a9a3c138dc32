#include "core/fitting/calibration/tuning.h"

#include "core/base/parallel.h"
#include "core/fitting/calibration/spread.h"

#include <cmath>
#include <utility>

namespace vertice {
namespace {

std::vector<GeneticOptions> oneAtATime(const GeneticOptions& current) {
    std::vector<GeneticOptions> all;
    const auto vary = [&](double GeneticOptions::*parameter, double lowest, double highest) {
        for (const double factor : {0.5, 2.0})
            all.emplace_back(current).*parameter = std::clamp(factor * current.*parameter, lowest, highest);
    };
    vary(&GeneticOptions::sigma, 0.01, 10);
    vary(&GeneticOptions::survival, 0.01, 0.95);
    vary(&GeneticOptions::alpha, 1, 100);
    vary(&GeneticOptions::mutation, 0, 1);
    return all;
}

void combine(std::vector<GeneticOptions>& all, double GeneticOptions::*parameter,
             const std::vector<double>& values) {
    if (values.empty())
        return;
    for (const GeneticOptions& base : std::exchange(all, {}))
        for (const double value : values)
            all.emplace_back(base).*parameter = value;
}

} // namespace

std::vector<GeneticOptions> TuningGrid::candidates(const GeneticOptions& current) const {
    std::vector<GeneticOptions> others{current};
    combine(others, &GeneticOptions::sigma, sigmas);
    combine(others, &GeneticOptions::survival, survivals);
    combine(others, &GeneticOptions::alpha, alphas);
    combine(others, &GeneticOptions::mutation, mutations);
    if (sigmas.empty() && survivals.empty() && alphas.empty() && mutations.empty())
        others = oneAtATime(current);

    std::vector<GeneticOptions> distinct{current};
    for (const GeneticOptions& options : others) {
        options.validate();
        if (std::ranges::find(distinct, options) == distinct.end())
            distinct.push_back(options);
    }
    return distinct;
}

double SettingScore::hitRate() const {
    return static_cast<double>(hits) / static_cast<double>(runs);
}

double SettingScore::standardError() const {
    return std::sqrt(hitRate() * (1 - hitRate()) / static_cast<double>(runs));
}

double SettingScore::evaluationsPerRun() const {
    return static_cast<double>(evaluations) / static_cast<double>(runs);
}

const SettingScore* Tuning::recommended() const {
    const SettingScore* best = nullptr;
    for (const SettingScore& score : scores)
        if (score.runs > 0 && (best == nullptr || score.hitRate() > best->hitRate()))
            best = &score;

    const SettingScore* cheapest = best;
    for (const SettingScore& score : scores)
        if (score.runs > 0 && score.hitRate() >= best->hitRate() - best->standardError() &&
            score.evaluationsPerRun() < cheapest->evaluationsPerRun())
            cheapest = &score;
    return cheapest;
}

Tuning tuneGenetic(const Market& market, const SeriesPlan& plan, const TuningGrid& grid, int seeds,
                   const Watch<Tuning>& watch) {
    validateSeedCount(seeds);
    const std::vector<GeneticOptions> candidates = grid.candidates(plan.method.genetic);
    requireDecays(plan.method.model);
    const Series global = fitSeries(market, plan.solvedBy(Solver::Global), {watch.monitor.quiet()});
    global.requireEstimates();
    std::vector<EstimatePtr> targets = global.estimates;
    const Period period = plan.withUsableCalibration(market).calibration;
    std::erase_if(targets, [&](const EstimatePtr& target) { return !period.contains(target->date()); });

    Tuning empty{targets.size()};
    for (const GeneticOptions& options : candidates)
        empty.scores.push_back({options});

    // The settings take turns, so that a partial result is already a fair comparison.
    const std::size_t runs = candidates.size() * targets.size() * static_cast<std::size_t>(seeds);
    Gathering<Tuning> gathering{std::move(empty), runs, watch};
    forEachInParallel(runs, [&](std::size_t run) {
        const std::size_t candidate = run % candidates.size();
        const Estimate& target = *targets[run / candidates.size() % targets.size()];
        const std::uint64_t seed = plan.method.seed + run / candidates.size() / targets.size();
        const Problem& problem = target.problem;
        const Summary summary =
            fitGenetic(*problem.objective(plan.method), plan.method.box(problem.curve), problem.previous,
                       candidates[candidate], problem.random(seed), watch.monitor.quiet())
                .summary;
        gathering.add([&](Tuning& tuning) {
            SettingScore& score = tuning.scores[candidate];
            ++score.runs;
            score.hits +=
                reachesLowest(summary.objective.total(), target.fit->minima.front().objective) ? 1 : 0;
            score.evaluations += summary.evaluations;
        });
    });
    return std::move(gathering).result();
}

} // namespace vertice
