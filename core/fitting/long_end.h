#pragma once

#include "core/fitting/estimate.h"

namespace vertice {

/// One sentence on what sets the curve past its last quote.
Text whatHoldsLongEnd(const Estimate& estimate, const Method& method);

} // namespace vertice
