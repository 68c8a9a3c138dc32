#include "core/fitting/fit.h"

namespace vertice {

const Choices<Stop>& choicesOf(Stop) {
    static const Choices<Stop> all{
        {Stop::NotRun, "not-run", Text::tr("Not run")},
        {Stop::Converged, "converged", Text::tr("Converged")},
        {Stop::IterationLimit, "iteration-limit", Text::tr("Reached the iteration limit")},
        {Stop::SameBest, "same-best", Text::tr("The best individual stopped changing")},
        {Stop::GenerationLimit, "generation-limit", Text::tr("Reached the generation limit")}};
    return all;
}

Fit fitAt(const Coefficients& coefficients, const Objective& objective, const Box& box, Stop stop,
          std::size_t evaluations) {
    return {.coefficients = coefficients,
            .summary = {.stop = stop,
                        .objective = objective.value(coefficients),
                        .activeBounds = box.activeAt(coefficients),
                        .evaluations = evaluations}};
}

} // namespace vertice
