#include "core/fitting/solvers/fit.h"

#include <cmath>

namespace vertice {

const Choices<Stop>& choicesOf(Stop) {
    static const Choices<Stop> all{
        {Stop::NotRun, "not-run", Text::tr("Not run")},
        {Stop::Converged, "converged", Text::tr("Converged")},
        {Stop::IterationLimit, "iteration-limit", Text::tr("Reached the iteration limit")},
        {Stop::SameBest, "same-best", Text::tr("The best individual stopped changing")},
        {Stop::GenerationLimit, "generation-limit", Text::tr("Reached the generation limit")},
        {Stop::Failed, "failed", Text::tr("Failed")}};
    return all;
}

Fit fitAt(const Coefficients& coefficients, const Objective& objective, const Box& box, Stop stop,
          std::size_t evaluations) {
    const ObjectiveValue value = objective.value(coefficients);
    return {.coefficients = coefficients,
            .summary = {.stop = std::isfinite(value.total()) ? stop : Stop::Failed,
                        .objective = value,
                        .activeBounds = box.activeAt(coefficients),
                        .evaluations = evaluations}};
}

} // namespace vertice
