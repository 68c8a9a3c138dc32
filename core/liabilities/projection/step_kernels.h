#pragma once

// The loops over a life's months, in which a projection spends its time. They run in the widest vectors that
// the processor has.

#include <span>

namespace vertice::kernels {

/// out[k] = ofFirst · values[k] + ofNext · values[k + 1], so `values` is longer than `out`.
void blendNeighbours(std::span<const double> values, double ofFirst, double ofNext, std::span<double> out);

/// sums[k] += scale · values[k], for each of `values`.
void addScaled(double scale, std::span<const double> values, std::span<double> sums);

/// values[k] *= factors[k], for each of `values`.
void multiply(std::span<const double> factors, std::span<double> values);

/// Σ amounts[k] · discount^k
double discountedSum(std::span<const double> amounts, double discount);

} // namespace vertice::kernels
