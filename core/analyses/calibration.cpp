#include "core/analyses/calibration.h"

#include "core/analyses/curves.h"

namespace vertice {

Sweep sweepOf(const Study& study, const Request& request, const Watch<Sweep>& watch) {
    return sweepWeights(study.market(), planUpTo(study, request), study.calibration().sweep, watch);
}

Spread spreadOf(const Study& study, const Request& request, const Watch<Spread>& watch) {
    return spreadOverSeeds(study.market(), planUpTo(study, request), study.calibration().spreadSeeds, watch);
}

Tuning tuningOf(const Study& study, const Request& request, const TuningGrid& grid,
                const Watch<Tuning>& watch) {
    return tuneGenetic(study.market(), planUpTo(study, request), grid, study.calibration().tuningSeeds, watch);
}

Landscape landscapeOf(const Study& study, const Request& request, const Monitor& monitor) {
    const Market& market = study.market();
    const SeriesPlan& plan = study.plan(request.curve);
    const Date date = quoteDateOf(study, request);
    return surveyLandscape(poseProblem(market, plan, date, chainBefore(market, plan, date, monitor.quiet())),
                           plan.method);
}

} // namespace vertice
