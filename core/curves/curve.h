#pragma once

#include "core/curves/rate.h"

namespace vertice {

/// A term structure of interest rates on one date.
class Curve {
public:
    virtual ~Curve() = default;

    /// The zero-coupon rate, in the curve's own compounding.
    [[nodiscard]] virtual Rate spot(Term term) const = 0;

    /// The instantaneous forward rate, -d ln(discount) / dτ, which is continuous.
    [[nodiscard]] virtual Rate forward(Term term) const = 0;

    [[nodiscard]] double discount(Term term) const { return spot(term).discount(term); }
};

} // namespace vertice
