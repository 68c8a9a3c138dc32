#pragma once

#include "core/analyses/request.h"
#include "core/results/series_tables.h"

namespace vertice {

struct CurveAnalysis {
    EstimatePtr estimate;
    FitTables tables;
};

/// One date's curve, as the study's series has it.
CurveAnalysis analyseCurve(const Study& study, const Request& request, const Monitor& monitor = {});

struct HistoryAnalysis {
    Series series;
    SeriesTables tables;
};

/// The curve's plan, ending on the requested date if there is one.
SeriesPlan planUpTo(const Study& study, const Request& request);

/// Every date of that plan; the series is empty if none can be fitted. The fits of `earlier` are taken over
/// wherever their inputs are unchanged.
HistoryAnalysis analyseHistory(const Study& study, const Request& request, const Watch<Series>& watch = {},
                               const Series* earlier = nullptr);

} // namespace vertice
