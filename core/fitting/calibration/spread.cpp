#include "core/fitting/calibration/spread.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"

namespace vertice {

std::vector<FanSlice> Spread::fan(LongRate rate) const {
    std::vector<FanSlice> slices;
    for (std::size_t i = 0; i < global.dates.size(); ++i) {
        std::vector<double> values;
        for (const SeedChain& chain : chains)
            if (i < chain.paths.dates.size())
                values.push_back(chain.paths[rate][i]);
        if (!values.empty())
            slices.push_back({global.dates[i], values.size(), quantile(values, 0), quantile(values, 0.25),
                              quantile(values, 0.5), quantile(values, 0.75), quantile(values, 1),
                              global[rate][i]});
    }
    return slices;
}

void validateSeedCount(int seeds) {
    require(seeds >= 1 && seeds <= 10'000, Text::tr("The number of runs must be from 1 to 10000."));
}

Spread spreadOverSeeds(const Market& market, const SeriesPlan& plan, int seeds, const Watch<Spread>& watch) {
    validateSeedCount(seeds);
    requireDecays(plan.method.model);
    const Series global = fitSeries(market, plan.solvedBy(Solver::Global), {watch.monitor.quiet()});
    global.requireEstimates();

    Spread empty{pathsOf(global)};
    for (int i = 0; i < seeds; ++i)
        empty.chains.push_back({plan.method.seed + static_cast<std::uint64_t>(i)});

    Gathering<Spread> gathering{empty, empty.chains.size() * global.estimates.size(), watch};
    forEachInParallel(empty.chains.size(), [&](std::size_t i) {
        SeriesPlan seeded = plan.solvedBy(Solver::Genetic);
        seeded.method.seed = empty.chains[i].seed;
        std::size_t gathered = 0;
        const auto grew = [&](const Series& soFar) {
            if (soFar.estimates.size() > gathered)
                gathering.add(
                    [&](Spread& spread) { spread.chains[i].paths.append(*soFar.estimates[gathered++]); });
        };
        fitSeries(market, seeded, {watch.monitor.quiet(), grew});
    });
    return std::move(gathering).result();
}

} // namespace vertice
