#pragma once

#include "core/io/import.h"

namespace vertice {

/// The start of a file as a person would see it: its first lines, a workbook's first rows, or a zip's list of
/// files. Empty if it has none of these.
std::string rawTextOf(std::string_view bytes, const ImportOptions& options = {});

/// The same for files with the same first line, digits aside, such as one report in different months.
std::string likenessOf(std::string_view bytes);

} // namespace vertice
