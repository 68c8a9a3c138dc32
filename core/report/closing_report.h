#pragma once

#include "core/report/report.h"

namespace vertice {

/// The document that an actuary signs for the study's current closing. Of the market it has only the curves
/// that were used, and of the other closings only earlier ones. Throws InputError if there is no test.
Report makeClosingReport(const Study& study, ReportOptions options, const Monitor& monitor = {});

} // namespace vertice
