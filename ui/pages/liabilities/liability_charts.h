#pragma once

#include "core/analyses/adequacy.h"
#include "core/liabilities/method_risk.h"
#include "ui/charts/chart.h"

namespace vertice::ui {

// Flows are added up by year, unless all fall within a few years.

/// A line for each of the first few groups.
Chart flowsChart(const Text& title, std::span<const Liability> groups, std::optional<Date> baseDate);

/// The total's flows and their present values.
Chart discountedChart(const Adequacy& test);

/// The variation coefficient against the mean term, a colour for each date.
Chart dispersionChart(const ModelRisk& risk);

Chart estimateHistoryChart(const EstimateHistory& history);

Chart seedEstimatesChart(const SeedEstimates& estimates);

/// The surplus as all rates shift, with each scenario at the parallel shift that does the same.
Chart scenarioRiskChart(const ScenarioRisk& risk);

} // namespace vertice::ui
