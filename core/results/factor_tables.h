#pragma once

#include "core/tables/table.h"
#include "core/stress/hjm.h"

namespace vertice {

/// `factors`, `loadings` and `invariance`.
Results describeFactors(const FactorAnalysis& factors);

/// `rolling`.
Results describeRolling(const RollingComponents& rolling);

} // namespace vertice
