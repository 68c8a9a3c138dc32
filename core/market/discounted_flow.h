#pragma once

#include "core/curves/money.h"
#include "core/curves/shifted.h"
#include "core/market/curve_id.h"

#include <span>

namespace vertice {

struct DiscountedFlow {
    CurveId curve = CurveId::Pre;
    Term term;
    Money amount;
    Rate rate; ///< as the market quotes it
    std::optional<bool> extrapolated;

    [[nodiscard]] Money value() const { return amount * rate.discount(term); }
    [[nodiscard]] Money valueShifted(double shift) const {
        return amount * shifted(rate, shift, term).discount(term);
    }
};
using DiscountedFlows = std::vector<DiscountedFlow>;

/// What is added to each curve's spot rates, as a fraction.
using CurveShifts = std::function<double(CurveId, Term)>;

Money valueOf(std::span<const DiscountedFlow> flows);
/// With the same shift on every curve.
Money valueUnder(std::span<const DiscountedFlow> flows, const Shift& shift);
Money valueUnderEach(std::span<const DiscountedFlow> flows, const CurveShifts& shifts);

/// In order of curve and term, with the flows that are discounted alike added up.
DiscountedFlows gathered(DiscountedFlows flows);

} // namespace vertice
