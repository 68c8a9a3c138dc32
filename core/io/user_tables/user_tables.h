#pragma once

#include "core/io/contents/input_file.h"
#include "core/io/user_tables/table_reader.h"

namespace vertice {

/// One kind of user's table. A new kind is one of these and a line in the list in user_tables.cpp.
struct TableKind {
    /// Whether the header has the columns that only this kind has.
    bool (*claims)(const Header& header) = nullptr;
    /// A column that it still lacks, if any.
    std::optional<Text> (*lacks)(const Header& header) = nullptr;
    void (*read)(TableReader& reader, Import& into) = nullptr;
    /// A title could pass for its header, so the rows below are searched for a better one.
    bool isLastResort = false;
};

inline constexpr std::size_t mostTitleRows = 50;

/// CSV and its kin: finds the encoding and the separator, and goes on as below.
Import readTextTable(const InputFile& file);

/// Finds the header row and the kind of table, and reads it.
Import readSheetTable(const Sheet& sheet, const ImportOptions& options, Detection& found);

/// Whether some row heads a known kind of table.
bool holdsTable(const Sheet& sheet, const ImportOptions& options);

} // namespace vertice
