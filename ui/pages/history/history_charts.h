#pragma once

#include "core/fitting/both_methods.h"
#include "ui/pages/common/series_traces.h"

namespace vertice::ui {

// `dates` are all the plan's, so that the axis holds still while a series is still growing.

Chart beta0Chart(const Series& series, std::span<const Date> dates);
Chart longRatesChart(const Series& series, std::span<const Date> dates);
/// Empty while `both` is null.
Chart bothMethodsChart(const SeriesPlan& plan, const BothMethods* both, std::span<const Date> dates);
Chart heatMap(const Series& series, std::span<const Date> dates);
Chart errorChart(const Series& series);

} // namespace vertice::ui
