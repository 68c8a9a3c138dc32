#pragma once

#include "core/io/user_tables/user_tables.h"

namespace vertice {

/// A row for each flow.
extern const TableKind longFlowTable;
/// A row for each year, month or date, and a column for each group.
extern const TableKind wideFlowTable;
/// A row for each group's carrying amount, whole or in its parts.
extern const TableKind booksTable;

} // namespace vertice
