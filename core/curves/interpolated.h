#pragma once

// Curves that pass through every point. Both work on continuous rates, are flat before the first point, and
// after the last carry on at a constant forward rate: the UFR if there is one, else that between the last
// two points (Duarte 2013, section 5.1.2).

#include "core/curves/curve.h"

#include <optional>

namespace vertice {

/// Linear in the logarithm of the compounding factor, as the Brazilian market interpolates.
class FlatForwardCurve final : public Curve {
public:
    /// Throws InputError unless the terms are positive and rising.
    explicit FlatForwardCurve(const Points& points, std::optional<Rate> ufr = {});

    [[nodiscard]] Rate spot(Term term) const override;
    [[nodiscard]] Rate forward(Term term) const override;
    [[nodiscard]] Rate limit() const override { return Rate::continuous(forwards_.back()); }

private:
    [[nodiscard]] std::size_t stretchOf(double years) const;

    // One of each for the stretch that starts at each knot, the first knot being 0.
    std::vector<double> knots_{0};
    std::vector<double> growths_{0};
    std::vector<double> forwards_;
};

/// The natural cubic spline through the spot rates (Duarte 2013).
class SplineCurve final : public Curve {
public:
    /// Throws InputError for fewer than three points, or terms that are not positive and rising.
    explicit SplineCurve(const Points& points, std::optional<Rate> ufr = {});

    [[nodiscard]] Rate spot(Term term) const override;
    [[nodiscard]] Rate forward(Term term) const override;
    [[nodiscard]] Rate limit() const override { return Rate::continuous(tail_); }

private:
    /// The spot rate and its slope, between the first knot and the last.
    [[nodiscard]] std::pair<double, double> cubicAt(double years) const;

    std::vector<double> knots_;
    std::vector<double> rates_;
    std::vector<double> bends_; ///< second derivatives at the knots
    double tail_ = 0;
};

} // namespace vertice
