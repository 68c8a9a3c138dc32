#pragma once

#include "core/risk/var_backtest.h"
#include "core/tables/table.h"

namespace vertice {

/// `var`: a row for each method and scope.
/// 99%, but 97.5%.
Text confidenceText(double confidence);

Table varTable(const ValueAtRisk& risk);
/// `contributions`: of each position and each group of liabilities, the largest first.
Table contributionsTable(const ValueAtRisk& risk);

/// `backtest`: a row for each method.
Table coverageTable(const VarBacktest& test);
/// `backtest_days`: each period's loss beside its values at risk.
Table testedPeriodsTable(const VarBacktest& test);
/// `exceedances`: those of the chosen method.
Table exceedancesTable(const VarBacktest& test);

Text conclusionOf(const ValueAtRisk& risk);
Text conclusionOf(const VarBacktest& test);

} // namespace vertice
