#pragma once

#include "core/io/user_tables/user_tables.h"

namespace vertice {

/// A row for each quote.
extern const TableKind longQuoteTable;

/// A row for each date, and a column for each term.
extern const TableKind wideQuoteTable;

} // namespace vertice
