#pragma once

// The products in which a rolling PCA spends its time. Eigen's would only use the vectors that every processor
// has. Matrices are square, and stored column by column.

#include <span>

namespace vertice::kernels {

/// matrix += weight · x xᵀ
void addOuterProduct(double weight, std::span<const double> x, double* matrix);

/// product = matrix · block, where those two have six columns. There are at least eight rows.
void multiplyBySix(const double* matrix, std::size_t rows, const double* block, double* product);

} // namespace vertice::kernels
