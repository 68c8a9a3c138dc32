#pragma once

#include "core/stress/hjm.h"
#include "ui/charts/chart.h"

namespace vertice::ui {

Chart loadingsChart(const FactorAnalysis& factors);
Chart volatilityChart(const FactorAnalysis& factors);
Chart rollingChart(const RollingComponents& rolling, int window);

// The two tests of invariance, at one column of the changes.
Chart halvesChart(const Panel& changes, std::size_t column);
Chart lagChart(const Panel& changes, std::size_t column);

} // namespace vertice::ui
