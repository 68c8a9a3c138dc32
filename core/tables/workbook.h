#pragma once

#include "core/tables/table.h"

#include <filesystem>
#include <span>

namespace vertice {

/// An .xlsx workbook with a sheet for each table, holding real numbers and dates. A formula comes with its
/// value, for viewers that do not recalculate. It is read back before it takes the place of an older file.
/// Throws Error.
void writeWorkbook(const std::filesystem::path& path, std::span<const Table> tables);

} // namespace vertice
