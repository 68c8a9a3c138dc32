#pragma once

#include "core/curves/rate.h"

#include <vector>

namespace vertice {

/// A zero-coupon rate.
struct Point {
    Term term;
    Rate rate;

    [[nodiscard]] double continuous() const { return rate.as(Compounding::Continuous, term).fraction(); }
};
using Points = std::vector<Point>;

/// Throws InputError unless there are `fewest` points or more, with positive and rising terms.
void requireDistinctTerms(const Points& points, std::size_t fewest);

/// The instantaneous forward rate where the spot rate is `spot` and d(τ · spot) / dτ is `marginal`.
Rate forwardRateAt(Term term, Rate spot, double marginal);

struct NamedValue {
    std::string code;
    Text name;
    double value = 0;
};

/// A term structure of interest rates on one date.
class Curve {
public:
    virtual ~Curve() = default;

    /// The zero-coupon rate, in the curve's own compounding.
    [[nodiscard]] virtual Rate spot(Term term) const = 0;

    /// The instantaneous forward rate, -d ln(discount) / dτ, which is continuous.
    [[nodiscard]] virtual Rate forward(Term term) const = 0;

    /// Of the spot rate, as the term grows without end.
    [[nodiscard]] virtual Rate limit() const = 0;

    [[nodiscard]] virtual std::vector<NamedValue> parameters() const { return {}; }

    [[nodiscard]] double discount(Term term) const { return spot(term).discount(term); }
};

} // namespace vertice
