#pragma once

// The product in which a rolling PCA spends its time. Eigen's would only use the vectors that every processor
// has. Matrices are stored column by column.

#include <cstddef>

namespace vertice::kernels {

/// product = matrix · block, where the matrix is square and the other two have six columns. There are at least
/// eight rows.
void multiplyBySix(const double* matrix, std::size_t rows, const double* block, double* product);

} // namespace vertice::kernels
