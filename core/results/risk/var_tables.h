#pragma once

#include "core/risk/var_backtest.h"
#include "core/tables/table.h"

namespace vertice {

/// 99%, but 97.5%.
Text confidenceText(double confidence);

/// `var`: a row for each method and scope.
Table varTable(const ValueAtRisk& risk);
/// `contributions`: of each position and each group of liabilities, the largest first.
Table contributionsTable(const ValueAtRisk& risk);

/// `backtest`: a row for each method.
Table coverageTable(const VarBacktest& test);
/// That table for people, without the flag for scripts that its verdict repeats in words.
Table coverageInWords(const Table& coverage);
/// `backtest_days`: each period's loss beside its values at risk.
Table testedPeriodsTable(const VarBacktest& test);
/// `exceedances`: those of the chosen method.
Table exceedancesTable(const VarBacktest& test);

Text conclusionOf(const ValueAtRisk& risk);
Text conclusionOf(const VarBacktest& test);

} // namespace vertice
