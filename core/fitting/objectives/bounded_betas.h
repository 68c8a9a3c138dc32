#pragma once

#include "core/fitting/objectives/box.h"

namespace vertice {

inline constexpr std::size_t betaCount = 4;
using BetaVector = std::array<double, betaCount>;
using BetaMatrix = std::array<BetaVector, betaCount>;

/// A pivot that rounding has made smaller, or negative, is raised to this.
inline constexpr double leastPivot = 1e-17;

/// Minimises β'Gβ - 2β'm inside the box, by an active-set method (Stark and Parker's BVLS).
///
/// One global fit solves hundreds of these 4 × 4 problems, each close to the last. So the solver keeps its
/// bounds from one to the next, and most problems take a single factorisation.
class BoundedBetas {
public:
    BoundedBetas(const BetaVector& lower, const BetaVector& upper);

    /// `gram` is positive definite. Returns the minimum.
    double solve(const BetaMatrix& gram, const BetaVector& moment);

    [[nodiscard]] const BetaVector& betas() const { return betas_; }
    [[nodiscard]] const BetaVector& lower() const { return lower_; }
    [[nodiscard]] const BetaVector& upper() const { return upper_; }

    /// G⁻¹v over the betas that the last `solve` left free, and 0 for the others.
    [[nodiscard]] BetaVector solveFree(const BetaMatrix& gram, const BetaVector& v) const;

private:
    [[nodiscard]] BetaVector freeMinimum(const BetaMatrix& gram, const BetaVector& moment) const;
    bool moveTowards(const BetaVector& target);
    bool releaseOne(const BetaVector& halfGradient);

    BetaVector lower_;
    BetaVector upper_;
    BetaVector betas_{};
    BetaVector free_{}; ///< 1 or 0, to mask without branching
    BetaVector held_{}; ///< a bound beta's value, else 0; apart from `betas_` so that one solve need not wait
                        ///< for the last
};

} // namespace vertice
