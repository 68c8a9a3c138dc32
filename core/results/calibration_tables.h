#pragma once

#include "core/fitting/calibration/landscape.h"
#include "core/fitting/calibration/spread.h"
#include "core/fitting/calibration/sweep.h"
#include "core/fitting/calibration/tuning.h"
#include "core/tables/table.h"

namespace vertice {

/// `sweep`, and each weight's β0 in `paths`.
Results describeSweep(const Sweep& sweep);

/// `spread`: the fan of `rate`; and every rate of every seed in `chains`.
Results describeSpread(const Spread& spread, CurveId curve, LongRate rate = LongRate::Beta0);

/// `tune`.
Results describeTuning(const Tuning& tuning);

/// `minima`, and the objective on a grid in `map`.
Results describeLandscape(const Landscape& landscape);

/// `convergence`: the best and the median objective of each generation.
Table convergenceTable(const Recording& recording);

/// `sweep` and `tune` alone.
Table sweepTable(const Sweep& sweep);
Table tuningTable(const Tuning& tuning);

} // namespace vertice
