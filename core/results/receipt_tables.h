#pragma once

#include "core/io/contents/receipt.h"
#include "core/tables/table.h"

#include <span>

namespace vertice {

/// `columns`: each column of each table that was read, with its role or why it has none, and its total.
Table columnsTable(std::span<const Receipt> receipts);

/// `lines`: how many rows of each table were read, and which were left out and why.
Table linesTable(std::span<const Receipt> receipts);

} // namespace vertice
