#include "core/analyses/curves.h"

namespace vertice {

CurveAnalysis analyseCurve(const Study& study, const Request& request, const Monitor& monitor) {
    const SeriesPlan& plan = study.plan(request.curve);
    const auto fitted = std::make_shared<const Estimate>(
        estimateInSeries(study.market(), plan, quoteDateOf(study, request), monitor));
    return {fitted, tablesOfFit(fitted, plan.method, request.terms)};
}

SeriesPlan planUpTo(const Study& study, const Request& request) {
    SeriesPlan plan = study.plan(request.curve);
    if (request.date)
        plan.period.to = std::min(plan.period.to.value_or(*request.date), *request.date);
    return plan;
}

HistoryAnalysis analyseHistory(const Study& study, const Request& request, const Watch<Series>& watch,
                               const Series* earlier) {
    Series series = fitSeries(study.market(), planUpTo(study, request), watch, earlier);
    SeriesTables tables = tablesOfSeries(series, request.terms);
    return {std::move(series), std::move(tables)};
}

} // namespace vertice
