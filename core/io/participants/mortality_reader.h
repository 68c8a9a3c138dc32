#pragma once

#include "core/io/columns/table_kind.h"
#include "core/io/contents/input_file.h"

namespace vertice {

/// A row for each age of each table.
extern const TableKind mortalityTable;

/// The Society of Actuaries' XML. Only tables by age alone are read, not select ones.
bool isXtbml(std::string_view bytes);
Import readXtbml(const InputFile& file);

} // namespace vertice
