#pragma once

#include "core/io/user_tables/user_tables.h"

namespace vertice {

/// A row for each contract, bond or flow of a portfolio.
extern const TableKind positionTable;

/// A row for each anchor of each scenario.
extern const TableKind scenarioTable;

} // namespace vertice
