#include "core/curves/curve.h"

#include "core/base/error.h"
#include <cmath>

namespace vertice {

void requireDistinctTerms(const Points& points, std::size_t fewest) {
    require(
        points.size() >= fewest,
        Text::tr("Too few points: the curve has %1, and this model needs %2.").arg(points.size()).arg(fewest));
    Term before;
    for (const Point& point : points) {
        if (point.term == before && before > Term{})
            throw InputError(
                Text::tr("There are two rates for the term of %1 years.").arg(before.inYears(), 4));
        if (!(point.term > std::exchange(before, point.term)))
            throw InputError(Text::tr("The terms must be positive and in rising order."));
    }
}

Rate forwardRateAt(Term term, Rate spot, double marginal) {
    const double level = spot.fraction();
    if (spot.compounding() == Compounding::Annual) // d/dτ of τ ln(1 + spot)
        return Rate::continuous(std::log1p(level) + (marginal - level) / (1 + level));
    if (spot.compounding() == Compounding::Linear) // d/dτ of ln(1 + τ · spot)
        return Rate::continuous(marginal / (1 + level * term.inYears()));
    return Rate::continuous(marginal);
}

} // namespace vertice
