#include "core/analyses/models.h"

#include "core/analyses/curves.h"

namespace vertice {

ModelsAnalysis analyseModels(const Study& study, const Request& request, const Monitor& monitor) {
    const SeriesPlan& plan = study.plan(request.curve);
    Comparison comparison = compareModelsOn(study.market(), plan, quoteDateOf(study, request),
                                            study.comparison().contenders, true, monitor);
    ComparisonTables tables = tablesOfComparison(comparison, plan.method, request.terms);
    return {std::move(comparison), std::move(tables)};
}

BreakEvenAnalysis analyseBreakEven(const Study& study, Request request, const Monitor& monitor) {
    if (request.curve == CurveId::Pre || request.curve == CurveId::Usd)
        request.curve = CurveId::Ipca;
    const EstimatePtr real = analyseCurve(study, request, monitor).estimate;
    study.requireQuotes(CurveId::Pre, real->date());
    const BreakEven curves{analyseCurve(study, {CurveId::Pre, real->date()}, monitor).estimate, real};
    return {curves, describeBreakEven(curves, request.terms)};
}

} // namespace vertice
