#include "core/curves/curve.h"

#include "core/base/error.h"

namespace vertice {

void requireDistinctTerms(const Points& points, std::size_t fewest) {
    require(points.size() >= fewest,
            Text::tr("Too few points: there are %1, and this model needs %2.").arg(points.size()).arg(fewest));
    Term before;
    for (const Point& point : points) {
        if (point.term == before && before > Term{})
            throw InputError(
                Text::tr("There are two rates for the term of %1 years.").arg(before.inYears(), 4));
        if (!(point.term > std::exchange(before, point.term)))
            throw InputError(Text::tr("The terms must be positive and in rising order."));
    }
}

} // namespace vertice
