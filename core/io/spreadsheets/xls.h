#pragma once

#include "core/files/sheet.h"

namespace vertice {

/// The visible sheets of a workbook of Excel 97 to 2003 (BIFF8), with their cells as `shownNumber` writes them.
///
/// This is our own reader because FreeXL writes past its buffers on a damaged file, as it does on
/// tests/fixtures/damaged.xls, and does not tell which numbers are percentages.
std::vector<NamedSheet> sheetsOfXls(std::string_view bytes);

} // namespace vertice
