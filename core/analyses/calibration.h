#pragma once

// Most of these grow while they are watched, so their tables are made from the result, in calibration_tables.h.

#include "core/analyses/request.h"
#include "core/results/calibration_tables.h"

namespace vertice {

// Over the plan's dates, up to the requested one if there is one.
Sweep sweepOf(const Study& study, const Request& request, const Watch<Sweep>& watch = {});
Spread spreadOf(const Study& study, const Request& request, const Watch<Spread>& watch = {});
Tuning tuningOf(const Study& study, const Request& request, const TuningGrid& grid = {},
                const Watch<Tuning>& watch = {});

/// One date's objective. Its problem has the chain's previous curve even if the objective has no use for it,
/// because the genetic algorithm starts from there.
Landscape landscapeOf(const Study& study, const Request& request, const Monitor& monitor = {});

} // namespace vertice
