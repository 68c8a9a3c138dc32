#pragma once

// Flows laid out to be revalued many times. Under a move Δ of its rate, a flow that is worth v gains
//
//     v · ((1 + scale · Δ)^-power − 1)
//
// For an annual rate r and T years, the scale is 1 / (1 + r) and the power is T. For a linear one they are
// T / (1 + rT) and 1.

#include "core/market/discounted_flow.h"
#include "core/stress/hjm.h"

namespace vertice {

class Revaluation {
public:
    Revaluation() = default;
    /// Their rates are annual or linear, as markets quote them.
    explicit Revaluation(std::span<const DiscountedFlow> flows);

    /// The same value, but on another day's rate.
    void setRate(std::size_t flow, Rate rate, Term term);

    [[nodiscard]] std::size_t size() const { return values_.size(); }
    [[nodiscard]] double value(std::size_t flow) const { return values_[flow]; }
    [[nodiscard]] double scale(std::size_t flow) const { return scales_[flow]; }
    [[nodiscard]] double power(std::size_t flow) const { return powers_[flow]; }

    /// There is a move for each flow. It is stopped where `shifted` would stop it.
    [[nodiscard]] Money gainUnder(std::span<const double> moves) const;

private:
    std::vector<double> values_;
    std::vector<double> scales_;
    std::vector<double> powers_;
    std::vector<double> lowestMoves_;
};

/// Under the shocks of one model and one holding period.
class ModelRevaluation {
public:
    ModelRevaluation(std::span<const DiscountedFlow> flows, const HjmModel& model, int holdingDays);

    [[nodiscard]] Money gainUnder(const Xi& xi) const;

private:
    Revaluation flows_;
    std::vector<double> drifts_;
    PerFactor<std::vector<double>> perDeviation_;
};

} // namespace vertice
