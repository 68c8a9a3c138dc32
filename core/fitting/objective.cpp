#include "core/fitting/objective.h"

#include "core/base/error.h"

namespace vertice {

void requireEnoughQuotes(const Objective& objective, const Box& box) {
    const std::size_t count = objective.quoted().count;
    if (count >= box.freeCount())
        return;
    const bool simplerModelFits = box.isFree(Parameter::Beta3) && count + 2 >= box.freeCount();
    const Text message =
        simplerModelFits ? Text::tr("Too few points: %1 cannot fix %2 parameters. Nelson-Siegel needs only %3.")
                         : Text::tr("Too few points: %1 cannot fix %2 parameters.");
    throw InputError(message.arg(count).arg(box.freeCount()).arg(box.freeCount() - 2));
}

} // namespace vertice
