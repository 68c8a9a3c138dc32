#pragma once

#include "core/fitting/both_methods.h"
#include "core/fitting/series_statistics.h"
#include "core/results/fit_tables.h"

namespace vertice {

/// The relative errors of each stage that has any, in bins that the stages share.
std::vector<std::pair<Stage, Histogram>> errorHistograms(const Series& series);

/// `methods`: the long rates of each date under both.
Table methodsTable(const BothMethods& both);

/// A series of curves, as `series` prints it: `fits`, `volatility`, `errors`, and the details behind them.
Results describeSeries(const Series& series, std::span<const Term> terms = standardTerms());

} // namespace vertice
