#include "core/fitting/calibration/landscape.h"

#include "core/fitting/solvers/descent.h"
#include "core/fitting/solvers/global_search.h"

#include <cmath>

namespace vertice {
namespace {

Generation snapshotOf(const Population& sorted) {
    constexpr std::size_t mostKept = 1000;
    Generation generation{sorted.objective.front(), sorted.objective[sorted.size() / 2]};
    for (std::size_t i = 0; i < sorted.size(); i += (sorted.size() + mostKept - 1) / mostKept)
        generation.individuals.push_back({static_cast<float>(sorted[i].lambda1),
                                          static_cast<float>(sorted[i].lambda2),
                                          static_cast<float>(sorted.objective[i])});
    return generation;
}

} // namespace

std::size_t Landscape::basinOf(const Decays& decays) const {
    const Box box = method.box(problem.curve);
    const Coefficients bottom =
        descend(*problem.objective(method)->profile(box), box, decays).point.coefficients;
    const auto distance = [&bottom](const Minimum& minimum) {
        return std::hypot(std::log(minimum.coefficients.lambda1 / bottom.lambda1),
                          std::log(minimum.coefficients.lambda2 / bottom.lambda2));
    };
    return static_cast<std::size_t>(std::ranges::min_element(minima, {}, distance) - minima.begin());
}

Landscape surveyLandscape(const Problem& problem, const Method& method) {
    constexpr std::size_t resolution = 200;
    method.validate();
    const std::unique_ptr<Objective> objective = problem.objective(method);
    const Box box = method.box(problem.curve);
    std::vector<Minimum> minima = fitGlobal(*objective, box).minima;
    return {problem, method, mapDecays(*objective->profile(box), box, resolution), std::move(minima)};
}

Recording recordEvolution(const Problem& problem, const Method& method, const Watch<Recording>& watch) {
    const std::unique_ptr<Objective> objective = problem.objective(method);
    Evolution evolution{*objective, method.box(problem.curve), problem.previous, method.genetic,
                        problem.random(method.seed)};
    Recording recording{{snapshotOf(evolution.population())}};
    while (!evolution.finished()) {
        watch.monitor.throwIfCancelled();
        evolution.advance();
        recording.generations.push_back(snapshotOf(evolution.population()));
        watch.monitor.report(recording.generations.size(),
                             static_cast<std::size_t>(method.genetic.maxGenerations));
        if (watch.grew)
            watch.grew(recording);
    }
    recording.fit = evolution.polish();
    return recording;
}

} // namespace vertice
