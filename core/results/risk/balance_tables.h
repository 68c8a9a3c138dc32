#pragma once

#include "core/risk/gaps.h"
#include "core/risk/worst_cases.h"
#include "core/stress/shaping/scenario_model.h"
#include "core/tables/table.h"

namespace vertice {

/// `balance`: the value and the DV01 of assets, liabilities and surplus.
Table balanceTable(const BalanceSheet& sheet, const Gaps& gaps);
/// `holdings`: every position's price and value, or why it has none.
Table holdingsTable(const BalanceSheet& sheet);
/// `key_rates`.
Table keyRateGapsTable(const Gaps& gaps);
/// `flow_gap`.
Table flowGapsTable(const Gaps& gaps);
/// `hedge`.
Table hedgeTable(const Gaps& gaps);

/// The balance sheet under one scenario.
struct StressedSheet {
    std::string name;
    CurveShocks shocks;
    Sides change;
};

/// `balance_scenarios`.
Table stressedSheetsTable(const BalanceSheet& sheet, std::vector<StressedSheet> stressed);
/// `stressed_curves`: each scenario on each curve, at `vertices`.
Table stressedCurvesTable(const BalanceSheet& sheet, std::span<const StressedSheet> stressed,
                          std::span<const int> vertices);
/// `worst_periods`.
Table worstPeriodsTable(std::vector<ReplayedPeriod> periods);

} // namespace vertice
