#pragma once

#include "core/results/adequacy_tables.h"

namespace vertice {

/// Gives `discounting` a workbook's formulas from the coefficients to each present value, and `lat` their sums.
/// Returns `discount_curves`, the table of coefficients that they refer to.
Table addLiveFormulas(Table& lat, Table& discounting, const Adequacy& test);

/// Carries those on to the offsetting, the words of each verdict, and the PCC.
void addLiveVerdict(AdequacyTables& tables, const Adequacy& test);

/// These two make the tables of a closing's report repeat the test's cells, so that an edit cannot leave one
/// workbook with two verdicts.
void linkHeadline(Table& headline, const AdequacyTables& tables);
void linkResultsByGroup(Table& results, const Table& lat, std::size_t groups);

/// "lat!C5": how another sheet's formula refers to that cell.
std::string referenceTo(const Table& table, std::string_view column, std::size_t row);

/// The same as `addLiveFormulas` for the results of `describeAdequacy`, which gain that table.
Results withLiveFormulas(Results adequacy, const Adequacy& test);

} // namespace vertice
