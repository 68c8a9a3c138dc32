#pragma once

#include "core/io/columns/table_kind.h"
#include "core/io/contents/input_file.h"

namespace vertice {

inline constexpr std::size_t mostTitleRows = 50;

/// CSV and its kin: finds the encoding and the separator, and goes on as below.
Import readTextTable(const InputFile& file);

/// Its cells, by the encoding and the separator that the options give or that it is found to have.
Sheet sheetOfText(const InputFile& file);

/// Finds the header rows and the kind of table, and reads it.
Import readSheetTable(const Sheet& sheet, const ImportOptions& options, Detection& found);
/// `name` is that of the file and the sheet, which may say what the cells do not: a bond, or a publisher.
Import readSheetTable(const Sheet& sheet, const ImportOptions& options, Detection& found,
                      const std::string& name);

/// Whether some row heads a known kind of table.
bool holdsTable(const Sheet& sheet, const ImportOptions& options);

} // namespace vertice
