#pragma once

// A closing on the study's market.

#include "core/study/study.h"

namespace vertice {

/// The curves that a closing's liabilities need. It refers to the study's market.
CurveSupply supplyOf(const Study& study, const Closing& closing, bool chained = true);

/// With a warning for each of its tables that is of another date.
Liabilities liabilitiesOf(const Closing& closing, std::optional<Date> valuation, const Monitor& monitor = {});

enum class MissingCurve { IsError, LeavesOutItsGroups };

/// On its base date, a closed closing gives what it was closed with. Throws InputError.
Adequacy testOf(const Study& study, const Closing& closing, Date valuation,
                MissingCurve missing = MissingCurve::IsError, const Monitor& monitor = {});

/// Those that hold the quotes or the coefficients that the curves were taken from.
std::vector<Attachment> marketFilesOf(const Study& study, const CurveSet& curves);

/// Closes the current closing on the date of `test`, which must be its own. Throws InputError.
void closeWith(Study& study, const Adequacy& test, Date today);

/// Gives flows that have no closing's date yet the one that they state, or else the last that their curves
/// have, or else the month end before the first flow.
void suggestBaseDate(Study& study);

} // namespace vertice
