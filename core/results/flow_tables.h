#pragma once

#include "core/liabilities/books/flows.h"
#include "core/liabilities/projection/projection.h"
#include "core/tables/table.h"
#include <utility>

namespace vertice {

/// Which flow of which group each row of `givenFlowsTable` is.
std::vector<std::pair<std::size_t, std::size_t>> flowPlaces(std::span<const FlowGroup> groups);

/// `given_flows`: as they were imported or typed.
Table givenFlowsTable(const std::vector<FlowGroup>& groups);

/// `participants`, in the form in which they are imported.
Table participantsTable(const Shared<Roster>& roster);

/// `mortality`: the loaded tables, a row each.
Table mortalityTablesTable(std::vector<MortalityTable> tables);

/// `provisions`, and `flows` in a form that is imported.
Results describeProjection(const Projection& projection);

} // namespace vertice
