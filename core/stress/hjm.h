#pragma once

// A three-factor Heath-Jarrow-Morton model whose volatilities come from the principal components. Over a
// holding period of h years, with ξ standard normal,
//
//     shock(T) = h μ(T) + √h Σ σ_j(T) ξ_j,      μ(T) = Σ σ_j(T) ∫₀ᵀ σ_j
//
// Everything is in fractions a year: in percent the drift, being a product, would be 100 times too large.

#include "core/base/statistics.h"
#include "core/stress/pca.h"

namespace vertice {

/// σ(T) = (α + βT) e^γT + δ.
struct Volatility {
    double alpha = 0;
    double beta = 0;
    double gamma = -1;
    double delta = 0;

    [[nodiscard]] double at(Term term) const;
    /// From 0 to `term`.
    [[nodiscard]] double integral(Term term) const;
};

struct VolatilityFit {
    std::vector<double> observed; ///< at each vertex
    Volatility function;
    double rSquared = 0;
};

/// The lowest sum of squares with γ from -10 to -0.05. For a given γ the rest is linear, so γ is scanned.
VolatilityFit fitVolatility(std::span<const int> vertices, std::vector<double> observed);

/// What a shock does past the last calibrated vertex, where the data say nothing.
enum class Tail {
    Formula,
    Flat,
    Fade,   ///< in a straight line, to zero at twice that vertex
    Limited ///< the formula as far as the thesis tested it, which is eight years, and flat from there
};
const Choices<Tail>& choicesOf(Tail);

/// The draws of the three factors, in standard deviations.
using Xi = PerFactor<double>;

/// The shock at one term, as a function of ξ.
struct Response {
    double drift = 0;
    PerFactor<double> perDeviation{};

    [[nodiscard]] double to(const Xi& xi) const;
    [[nodiscard]] double deviation() const;
};

struct HjmModel {
    PerFactor<Volatility> volatilities;
    std::vector<int> vertices; ///< on which it was calibrated, rising
    Tail tail = Tail::Formula;

    /// μ, by the formula.
    [[nodiscard]] double drift(Term term) const;
    [[nodiscard]] Response response(Term term, int holdingDays) const;
};

/// From a history to its model, with the steps between.
struct FactorAnalysis {
    RateHistory history;
    Components components;
    PerFactor<VolatilityFit> fits;

    [[nodiscard]] HjmModel model(Tail tail) const;
    [[nodiscard]] Warnings warnings() const;
};

FactorAnalysis analyseFactors(RateHistory history);

} // namespace vertice
