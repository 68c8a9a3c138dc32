#pragma once

#include "core/report/report.h"

namespace vertice {

/// Runs each analysis that the options ask for, and binds the chapters. Their curve and date must be settled.
Report writeStudyReport(const Study& study, const ReportOptions& options, const Monitor& monitor);

} // namespace vertice
