#pragma once

#include "core/risk/var_backtest.h"
#include "core/stress/stress_test.h"
#include "ui/charts/chart.h"

namespace vertice::ui {

/// How far out the charts of a scenario go, in business days.
int reachOf(std::span<const Anchor> handles, const FactorAnalysis& factors);

/// `trace` with the shock in bp.
Trace shockTrace(Trace trace, const Shock& shock, int reach);

/// The base curve, the stressed one, and the one that really followed.
Chart curvesChart(const StressTest& test, CurveId curve, int reach);

/// The shock over the model's bands, with each factor's part and what really happened.
Chart shockChart(const StressTest& test, int reach);

/// Each period's loss, against the VaR of each method.
Chart lossesChart(const VarBacktest& test);

} // namespace vertice::ui
