#pragma once

// Principal components of the correlation matrix of changes in rates.

#include "core/stress/history.h"

#include <array>

namespace vertice {

enum class Factor { Level, Slope, Curvature };
const Choices<Factor>& choicesOf(Factor);

inline constexpr std::size_t factorCount = 3;
template <class T>
using PerFactor = std::array<T, factorCount>;

struct Components {
    PerFactor<double> shares{};              ///< of the variance: each eigenvalue over the count of vertices
    PerFactor<std::vector<double>> loadings; ///< unit eigenvectors

    [[nodiscard]] double explained() const { return shares[0] + shares[1] + shares[2]; }
};

/// Level is up, slope rises, and curvature humps in the middle. No column may be constant.
Components principalComponents(const Panel& changes);

struct RollingComponents {
    std::vector<Date> dates; ///< on which each window ends
    std::vector<Components> windows;
    Warnings warnings;
};

/// The first window is oriented as above, and each later one like the one before, so that no sign flips.
///
/// A window differs from the last by two rows, so its sums are updated and its leading eigenvectors are refined
/// from the last's, which is far less work than a whole decomposition.
RollingComponents rollingComponents(const Panel& changes, int window, const Monitor& monitor = {});

/// The two tests that a vertex's changes are independent draws from one distribution.
struct Invariance {
    int vertex = 0;
    double deviationFirstHalf = 0;
    double deviationSecondHalf = 0;
    double distance = 0; ///< Kolmogorov and Smirnov's, between the halves
    double autocorrelation = 0;
};

std::vector<Invariance> invarianceOf(const Panel& changes);

} // namespace vertice
