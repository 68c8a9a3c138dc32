#pragma once

// What the study's report says of the stress and of the balance sheet's risk.

#include "core/analyses/list.h"
#include "core/analyses/stress.h"
#include "core/report/report.h"

namespace vertice {

/// Adds the analysis's chapter to the report, and its headline to the summary.
void addOfBalanceSheet(Report& report, const Study& study, const ListedAnalysis& analysis, Results results);

/// The scenarios of the report's curve. `baseDate` is that of the balance sheet.
Chapter stressChapter(const Study& study, const ReportOptions& options, const StressAnalysis& stress,
                      Date baseDate);

} // namespace vertice
