#pragma once

#include "core/liabilities/adequacy.h"
#include "ui/charts/chart.h"
#include "ui/document/analysis.h"

namespace vertice::ui {

// What every page that shows the liabilities shares.

/// The selected date, the curves' settings and the liabilities.
Inputs liabilityInputs(const Document& document);

/// "Surplus" or "Deficit" over its size.
Figures::Figure findingFigure(const Balance& balance);

Axis moneyAxis(const MoneyUnit& unit);

/// A line for each of the first few groups, with its flows added up by year.
Chart flowsChart(const Text& title, std::span<const Liability> groups);

/// `trace` with `amounts` added up by the year in which their terms end.
Trace byYear(Trace trace, std::span<const CashFlow> amounts, const MoneyUnit& unit);

} // namespace vertice::ui
