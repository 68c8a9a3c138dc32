#pragma once

// SUSEP's objective (SUSEP 2022, equation 6). With w the stability weight and spot' the previous curve,
//
//     F = (1 - w) mean_i (market_i - spot(τ_i))²  +  w mean_j (spot'(τ_j) - spot(τ_j))²
//
// The anchored method puts its anchor curve in the place of spot'. The long terms τ_j run from the first
// multiple of 5 years above the last point to 120, and end with infinity, where the spot rate is β0. Both
// curves enter as the bare formula, without the floor at the short end.

#include "core/fitting/objectives/exponent_plan.h"
#include "core/fitting/objectives/objective.h"
#include <optional>

namespace vertice {

class StabilityObjective final : public Objective {
public:
    static constexpr double anchorStep = 5;   ///< years
    static constexpr double lastAnchor = 120; ///< years
    /// Far enough for every loading but β0's to vanish, and finite so that ∞ · 0 never arises.
    static constexpr double infiniteTerm = 1e30;

    /// F = Σ weight (target - spot(term))². The market's rows come first, then the long terms.
    struct Rows {
        std::vector<double> term;
        std::vector<double> target;
        std::vector<double> weight;
        std::size_t market = 0;

        void add(double years, double rate, double share);
        /// The long terms after `lastPoint`, sharing `total` of weight, at the rates of `held`.
        void addLongEnd(Term lastPoint, const Curve& held, Compounding compounding, double total);

        /// Row `i`'s term of F, for a curve of any model and compounding.
        [[nodiscard]] double squaredMiss(std::size_t i, const Curve& curve, Compounding compounding) const;
        [[nodiscard]] Miss miss(std::size_t i, const Coefficients& coefficients) const;
    };

    /// Without a previous curve the weight is 0. `points` are in order of term, and in the compounding that the
    /// coefficients are to describe; so is the previous curve, unless it is said to have another.
    explicit StabilityObjective(const Points& points, const std::optional<Coefficients>& previous = {},
                                double weight = 0, std::optional<Compounding> previousCompounding = {});
    /// With the long end held to any curve.
    static StabilityObjective heldTo(const Curve& held, const Points& points, double weight);

    [[nodiscard]] ObjectiveValue value(const Coefficients& coefficients) const override;
    [[nodiscard]] ObjectiveValue valueOf(const Curve& curve) const override;
    [[nodiscard]] std::vector<Miss> misses(const Coefficients& coefficients) const override;
    void score(Population& population) const override;
    [[nodiscard]] std::unique_ptr<Profile> profile(const Box& box) const override;
    [[nodiscard]] QuotedRange quoted() const override;

    [[nodiscard]] const Rows& rows() const { return rows_; }

private:
    void holdTo(const Curve& held, double weight);

    Compounding compounding_ = Compounding::Continuous;
    Rows rows_;
    ExponentPlan exponents_;
};

void validateWeight(double weight);

} // namespace vertice
