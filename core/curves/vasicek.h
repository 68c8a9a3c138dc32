#pragma once

// Vasicek's model in monthly steps, as in Duarte (2013). Rates are continuous and per month. The short rate
// follows r' = b + a (r - b) + σ ε, and with λ the price of risk, a payment in n months has the rate
//
//     (A_n + B_n r) / n,   B_n = 1 + a B_(n-1),   A_n = A_(n-1) + B_(n-1) (1 - a) b + (λ² - (λ + σ B_(n-1))²) /
//     2
//
// Both sums have closed forms, which also serve between whole months.

#include "core/base/random.h"
#include "core/curves/curve.h"

namespace vertice {

struct VasicekParameters {
    double a = 0.9;    ///< the short rate's autocorrelation, above 0 and below 1
    double b = 0;      ///< its mean
    double sigma = 0;  ///< the deviation of its monthly shock
    double lambda = 0; ///< negative when longer terms earn more

    /// The monthly rate for `months`, when the one-month rate is `shortRate`.
    [[nodiscard]] double rate(double months, double shortRate) const;
    /// d(months · rate) / d months.
    [[nodiscard]] double forward(double months, double shortRate) const;
    /// The monthly rate at an infinite term: b - λσ / (1 - a) - σ² / 2(1 - a)².
    [[nodiscard]] double limit() const;
    /// Of `rate`, over a long history.
    [[nodiscard]] double mean(double months) const { return rate(months, b); }
    [[nodiscard]] double deviation(double months) const;

    [[nodiscard]] std::vector<NamedValue> named() const;
    bool operator==(const VasicekParameters&) const = default;
};

class VasicekCurve final : public Curve {
public:
    VasicekCurve(const VasicekParameters& parameters, Rate oneMonthRate);

    [[nodiscard]] Rate spot(Term term) const override;
    [[nodiscard]] Rate forward(Term term) const override;
    [[nodiscard]] Rate limit() const override;
    [[nodiscard]] std::vector<NamedValue> parameters() const override;

private:
    VasicekParameters parameters_;
    double shortRate_;
};

/// The model in continuous time, per year: dr = reversion (mean - r) dt + σ dW.
struct ContinuousVasicek {
    double reversion = 0;
    double mean = 0;
    double sigma = 0;
    double lambda = 0; ///< the long rate is mean - λσ / reversion - σ² / (2 reversion²)

    /// Exact as the reversion goes to 0 too, where the textbook form overflows.
    [[nodiscard]] double discount(double shortRate, Term term) const;

    /// The short rate now and after each of `steps`, drawn exactly.
    [[nodiscard]] std::vector<double> path(double shortRate, Term step, int steps, Random& random) const;
};

} // namespace vertice
