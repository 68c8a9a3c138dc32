#pragma once

#include "core/report/report.h"

namespace vertice {

/// What the study keeps of a report.
Reported storedFrom(const Report& report);

/// Computes the stored report again, and lists in `differences` every cell that is not as it was. Numbers may
/// differ by one part in a billion. Throws InputError if nothing was reported.
Results verifyReported(const Study& study, const Monitor& monitor = {});

} // namespace vertice
