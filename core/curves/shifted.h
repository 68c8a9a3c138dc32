#pragma once

#include "core/curves/curve.h"

#include <functional>
#include <memory>

namespace vertice {

/// What is added to the spot rate at each term, as a fraction.
using Shift = std::function<double(Term)>;

/// Any curve with a shift added to its spot rates, in the compounding in which the market quotes them.
class ShiftedCurve final : public Curve {
public:
    ShiftedCurve(std::shared_ptr<const Curve> base, Compounding compounding, Shift shift)
        : base_(std::move(base)), compounding_(compounding), shift_(std::move(shift)) {}

    [[nodiscard]] Rate spot(Term term) const override;
    [[nodiscard]] Rate forward(Term term) const override;
    [[nodiscard]] Rate limit() const override;

private:
    std::shared_ptr<const Curve> base_;
    Compounding compounding_;
    Shift shift_;
};

/// `rate` plus `shift`, stopped short of where it would lose everything and have no discount factor.
Rate shifted(Rate rate, double shift, Term term);

} // namespace vertice
