#pragma once

#include "core/io/columns/table_kind.h"

namespace vertice {

/// A row for each group's carrying amount, whole or in its parts; or a row for each part.
extern const TableKind booksTable;

/// Whether the words name a part of a carrying amount: PMBC, IBNR, "Provisão de sinistros a liquidar".
bool namesProvision(std::string_view words);

} // namespace vertice
