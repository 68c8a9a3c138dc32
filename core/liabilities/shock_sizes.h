#pragma once

#include "core/base/choice.h"

#include <map>

namespace vertice {

/// What the notes to the accounts move up and down, one at a time.
enum class Shocked { Rates, RelativeRates, Mortality, Improvement, Surrenders, Conversion, Expenses };
const Choices<Shocked>& choicesOf(Shocked);

/// Rates move by basis points and improvement by percentage points a year. The others move by a percentage of
/// themselves.
Text unitOf(Shocked shocked);
double largestSizeOf(Shocked shocked);

/// In those units. One that is zero or absent is not tried.
using ShockSizes = std::map<Shocked, double>;
ShockSizes usualShockSizes();

/// Throws InputError.
void validateShockSizes(const ShockSizes& sizes);

} // namespace vertice
