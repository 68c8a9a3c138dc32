#pragma once

#include "core/tables/table.h"

#include <filesystem>
#include <span>

namespace vertice {

/// An .xlsx workbook with a sheet for each table, holding real numbers and dates. A formula comes with its
/// value, for viewers that do not recalculate. It is read back before it takes the place of an older file.
/// Throws Error.
void writeWorkbook(const std::filesystem::path& path, std::span<const Table> tables);

enum class Headings { Names, Words };
const Choices<Headings>& choicesOf(Headings);

/// With the results' front sheet, if they have one, and an index that links to the others. In words, the sheets
/// and columns have their titles in the language in use, and not the names that scripts rely on.
void writeWorkbook(const std::filesystem::path& path, const Results& results, Headings headings);

/// Below its heading, a sheet of Excel holds this many.
inline constexpr std::size_t mostSheetRows = 1'048'575;

/// A table that is too long goes on in `name_2`, `name_3` and so on, with a warning. Formulas refer to rows by
/// their place, so then every table keeps its values alone. `writeWorkbook` does this by itself.
Results splitIntoSheets(std::span<const Table> tables, std::size_t mostRows = mostSheetRows);

} // namespace vertice
