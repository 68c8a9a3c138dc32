#pragma once

#include "core/report/report.h"

namespace vertice {

/// What the study keeps of a report.
Reported storedFrom(const Report& report);

/// A closing keeps its own report, so that the next closing's does not take its place.
void keepReported(Study& study, Reported reported);

/// Computes each stored report again. `differences` has every cell that is not as it was, in words and largest
/// first, and `differences_by_table` sums them up. Numbers may differ by one part in a billion. Throws
/// InputError if nothing was reported.
Results verifyReported(const Study& study, const Monitor& monitor = {});

} // namespace vertice
