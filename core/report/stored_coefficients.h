#pragma once

// Svensson's coefficients in the tables that a study keeps of its reports.

#include "core/files/sheet.h"

namespace vertice {

/// One past the last column if none has that heading.
std::size_t columnHeaded(std::string_view heading, const Sheet& table);

/// Whether that cell of each table is one of six coefficients, and both sets give the same rates. Where λ1 is
/// close to λ2, the quotes fix the curve but not how β2 and β3 share their hump.
bool areOfOneCurve(const Sheet& reported, const Sheet& now, std::size_t row, std::string_view heading);

} // namespace vertice
