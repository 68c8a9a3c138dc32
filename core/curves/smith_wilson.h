#pragma once

// Smith and Wilson (2001), as EIOPA applies it. With ω = ln(1 + UFR) and u the quoted terms,
//
//     P(t) = e^-ωt (1 + Σ q_j H(t, u_j)),   H(t, u) = α min(t, u) - e^(-α max(t, u)) sinh(α min(t, u))
//
// The q make it pass through every point, and α sets how fast the forward rate then approaches ω.

#include "core/curves/curve.h"

namespace vertice {

class SmithWilsonCurve final : public Curve {
public:
    /// Throws InputError if this α makes a discount factor non-positive within 200 years.
    static SmithWilsonCurve withAlpha(const Points& points, Rate ufr, double alpha);

    /// With the smallest α from 0.05 that brings the forward rate within 1 bp of ω at the convergence term: 40
    /// years after the last point, and at least 60. Throws InputError if none up to 5 does.
    static SmithWilsonCurve converging(const Points& points, Rate ufr);

    [[nodiscard]] Rate spot(Term term) const override;
    [[nodiscard]] Rate forward(Term term) const override;
    [[nodiscard]] Rate limit() const override { return Rate::continuous(omega_); }
    [[nodiscard]] std::vector<NamedValue> parameters() const override;

    [[nodiscard]] double alpha() const { return alpha_; }

private:
    SmithWilsonCurve(const Points& points, Rate ufr, double alpha);

    /// Σ q_j H(t, u_j), and its derivative.
    [[nodiscard]] std::pair<double, double> excessAt(double years) const;
    [[nodiscard]] bool staysPositive() const;
    [[nodiscard]] bool converges() const;

    double omega_;
    double alpha_;
    std::vector<double> knots_;
    std::vector<double> weights_;
};

} // namespace vertice
