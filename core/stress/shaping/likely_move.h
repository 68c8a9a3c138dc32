#pragma once

// The expected move of a curve, given shocks at some handles on it or on others. With Σ the covariance of the
// changes and s the shocks at the handles H, it is
//
//     Σ[·, H] Σ[H, H]⁻¹ s

#include "core/stress/hjm.h"
#include "core/stress/joint_history.h"
#include "core/stress/scenario.h"

namespace vertice {

/// A shock that runs straight from point to point, and flat before the first.
class DrawnShock {
public:
    /// Points on one vertex count as their mean. Past the last the shock is flat, unless it fades.
    DrawnShock(std::vector<Anchor> points, Tail tail);

    /// As a fraction.
    double operator()(Term term) const;

private:
    std::vector<Anchor> points_;
    Tail tail_;
};

struct Covariance {
    VertexColumns columns;
    std::vector<double> values; ///< row by row
};

using HandlesByCurve = std::map<CurveId, std::vector<Anchor>>;

/// At the vertices of `curve` and at its own handles, which it passes through. It is never more than twice the
/// largest handle. `covariance` must hold that curve and those of the handles.
std::vector<Anchor> likelyMove(const Covariance& covariance, const HandlesByCurve& handles, CurveId curve);

} // namespace vertice
