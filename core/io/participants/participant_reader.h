#pragma once

#include "core/io/columns/table_kind.h"

namespace vertice {

/// A row for each participant.
extern const TableKind participantTable;

} // namespace vertice
