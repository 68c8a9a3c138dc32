#pragma once

#include "core/liabilities/books/flows.h"
#include "core/results/projection/projection_tables.h"
#include "core/results/projection/roster_tables.h"
#include "core/tables/table.h"
#include <utility>

namespace vertice {

/// Which flow of which group each row of `givenFlowsTable` is.
std::vector<std::pair<std::size_t, std::size_t>> flowPlaces(std::span<const FlowGroup> groups);

/// `given_flows`: as they were imported or typed.
Table givenFlowsTable(const std::vector<FlowGroup>& groups);

} // namespace vertice
