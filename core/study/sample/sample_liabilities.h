#pragma once

#include "core/liabilities/liabilities.h"

namespace vertice {

/// Simulated participants in four plans, made to look like the four profiles of Duarte (2013), whose own flows
/// were not published.
LiabilityOptions sampleLiabilities();

} // namespace vertice
