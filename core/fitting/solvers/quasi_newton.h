#pragma once

#include "core/fitting/solvers/fit.h"

namespace vertice {

/// What one would try first: the longest and shortest rates, and no humps.
Coefficients naiveStart(const QuotedRange& quoted);

/// A bounded quasi-Newton search over all the free coefficients. It finds the minimum nearest to `start`,
/// which is first moved into the box.
Fit fitQuasiNewton(const Objective& objective, const Box& box, const Coefficients& start);

} // namespace vertice
