#pragma once

// The inner loops of the profile, in the widest vectors that the processor has (Highway, chosen at run time).

#include "core/fitting/objectives/bounded_betas.h"

#include <initializer_list>
#include <span>

namespace vertice::kernels {

/// The length of every column handed to a kernel is a multiple of this.
inline constexpr std::size_t padding = 8;

constexpr std::size_t padded(std::size_t count) {
    return (count + padding - 1) / padding * padding;
}

/// Where `loadings` writes. With D = d / d ln λ, and since D slope = -hump, these are all that two
/// derivatives of the curve need. With x = λτ:
struct LoadingColumns {
    double* slope;     ///< g = (1 - e^-x) / x
    double* hump;      ///< h = g - e^-x
    double* humpShift; ///< D h = x e^-x - h
    double* humpBend;  ///< D² h = h - x² e^-x
};

/// The loadings of one decay at positive `terms`, each multiplied by its row's `scale`.
void loadings(double lambda, std::span<const double> terms, const double* scale, const LoadingColumns& out);

/// The products of `column` with `out.size()` columns of the same length that follow one another at `others`.
void dots(std::span<const double> column, const double* others, std::span<double> out);

struct WeightedColumn {
    double weight;
    const double* column;
};

/// out = Σ weight · column.
void weightedSum(std::initializer_list<WeightedColumn> parts, std::span<double> out);

/// The least-squares problems of one row of the grid. They share λ1, and so differ only in what involves β3.
struct CellRow {
    BetaMatrix gram;                               ///< its last row and column are not read
    BetaVector moment;                             ///< nor is its last entry
    std::array<const double*, betaCount> lastGram; ///< for each cell, the last column of its matrix
    const double* lastMoment;
};

/// For each cell the minimum of β'Gβ - 2β'm over all β, a cell to a lane; NaN if that lies outside the bounds.
void minimaInside(const CellRow& cells, const BetaVector& lower, const BetaVector& upper,
                  std::span<double> out);

} // namespace vertice::kernels
