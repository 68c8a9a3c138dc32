#pragma once

#include "core/io/user_tables/user_tables.h"

namespace vertice {

/// A row for each bond's yield on a date.
extern const TableKind bondTable;

/// A row for each published set of coefficients.
extern const TableKind coefficientTable;

/// A row for each term's mean and deviation, for Vasicek.
extern const TableKind momentTable;

} // namespace vertice
