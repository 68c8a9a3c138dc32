#include "core/fitting/objectives/objective.h"

#include "core/base/error.h"

namespace vertice {

Coefficients::Array Objective::gradient(const Coefficients& coefficients) const {
    Coefficients::Array sum{};
    for (const Miss& miss : misses(coefficients))
        for (std::size_t k = 0; k < sum.size(); ++k)
            sum[k] += 2 * miss.value * miss.gradient[k];
    return sum;
}

void requireEnoughQuotes(const Objective& objective, const Box& box) {
    const std::size_t count = objective.quoted().count;
    if (count >= box.freeCount())
        return;
    const bool simplerModelFits = box.isFree(Parameter::Beta3) && count + 2 >= box.freeCount();
    const Text tooFew = objective.quoted().areBonds ? Text::tr("Too few bonds: %1 cannot fix %2 parameters.")
                                                    : Text::tr("Too few points: %1 cannot fix %2 parameters.");
    const Text message = tooFew.arg(count).arg(box.freeCount());
    throw InputError(simplerModelFits
                         ? Text::tr("%1 Nelson-Siegel needs only %2.").arg(message).arg(box.freeCount() - 2)
                         : message);
}

} // namespace vertice
