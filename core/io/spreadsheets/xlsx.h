#pragma once

#include "core/files/sheet.h"
#include "core/files/zip.h"
#include "core/io/spreadsheets/cell_format.h"

namespace vertice {

/// What the cells of every sheet of a workbook refer to.
struct XlsxContext {
    std::vector<std::string> strings;
    std::vector<CellFormat> looks; ///< each style's format
    bool countsFrom1904 = false;

    void readStrings(ByteSource xml);
    void readStyles(ByteSource xml);

    /// Dates come out as ISO, and percentages with their sign. No formula is run: its stored value is read.
    [[nodiscard]] Sheet readSheet(ByteSource xml, std::size_t rowLimit) const;
};

/// Its visible sheets.
std::vector<NamedSheet> sheetsOfXlsx(std::string_view bytes, std::size_t& unpackable);

} // namespace vertice
