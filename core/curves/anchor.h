#pragma once

// What the anchored method holds a curve's long end to. It leaves the last liquid point T at the market's own
// forward rate f, which then fades at the speed a to a long-run level A. With h = τ - T,
//
//     anchor(τ) = [ T · LLR + A h + (f - A)(1 - e^-ah) / a ] / τ,     anchor(∞) = A

#include "core/curves/curve.h"

namespace vertice {

class AnchorCurve final : public Curve {
public:
    /// Its rates are in the compounding of `points`, as `level` must be. f is their forward rate from T/2 to T.
    AnchorCurve(const Points& points, Rate level, double speed);

    /// Before T, where it has no say, the last liquid rate.
    [[nodiscard]] Rate spot(Term term) const override;
    [[nodiscard]] Rate forward(Term term) const override;
    [[nodiscard]] Rate limit() const override { return level_; }

    [[nodiscard]] Term start() const { return start_; }
    /// f.
    [[nodiscard]] Rate marketForward() const { return {forward_, level_.compounding()}; }

    bool operator==(const AnchorCurve& other) const;

private:
    Term start_;
    double lastRate_;
    double forward_;
    Rate level_;
    double speed_; ///< per year
};

} // namespace vertice
