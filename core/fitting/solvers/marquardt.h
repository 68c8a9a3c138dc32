#pragma once

#include "core/fitting/solvers/fit.h"

namespace vertice {

/// Levenberg-Marquardt over all the free coefficients (Duarte 2015), to the minimum nearest to `start`.
Fit fitMarquardt(const Objective& objective, const Box& box, const Coefficients& start);

} // namespace vertice
