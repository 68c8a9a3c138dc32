#pragma once

#include "core/liabilities/model_risk.h"
#include "core/liabilities/reverse_stress.h"
#include "core/study/study.h"

namespace vertice {

/// The curves that the study's liabilities need. It refers to the study's market.
CurveSupply supplyOf(const Study& study, bool chained = true);

/// The adequacy test on the study's own curves.
Adequacy assess(const Study& study, Date valuation, const Monitor& monitor = {});

/// The papers' comparison: on the study's models, or if it says so on the Svensson and Vasicek curves that
/// Duarte (2013) published for IPCA and IGP-M.
ModelRisk modelRiskOf(const Study& study, Date valuation, bool chained = true, const Monitor& monitor = {});

/// The factors are those of the curve `history`.
ScenarioRisk scenarioRiskOf(const Study& study, Adequacy test, CurveId history, const Monitor& monitor = {});

} // namespace vertice
