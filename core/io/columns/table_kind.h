#pragma once

#include "core/io/columns/table_reader.h"

namespace vertice {

/// One layout of users' tables. A new one is one of these and a line in the list in recognition.cpp.
struct TableKind {
    /// Whether the header has the columns that only this kind has.
    bool (*claims)(const Header& header) = nullptr;
    /// A column that it still lacks, if any.
    std::optional<Text> (*lacks)(const Header& header) = nullptr;
    void (*read)(TableReader& reader, Import& into) = nullptr;
    /// A title could pass for its header, so the rows below are searched for a better one.
    bool isLastResort = false;
    ImportKind kind = ImportKind::Quotes;
    /// Its reader sorts out totals, notes and repeated headings by itself.
    bool takesEveryRow = false;
};

/// The roles that a column can have in this kind of table.
const std::vector<Field>& rolesOf(ImportKind kind);

} // namespace vertice
