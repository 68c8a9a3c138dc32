#pragma once

// The loops in which a revaluation spends its time. They run in the widest vectors that the processor has.

#include <span>

namespace vertice::kernels {

/// Each is as long as the moves.
struct FlowColumns {
    const double* values = nullptr;
    const double* scales = nullptr;
    const double* powers = nullptr;
    const double* lowestMoves = nullptr;
};

/// Σ value · ((1 + scale · max(move, lowest))^-power − 1)
double sumOfGains(const FlowColumns& flows, std::span<const double> moves);

/// To each k, lower[k] += slope · x − bend · x² and upper[k] += slope · x + bend · x², where x = moves[k].
void addBounds(double slope, double bend, std::span<const double> moves, double* lower, double* upper);

} // namespace vertice::kernels
