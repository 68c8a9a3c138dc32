#pragma once

// The balance sheet: the portfolio against the current closing's liabilities.

#include "core/analyses/request.h"
#include "core/results/risk/balance_tables.h"

namespace vertice {

/// The requested date, or else that of the liabilities, or else the last on which the book's curves all have
/// quotes.
Date balanceDateOf(const Study& study, const Request& request);

/// What has no curve or no price on that date is left out, and the sheet says so. Throws InputError if that
/// leaves nothing.
BalanceSheet balanceSheetOf(const Study& study, const Request& request, const Monitor& monitor = {});

/// The sheet's own, after what it leaves out.
Warnings warningsOf(const BalanceSheet& sheet);

struct BalanceAnalysis {
    Sides value;
    Gaps gaps;
    Results results; ///< `balance`, `holdings`, `key_rates`, `flow_gap` and `hedge`
};

BalanceAnalysis analyseBalance(const Study& study, const BalanceSheet& sheet);

/// It is quick enough to follow a drag.
StressedSheet stressSheet(const Study& study, const BalanceSheet& sheet, const ScenarioModel& model,
                          const Scenario& scenario);

/// `balance_scenarios` and `stressed_curves`, of all the study's scenarios. Their own dates have no say here.
Results analyseSheetScenarios(const Study& study, const BalanceSheet& sheet, const ScenarioModel& model,
                              const Monitor& monitor = {});
/// The same from the study alone. Without positions or liabilities, there are only the stressed curves.
Results analyseScenariosOnAllCurves(const Study& study, const Request& request, const Monitor& monitor = {});

} // namespace vertice
