#pragma once

#include "core/stress/hjm.h"
#include "core/tables/table.h"

namespace vertice {

/// All that is said of the factors.
struct FactorTables {
    Table factors;
    Table loadings;
    Table invariance;
    Warnings warnings;

    [[nodiscard]] Results results() const { return {{factors, loadings, invariance}, warnings}; }
};

FactorTables tablesOfFactors(const FactorAnalysis& factors);

/// Those, as `pca` prints them.
Results describeFactors(const FactorAnalysis& factors);

/// `rolling`.
Results describeRolling(const RollingComponents& rolling);

} // namespace vertice
