#pragma once

#include "core/io/columns/table_kind.h"

namespace vertice {

/// The flow file that public pension schemes send to the ministry (CADPREV). A row of codes says what each of
/// its columns is, and the row under the headings has the scheme's assets.
extern const TableKind pensionFlowTable;

} // namespace vertice
