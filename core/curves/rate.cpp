#include "core/curves/rate.h"

#include <cmath>

namespace vertice {

const Choices<Compounding>& choicesOf(Compounding) {
    static const Choices<Compounding> all{{Compounding::Continuous, "continuous", Text::tr("continuous")},
                                          {Compounding::Annual, "annual", Text::tr("annual effective")},
                                          {Compounding::Linear, "linear", Text::tr("linear")}};
    return all;
}

double Rate::continuousFraction(double years) const {
    if (compounding_ == Compounding::Annual)
        return std::log1p(fraction_);
    if (compounding_ == Compounding::Linear && years > 0)
        return std::log1p(fraction_ * years) / years;
    return fraction_;
}

double Rate::discount(Term term) const {
    return std::exp(-continuousFraction(term.inYears()) * term.inYears());
}

Rate Rate::as(Compounding compounding, Term term) const {
    if (compounding == compounding_)
        return *this;
    const double years = term.inYears();
    const double force = continuousFraction(years);
    if (compounding == Compounding::Annual)
        return annual(std::expm1(force));
    if (compounding == Compounding::Linear && years > 0)
        return linear(std::expm1(force * years) / years);
    return {force, compounding};
}

} // namespace vertice
