#pragma once

#include <string>

namespace vertice {

/// How a spreadsheet shows a stored number, which is all that tells a date or a percentage from any other.
enum class CellFormat { Plain, Percent, Day, MonthOnly };

CellFormat builtInFormat(int format);
CellFormat formatOfPattern(const std::string& pattern);

/// Dates as ISO, and percentages with their sign.
std::string shownNumber(double number, CellFormat format, bool countsFrom1904);

// The names that these were released under.
using Look = CellFormat;
inline constexpr auto& builtInLook = builtInFormat;
inline constexpr auto& lookOfPattern = formatOfPattern;

} // namespace vertice
