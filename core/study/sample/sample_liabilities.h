#pragma once

#include "core/liabilities/liabilities.h"

namespace vertice {

/// Simulated participants in four plans, made to look like the four profiles of Duarte (2013), whose own flows
/// were not published.
LiabilityOptions sampleLiabilities();

/// The same participants at the closing before: younger, and with `deflator` times their amounts.
LiabilityOptions earlierSampleLiabilities(double deflator);

} // namespace vertice
