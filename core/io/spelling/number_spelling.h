#pragma once

#include "core/base/choice.h"

namespace vertice {

enum class DecimalMark { Point, Comma };
const Choices<DecimalMark>& choicesOf(DecimalMark);

/// A number as people write it: "1.234,56", "R$ 10", "4,4%", "(3)", "−3", "3-", "1e-3". The other mark, a
/// space or an apostrophe may only group thousands, in threes. The C locale plays no part.
std::optional<double> parseNumber(std::string_view text, DecimalMark mark);

/// What an accounting format shows for zero: "-", "R$ -".
bool isDash(std::string_view text);

} // namespace vertice
