#pragma once

#include "core/io/columns/table_kind.h"

namespace vertice {

// One reader takes every layout of flows. These say how sure a header is of being one.

/// A time, and columns that are named as components.
extern const TableKind componentFlowTable;
/// A time and an amount, or periods across the columns.
extern const TableKind longFlowTable;
/// A time, and columns of numbers under any names.
extern const TableKind wideFlowTable;

/// Throws Doubt wherever another reading would give another total.
void readFlows(TableReader& reader, Import& into);

/// The question that names these headings or words.
Doubt doubtAboutRoles(const std::vector<std::string>& names);

} // namespace vertice
