#include "core/fitting/calibration/sweep.h"

#include "core/base/error.h"
#include "core/base/parallel.h"

#include <cmath>

namespace vertice {
namespace {

WeightTrial tryWeight(const Market& market, SeriesPlan plan, double weight, const Monitor& monitor) {
    plan.method.weight = weight;
    const Series series = fitSeries(market, plan, {monitor});
    series.requireEstimates();
    WeightTrial trial{weight, steadinessOf(series, Stage::Calibration), steadinessOf(series, Stage::After), 0,
                      pathsOf(series)};
    require(trial.calibration.llr.has_value(),
            Text::tr("A deviation needs at least two fitted dates in the calibration period."));
    trial.rmseBasisPoints = rmseBasisPointsOf(series, Stage::Calibration);
    trial.adrift = std::ranges::any_of(series.estimates, &Estimate::isAdrift);
    return trial;
}

} // namespace

std::vector<double> SweepOptions::weights() const {
    std::vector<double> all;
    for (int i = 0; i * step <= maxWeight + 1e-12; ++i)
        all.push_back(std::round(i * step * 1e12) / 1e12); // so that seven steps of 0.01 are exactly 0.07
    return all;
}

void SweepOptions::validate() const {
    require(step >= 0.0001 && step <= 1, Text::tr("The step of the weights must be from 0.0001 to 1."));
    require(maxWeight >= 0 && maxWeight <= 1, Text::tr("The highest weight must be from 0 to 1."));
}

const WeightTrial* Sweep::chosen() const {
    const auto found =
        std::ranges::find_if(trials, [](const WeightTrial& trial) { return trial.calibration.holds(); });
    return found == trials.end() ? nullptr : &*found;
}

Sweep sweepWeights(const Market& market, const SeriesPlan& plan, const SweepOptions& options,
                   const Watch<Sweep>& watch) {
    options.validate();
    require(plan.method.hasStabilityTerm(),
            Text::tr("Only Svensson and Nelson-Siegel on zero rates have a stability weight."));
    const SeriesPlan calibrated = plan.withUsableCalibration(market);
    const std::vector<double> weights = options.weights();

    Gathering<Sweep> gathering{
        {calibrated.calibration, calibrated.calibration != plan.calibration}, weights.size(), watch};
    std::map<std::size_t, WeightTrial> early; // a smaller weight may still turn out to be the chosen one
    forEachInParallel(weights.size(), [&](std::size_t i) {
        WeightTrial trial = tryWeight(market, calibrated, weights[i], watch.monitor.quiet());
        gathering.add([&](Sweep& sweep) {
            early.emplace(i, std::move(trial));
            while (auto next = early.extract(sweep.trials.size()))
                sweep.trials.push_back(std::move(next.mapped()));
        });
    });
    return std::move(gathering).result();
}

} // namespace vertice
