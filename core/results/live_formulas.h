#pragma once

#include "core/liabilities/adequacy.h"
#include "core/tables/table.h"

namespace vertice {

/// Gives `discounting` a workbook's formulas from the coefficients to each present value, and `lat` their sums.
/// Returns `discount_curves`, the table of coefficients that they refer to.
Table addLiveFormulas(Table& lat, Table& discounting, const Adequacy& test);

/// The same for the results of `describeAdequacy`, which gain that table.
Results withLiveFormulas(Results adequacy, const Adequacy& test);

} // namespace vertice
