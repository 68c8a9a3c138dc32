#pragma once

#include "core/liabilities/liabilities.h"

namespace vertice {

/// Funds whose flows change when rates do, as they stand on one curve.
class CurveFunds {
public:
    /// Those of one group, at its own spread.
    static std::vector<CurveFunds> of(const Liability& group, const CurveSet& curves);

    [[nodiscard]] CurveId curve() const { return curve_; }
    /// What projecting them again under a shift adds to the value, under that shift, of the flows of today.
    [[nodiscard]] Money revisionUnder(const Shift& shift) const;

private:
    CurveFunds(CurveId curve, std::shared_ptr<const Funds> funds, const std::function<Rate(Term)>& rateAt);

    [[nodiscard]] Term termOf(std::size_t step) const;

    CurveId curve_;
    std::shared_ptr<const Funds> funds_;
    std::vector<Rate> rates_;  ///< at each step, as the market quotes them
    std::vector<Money> flows_; ///< on those rates
};

} // namespace vertice
