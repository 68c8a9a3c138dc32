#pragma once

#include "core/tables/table.h"

#include <span>

namespace vertice {

/// For scripts: UTF-8, commas, a decimal point, ISO dates, column names, and every digit.
std::string toCsv(const Table& table);

/// The same for the user's spreadsheet: where the decimal mark is a comma, it has that, semicolons, and the
/// byte-order mark by which Excel knows UTF-8.
std::string toLocalCsv(const Table& table);

/// For scripts: an object with an array of rows under each table's name.
std::string toJson(std::span<const Table> tables);

/// For a terminal: the title, then rounded numbers in aligned columns.
std::string toAlignedText(const Table& table);

/// For pasting into a spreadsheet: tabs, headings, and every digit with the user's decimal mark.
std::string toClipboardText(const Table& table, bool withHeadings = true);

} // namespace vertice
