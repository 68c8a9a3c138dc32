#pragma once

#include "core/io/cell_look.h"
#include "core/io/sheet.h"
#include "core/io/zip.h"

namespace vertice {

/// What the cells of every sheet of a workbook refer to.
struct XlsxContext {
    std::vector<std::string> strings;
    std::vector<Look> looks; ///< by style
    bool countsFrom1904 = false;

    void readStrings(ByteSource xml);
    void readStyles(ByteSource xml);

    /// Dates come out as ISO, and percentages with their sign. No formula is run: its stored value is read.
    [[nodiscard]] Sheet readSheet(ByteSource xml, std::size_t rowLimit) const;
};

/// Its visible sheets.
std::vector<NamedSheet> sheetsOfXlsx(std::string_view bytes, std::size_t& unpackable);

} // namespace vertice
