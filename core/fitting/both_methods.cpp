#include "core/fitting/both_methods.h"

namespace vertice {

BothMethods fitBothMethods(const Market& market, const SeriesPlan& plan, const Monitor& monitor) {
    SeriesPlan other = plan;
    other.useRecipe(plan.method.anchored ? Recipe::Susep : Recipe::Anchored);
    other.method.selection.maxDays = plan.method.selection.maxDays;
    for (auto& [date, edits] : other.edits)
        edits.pin.reset(); // it names a minimum of the plan's own objective
    BothMethods both{fitSeries(market, plan.method.anchored ? plan : other, {monitor.quiet()}),
                     fitSeries(market, plan.method.anchored ? other : plan, {monitor})};
    both.anchored.requireEstimates();
    return both;
}

} // namespace vertice
