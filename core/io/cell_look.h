#pragma once

#include <string>

namespace vertice {

/// How a spreadsheet shows a stored number, which is all that tells a date or a percentage from any other.
enum class Look { Plain, Percent, Day, MonthOnly };

Look builtInLook(int format);
Look lookOfPattern(const std::string& pattern);

/// Dates as ISO, and percentages with their sign.
std::string shownNumber(double number, Look look, bool countsFrom1904);

} // namespace vertice
