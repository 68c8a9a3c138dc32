#pragma once

#include "core/io/formats.h"

namespace vertice {

bool isXlsx(std::string_view bytes);
bool isXls(std::string_view bytes);

/// A user's table, or a publisher's that a spreadsheet has saved again. `name` is of the file and the sheet.
Import readAnySheet(const Sheet& sheet, const InputFile& file, const std::string& name);

/// The sheet that the options name, or else the only one that holds a table. Throws Doubt if several do.
Import readXlsx(const InputFile& file);
Import readXls(const InputFile& file);

} // namespace vertice
