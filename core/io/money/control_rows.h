#pragma once

#include "core/io/money/flow_grid.h"

namespace vertice {

/// Checks each row that has amounts and no time against the sums of the others. One that no sum gives is a
/// warning if it is called a total, and a row that cannot be read if it is not.
///
/// `signs` has for each column of money what turns each row into a flow, 0 for a row that is none; or nothing,
/// if the column is no flow.
void checkControlRows(const FlowGrid& grid, const std::vector<std::vector<double>>& signs,
                      std::size_t dueColumn, TableReader& reader);

} // namespace vertice
