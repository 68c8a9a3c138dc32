#pragma once

// The inner loops of fitting, in the widest vectors that the processor has (Highway, chosen at run time).

#include "core/fitting/objectives/bond_objective.h"
#include "core/fitting/objectives/stability_objective.h"

#include <span>

namespace vertice::kernels {

/// The length of every column handed to `loadings` and `dots` is a multiple of this.
inline constexpr std::size_t padding = 8;

constexpr std::size_t padded(std::size_t count) {
    return (count + padding - 1) / padding * padding;
}

/// One individual to a lane, so that a score does not depend on the width of the vectors.
void score(const StabilityObjective::Rows& rows, const ExponentPlan& plan, Population& population);
void score(const BondObjective::Schedule& schedule, Population& population);

// Wild individuals must get a huge score, not an overflow.
inline constexpr double leastGrowth = 0.01;
inline constexpr double greatestExponent = 100;

/// Where `loadings` writes. With D = d / d ln λ, and since D slope = -hump, these are all that two
/// derivatives of the curve need.
struct LoadingColumns {
    double* slope;     ///< g
    double* hump;      ///< h
    double* humpShift; ///< D h
    double* humpBend;  ///< D² h
};

/// The loadings of one decay at positive `terms`, each multiplied by its row's `scale`.
void loadings(double lambda, std::span<const double> terms, const double* scale, const LoadingColumns& out);

/// The products of `column` with `out.size()` columns of the same length that follow one another at `others`.
void dots(std::span<const double> column, const double* others, std::span<double> out);

} // namespace vertice::kernels
