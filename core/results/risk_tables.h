#pragma once

#include "core/liabilities/method_risk.h"
#include "core/liabilities/model_risk.h"
#include "core/liabilities/reverse_stress.h"
#include "core/tables/table.h"

namespace vertice {

/// `dispersion`, and each model's estimate in `comparison`.
Results describeModelRisk(const ModelRisk& risk);

/// `history` and `swings`.
Results describeEstimateHistory(const EstimateHistory& history);

/// `seeds`.
Results describeSeedEstimates(const SeedEstimates& estimates);

/// `stressed`, whose last row is the reverse stress if there is one, and that scenario's anchors in `reverse`.
Results describeScenarioRisk(const ScenarioRisk& risk);

} // namespace vertice
