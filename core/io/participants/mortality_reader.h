#pragma once

#include "core/io/user_tables/user_tables.h"

namespace vertice {

/// A row for each age of each table.
extern const TableKind mortalityTable;

/// The Society of Actuaries' XML. Only tables by age alone are read, not select ones.
bool isXtbml(std::string_view bytes);
Import readXtbml(const InputFile& file);

} // namespace vertice
