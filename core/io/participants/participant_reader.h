#pragma once

#include "core/io/user_tables/user_tables.h"

namespace vertice {

/// A row for each participant.
extern const TableKind participantTable;

} // namespace vertice
