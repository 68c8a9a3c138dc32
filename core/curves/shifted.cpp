#include "core/curves/shifted.h"

#include <algorithm>
#include <cmath>

namespace vertice {

Rate shifted(Rate rate, double shift, Term term) {
    const double years = rate.compounding() == Compounding::Linear ? std::max(term.inYears(), 1.0) : 1.0;
    return {std::max(rate.fraction() + shift, -0.9 / years), rate.compounding()};
}

Rate ShiftedCurve::spot(Term term) const {
    return shifted(base_->spot(term).as(compounding_, term), shift_(term), term);
}

/// The base's own forward is exact, so only what the shift adds is differenced.
Rate ShiftedCurve::forward(Term term) const {
    const auto addedGrowth = [this](double years) {
        const Term at = Term::years(years);
        return std::log(base_->discount(at) / discount(at));
    };
    constexpr double step = 1e-5;
    const double from = std::max(term.inYears() - step, 0.0);
    const double to = term.inYears() + step;
    return Rate::continuous(base_->forward(term).fraction() +
                            (addedGrowth(to) - addedGrowth(from)) / (to - from));
}

Rate ShiftedCurve::limit() const {
    return shifted(base_->limit().as(compounding_, {}), shift_(longestTerm), {});
}

} // namespace vertice
