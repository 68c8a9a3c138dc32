#pragma once

#include "core/io/table_reader.h"

namespace vertice {

/// One kind of user's table. A new kind is one of these and a line in the list in user_tables.cpp.
struct TableKind {
    /// Whether the header has the columns that only this kind has.
    bool (*claims)(const Header& header);
    /// A column that it still lacks, if any.
    std::optional<Text> (*lacks)(const Header& header);
    void (*read)(TableReader& reader, Import& into);
    /// A title could pass for its header, so the rows below are searched for a better one.
    bool isLastResort = false;
};

/// CSV and its kin: finds the encoding, the separator, the header row and the kind of table.
Import readTextTable(std::string_view bytes, const ImportOptions& options);

} // namespace vertice
