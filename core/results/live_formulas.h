#pragma once

#include "core/tables/table.h"
#include "core/liabilities/adequacy.h"

namespace vertice {

/// The tables of `describeAdequacy`, and the coefficients in `discount_curves`, linked by formulas for a
/// workbook: from the coefficients to each rate, discount factor and present value, and on to the surplus. The
/// rates of a model without coefficients stay values.
Results withLiveFormulas(Results adequacy, const Adequacy& test);

} // namespace vertice
