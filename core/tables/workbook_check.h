#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

namespace vertice {

/// What was put in one sheet of a workbook.
struct SheetContents {
    std::size_t strings = 0;
    std::vector<double> numbers; ///< row by row
};

/// Whether every part of the workbook is complete, and its sheets hold exactly these contents. libxlsxwriter
/// builds the parts in temporary files, and reports success even if they were cut short.
bool workbookHolds(std::string_view bytes, std::span<const SheetContents> sheets);

} // namespace vertice
