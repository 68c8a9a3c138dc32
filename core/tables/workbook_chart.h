#pragma once

#include "core/tables/table.h"

#include <xlsxwriter.h>

namespace vertice {

/// The table's plot as one of the spreadsheet's own charts, to the right of its cells.
void addChart(lxw_workbook* workbook, lxw_worksheet* sheet, const Table& table);

} // namespace vertice
