#pragma once

#include "core/liabilities/assumption_shocks.h"
#include "core/tables/table.h"

namespace vertice {

/// `assumption_shocks`: a row for each fall and each rise, drawn as a tornado.
Results describeAssumptionShocks(const AssumptionShocks& shocks);

/// The same table as a detail, which costs nothing until a cell of it is read.
Table shocksTableOnDemand(const Adequacy& test, const LiabilityOptions& options);
/// Of the test on these curves.
Table shocksTableOnDemand(const CurveSet& curves, const LiabilityOptions& options);

} // namespace vertice
