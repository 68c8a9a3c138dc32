#pragma once

// The risk of the whole balance sheet.

#include "core/analyses/balance.h"
#include "core/analyses/list.h"
#include "core/results/risk/var_tables.h"

namespace vertice {

struct VarAnalysis {
    ValueAtRisk risk;
    std::vector<ReplayedPeriod> worst;
    std::optional<SurplusReverse> reverse; ///< only of a sheet with both sides
    Results results;                       ///< `var`, `contributions`, `worst_periods` and `reverse_stress`
    Date date;
    Text leftOut; ///< of the sheet, or of its risk
};

/// From the history up to the sheet's date, and from none of it after. Throws InputError if that is too short.
VarAnalysis analyseVar(const Study& study, const BalanceSheet& sheet, const Monitor& monitor = {});

/// The balance sheet, its value at risk and its scenarios. Without a history there is only the first.
Results analyseRisk(const Study& study, const Request& request, const Monitor& monitor = {});

struct BacktestAnalysis {
    VarBacktest test;
    Results results; ///< `backtest`, `exceedances` and `backtest_days`
};

/// On the whole history, whatever the date of the book.
BacktestAnalysis analyseBacktest(const Study& study, const Request& request, const Monitor& monitor = {});

ListedAnalysis listedRisk();
ListedAnalysis listedBacktest();

} // namespace vertice
