#pragma once

#include "core/curves/svensson.h"

#include <vector>

namespace vertice {

/// How far the coefficients may go. Without limits λ1 → λ2 gives betas of a million; these are wide enough
/// for every official set, which include a beta of -1.166 and a decay of 10.
struct Limits {
    double minLambda = 0.01; ///< per year
    double maxLambda = 10;   ///< per year
    double maxBeta = 2;      ///< in absolute value, as a fraction
    bool positiveBeta0 = false;
    bool positiveShortRate = false; ///< β0 + β1 > 0

    void validate() const;
    bool operator==(const Limits&) const = default;
};

struct ActiveBound {
    Parameter parameter = Parameter::Beta0;
    double value = 0;
};

/// Bounds on each coefficient. Equal bounds fix one, which is how Svensson becomes Nelson-Siegel.
struct Box {
    Coefficients::Array lower{};
    Coefficients::Array upper{};
    /// The second pair of bounds is on the short rate β0 + β1 instead of on β1, which keeps the region a box.
    bool boundsShortRate = false;

    static Box of(Model model, const Limits& limits = {});

    // Between coefficients and the coordinates that the bounds apply to.
    [[nodiscard]] Coefficients::Array placeOf(const Coefficients& coefficients) const;
    [[nodiscard]] Coefficients coefficientsAt(Coefficients::Array place) const;
    [[nodiscard]] Coefficients::Array gradientInside(Coefficients::Array byCoefficient) const;

    [[nodiscard]] bool isFree(std::size_t index) const { return lower[index] < upper[index]; }
    [[nodiscard]] bool isFree(Parameter p) const { return isFree(static_cast<std::size_t>(p)); }
    [[nodiscard]] std::size_t freeCount() const;
    [[nodiscard]] Coefficients clamp(const Coefficients& coefficients) const;
    /// The free coefficients that rest on a bound.
    [[nodiscard]] std::vector<ActiveBound> activeAt(const Coefficients& coefficients) const;
};

} // namespace vertice
