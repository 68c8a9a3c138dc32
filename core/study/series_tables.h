#pragma once

#include "core/fitting/series_statistics.h"
#include "core/study/fit_tables.h"

namespace vertice {

/// The relative errors of each stage that has any, in bins that the stages share.
std::vector<std::pair<Stage, Histogram>> errorHistograms(const Series& series);

/// A chain of curves, as `series` prints it: `fits`, `volatility`, `errors`, and the details behind them.
Results describeSeries(const Series& series, std::span<const Term> terms = standardTerms());

} // namespace vertice
