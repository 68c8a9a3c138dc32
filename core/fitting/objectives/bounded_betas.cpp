#include "core/fitting/objectives/bounded_betas.h"

#include <cmath>

namespace vertice {

BoundedBetas::BoundedBetas(const BetaVector& lower, const BetaVector& upper) : lower_(lower), upper_(upper) {
    for (std::size_t i = 0; i < betaCount; ++i) {
        betas_[i] = std::clamp(0.0, lower[i], upper[i]);
        free_[i] = lower[i] < upper[i] ? 1 : 0;
        held_[i] = (1 - free_[i]) * betas_[i];
    }
}

double BoundedBetas::solve(const BetaMatrix& gram, const BetaVector& moment) {
    // Every round lowers the objective, so only rounding could make the bounds cycle.
    constexpr int mostRounds = 24;
    BetaVector halfGradient{};
    for (int round = 0; round < mostRounds; ++round) {
        while (!moveTowards(freeMinimum(gram, moment))) {
        }
        for (std::size_t i = 0; i < betaCount; ++i) {
            halfGradient[i] = -moment[i];
            for (std::size_t j = 0; j < betaCount; ++j)
                halfGradient[i] += gram[i][j] * betas_[j];
        }
        if (!releaseOne(halfGradient))
            break;
    }
    double minimum = 0;
    for (std::size_t i = 0; i < betaCount; ++i)
        minimum += betas_[i] * (halfGradient[i] - moment[i]);
    return minimum;
}

BetaVector BoundedBetas::solveFree(const BetaMatrix& gram, const BetaVector& v) const {
    // Gaussian elimination. A bound beta's inverse pivot is 0, which drops its row and column.
    BetaMatrix a = gram;
    BetaVector x = v;
    BetaVector inversePivot{};
    for (std::size_t k = 0; k < betaCount; ++k) {
        inversePivot[k] = free_[k] / std::max(a[k][k], leastPivot);
        for (std::size_t i = k + 1; i < betaCount; ++i) {
            const double factor = a[k][i] * inversePivot[k];
            for (std::size_t j = i; j < betaCount; ++j)
                a[i][j] -= factor * a[k][j];
            x[i] -= factor * x[k];
        }
    }
    for (std::size_t k = betaCount; k-- > 0;) {
        for (std::size_t j = k + 1; j < betaCount; ++j)
            x[k] -= a[k][j] * x[j];
        x[k] *= inversePivot[k];
    }
    return x;
}

BetaVector BoundedBetas::freeMinimum(const BetaMatrix& gram, const BetaVector& moment) const {
    BetaVector rest = moment;
    for (std::size_t j = 0; j < betaCount; ++j)
        for (std::size_t i = 0; i < betaCount; ++i)
            rest[i] -= gram[j][i] * held_[j];
    BetaVector target = solveFree(gram, rest);
    for (std::size_t i = 0; i < betaCount; ++i)
        target[i] += held_[i];
    return target;
}

/// Goes as far as the box allows, and binds the beta that stops it. True on arrival.
bool BoundedBetas::moveTowards(const BetaVector& target) {
    double reach = 2;
    std::size_t blocker = betaCount;
    for (std::size_t i = 0; i < betaCount; ++i) {
        if (target[i] < lower_[i] || target[i] > upper_[i]) {
            const double share =
                (std::clamp(target[i], lower_[i], upper_[i]) - betas_[i]) / (target[i] - betas_[i]);
            if (share < reach) {
                reach = share;
                blocker = i;
            }
        }
    }
    if (blocker == betaCount) {
        betas_ = target;
        return true;
    }
    for (std::size_t i = 0; i < betaCount; ++i) {
        const double moved = i == blocker ? target[i] : betas_[i] + reach * (target[i] - betas_[i]);
        betas_[i] = std::clamp(moved, lower_[i], upper_[i]);
    }
    free_[blocker] = 0;
    held_[blocker] = betas_[blocker];
    return false;
}

/// Frees the bound beta that is pulled hardest into the box, if any is.
bool BoundedBetas::releaseOne(const BetaVector& halfGradient) {
    double strongest = 0;
    std::size_t chosen = betaCount;
    for (std::size_t i = 0; i < betaCount; ++i) {
        if (free_[i] != 0 || lower_[i] == upper_[i])
            continue;
        const double pull = betas_[i] == lower_[i] ? -halfGradient[i] : halfGradient[i];
        if (pull > strongest) {
            strongest = pull;
            chosen = i;
        }
    }
    if (chosen < betaCount) {
        free_[chosen] = 1;
        held_[chosen] = 0;
    }
    return chosen < betaCount;
}

} // namespace vertice
